import { dirname } from "node:path";
import {
  bootstrapIn,
  type Finding,
  lintReaderScripts,
  type LintScript,
  type LintSettings,
  Sources,
  type Target,
} from "../../compiler/index.js";
import { realPath } from "../../files/index.js";
import type { ScriptSource } from "../../model/index.js";
import { bootstrapFolder, contextIn } from "../script-file.js";
import type { TemplateOptions } from "../template/options.js";

export interface ScriptFileOptions
  extends LintSettings, Pick<TemplateOptions, "allowRead" | "variables" | "limits"> {
  /** Whether the files are known to go through the build. */
  readonly isBuilt?: boolean;
}

/** What only the build can turn into a script that a viewer runs. */
const NEEDS_BUILD = /^\s*(?:##?include\b|import\s*[\w{*"']|export\s)|\bDO\s*\.|\b(?:Initialize|PreSubmit)\b/m;

/** Reader scripts that are in files of their own. They are taken to belong to one form, and share their names. */
export function lintScriptFiles(
  files: readonly ScriptSource[],
  target: Target | undefined,
  options: ScriptFileOptions,
): Finding[] {
  const readers = new Map<string, Sources>();
  const scripts = files.flatMap((source) => {
    const home = dirname(source.file);
    const sources = readers.get(home) ?? new Sources(contextIn(home, options));
    readers.set(home, sources);
    const script = sources.read(source, { kind: "file" });
    const mayBePasted = !options.isBuilt && /\.js$/i.test(source.file) && !NEEDS_BUILD.test(source.text);
    return script ? { file: realPath(source.file), script: { ...script, isVerbatim: mayBePasted } } : [];
  });

  const all = [...readers.values()];
  const isIncluded = (file: string): boolean => all.some((sources) => sources.files.has(file));
  const own: LintScript[] = scripts.filter(({ file }) => !isIncluded(file)).map(({ script }) => script);
  const bootstraps = [...readers].flatMap(([home, sources]) =>
    bootstrapIn(bootstrapFolder(home), files, sources),
  );
  const context = (target?.scripts ?? []).map((script) => ({ ...script, isContext: true }));
  const findings = lintReaderScripts([...context, ...bootstraps, ...own], {
    ...target,
    ...options,
    file: undefined,
    form: target?.form,
  });
  return [...all.flatMap((sources) => sources.takeFailures()), ...findings];
}
