import { readRecords } from "../../../src/runtime/data/index.js";

export async function* chunksOf(content, size) {
  const bytes = Buffer.from(content);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** A tree as nested `[name, value or children]` pairs. */
export const pairsOf = (node) =>
  node.children.map((child) => [child.name, child.children ? pairsOf(child) : child.value]);

/** Reads to the end, and keeps whatever stops the reading as `error`. */
export async function read(content, { chunkSize = 65536, ...options } = {}) {
  const result = { records: [], warnings: [], error: undefined };
  try {
    const onWarning = (warning) => result.warnings.push(warning);
    for await (const { data } of readRecords(chunksOf(content, chunkSize), { onWarning, ...options })) {
      result.records.push(data);
    }
  } catch (error) {
    if (!error.diagnostics) throw error;
    result.error = error.diagnostics[0];
  }
  const rows = result.records.map(({ root, fault }) =>
    fault ? `${fault.code}:${fault.line}` : Object.fromEntries(pairsOf(root)),
  );
  return { ...result, rows };
}
