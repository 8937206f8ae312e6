import { type DataNode, fail } from "../../model/index.js";
import { JsonSplitter, type Piece } from "./json-splitter.js";
import { parseJsonTree } from "./json-tree.js";
import { limitError, type Reading } from "./options.js";
import { DataRecord, faultyRecord, ROOT_NAME, unwrapDocuments } from "./record.js";

/** An object, an array of objects, or several of either one after another. */
export async function* readJson(texts: AsyncIterable<string>, reading: Reading): AsyncGenerator<DataRecord> {
  const splitter = new JsonSplitter(reading);
  for await (const text of texts) {
    for (const piece of splitter.split(text)) yield* recordsIn(piece, reading);
  }
  splitter.end();
}

export async function* readJsonLines(
  texts: AsyncIterable<string>,
  reading: Reading,
): AsyncGenerator<DataRecord> {
  let line = 1;
  let begun = "";
  for await (const text of texts) {
    for (const [index, part] of text.split("\n").entries()) {
      if (index > 0) {
        if (begun.trim()) yield* recordsIn({ text: begun, line }, reading);
        [begun, line] = ["", line + 1];
      }
      if (begun.length <= reading.limits.recordSize) begun += part;
    }
  }
  if (begun.trim()) yield* recordsIn({ text: begun, line }, reading);
}

function recordsIn({ text, line }: Piece, reading: Reading): DataRecord[] {
  const { file, limits, documentTag } = reading;
  try {
    if (text.length > limits.recordSize) throw limitError("recordSize", limits);
    const whole = parseJsonTree(text, line, reading);
    const roots = documentTag === undefined ? unwrapDocuments(whole) : objectsNamed(documentTag, whole);
    if (roots.length > 0)
      return roots.map((root) => new DataRecord({ root: { ...root, name: ROOT_NAME }, line }));
    return fail("no-documents", `No object here has the key "${documentTag}".`, {
      hint: "Correct --document-tag (documentTag), or leave it out.",
    });
  } catch (error) {
    return [faultyRecord(error, { file, line })];
  }
}

function objectsNamed(name: string, { children = [] }: DataNode): DataNode[] {
  return children.flatMap((child) =>
    child.name === name && child.children ? child : objectsNamed(name, child),
  );
}
