import { textString, type Dict, type PdfValue, type Ref } from "../objects/index.js";
import {
  actionChain,
  namedDestinations,
  readSelection,
  type NamedDestination,
  type Structure,
} from "../read/index.js";
import { SUBMIT_FLAGS } from "../spelling.js";

type Entry = PdfValue | undefined;

/** Changes a document's pages, annotations and fields so that they work among those of others. */
export class Isolator {
  /** Whether the document had any script to leave out. */
  hadScripts = false;
  private readonly destinations: ReadonlyMap<string, NamedDestination>;

  /** @param prefix The name of the field that is to be the parent of all of the document's. */
  constructor(
    private readonly structure: Structure,
    private readonly prefix: string,
  ) {
    const { pdf } = structure;
    this.destinations = namedDestinations(pdf);
    const { Names, OpenAction, AA } = pdf.catalog;
    const documentActions = [OpenAction, ...Object.values(pdf.at(AA))].flatMap((first) =>
      actionChain(pdf, first),
    );
    this.hadScripts =
      pdf.at(Names).JavaScript !== undefined || documentActions.some(({ S }) => S === "JavaScript");
  }

  isolate(ref: Ref): void {
    const { pdf } = this.structure;
    const { A, AA, Dest, V } = pdf.at(ref);
    const triggers = Object.entries(pdf.at(AA)).flatMap(([key, first]) => {
      const action = this.chain(first);
      return action ? [[key, action] as const] : [];
    });
    pdf.patch(ref, {
      A: this.chain(A),
      AA: triggers.length > 0 ? Object.fromEntries(triggers) : undefined,
      Dest: this.explicit(Dest),
      // A signature covers the bytes of the file that it was made in.
      V: pdf.at(V).ByteRange === undefined ? V : undefined,
      StructParent: undefined,
      StructParents: undefined,
    });
  }

  private chain(first: Entry): Dict | undefined {
    if (first === undefined) return undefined;
    const [head, ...rest] = actionChain(this.structure.pdf, first).flatMap((action) => {
      const changes = this.changesTo(action);
      return changes ? [{ ...action, ...changes, Next: undefined }] : [];
    });
    return head && { ...head, Next: rest.length > 0 ? rest : undefined };
  }

  /** Nothing, for an action that is to be left out. */
  private changesTo(action: Dict): Dict | undefined {
    const { pdf } = this.structure;
    switch (pdf.name(action.S)) {
      case "JavaScript":
        this.hadScripts = true;
        return undefined;
      case "GoTo": {
        const target = this.explicit(action.D);
        return target === undefined ? undefined : { D: target };
      }
      case "Hide":
        return {
          T: pdf.list(action.T).map((item) => (pdf.dict(item) ? item : this.renamed(pdf.text(item) ?? ""))),
        };
      case "ResetForm":
      case "SubmitForm":
        return {
          Fields: this.selected(action),
          Flags: (pdf.number(action.Flags) ?? 0) & ~SUBMIT_FLAGS.exclude,
        };
      default:
        return {};
    }
  }

  /** "All fields", and "all but these", must come to mean this document's alone. */
  private selected(action: Dict): PdfValue {
    const selection = readSelection(action, this.structure);
    if (!selection) return [textString(this.prefix)];
    const isListed = (name: string): boolean =>
      selection.names.some((listed) => `${name}.`.startsWith(`${listed}.`));
    const names = selection.exclude
      ? [...this.structure.fields.terminals.keys()].filter((name) => !isListed(name))
      : selection.names;
    return names.map((name) => this.renamed(name));
  }

  private renamed(name: string): PdfValue {
    return textString(`${this.prefix}.${name}`);
  }

  /** Names and page numbers would lead into the first document. */
  private explicit(destination: Entry): Entry {
    const { pdf, pages } = this.structure;
    const name = pdf.text(destination);
    const [page, ...view] = pdf.array(name === undefined ? destination : this.destinations.get(name)?.target);
    const target = typeof page === "number" ? pages[page]?.ref : page;
    return target ? [target, ...view] : undefined;
  }
}
