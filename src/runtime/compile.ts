import { dirname } from "node:path";
import { compileReader, readScriptFile, targetOf } from "../compiler/index.js";
import { readBytes } from "../files/index.js";
import { type Diagnostic, fail, failOnErrors, type SourceMap } from "../model/index.js";
import { type PdfDocument, readPdf } from "../pdf/index.js";
import { checkOptionNames } from "./check-options.js";
import { type Limits, limitsOf } from "./limits.js";
import { lintScriptFiles } from "./lint/index.js";
import { bootstrapFolder, contextIn, pathOf } from "./script-file.js";

export interface CompileOptions {
  /** The form that the script is for: a path, or the PDF's bytes. The result then has a `pdf`. */
  into?: string | URL | Uint8Array;
  /** More folders to include and import from, beside the script's, the working folder and `node_modules`. */
  allowRead?: readonly string[];
  /** Values for `$A` to `$Z`, by letter. `$$F` is the script's folder. */
  variables?: Readonly<Record<string, string>>;
  limits?: Partial<Limits>;
}

export interface CompileResult {
  /** The document script: non-strict ES5. */
  readonly code: string;
  /** Leads from `code` to the author's files, which it names by their absolute paths. */
  readonly map: SourceMap;
  /** A copy of the `into` form that carries the script. */
  readonly pdf?: Uint8Array;
  /** Warnings. */
  readonly diagnostics: readonly Diagnostic[];
  /** The script, and every file that it includes or imports. */
  readonly files: readonly string[];
}

const OPTION_NAMES = ["into", "allowRead", "variables", "limits"] satisfies (keyof CompileOptions)[];

/**
 * Compiles a Reader script, in JavaScript or TypeScript, to the ES5 that Acrobat runs. It writes no file.
 * @throws FillwrightError, whose diagnostics point into the author's own files.
 * @example
 * const { pdf } = await compile("order.ts", { into: "order.pdf" });
 */
export function compile(script: string | URL, options: CompileOptions = {}): Promise<CompileResult> {
  return compileNoting(script, options, () => undefined);
}

/** `note` hears of each file before it is read, even if it is missing or the build goes on to fail. */
export async function compileNoting(
  script: string | URL,
  options: CompileOptions,
  note: (file: string) => void,
): Promise<CompileResult> {
  checkOptionNames(options, OPTION_NAMES, "compile");
  const file = pathOf(script);
  const home = dirname(file);
  const limits = limitsOf(options.limits);
  const { folders, variables } = contextIn(home, options);
  const admit = (path: string): string => {
    const admitted = folders.admit(path);
    note(admitted);
    return admitted;
  };
  const context = { folders: { admit }, variables, limits };

  note(file);
  if (/\.(?:pdf|ya?ml)$/i.test(file)) {
    fail("bad-option", `${file} is not a script.`, {
      hint: "Name a JavaScript or TypeScript file. A form goes after --into, and a template is built when it is merged.",
    });
  }
  const source = { file, text: readScriptFile(file, context) };
  const pdf = options.into === undefined ? undefined : await readForm(options.into, limits, note);
  const folder = bootstrapFolder(home);
  const program = await compileReader(
    { scripts: [source], handlers: [], target: pdf?.form, folder },
    context,
  );
  const built = pdf && program.addTo(pdf.form);
  const findings = lintScriptFiles([source], pdf && targetOf(pdf.form), { ...options, isBuilt: true });
  // With no form, the linter cannot know what other scripts will be there.
  const remarks = findings.map(({ diagnostic }): Diagnostic =>
    pdf ? diagnostic : { ...diagnostic, severity: "warning" },
  );
  failOnErrors(remarks);
  const { source: code, map } = program.payload;
  return {
    code,
    map,
    ...(built && { pdf: pdf.write(built) }),
    diagnostics: [...(pdf?.diagnostics ?? []), ...program.diagnostics, ...remarks],
    files: [file, ...program.files],
  };
}

function readForm(
  into: string | URL | Uint8Array,
  limits: Limits,
  note: (file: string) => void,
): Promise<PdfDocument> {
  if (into instanceof Uint8Array) return readPdf(into, { limits });
  const file = pathOf(into);
  note(file);
  return readPdf(readBytes(file), { file, limits });
}
