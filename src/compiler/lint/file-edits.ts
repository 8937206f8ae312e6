import type { FileEdit } from "./findings.js";
import type { Edit } from "./rule.js";

/** Gives a fix's edits as offsets in `text`, or nothing if the text there is not what the linter saw. */
export function editLocator(text: string): (fix: readonly FileEdit[]) => Edit[] | undefined {
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  return (fix) => {
    const edits = fix.map(({ line, column, old, text: replacement }) => {
      const start = (lineStarts[line - 1] ?? Infinity) + column - 1;
      return text.startsWith(old, start) ? { start, end: start + old.length, text: replacement } : undefined;
    });
    return edits.every((edit) => edit !== undefined) ? edits : undefined;
  };
}
