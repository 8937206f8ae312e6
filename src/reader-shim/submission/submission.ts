import {
  builtInFormatOf,
  type Field,
  type FieldValue,
  formatDate,
  holdsValue,
  isToggle,
  OFF,
  parseDate,
} from "../../model/index.js";
import type { FormStore } from "../host/form-store.js";
import type { SubmitRequest } from "../protocol.js";
import { fdfBody, urlEncodedBody, xfdfBody, xmlBody } from "./bodies.js";

/** What a viewer would have sent. */
export interface Submission {
  readonly url: string;
  readonly format: "fdf" | "xfdf" | "html" | "xml" | "pdf";
  readonly method: "POST" | "GET";
  readonly contentType: string;
  /** By the names that the body uses. A list with several choices made has an array. */
  readonly fields: Readonly<Record<string, FieldValue>>;
  /** For a GET, the query. For a whole PDF, one character for each byte. */
  readonly body: string;
}

export interface Sender {
  readonly store: FormStore;
  readonly fileName: string;
  write(): Uint8Array;
}

interface Format {
  readonly contentType: string;
  /** True when it holds every field, whatever the request selects. */
  readonly isWhole?: boolean;
  body(fields: readonly Field[], sender: Sender): string;
}

const FORMATS: Readonly<Record<Submission["format"], Format>> = {
  fdf: { contentType: "application/vnd.fdf", body: (fields, { fileName }) => fdfBody(fields, fileName) },
  xfdf: {
    contentType: "application/vnd.adobe.xfdf",
    body: (fields, { fileName }) => xfdfBody(fields, fileName),
  },
  html: { contentType: "application/x-www-form-urlencoded", body: urlEncodedBody },
  xml: { contentType: "application/xml", isWhole: true, body: xmlBody },
  pdf: {
    contentType: "application/pdf",
    isWhole: true,
    body: (_, sender) => Buffer.from(sender.write()).toString("latin1"),
  },
};

const isBlank = (field: Field): boolean =>
  field.value.length === 0 || (isToggle(field) && field.value === OFF);

function exported({ format, fields }: SubmitRequest, store: FormStore): Field[] {
  const { isWhole } = FORMATS[format];
  return store.select(isWhole ? undefined : fields).filter(({ noExport }) => format === "pdf" || !noExport);
}

/** The first field that must be filled in before this can be sent. */
export function missingField(request: SubmitRequest, store: FormStore): Field | undefined {
  return exported(request, store).find(
    (field) => field.required && field.type !== "button" && isBlank(field),
  );
}

export function composeSubmission(request: SubmitRequest, sender: Sender): Submission {
  const { url, format, includeEmpty, useGet, canonicalDates } = request;
  const { contentType, isWhole } = FORMATS[format];
  const fields = exported(request, sender.store)
    .filter((field) => holdsValue(field) && (includeEmpty || isWhole || !isBlank(field)))
    .map((field) => ({
      ...field,
      name: (format === "html" && field.submitName) || field.name,
      value: (canonicalDates && canonicalDate(field)) || field.value,
    }));
  return {
    url,
    format,
    method: useGet && format === "html" ? "GET" : "POST",
    contentType,
    fields: Object.fromEntries(fields.map(({ name, value }) => [name, value])),
    body: FORMATS[format].body(fields, sender),
  };
}

function canonicalDate(field: Field): string | undefined {
  const format = builtInFormatOf(field);
  const date = format?.kind === "date" && parseDate(String(field.value), format.picture);
  return date ? formatDate(date, /[hH]/.test(format.picture) ? "D:yyyymmddHHMMss" : "D:yyyymmdd") : undefined;
}
