import { createReadStream } from "node:fs";
import { extname } from "node:path";
import { decodeStream, fileError } from "../../files/index.js";
import { fail, warningDiagnostic } from "../../model/index.js";
import { lookAhead } from "./look-ahead.js";
import { watchingForMojibake } from "./mojibake.js";
import { type DataFormat, type Reading, type ReadOptions, withDefaultLimits } from "./options.js";
import type { DataRecord } from "./record.js";

type Reader = (texts: AsyncIterable<string>, reading: Reading) => AsyncIterable<DataRecord>;

const READERS: Readonly<Record<DataFormat, () => Promise<Reader>>> = {
  xml: async () => (await import("./xml.js")).readXml,
  json: async () => (await import("./json.js")).readJson,
  jsonl: async () => (await import("./json.js")).readJsonLines,
  csv: async () => (await import("./csv.js")).readCsv,
};

const EXTENSIONS: Readonly<Record<string, DataFormat>> = {
  ".xml": "xml",
  ".json": "json",
  ".jsonl": "jsonl",
  ".ndjson": "jsonl",
  ".csv": "csv",
  ".tsv": "csv",
};

const ENOUGH_TO_SNIFF = 64 * 1024;

/**
 * The records of a data file or a stream of bytes, read no faster than they are taken. A bad record comes out as a
 * fault in its place. Where the file cannot be read any further, the iteration throws.
 */
export async function* readRecords(
  source: string | AsyncIterable<Uint8Array>,
  options: ReadOptions = {},
): AsyncGenerator<DataRecord> {
  const file = typeof source === "string" ? source : "<input>";
  const decoded = decodeStream(bytesOf(source, file, options.onProgress), {
    file,
    encoding: options.encoding,
  });
  try {
    const { head, texts } = await lookAhead(
      decoded,
      (head) => head.length > ENOUGH_TO_SNIFF || hasWholeLine(head),
    );
    refuseBinary(head, file);
    const format = options.format ?? formatOf(file, head.trimStart());
    const read = await READERS[format]();
    const reading = { ...options, file, limits: withDefaultLimits(options.limits) };
    let isEmpty = true;
    for await (const record of read(
      options.encoding ? texts : watchingForMojibake(texts, reading),
      reading,
    )) {
      isEmpty = false;
      yield record;
    }
    if (isEmpty) options.onWarning?.(warningDiagnostic("no-records", "The data holds no records.", { file }));
  } finally {
    await decoded.return(undefined);
  }
}

async function* bytesOf(
  source: string | AsyncIterable<Uint8Array>,
  file: string,
  onProgress: ReadOptions["onProgress"],
): AsyncGenerator<Uint8Array> {
  let bytesRead = 0;
  try {
    const chunks: AsyncIterable<Uint8Array> = typeof source === "string" ? createReadStream(source) : source;
    for await (const chunk of chunks) {
      bytesRead += chunk.length;
      onProgress?.(bytesRead);
      yield chunk;
    }
  } catch (error) {
    throw fileError(error, "read", file);
  }
}

function hasWholeLine(head: string): boolean {
  return head.trimStart().includes("\n");
}

function refuseBinary(head: string, file: string): void {
  if (!head.startsWith("%PDF-") && !head.slice(0, 16).includes("\0")) return;
  fail("unsupported-data", "This is not a text file.", {
    file,
    hint: "Data must be XML, JSON, JSON Lines or CSV. Save a spreadsheet as CSV, and unpack an archive first.",
  });
}

function formatOf(file: string, head: string): DataFormat {
  const byName = EXTENSIONS[extname(file).toLowerCase()];
  if (byName) return byName === "jsonl" && head.startsWith("[") ? "json" : byName;
  if (head.startsWith("<")) return "xml";
  if (/^\{.*\}[ \t]*\n(?!\s*[,\]}])/.test(head)) return "jsonl";
  return /^(\{|\[\s*([{["\]]|$))/.test(head) ? "json" : "csv";
}
