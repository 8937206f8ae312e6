import type { Finding } from "../../compiler/index.js";
import { isError } from "../../model/index.js";
import { formatDiagnostic, plural, printable } from "../print.js";

const MAX_NAMED = 5;

/** `fixed` is how many problems `--fix` has mended. */
export function formatText(findings: readonly Finding[], fixed: number): string {
  return [...groupsOf(findings).map(formatGroup), summarize(findings, fixed)].join("\n\n");
}

/** A form gives many fields the same script, and one mention of its fault is enough. */
function groupsOf(findings: readonly Finding[]): [Finding, ...Finding[]][] {
  const groups = new Map<unknown, [Finding, ...Finding[]]>();
  for (const finding of findings) {
    const { file, line, column, message } = finding.diagnostic;
    const key =
      finding.frame === undefined ? finding : [file, line, column, message, finding.frame].join("\0");
    const group = groups.get(key);
    if (group) group.push(finding);
    else groups.set(key, [finding]);
  }
  return [...groups.values()];
}

function formatGroup([first, ...others]: readonly [Finding, ...Finding[]]): string {
  const text = formatDiagnostic(first.diagnostic, process.stdout, first.frame);
  if (others.length === 0) return text;
  const names = others.slice(0, MAX_NAMED).map(({ diagnostic }) => JSON.stringify(diagnostic.field));
  const rest = others.length > MAX_NAMED ? ` and ${others.length - MAX_NAMED} more` : "";
  return `${text}\n  The same in ${printable(names.join(", "))}${rest}.`;
}

function summarize(findings: readonly Finding[], fixed: number): string {
  const errors = findings.filter(({ diagnostic }) => isError(diagnostic)).length;
  const fixable = findings.filter(({ fix }) => fix).length;
  return [
    fixed > 0 && `Fixed ${plural(fixed, "problem")}.`,
    findings.length === 0
      ? "No problems."
      : `${plural(errors, "error")}, ${plural(findings.length - errors, "warning")}.`,
    fixable > 0 && `--fix can mend ${fixable}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
