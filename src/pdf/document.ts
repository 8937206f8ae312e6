import type { Diagnostic, Form } from "../model/index.js";
import { Guard, PdfFile, type ReadOptions } from "./file/index.js";
import { readForm, readStructure, readWarnings } from "./read/index.js";

export interface PdfDocument {
  readonly form: Form;
  readonly diagnostics: readonly Diagnostic[];
}

export async function readPdf(bytes: Uint8Array, options?: ReadOptions): Promise<PdfDocument> {
  const structure = readStructure(new PdfFile(bytes, new Guard(options)));
  return Promise.resolve({ form: readForm(structure).form, diagnostics: readWarnings(structure) });
}
