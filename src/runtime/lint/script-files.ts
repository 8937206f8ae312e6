import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import {
  bootstrapIn,
  type Finding,
  lintReaderScripts,
  type LintScript,
  type LintSettings,
  OWN_BOOTSTRAP,
  packageFolders,
  Sources,
  type Target,
} from "../../compiler/index.js";
import { AllowedFolders, realPath } from "../../files/index.js";
import type { ScriptSource } from "../../model/index.js";
import { limitsOf } from "../limits.js";
import type { TemplateOptions } from "../template/options.js";
import { variablesOf } from "../template/template-source.js";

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
    const sources = readers.get(home) ?? sourcesIn(home, options);
    readers.set(home, sources);
    const script = sources.read(source, { kind: "file" });
    const mayBePasted = !options.isBuilt && /\.js$/i.test(source.file) && !NEEDS_BUILD.test(source.text);
    return script ? { file: realPath(source.file), script: { ...script, isVerbatim: mayBePasted } } : [];
  });

  const all = [...readers.values()];
  const isIncluded = (file: string): boolean => all.some((sources) => sources.files.has(file));
  const own: LintScript[] = scripts.filter(({ file }) => !isIncluded(file)).map(({ script }) => script);
  const bootstraps = [...readers].flatMap(([home, sources]) =>
    bootstrapIn(existsSync(join(home, OWN_BOOTSTRAP)) ? home : resolve(), files, sources),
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

/** With the reach that `fillwright build` gives a script there. */
function sourcesIn(home: string, { allowRead = [], variables, limits }: ScriptFileOptions): Sources {
  return new Sources({
    variables: variablesOf(home, {}, variables),
    folders: new AllowedFolders("read", [home, resolve(), ...packageFolders(home), ...allowRead]),
    limits: limitsOf(limits),
  });
}
