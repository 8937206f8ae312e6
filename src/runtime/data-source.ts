import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { fail } from "../model/index.js";
import { CALLBACK, checkOptionKinds, oneOf, type OptionKind, TEXT } from "./check-options.js";
import { DATA_FORMATS, type ReadOptions, readRecords } from "./data/index.js";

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

const OPTION_KINDS: Record<keyof DataOptions, OptionKind> = {
  format: oneOf(...DATA_FORMATS),
  encoding: TEXT,
  delimiter: TEXT,
  documentTag: TEXT,
  onProgress: CALLBACK,
};

type Open = (options: ReadOptions) => AsyncIterable<object>;

const openers = new WeakMap<object, Open>();

/**
 * The records of an XML, JSON, JSON Lines or CSV file, buffer or stream, for `merge`, which reads them no faster than it
 * uses them. A record that cannot be read fails as one document.
 */
export function readData(
  source: string | URL | Uint8Array | AsyncIterable<Uint8Array>,
  options: DataOptions = {},
): DataSource {
  checkOptionKinds(options, OPTION_KINDS, "readData");
  const input = source instanceof URL ? fileURLToPath(source) : source;
  if (
    typeof input !== "string" &&
    !(input instanceof Uint8Array) &&
    !(Symbol.asyncIterator in Object(input))
  ) {
    fail("bad-option", "readData takes a path, a file URL, bytes or a stream.", {
      hint: "Records that are objects already go straight to merge.",
    });
  }
  const data = { file: typeof input === "string" ? input : undefined };
  openers.set(data, (forTemplate) =>
    readRecords(input instanceof Uint8Array ? Readable.from([input]) : input, { ...options, ...forTemplate }),
  );
  return data;
}

/** How to read `records`, if they came from `readData`. The template says what names and limits to expect. */
export function openerOf(records: object): Open | undefined {
  return openers.get(records);
}
