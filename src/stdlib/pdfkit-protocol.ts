import type { Json, JsonObject } from "../model/index.js";

/** Code for the viewer: a script's text, or the text of a function whose body is the script. */
export type PdfKitCode = string | { readonly function: string };

export interface PdfKitOptions {
  /** PDFKit's own options. `parent` is the number that `pdfkitParent` gave. */
  readonly named: JsonObject;
  /** Entries for the field's dictionary, spelled as `Widget.rawEntries` are. */
  readonly raw: JsonObject;
}

/** `_pdf`, on the host. `stack` lets it report at the script's line what shows only once pages are laid out. */
export interface PdfKitHost {
  pdfkitFont(name: Json): void;
  pdfkitPage(number: Json): void;
  pdfkitParent(name: Json, options: PdfKitOptions): number;
  pdfkitWidget(name: Json, type: Json, box: readonly Json[], options: PdfKitOptions, stack: string): void;
  pdfkitScript(name: Json, code: Json, stack: string): void;
}
