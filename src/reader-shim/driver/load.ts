import { basename, dirname, parse, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { AllowedFolders, readBytes, readText } from "../../files/index.js";
import { asCompiled, fail, failOnErrors, type Form, hasCompiledScripts } from "../../model/index.js";
import { blankPdf, type PdfDocument, readPdf } from "../../pdf/index.js";
import type { Locate } from "../host/diagnose.js";
import { type FieldList, formOfList } from "./field-list.js";
import type { OpenFormOptions } from "./options.js";

/** A PDF's path or bytes, or a list of fields. */
export type FormSource = string | URL | Uint8Array | ArrayBuffer | FieldList | { readonly fields: FieldList };

export interface LoadedForm {
  readonly pdf: PdfDocument;
  readonly form: Form;
  readonly fileName: string;
  readonly fileSize: number;
  readonly locate?: Locate;
}

const UNNAMED = "form.pdf";

const pathOf = (given: string | URL): string =>
  given instanceof URL ? fileURLToPath(given) : resolve(given);

export async function loadForm(source: FormSource, options: OpenFormOptions): Promise<LoadedForm> {
  const loaded = await read(source);
  const files = [options.scripts ?? []].flat().map(pathOf);
  const form = files.length === 0 ? loaded.form : await addScripts(loaded.form, files, options.variables);
  if (!hasCompiledScripts()) return loaded;
  const { positionIn } = await import("../../compiler/index.js");
  return { ...loaded, form, locate: (script, place) => positionIn(asCompiled(script), place) };
}

async function read(source: FormSource): Promise<LoadedForm> {
  if (typeof source === "string" || source instanceof URL)
    return fromBytes(readBytes(pathOf(source)), pathOf(source));
  if (source instanceof ArrayBuffer) return fromBytes(new Uint8Array(source));
  if (ArrayBuffer.isView(source)) return fromBytes(source);
  const list: unknown = Array.isArray(source) ? source : (source as { fields?: unknown } | undefined)?.fields;
  if (!Array.isArray(list))
    return fail("bad-option", "openForm needs a PDF's path or bytes, or a list of fields.");
  return { pdf: blankPdf(), form: formOfList(list as FieldList), fileName: UNNAMED, fileSize: 0 };
}

async function fromBytes(bytes: Uint8Array, file?: string): Promise<LoadedForm> {
  const pdf = await readPdf(bytes, { file });
  return { pdf, form: pdf.form, fileName: basename(file ?? UNNAMED), fileSize: bytes.length };
}

/** The compiler takes longer to load than a form takes to open, so it waits until there is work for it. */
async function addScripts(form: Form, files: readonly string[], variables = {}): Promise<Form> {
  const { compileReader, DEFAULT_COMPILE_LIMITS } = await import("../../compiler/index.js");
  const folder = dirname(files[0] ?? "");
  // The test that names these files can itself read anything.
  const folders = new AllowedFolders(
    "read",
    files.map((file) => parse(file).root),
  );
  const program = await compileReader(
    { scripts: files.map((file) => ({ file, text: readText(file) })), handlers: [], target: form, folder },
    { variables: { $$F: folder, ...variables }, folders, limits: DEFAULT_COMPILE_LIMITS },
  );
  failOnErrors(program.diagnostics);
  return program.addTo(form);
}
