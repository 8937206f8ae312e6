import {
  type Diagnostic,
  didYouMean,
  fail,
  type Form,
  type Position,
  type Viewer,
  VIEWERS,
} from "../../model/index.js";
import { positionAtOffset } from "../source-map.js";
import { type Finding, findingsOf, type RuleSettings, tidy } from "./findings.js";
import { scriptsInForm } from "./reader/form-scripts.js";
import { MergeScripts, type MergeSetting } from "./merge/merge-scripts.js";
import { ReaderScripts, type ReaderSetting } from "./reader/reader-scripts.js";
import { RULES } from "./rules/index.js";
import type { LintScript } from "./script.js";

/** What a user can choose, however the linter is reached. */
export interface LintSettings {
  /** The viewers that `non-portable-api` speaks for. Default: Acrobat and Reader. */
  readonly viewers?: readonly Viewer[];
  /** A severity or "off", by the name of the rule. */
  readonly rules?: RuleSettings;
  /** Names that are defined where the linter cannot see, such as the host's own globals. */
  readonly globals?: readonly string[];
}

const DEFAULT_VIEWERS: readonly Viewer[] = ["acrobat", "reader"];
const LEVELS = ["error", "warning", "off"];

export function checkSettings({ viewers = [], rules = {}, globals = [] }: LintSettings): void {
  for (const [name, list] of Object.entries({ viewers, globals }))
    if (!Array.isArray(list)) fail("bad-option", `The option ${name} must be an array of names.`);
  const check = (what: string, given: string, known: readonly string[]): void => {
    if (known.includes(given)) return;
    const hint = didYouMean(String(given), known) ?? `Choose from ${known.join(", ")}.`;
    fail("bad-option", `There is no ${what} ${JSON.stringify(given)}.`, { hint });
  };
  for (const viewer of viewers) check("viewer", viewer, VIEWERS);
  for (const [name, level] of Object.entries(rules)) {
    check(
      "rule",
      name,
      RULES.map((rule) => rule.name),
    );
    check("severity", level, LEVELS);
  }
}

export function lintReaderScripts(
  scripts: readonly LintScript[],
  setting: Omit<ReaderSetting, "viewers"> & LintSettings,
): Finding[] {
  const set = new ReaderScripts(scripts, { ...setting, viewers: setting.viewers ?? DEFAULT_VIEWERS });
  return tidy(findingsOf(RULES, set, (rule) => rule.checkReader?.(set), setting));
}

export function lintMergeScripts(
  scripts: readonly LintScript[],
  setting: MergeSetting & LintSettings,
): Finding[] {
  const set = new MergeScripts(scripts, setting);
  return tidy(findingsOf(RULES, set, (rule) => rule.checkMerge?.(set), setting));
}

/** Every script of a finished form. `file` is its PDF. */
export function lintForm(form: Form, file: string, settings: LintSettings = {}): Finding[] {
  return lintReaderScripts(scriptsInForm(form, file), { ...settings, form, file });
}

/** The scripts that `form` has beyond those of `before`, as far as an author wrote them, at the author's lines. */
export function lintAddedScripts(before: Form, form: Form): Diagnostic[] {
  const earlier = new Set(scriptsInForm(before, undefined).map(({ stored }) => stored));
  const scripts = scriptsInForm(form, undefined, true).map((script): LintScript => {
    const { stored, text, site, isGenerated } = script;
    if (!stored?.map || earlier.has(stored)) return script;
    const positionAt = (offset: number): Position => positionAtOffset(stored, offset) ?? {};
    return { text, site, isGenerated, positionAt };
  });
  if (scripts.every(({ isContext }) => isContext)) return [];
  return lintReaderScripts(scripts, { form }).map(({ diagnostic }) => diagnostic);
}
