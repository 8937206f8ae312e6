import { CsvError, parse } from "csv-parse";
import { type DataNode, errorDiagnostic, fail, warningDiagnostic } from "../../model/index.js";
import { CSV_DIALECT, type CsvLayout, findLayout, isBlank, ROWS_TO_JUDGE } from "./csv-layout.js";
import { countLineBreaks } from "./lines.js";
import { lookAhead } from "./look-ahead.js";
import { limitError, type Reading } from "./options.js";
import { DataRecord, rootOf } from "./record.js";

const MAX_HEAD_SIZE = 1024 * 1024;
const SLICE_BYTES = 512;
const MAX_WARNINGS_OF_A_KIND = 10;
const TOTAL_LABEL = /^(grand |sub-?)?(totals?|sum|summe|gesamt):?$/i;
/** How a spreadsheet shows, and so saves, a number of twelve digits or more. */
const ROUNDED_NUMBER = /^\d(?:[.,]\d{1,5})?E\+(?:1[1-9]|[2-9]\d)$/;

interface Row {
  readonly cells: readonly string[];
  /** As it stands in the file. */
  readonly raw: string;
  readonly line: number;
}

export async function* readCsv(source: AsyncIterable<string>, reading: Reading): AsyncGenerator<DataRecord> {
  const { head, texts } = await lookAhead(
    source,
    (head) => head.length > MAX_HEAD_SIZE || countLineBreaks(head) > ROWS_TO_JUDGE,
  );
  const layout = findLayout(head, reading);
  const table = new Table(layout, reading);
  for await (const rows of parseRows(texts, layout, reading)) {
    for (const row of rows) {
      const record = table.read(row);
      if (record) yield record;
    }
  }
}

/** A few rows at a time. Piping would drop those that are waiting when the parser meets an error. */
async function* parseRows(
  texts: AsyncIterable<string>,
  layout: CsvLayout,
  reading: Reading,
): AsyncGenerator<Row[]> {
  const { file, limits } = reading;
  const rows: Row[] = [];
  let line = layout.firstLine;
  const parser = parse({
    ...CSV_DIALECT,
    delimiter: layout.delimiter,
    from_line: layout.firstLine,
    max_record_size: limits.recordSize,
    raw: true,
    on_record: (parsed, { lines }) => {
      const { record: cells, raw } = parsed as unknown as { record: string[]; raw: string };
      rows.push({ cells, raw, line });
      line = lines + 1;
      return null;
    },
  });
  // Errors arrive through the callbacks below.
  parser.on("error", () => undefined);

  let error: unknown;
  for await (const slice of slicesOf(texts)) {
    error = await new Promise((done) => parser.write(slice, done));
    yield rows.splice(0);
    if (error) break;
  }
  error ??= await new Promise((done) => parser.end(done));
  yield rows;
  if (!(error instanceof CsvError)) return;
  if (error.code === "CSV_MAX_RECORD_SIZE") throw limitError("recordSize", limits, { file, line });
  fail("invalid-csv", "A quote in this row is never closed.", { file, line, hint: QUOTING_HINT });
}

/** Rows that wait long for their turn end up in V8's old space, where a long job's memory would creep up. */
async function* slicesOf(texts: AsyncIterable<string>): AsyncGenerator<Buffer> {
  for await (const text of texts) {
    const bytes = Buffer.from(text);
    for (let at = 0; at < bytes.length; at += SLICE_BYTES) yield bytes.subarray(at, at + SLICE_BYTES);
  }
}

const QUOTING_HINT =
  'Put a value in quotes if it holds the delimiter or a quote, and double each quote within: "5"" nail".';

function quoted(cell: string): string {
  return `"${cell.replaceAll('"', '""')}"`;
}

/** Spaces around a value count only inside quotes. Excel keeps leading zeros by writing ="007". */
function valueOf(cell: string, raw: string): string {
  const trimmed = cell.trimEnd();
  if (trimmed !== cell && raw.includes(quoted(cell))) return cell;
  const isWrapped = trimmed.startsWith('="') || (trimmed !== cell && trimmed.startsWith('"'));
  return (isWrapped ? /^=?"([^"]*)"$/.exec(trimmed)?.[1] : undefined) ?? trimmed;
}

