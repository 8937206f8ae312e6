import { type Diagnostic, errorDiagnostic, FillwrightError, type Position } from "../../model/index.js";

export const DATA_FORMATS = ["xml", "json", "jsonl", "csv"] as const;
export type DataFormat = (typeof DATA_FORMATS)[number];

export interface DataLimits {
  /** The characters in one record, with XML entities expanded. */
  readonly recordSize: number;
  /** The levels of nesting in one record. */
  readonly recordDepth: number;
}

export const DEFAULT_DATA_LIMITS: DataLimits = { recordSize: 64 * 1024 * 1024, recordDepth: 200 };

export interface ReadOptions {
  /** By default the file's extension decides, and failing that its content. */
  readonly format?: DataFormat;
  /** For a file that has no byte-order mark and is neither UTF-8 nor Windows-1252. */
  readonly encoding?: string;
  /** What separates the columns of a CSV file. By default it is worked out from the first rows. */
  readonly delimiter?: string;
  /** The XML element or JSON key that holds one record. */
  readonly documentTag?: string;
  /** Keeps the markup of each XML record. */
  readonly keepXml?: boolean;
  readonly limits?: Partial<DataLimits>;
  /** The template's field names, which tell a CSV file's header from a title above it. */
  readonly knownNames?: Iterable<string>;
  readonly onWarning?: (warning: Diagnostic) => void;
  readonly onProgress?: (bytesRead: number) => void;
}

/** The options as the reader of one format gets them. */
export interface Reading extends ReadOptions {
  readonly file: string;
  readonly limits: DataLimits;
}

export function withDefaultLimits(limits: Partial<DataLimits> = {}): DataLimits {
  return {
    recordSize: limits.recordSize ?? DEFAULT_DATA_LIMITS.recordSize,
    recordDepth: limits.recordDepth ?? DEFAULT_DATA_LIMITS.recordDepth,
  };
}

const EXCESSES = {
  recordSize: { code: "record-too-large", unit: "characters" },
  recordDepth: { code: "record-too-deep", unit: "levels of nesting" },
};

export function limitError(
  limit: keyof DataLimits,
  limits: DataLimits,
  position?: Position,
): FillwrightError {
  const { code, unit } = EXCESSES[limit];
  const message = `The record has more than ${limits[limit].toLocaleString("en-US")} ${unit}.`;
  const hint = `If the data is sound, raise the limit ${limit}.`;
  return new FillwrightError([errorDiagnostic(code, message, { ...position, hint })]);
}
