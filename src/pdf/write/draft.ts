import { didYouMean, fail, type Diagnostic, type Form } from "../../model/index.js";
import { Revision } from "../file/index.js";
import type { PdfValue, Ref } from "../objects/index.js";
import { Assets, Painter } from "../paint/index.js";
import { idOf, namedDestinations, type NamedDestination, type Source } from "../read/index.js";

export interface WriteOptions {
  /** The fonts and images that the form names. */
  readonly assets?: Assets;
  /** Paints the fields into the pages, and removes them and all scripts. */
  readonly flatten?: boolean;
  /** The date of modification to record. Without it none is. */
  readonly now?: Date;
  readonly onWarning?: (warning: Diagnostic) => void;
}

let standardAssets: Assets | undefined;

/** All the state of one call to `write`. Nothing outside it changes. */
export class Draft {
  readonly pdf: Revision;
  readonly before: Form;
  readonly painter: Painter;
  readonly pages: readonly Ref[];
  readonly layers: Map<string, Ref>;
  /** The annotations of the media that are being added, by name. */
  readonly media = new Map<string, Ref>();
  /** The dictionaries of the fields that were added or moved, and `undefined` for those removed. */
  readonly movedFields = new Map<string, Ref | undefined>();
  /** The objects of the widgets of each field that was written, and of the links of each page. */
  readonly widgetRefs = new Map<string, readonly Ref[]>();
  readonly linkRefs = new Map<number, readonly Ref[]>();
  readonly pagesToReorder = new Set<number>();

  private readonly appended = new Map<number, { owner: Ref; key: string; items: Ref[] }>();
  private destinations: ReadonlyMap<string, NamedDestination> | undefined;

  constructor(
    readonly source: Source,
    readonly form: Form,
    readonly options: WriteOptions,
  ) {
    const { pdf, pages, layers } = source.structure;
    this.pdf = new Revision(pdf.file, pdf);
    this.before = source.form;
    this.painter = new Painter({
      assets: options.assets ?? (standardAssets ??= new Assets({})),
      pdf: this.pdf,
      formResources: pdf.dict(pdf.acroForm.DR),
      flatten: options.flatten,
      onWarning: options.onWarning,
    });
    this.pages = form.pages.map((_, number) => pages[number]?.ref ?? this.pdf.reserve());
    this.layers = new Map(layers);
  }

  get originalDestinations(): ReadonlyMap<string, NamedDestination> {
    return (this.destinations ??= namedDestinations(this.source.structure.pdf));
  }

  page(number: number, field?: string): Ref {
    const message = (): string => `There is no page ${number + 1}: the document has ${this.pages.length}.`;
    return this.pages[number] ?? fail("unknown-page", message(), { field });
  }

  layer(name: string, field?: string): Ref {
    return this.layers.get(name) ?? unknown("layer", name, this.layers.keys(), field);
  }

  /** Adds to the one list that `owner` has. It is copied once, by `finishLists`, however many are added. */
  append(owner: Ref, key: "Annots" | "Fields" | "Kids", item: Ref): void {
    const pending = this.appended.get(owner.id) ?? { owner, key, items: [] };
    pending.items.push(item);
    this.appended.set(owner.id, pending);
  }

  /** Puts `replacements` in the place of `item`, and gives the list that results. */
  splice(owner: Ref, key: string, item: Ref, ...replacements: readonly Ref[]): readonly PdfValue[] {
    const items = this.pdf.array(this.pdf.at(owner)[key]);
    const spliced = items.flatMap((held): readonly PdfValue[] =>
      idOf(held) === item.id ? replacements : [held],
    );
    this.pdf.patch(owner, { [key]: spliced });
    return spliced;
  }

  finishLists(): void {
    for (const { owner, key, items } of this.appended.values()) {
      this.pdf.patch(owner, { [key]: [...this.pdf.array(this.pdf.at(owner)[key]), ...items] });
    }
    this.appended.clear();
  }
}

export function unknown(kind: string, name: string, known: Iterable<string>, field?: string): never {
  fail(`unknown-${kind}`, `The document has no ${kind} named "${name}".`, {
    field,
    hint: didYouMean(name, known),
  });
}