/** A quote that opens by mistake takes in the rows after it, as far as the next quote. */
function swallowsRows(cell: string, raw: string): boolean {
  return cell.startsWith('"') && cell.includes("\n") && !raw.includes(quoted(cell));
}

/** Files that were joined end to end each bring their header. In a single column, it could as well be a value. */
function repeatsHeader(values: readonly string[], names: readonly string[]): boolean {
  return names.length > 1 && names.every((name, index) => (values[index] ?? "").trim() === name);
}

class Table {
  private names: readonly string[] | undefined;
  private titlesSeen = 0;
  private readonly warnings = new Map<string, number>();

  constructor(
    private readonly layout: CsvLayout,
    private readonly reading: Reading,
  ) {}

  read(row: Row): DataRecord | undefined {
    if (isBlank(row.cells)) return undefined;
    const values = row.cells.map((cell) => valueOf(cell, row.raw));
    if (!this.names) {
      if (this.titlesSeen++ === this.layout.titleRows) this.readHeader(values, row.line);
      return undefined;
    }
    if (!repeatsHeader(values, this.names)) return this.recordOf(values, row, this.names);
    this.warn("csv-repeated-header", "This row repeats the header, and is skipped.", row.line);
    return undefined;
  }

  private readHeader(values: readonly string[], line: number): void {
    const names = (this.names = values.map((value) => value.trim()));
    if (this.layout.titleRows > 0 && this.layout.known === 0) {
      const message = "This line was taken for the header, and what stands above it for a title.";
      this.warn(
        "csv-title",
        message,
        line,
        "If that is wrong, check the header, or set --delimiter (delimiter).",
      );
    }
    const seen = new Set<string>();
    for (const name of names.filter(Boolean)) {
      if (seen.has(name)) {
        const hint =
          "They are read as a repeated item, which suits a multi-select list. Otherwise rename one.";
        this.warn("csv-repeated-column", `More than one column is named "${name}".`, line, hint);
      }
      seen.add(name);
    }
  }

  private recordOf(
    values: readonly string[],
    { cells, raw, line }: Row,
    names: readonly string[],
  ): DataRecord {
    const width = names.findLastIndex(Boolean) + 1;
    const counts = `This row has ${values.length} ${values.length === 1 ? "value" : "values"}, but the header has ${width} names.`;
    if (cells.some((cell) => swallowsRows(cell, raw))) {
      return this.fault(
        `A quote left open has joined lines ${line} to ${line + countLineBreaks(raw.trimEnd())}.`,
        line,
      );
    }
    if (!isBlank(values.slice(width)) || (values.length === 1 && width > 1)) return this.fault(counts, line);
    if (values.length < width)
      this.warn("csv-short-row", counts, line, "The last columns are taken to be blank.");

    if (TOTAL_LABEL.test(values.find(Boolean) ?? "")) {
      this.warn(
        "csv-total-row",
        "This row looks like a total, but is merged like any other.",
        line,
        "Delete it if it is one.",
      );
    }

    const children: DataNode[] = [];
    for (const [index, name] of names.entries()) {
      const value = values[index] ?? "";
      if (ROUNDED_NUMBER.test(value)) {
        this.warn(
          "csv-rounded-number",
          `"${value}", under "${name}", looks like a long number whose last digits a spreadsheet has dropped.`,
          line,
          "Give the column the format Text or 0 in the original, and save it as CSV again.",
        );
      }
      if (name) children.push({ name, value });
      else if (value)
        this.warn("csv-unnamed-column", `Column ${index + 1} has no name, so its values are left out.`, line);
    }
    return new DataRecord({ root: rootOf(children), line, ignoreCase: true });
  }

  private fault(message: string, line: number): DataRecord {
    const details = { file: this.reading.file, line, hint: QUOTING_HINT };
    return new DataRecord({ fault: errorDiagnostic("invalid-csv", message, details) });
  }

  private warn(code: string, message: string, line: number, hint?: string): void {
    const count = (this.warnings.get(code) ?? 0) + 1;
    this.warnings.set(code, count);
    if (count > MAX_WARNINGS_OF_A_KIND) return;
    const last = count === MAX_WARNINGS_OF_A_KIND ? " No more like this will be reported." : "";
    this.reading.onWarning?.(
      warningDiagnostic(code, message + last, { file: this.reading.file, line, hint }),
    );
  }
}
