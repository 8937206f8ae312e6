import {
  builtInFormatOf,
  type Diagnostic,
  errorDiagnostic,
  type Field,
  warningDiagnostic,
} from "../../../model/index.js";
import { interpretDate } from "./interpret-date.js";
import { interpretNumber } from "./interpret-number.js";
import type { ValueOptions } from "./interpretation.js";
import { maskWarning } from "./mask-warning.js";

export interface Normalized {
  readonly value: string;
  readonly diagnostic?: Diagnostic;
}

const SETTLED_BY = {
  number: "Say how the data is written with --decimal-mark . or --decimal-mark , (the option decimalMark).",
  date: "Say how the data is written with --date-order dmy, mdy or ymd (the option dateOrder).",
};

const WHOLE_DATES =
  "A spreadsheet saves what its cells show, so give the column a format such as yyyy-mm-dd.";
const DAY_COUNT = /^[1-6]\d{4}([.,]\d+)?$/;

/** Brings data into the form that a field with a number, percent or date format stores. docs/data.md has the rules. */
export function normalizeValue(
  field: Pick<Field, "name" | "type" | "actions">,
  given: string,
  options: ValueOptions & { readonly numeric?: boolean },
): Normalized {
  const text = given.trim();
  const format = text !== "" && field.type === "text" ? builtInFormatOf(field) : undefined;
  if (!format || format.kind === "time") return { value: given };
  if (format.kind === "mask") return { value: given, diagnostic: maskWarning(field.name, text, format.mask) };

  const kind = "picture" in format ? "date" : "number";
  const found =
    "picture" in format
      ? interpretDate(text, format.picture, options.dateOrder)
      : interpretNumber(text, format, options.numeric ? "." : options.decimalMark);
  if (found.outcome === "read" && !found.assumed) return { value: found.value };
  const details = { field: field.name, hint: SETTLED_BY[kind] };
  const subject = `${JSON.stringify(text)}, for the field "${field.name}",`;
  switch (found.outcome) {
    case "read": {
      const message = `The data's ${kind}s could be read in more than one way. For the field "${field.name}", some were read with ${found.assumed}.`;
      return { value: found.value, diagnostic: warningDiagnostic("ambiguous-value", message, details) };
    }
    case "ambiguous": {
      const message = `${subject} could be ${found.meanings.join(" or ")}.`;
      return { value: given, diagnostic: errorDiagnostic("ambiguous-value", message, details) };
    }
    case "yearless": {
      const message = `${subject} is not a whole date, and is stored as it is.`;
      const hint = `The field's format takes it for a day of the current year. ${WHOLE_DATES}`;
      return {
        value: given,
        diagnostic: warningDiagnostic("unreadable-value", message, { ...details, hint }),
      };
    }
    case "unreadable": {
      const message = `${subject} cannot be read as a ${kind}, and is stored as it is.`;
      const hint =
        kind === "date" && DAY_COUNT.test(text)
          ? `It looks like a spreadsheet's count of days. ${WHOLE_DATES}`
          : `The field's format may show it wrongly, or not at all. Give a ${kind} or nothing.`;
      return {
        value: given,
        diagnostic: warningDiagnostic("unreadable-value", message, { ...details, hint }),
      };
    }
  }
}
