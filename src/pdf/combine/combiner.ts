import { warningDiagnostic, type Diagnostic } from "../../model/index.js";
import { promised } from "../document.js";
import { encode, Guard, PdfFile, unlessDamaged, type ReadOptions, Revision } from "../file/index.js";
import { Ref, textString, type PdfValue } from "../objects/index.js";
import { readStructure, type Structure, treeEntries } from "../read/index.js";
import { Copier } from "./copier.js";
import { Isolator } from "./isolate.js";
import { ObjectStore } from "./object-store.js";
import { SharedFonts, SharedLayers } from "./shared.js";

const WARNINGS = {
  "combined-without-scripts": [
    "Reader scripts are left out of the combined PDF, because its fields are renamed doc1.…, doc2.… and so on.",
    "Send the separate files to those who are to fill them in.",
  ],
  "combined-without-attachments": [
    "The files that are attached to the documents are left out of the combined PDF.",
    "Send the separate files to those who need the attachments.",
  ],
  "combined-without-structure": [
    "The documents' tags, bookmarks and page labels are left out of the combined PDF.",
    "It prints the same. Send the separate files to those who read on a screen or with a screen reader.",
  ],
  "combined-not-encrypted": [
    "The combined PDF is not encrypted, though documents in it were, so their permissions do not apply to it.",
    "Encrypt it afterwards if they must, for example with `qpdf --encrypt`.",
  ],
} as const;

/**
 * Joins PDFs into one, a piece at a time. The fields of each go under a parent, `doc1`, `doc2` and so on, and
 * so keep their own values.
 */
export class PdfCombiner {
  /** Warnings about what was left out, one of each kind. */
  readonly diagnostics: Diagnostic[] = [];

  private readonly store = new ObjectStore();
  private readonly pageTree = this.store.reserve();
  private readonly fonts = new SharedFonts();
  private readonly layers = new SharedLayers();
  private readonly pageGroups: Ref[] = [];
  private readonly fieldGroups: Ref[] = [];
  private pageCount = 0;
  private needsAppearances = false;
  private description: { Title?: PdfValue; Lang?: PdfValue } | undefined;
  /** The file that the last document was an update of, as the next is likely to be. */
  private template: PdfFile | undefined;

  constructor(private readonly options: ReadOptions = {}) {}

  /** Gives the next piece of the file. */
  add(bytes: Uint8Array): Promise<Uint8Array> {
    return promised(() => {
      const file = new PdfFile(new Uint8Array(bytes), new Guard(this.options), this.template);
      if (!file.updates(this.template)) this.template = unlessDamaged(() => file.beforeLastUpdate());
      this.copy(readStructure(new Revision(file)));
      if (file.encryption) this.warn("combined-not-encrypted");
      return this.store.output.take();
    });
  }

  /** Gives the last piece of the file. */
  finish(): Uint8Array {
    const { store, fieldGroups, description } = this;
    store.output.object(this.pageTree, { Type: "Pages", Kids: this.pageGroups, Count: this.pageCount });
    const form = {
      Fields: fieldGroups,
      DR: { Font: this.fonts.dict() },
      NeedAppearances: this.needsAppearances || undefined,
    };
    const catalog = {
      Type: "Catalog",
      Pages: this.pageTree,
      AcroForm: fieldGroups.length > 0 ? form : undefined,
      OCProperties: this.layers.properties(),
      Lang: description?.Lang,
    };
    const trailer = {
      Root: store.share(encode(catalog)),
      Info: description?.Title && store.share(encode({ Title: description.Title })),
    };
    return store.output.close({ kind: "stream", trailer, size: store.size });
  }

  private copy(structure: Structure): void {
    const { pdf, pages, fields } = structure;
    const name = `doc${this.pageGroups.length + 1}`;
    const copier = new Copier(pdf, this.store, SharedLayers.kinds(pdf));
    const pageGroup = pdf.add({ Type: "Pages", Kids: pages.map(({ ref }) => ref), Count: pages.length });
    const { DA, Q, NeedAppearances } = pdf.acroForm;
    const fieldGroup =
      fields.roots.length > 0 ? pdf.add({ T: textString(name), Kids: fields.roots, DA, Q }) : undefined;
    const owned = [
      ...pages.flatMap(({ ref, annotations }) => [
        ref,
        ...annotations.filter(({ id }) => !fields.names.has(id)),
      ]),
      ...Array.from(fields.names.keys(), (id) => new Ref(id)),
      ...(fieldGroup ? [fieldGroup] : []),
    ];
    for (const ref of owned) copier.claim(ref);

    const isolator = new Isolator(structure, name);
    const renameFonts = this.fonts.add(pdf, copier);
    for (const ref of owned) {
      isolator.isolate(ref);
      renameFonts(ref);
    }
    for (const { ref, attributes } of pages)
      pdf.patch(ref, { ...attributes, Parent: pageGroup, B: undefined });
    for (const root of fields.roots) pdf.patch(root, { Parent: fieldGroup });
    const pageTree = pdf.reserve();
    copier.redirect(pageTree, this.pageTree);
    pdf.patch(pageGroup, { Parent: pageTree });
    const pageGroupCopy = copier.claim(pageGroup);
    this.layers.add(pdf, copier);
    copier.finish();

    this.pageGroups.push(pageGroupCopy);
    if (fieldGroup) this.fieldGroups.push(copier.claim(fieldGroup));
    this.pageCount += pages.length;
    this.needsAppearances ||= pdf.resolve(NeedAppearances) === true;
    this.description ??= {
      Title: copiedText(pdf, pdf.at(pdf.trailer.Info).Title),
      Lang: copiedText(pdf, pdf.catalog.Lang),
    };
    if (isolator.hadScripts) this.warn("combined-without-scripts");
    const { Names, Outlines, PageLabels, StructTreeRoot } = pdf.catalog;
    if (treeEntries(pdf, pdf.at(Names).EmbeddedFiles).length > 0) this.warn("combined-without-attachments");
    if (pdf.at(Outlines).First ?? pdf.dict(StructTreeRoot) ?? pdf.dict(PageLabels))
      this.warn("combined-without-structure");
  }

  private warn(code: keyof typeof WARNINGS): void {
    const [message, hint] = WARNINGS[code];
    if (!this.diagnostics.some((earlier) => earlier.code === code))
      this.diagnostics.push(warningDiagnostic(code, message, { hint }));
  }
}

function copiedText(pdf: Revision, value: PdfValue | undefined): PdfValue | undefined {
  const text = pdf.text(value);
  return text ? textString(text) : undefined;
}
