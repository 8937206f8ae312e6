import {
  checkSettings,
  type Finding,
  lintForm,
  type LintSettings,
  readScriptFile,
  type Target,
  targetOf,
} from "../../compiler/index.js";
import { readBytes, realPath } from "../../files/index.js";
import { type Diagnostic, FillwrightError, isError } from "../../model/index.js";
import { readPdf } from "../../pdf/index.js";
import { checkOptionNames } from "../check-options.js";
import { limitsOf } from "../limits.js";
import { pathOf } from "../script-file.js";
import { compileTemplate } from "../template/load-template.js";
import type { TemplateOptions } from "../template/options.js";
import { TemplateSource } from "../template/template-source.js";
import { lintScriptFiles } from "./script-files.js";
import { TemplateScripts } from "./template-scripts.js";

export interface LintOptions
  extends LintSettings, Pick<TemplateOptions, "allowRead" | "variables" | "limits"> {
  /** What script files are checked against: the path of a PDF or of a template, or a PDF's bytes. */
  readonly form?: string | URL | Uint8Array;
}

const OPTION_NAMES = [
  "form",
  "viewers",
  "rules",
  "globals",
  "allowRead",
  "variables",
  "limits",
] satisfies (keyof LintOptions)[];

/**
 * Checks script files, templates and finished PDFs. Each diagnostic's `code` is the name of a rule.
 * @throws FillwrightError, if a file cannot be read or an option is wrong.
 * @example
 * const diagnostics = await lint("order.ts", { form: "order.pdf", viewers: ["reader", "chrome"] });
 */
export async function lint(
  files: string | URL | readonly (string | URL)[],
  options: LintOptions = {},
): Promise<Diagnostic[]> {
  return (await lintFiles([files].flat(), options)).map(({ diagnostic }) => diagnostic);
}

export async function lintFiles(given: readonly (string | URL)[], options: LintOptions): Promise<Finding[]> {
  checkOptionNames(options, OPTION_NAMES, "lint");
  checkSettings(options);
  const { viewers, rules, globals } = options;
  const limits = limitsOf(options.limits);
  const findings: Finding[] = [];
  const scriptFiles: string[] = [];
  const inTemplates = new Set<string>();
  for (const file of new Set(given.map(pathOf))) {
    const kind = kindOf(file);
    if (kind === "script") scriptFiles.push(file);
    else if (kind === "template") findings.push(...(await lintTemplate(file, options, inTemplates)));
    else {
      const { form } = await readPdf(readBytes(file), { file, limits });
      findings.push(...lintForm(form, file, { viewers, rules, globals }));
    }
  }

  let rest = scriptFiles.filter((file) => !inTemplates.has(realPath(file)));
  const { form } = options;
  if (
    rest.length > 0 &&
    form !== undefined &&
    !(form instanceof Uint8Array) &&
    kindOf(pathOf(form)) === "template"
  ) {
    // The template knows whether a file is a merge script or a Reader script, and when it runs.
    const all = await lintTemplate(pathOf(form), options, inTemplates);
    const wanted = new Set(rest.map(realPath));
    findings.push(...all.filter(({ diagnostic: { file = "" } }) => wanted.has(file)));
    rest = rest.filter((file) => !inTemplates.has(realPath(file)));
  }
  const target = form === undefined ? undefined : await readTarget(form, options);
  const sources = rest.map((file) => ({ file, text: readScriptFile(file, { limits }) }));
  return [...findings, ...lintScriptFiles(sources, target, { ...options, isBuilt: target?.repeats })];
}

/** Adds to `reached` the files that the template's scripts include and import. */
async function lintTemplate(file: string, options: LintOptions, reached: Set<string>): Promise<Finding[]> {
  const { viewers, rules, globals, allowRead, variables, limits } = options;
  const findings: Finding[] = [];
  try {
    const source = TemplateSource.read(file, { allowRead, variables, limits });
    const plan = await source.plan();
    const scripts = new TemplateScripts(source, plan);
    findings.push(...scripts.lint({ viewers, rules, globals }));
    for (const path of scripts.sources.files) reached.add(path);
    // So that a template that passes here will also start a merge.
    if (!findings.some(({ diagnostic }) => isError(diagnostic))) await compileTemplate(source, plan);
    return findings;
  } catch (error) {
    if (!(error instanceof FillwrightError)) throw error;
    const isRestated = ({ diagnostic: { file, line, code } }: Finding): boolean =>
      code === "es-version" && error.diagnostics.some((other) => other.file === file && other.line === line);
    return [
      ...findings.filter((finding) => !isRestated(finding)),
      ...error.diagnostics.map((diagnostic) => ({ diagnostic })),
    ];
  }
}

export async function readTarget(
  form: string | URL | Uint8Array,
  { allowRead, variables, limits }: LintOptions,
): Promise<Target> {
  if (form instanceof Uint8Array) return targetOf((await readPdf(form, { limits: limitsOf(limits) })).form);
  const file = pathOf(form);
  if (kindOf(file) !== "template")
    return targetOf((await readPdf(readBytes(file), { file, limits: limitsOf(limits) })).form);
  const source = TemplateSource.read(file, { allowRead, variables, limits });
  return new TemplateScripts(source, await source.plan()).target;
}

function kindOf(file: string): "pdf" | "template" | "script" {
  if (/\.[cm]?[jt]s$/i.test(file)) return "script";
  const bytes = readBytes(file);
  if (/\.pdf$/i.test(file) || bytes.subarray(0, 5).toString("latin1") === "%PDF-") return "pdf";
  return /\.(ya?ml|json)$/i.test(file) ? "template" : "script";
}
