import { type ReadOptions, readRecords } from "./data/index.js";

export interface DataOptions {
  /** By default the file's extension decides, and failing that its content. */
  format?: "xml" | "json" | "jsonl" | "csv";
  /** For text that has no byte-order mark and is neither UTF-8 nor Windows-1252. */
  encoding?: string;
  /** What separates the columns of a CSV file. By default it is worked out from the first rows. */
  delimiter?: string;
  /** The XML element or JSON key that holds one record. By default, `Document`. */
  documentTag?: string;
  /** Called as the data is read. */
  onProgress?: (bytesRead: number) => void;
}

/** Records that `merge` will read from a file or a stream. */
export interface DataSource {
  /** The path, unless it is a stream. */
  readonly file: string | undefined;
}

type Open = (options: ReadOptions) => AsyncIterable<object>;

const openers = new WeakMap<object, Open>();

/**
 * The records of an XML, JSON, JSON Lines or CSV file or stream, for `merge`, which reads them no faster than it
 * uses them. A record that cannot be read fails as one document.
 */
export function readData(source: string | AsyncIterable<Uint8Array>, options: DataOptions = {}): DataSource {
  const data = { file: typeof source === "string" ? source : undefined };
  openers.set(data, (forTemplate) => readRecords(source, { ...options, ...forTemplate }));
  return data;
}

/** How to read `records`, if they came from `readData`. The template says what names and limits to expect. */
export function openerOf(records: object): Open | undefined {
  return openers.get(records);
}
