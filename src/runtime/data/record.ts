import { type DataNode, type Diagnostic, FillwrightError, type Position } from "../../model/index.js";

export const ROOT_NAME = "Document";

export interface RecordContent {
  readonly root: DataNode;
  /** The record as it stood in an XML file, with the namespaces that it inherits declared on it. */
  readonly xml?: string;
  /** Where it starts in its file. */
  readonly line?: number;
  /** The names are column headings, which people type in any case. */
  readonly ignoreCase?: boolean;
  readonly fault?: undefined;
}

/** A record as plain data, which can go to another thread or machine. */
export type RecordData = RecordContent | { readonly fault: Diagnostic };

/** One document's data, or what is wrong with it. It is a class so that no object of a user's is taken for one. */
export class DataRecord {
  constructor(readonly data: RecordData) {}
}

/** The record that fails for the reason thrown. Anything but a `FillwrightError` is thrown on. */
export function faultyRecord(thrown: unknown, position: Position = {}): DataRecord {
  if (!(thrown instanceof FillwrightError)) throw thrown;
  return new DataRecord({ fault: { ...position, ...thrown.diagnostics[0] } });
}

export function rootOf(children: readonly DataNode[]): DataNode {
  return { name: ROOT_NAME, value: "", children };
}

/** What `{ Document: ... }` wraps, as a script that reads `_data.Document` would expect; otherwise `root` itself. */
export function unwrapDocuments(root: DataNode): readonly DataNode[] {
  const { children = [] } = root;
  const isWrapper = children.length > 0 && children.every((node) => node.name === ROOT_NAME && node.children);
  return isWrapper ? children : [root];
}
