import { merge } from "../dist/entries/merge.js";

/** Merges `count` records, and gives what `interleave` needs to time one. A failed document would be no result. */
export async function mergeMany(template, count, recordFor, options) {
  const records = Array.from({ length: count }, (_, number) => recordFor(number));
  for await (const { ok, diagnostics } of merge(template, records, options))
    if (!ok) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return { operations: count };
}
