import { Scalar } from "yaml";

/** For each way to write a YAML string: what opens it, and what then stands for one character that is not a space. */
const SPELLINGS: Partial<Record<Scalar.Type, readonly [opening: RegExp, mark: RegExp]>> = {
  QUOTE_DOUBLE: [/^"/, /\\[\snrtfv]|(\\u.{4}|\\x..|\\.|\S)/g],
  QUOTE_SINGLE: [/^'/, /(''|\S)/g],
  BLOCK_FOLDED: [/^.*/, /(\S)/g],
};

/**
 * Where each line of `text` has its first mark in `written`, the string as the template spells it, and how far that
 * mark is indented. Quoting and folding change only the spaces, so the marks can be paired off in order.
 */
export function lineOffsets(
  text: string,
  written: string,
  type: Scalar.Type = Scalar.PLAIN,
): { offset: number; indent: number }[] {
  const [opening, mark] = SPELLINGS[type] ?? [/^/, /(\S)/g];
  const skipped = opening.exec(written)?.[0].length ?? 0;
  const offsets = [...written.slice(skipped).matchAll(mark)].flatMap((found) =>
    found[1] ? skipped + found.index : [],
  );
  let marks = 0;
  return text.split(/\r\n?|\n/).map((line) => {
    const offset = offsets[marks] ?? offsets.at(-1) ?? 0;
    marks += line.replace(/\s/g, "").length;
    return { offset, indent: Math.max(0, line.search(/\S/)) };
  });
}
