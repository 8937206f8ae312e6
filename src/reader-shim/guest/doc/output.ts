// Submitting, exporting, mailing and printing.
import { holdsValue } from "../../../model/index.js";
import type { SubmitRequest } from "../../protocol.js";
import { alert } from "../app/dialogs.js";
import { leave, mailer, openUrl } from "../app/outside.js";
import { notModelled, oneOf, raise } from "../errors.js";
import { toText, traceCall } from "../event.js";
import { type FieldState, sendChanges } from "../field-state.js";
import { fieldNamed, selectedFields } from "../fields.js";
import { host } from "../host.js";
import { fireDocumentEvent } from "./document.js";
import { selectionOf } from "./form.js";

export function submit(request: SubmitRequest): void {
  traceCall("submit", request.url);
  sendChanges();
  const empty = host.submit(request);
  if (empty === undefined) return;
  const label = fieldNamed(empty)?.data.tooltip || empty;
  alert(
    `At least one required field was empty. Please fill in the required fields before continuing: ${label}`,
  );
}

/** The places of `submitForm`'s later arguments. */
const [XML, PDF, CANONICAL, PASSWORD, SUBMIT_AS] = [6, 8, 9, 12, 15];

function submitForm(...args: unknown[]): void {
  const [url, asFdf, includeEmpty, fields, useGet] = args;
  if (args[PASSWORD]) raise("NotAllowedError", "Doc.submitForm has taken no cPassword since Acrobat 8.");
  const implied = args[PDF] ? "PDF" : args[XML] ? "XML" : (asFdf ?? true) ? "FDF" : "HTML";
  const given = toText(args[SUBMIT_AS] || implied).toUpperCase();
  const format = oneOf(
    "Doc.submitForm's cSubmitAs",
    ["FDF", "XFDF", "HTML", "PDF", "XML", "XDP", "XFD"] as const,
    given,
  );
  if (format === "XDP" || format === "XFD") throw notModelled(`Submitting as ${format}`);
  submit({
    url: toText(url),
    format: format.toLowerCase() as Lowercase<typeof format>,
    fields: selectionOf(fields),
    includeEmpty: Boolean(includeEmpty),
    useGet: Boolean(useGet),
    canonicalDates: Boolean(args[CANONICAL]),
  });
}

function exportable(withoutPasswords: unknown, names: unknown): FieldState[] {
  return selectedFields(selectionOf(names)).filter(({ data }) => !(withoutPasswords && data.password));
}

function exporter(format: "fdf" | "xfdf"): (...args: unknown[]) => string {
  return (includeEmpty, withoutPasswords = true, names) => {
    sendChanges();
    const kept = exportable(withoutPasswords, names).map(({ name }) => name);
    return host.exportData({ url: "", format, includeEmpty: Boolean(includeEmpty), fields: { names: kept } });
  };
}

const exportToFile =
  (name: string, format: "fdf" | "xfdf") =>
  (...args: unknown[]): void => {
    traceCall(name);
    host.record(name, { body: exporter(format)(...args) });
  };

/** Two lines, of names and of values, with tabs between them and Excel's quoting. */
function exportAsText(withoutPasswords: unknown = true, names?: unknown): void {
  const fields = exportable(withoutPasswords, names).filter(({ data }) => holdsValue(data) && !data.noExport);
  const cell = (text: string): string => (/["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const rows = [fields.map(({ name }) => name), fields.map(({ data }) => toText(data.value))];
  traceCall("Doc.exportAsText");
  host.record("Doc.exportAsText", { body: rows.map((row) => `${row.map(cell).join("\t")}\n`).join("") });
}

export function print(
  name: string,
  details: Readonly<Record<string, string | number | undefined>> = {},
): void {
  fireDocumentEvent("willPrint");
  leave(name, details);
  fireDocumentEvent("didPrint");
}

const pageOrNone = (given: unknown): number | undefined =>
  Number(given ?? -1) >= 0 ? Number(given) : undefined;

const PRINT_CONSTANTS = {
  interactionLevel: { automatic: 0, full: 1, silent: 2 },
  handling: { none: 1, fit: 2, shrink: 3, tileAll: 4, tileLarge: 5, nUp: 6, booklet: 7 },
  printContents: { doc: 0, docAndComments: 1, formFieldsOnly: 2 },
  subsets: { all: -3, odd: -4, even: -5 },
  duplexTypes: { Simplex: 0, DuplexFlipLongEdge: 1, DuplexFlipShortEdge: 2 },
};

export const outputMembers = {
  submitForm,
  exportAsFDFStr: exporter("fdf"),
  exportAsXFDFStr: exporter("xfdf"),
  exportAsFDF: exportToFile("Doc.exportAsFDF", "fdf"),
  exportAsXFDF: exportToFile("Doc.exportAsXFDF", "xfdf"),
  exportAsText,
  mailDoc: mailer("Doc.mailDoc"),
  mailForm: mailer("Doc.mailForm"),
  getURL: (url: unknown): void => openUrl("Doc.getURL", url),
  closeDoc: (): void => leave("Doc.closeDoc"),
  getPrintParams: (): object => ({
    constants: PRINT_CONSTANTS,
    firstPage: -1,
    lastPage: -1,
    NumCopies: 1,
    printerName: "",
  }),
  print(...args: unknown[]): void {
    const [first, start, end] = args;
    // Print parameters come alone or last, and overrule the other arguments.
    const parameters = [first, args[8]].find((given) => given instanceof Object) as
      Record<string, unknown> | undefined;
    const [firstPage, lastPage] = parameters
      ? [parameters.firstPage, parameters.lastPage]
      : [start, end ?? start];
    print("Doc.print", { firstPage: pageOrNone(firstPage), lastPage: pageOrNone(lastPage) });
  },
};
