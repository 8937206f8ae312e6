import type { Linter } from "eslint";

/** The text of each file that ESLint has in hand, as its author wrote it. */
const written = new Map<string, string>();

/** No parser takes an `#include` line, so it is shown a comment of the same length, which keeps every position. */
export const includeLines: Linter.Processor = {
  meta: { name: "fillwright/include-lines" },
  supportsAutofix: true,
  preprocess(text, filename) {
    written.set(filename, text.replace(/^\uFEFF/, ""));
    return [text.replace(/^(\uFEFF?)(?:#i(?=nclude\b)|##(?=include\b))/gm, "$1//")];
  },
  postprocess(messages, filename) {
    written.delete(filename);
    return messages.flat();
  },
};

export function writtenText(filename: string): string | undefined {
  return written.get(filename);
}
