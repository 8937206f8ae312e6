import { diagnosticError } from "../../../sandbox/guest/index.js";
import { buildDocument } from "./dom/build.js";
import type { Document } from "./dom/document.js";
import type { Node } from "./dom/node.js";
import { host } from "./parsing.js";

export interface RecordTree {
  readonly document: Document;
  /** The node of each data element, by its number in document order. */
  readonly nodeOf: readonly (Node | undefined)[];
}

/** Each document starts from a snapshot that was taken before it had a record, so this is never another's. */
let tree: RecordTree | undefined;

/** The present document's record as a read-only DOM, which is made when first asked for. */
export function recordTree(): RecordTree {
  if (tree) return tree;
  const record = host.xmlRecord();
  if (!record) {
    const hint = "Use it in a document's event, or name a stream: stream#/path.";
    throw diagnosticError("xpath", "There is no record to evaluate an XPath on.", hint);
  }
  const { document, nodes } = buildDocument(record, true);
  return (tree = { document, nodeOf: record.dataNodes.map((index) => nodes[index]) });
}
