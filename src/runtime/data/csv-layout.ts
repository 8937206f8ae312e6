import { type Options, parse } from "csv-parse/sync";
import { fail } from "../../model/index.js";
import type { Reading } from "./options.js";

/** Relaxed quotes let through Excel's ="007" and the inch mark in `5" nail`. */
export const CSV_DIALECT: Options = {
  record_delimiter: "\n",
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
};

/** How many rows at the top of a file are looked at. */
export const ROWS_TO_JUDGE = 30;

const DELIMITERS = [",", ";", "\t", "|"];
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*(?:\n|$)/i;
/** A number, a date or a mail address is seldom the name of a column. */
const VALUE_LIKE = /^[\d\s.,:/+-]*$|@/;

type Row = readonly string[];

export interface CsvLayout {
  readonly delimiter: string;
  /** The line at which the table starts: 2 if a `sep=` line comes first. */
  readonly firstLine: number;
  /** How many rows, not counting blank ones, stand above the header. */
  readonly titleRows: number;
  /** How many of the header's names the template knows. */
  readonly known: number;
}

interface Candidate extends Omit<CsvLayout, "firstLine"> {
  readonly columns: number;
  /** The rows that are as wide as the header. */
  readonly evenRows: number;
}

/** Works out from the top of a file what separates its columns, and which row names them. */
export function findLayout(head: string, reading: Reading): CsvLayout {
  const [sepLine = "", declared] = SEP_LINE.exec(head) ?? [];
  const stated = reading.delimiter?.replace(/^(tab|\\t)$/i, "\t") || declared;
  const isKnown = nameMatcher(reading.knownNames ?? []);
  const table = head.slice(sepLine.length);
  const [best = judge(table, ",", isKnown), next] = (stated ? [stated] : DELIMITERS)
    .map((delimiter) => judge(table, delimiter, isKnown))
    .sort(byFit);
  if (next && best.columns > 1 && byFit(best, next) === 0) {
    const [one, other] = [best, next].map(({ delimiter }) => JSON.stringify(delimiter));
    fail("ambiguous-delimiter", `The columns could be separated by ${one} or by ${other}.`, {
      file: reading.file,
      line: 1,
      hint: "Say which with --delimiter (delimiter).",
    });
  }
  return { ...best, firstLine: sepLine ? 2 : 1 };
}

export function isBlank(row: Row): boolean {
  return row.every((cell) => cell.trim() === "");
}

function byFit(a: Candidate, b: Candidate): number {
  return (
    b.known - a.known ||
    Number(b.columns > 1) - Number(a.columns > 1) ||
    b.evenRows - a.evenRows ||
    b.columns - a.columns
  );
}

function judge(table: string, delimiter: string, isKnown: (name: string) => boolean): Candidate {
  // The head may stop in the middle of a quoted value, which is the one error that this dialect leaves.
  const options = { ...CSV_DIALECT, delimiter, skip_records_with_error: true, to: ROWS_TO_JUDGE };
  const rows = parse(table, options).filter((row) => !isBlank(row));
  const knownIn = (row: Row = []): number => row.filter(isKnown).length;
  const titleRows = findHeader(rows, knownIn);
  const header = rows[titleRows] ?? [];
  const evenRows = rows.slice(titleRows).filter((row) => row.length === header.length).length;
  return { delimiter, titleRows, known: knownIn(header), columns: header.length, evenRows };
}

function findHeader(rows: readonly Row[], knownIn: (row?: Row) => number): number {
  const byShape = Math.max(0, firstSpanningRow(rows));
  const above = rows.slice(0, byShape + 1).map((row) => knownIn(row));
  const mostKnown = Math.max(0, ...above);
  if (mostKnown > 0) return above.lastIndexOf(mostKnown);
  const byNames = rows.findIndex((row) => isHeaderLike(row) && knownIn(row) * 2 > filled(row).length);
  return byNames >= 0 ? byNames : byShape;
}

/** A title is narrower than the rows below it, and a header is not. -1 if that row looks like data. */
function firstSpanningRow(rows: readonly Row[]): number {
  const widths = rows.map((row) => row.findLastIndex((cell) => cell.trim() !== "") + 1);
  const index = widths.findIndex((width, at) => width >= median(widths.slice(at + 1)));
  return isHeaderLike(rows[index] ?? []) ? index : -1;
}

function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? 0;
}

function filled(row: Row): Row {
  return row.filter((cell) => cell.trim() !== "");
}

function isHeaderLike(row: Row): boolean {
  const cells = filled(row);
  return cells.filter((cell) => VALUE_LIKE.test(cell)).length * 2 < cells.length;
}

/** A heading may be a field's full name or the end of it, in any case. */
function nameMatcher(fieldNames: Iterable<string>): (heading: string) => boolean {
  const endings = new Set<string>();
  for (const name of fieldNames) {
    const parts = name.toLowerCase().split(".");
    for (const index of parts.keys()) endings.add(parts.slice(index).join("."));
  }
  return (heading) => heading.trim() !== "" && endings.has(heading.trim().toLowerCase());
}
