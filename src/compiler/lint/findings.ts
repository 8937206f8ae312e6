import type { Diagnostic, Position, Severity } from "../../model/index.js";
import { treeOf } from "./ast/tree.js";
import { isDisabled } from "./comments.js";
import type { Edit, Problem, Rule } from "./rule.js";
import type { ScriptSet } from "./analysis/script-set.js";
import type { LintScript } from "./script.js";

export type RuleSettings = Readonly<Record<string, Severity | "off">>;

/** Replaces `old`, which is within one line, in an author's file. */
export interface FileEdit extends Required<Position> {
  readonly old: string;
  readonly text: string;
}

/** A diagnostic, with what reporters and `--fix` need besides. */
export interface Finding {
  readonly diagnostic: Diagnostic;
  /** Just past the last character concerned. */
  readonly end?: Position;
  /** The text that its position points into, where that is not the file's. */
  readonly frame?: string;
  readonly fix?: readonly FileEdit[];
}

/** `check` runs one rule on `scripts`. `file` is where faults of the form itself are reported. */
export function findingsOf(
  rules: readonly Rule[],
  scripts: ScriptSet,
  check: (rule: Rule) => Iterable<Problem> | undefined,
  { rules: settings = {}, file }: { rules?: RuleSettings; file?: string },
): Finding[] {
  const findings: Finding[] = [];
  for (const rule of rules) {
    const setting = settings[rule.name];
    if (setting === "off") continue;
    for (const problem of check(rule) ?? []) {
      const { node, entry, message, hint, field = entry?.field } = problem;
      const severity = setting ?? (problem.isUncertain ? "warning" : rule.severity);
      const diagnostic = { code: rule.name, severity, message, hint, field };
      if (!node) {
        findings.push({ diagnostic: { ...diagnostic, file } });
        continue;
      }
      const tree = treeOf(node);
      const { start, end } = problem.at ?? node;
      if (isDisabled(tree, rule.name, start)) continue;
      const holders = entry && treeOf(entry.root) === tree ? [entry.script] : scripts.scriptsAt(node);
      for (const script of holders) {
        if (script.isContext || script.isGenerated?.(start)) continue;
        findings.push({
          diagnostic: {
            ...diagnostic,
            message: script.label ? message.replace(/\.?$/, () => ` (in ${script.label}).`) : message,
            ...script.positionAt(start),
            field: field ?? script.site.field,
          },
          end: end > start ? after(script.positionAt(end - 1)) : undefined,
          frame: script.frame,
          fix: problem.fix && script.isFixable ? fileEdits(problem.fix, script) : undefined,
        });
      }
    }
  }
  return findings;
}

function after(position: Position): Position {
  return { ...position, column: (position.column ?? 0) + 1 };
}

function fileEdits(edits: readonly Edit[], script: LintScript): FileEdit[] {
  return edits.map(({ start, end, text }) => {
    const { file = "", line = 0, column = 0 } = script.positionAt(start);
    return { file, line, column, old: script.text.slice(start, end), text };
  });
}

/** Without repeats, such as those of a file that two scripts include, and in the order of the author's text. */
export function tidy(findings: readonly Finding[]): Finding[] {
  const distinct = new Map<string, Finding>();
  const groups = new Map<string, number>();
  const groupOf = ({ diagnostic: { file, field }, frame }: Finding): string =>
    frame === undefined ? `${file}` : `${file}\0${field}\0${frame}`;
  for (const finding of findings) {
    const { code, line, column, message, field } = finding.diagnostic;
    const group = groupOf(finding);
    const key = [group, code, line, column, message, line === undefined && field].join("\0");
    if (!distinct.has(key)) distinct.set(key, finding);
    if (!groups.has(group)) groups.set(group, groups.size);
  }
  const rank = (finding: Finding): number => groups.get(groupOf(finding)) ?? 0;
  return [...distinct.values()].sort(
    (a, b) =>
      rank(a) - rank(b) ||
      (a.diagnostic.line ?? 0) - (b.diagnostic.line ?? 0) ||
      (a.diagnostic.column ?? 0) - (b.diagnostic.column ?? 0),
  );
}
