import type { TraceEntry } from "../protocol.js";

const LONGEST_TEXT = 120;

const quote = (text: string): string =>
  JSON.stringify(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);

/** One line for each entry, indented under the event that caused it. */
export function formatTrace(trace: readonly TraceEntry[]): string[] {
  return trace.map(({ event, field, depth, value, change, willCommit, result, rc, error }) => {
    const parts = [
      event,
      willCommit && "(commit)",
      field,
      value !== undefined && quote(value),
      change !== undefined && `+ ${quote(change)}`,
      result !== undefined && `→ ${quote(result)}`,
      rc === false && "refused",
      error !== undefined && `threw ${quote(error)}`,
    ];
    return "  ".repeat(depth) + parts.filter(Boolean).join(" ");
  });
}
