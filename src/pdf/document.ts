import type { Diagnostic, Extras, Form } from "../model/index.js";
import { Guard, Output, PdfFile, type ReadOptions, Revision } from "./file/index.js";
import { Ref } from "./objects/index.js";
import { readExtras, readForm, readStructure, readWarnings, type Source } from "./read/index.js";
import { writeForm, type WriteOptions } from "./write/index.js";

/** A PDF that was read once, from which any number of changed copies can be written. It never changes. */
export interface PdfDocument {
  readonly form: Form;
  /** Warnings from reading it. */
  readonly diagnostics: readonly Diagnostic[];
  readExtras(): Extras;
  /**
   * The PDF as `form` describes it. `form` is an edited copy of `this.form`, and the work done follows the
   * parts that the two do not share. The same form and options always give the same bytes.
   */
  write(form: Form, options?: WriteOptions): Uint8Array;
  /**
   * A document that holds the changes already, so that they are not written again for every copy. Its `form`
   * is the one given, with an `id` on each new widget and link.
   */
  revise(form: Form, options?: WriteOptions): Promise<PdfDocument>;
}

export function readPdf(bytes: Uint8Array, options?: ReadOptions): Promise<PdfDocument> {
  return promised(() => {
    const guard = new Guard(options);
    guard.check("pdfBytes", bytes.length);
    // Objects are parsed when they are needed, by which time the caller may have reused its buffer.
    const structure = readStructure(new Revision(new PdfFile(new Uint8Array(bytes), guard)));
    return documentOf(readForm(structure), readWarnings(structure), false);
  });
}

/** A document with no pages. */
export function blankPdf(): PdfDocument {
  return documentOf(readForm(readStructure(new Revision(blankFile()))), [], true);
}

export function blankFile(): PdfFile {
  const [catalog, pages] = [new Ref(1), new Ref(2)];
  const output = Output.newFile("1.7");
  output.object(catalog, { Type: "Catalog", Pages: pages });
  output.object(pages, { Type: "Pages", Kids: [], Count: 0 });
  const bytes = output.close({ kind: "table", trailer: { Root: catalog }, size: 3 });
  return new PdfFile(bytes, new Guard());
}

function documentOf(source: Source, diagnostics: readonly Diagnostic[], isNew: boolean): PdfDocument {
  return {
    form: source.form,
    diagnostics,
    readExtras: () => readExtras(source.structure),
    write: (form, options = {}) => writeForm(source, form, options, isNew).bytes,
    revise: (form, options = {}) =>
      promised(() => {
        const { bytes, identified } = writeForm(source, form, options, isNew);
        const { file } = source.structure.pdf;
        const structure = readStructure(new Revision(new PdfFile(bytes, file.guard, file)));
        const revised = options.flatten ? readForm(structure) : { ...source, form: identified(), structure };
        return documentOf(revised, diagnostics, isNew);
      }),
  };
}

/** Turns what `work` throws into a rejection. */
export function promised<T>(work: () => T): Promise<T> {
  return new Promise((resolve) => resolve(work()));
}
