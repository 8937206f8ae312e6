import {
  builtInFormatOf,
  type Diagnostic,
  type Field,
  type Form,
  makeNumber,
  scriptsOf,
  warningDiagnostic,
} from "../../model/index.js";
import { readNumber } from "../data/index.js";

/** A field with no format keeps `1,234.50` as it is written, and a calculation then takes it for 1.234. */
export function misreadNumber(field: Field, text: string, form: Form): Diagnostic | undefined {
  if (form.calculationOrder.length === 0 || builtInFormatOf(field) || !Number.isNaN(Number(text)))
    return undefined;
  const readings = Object.values(readNumber(text, false)?.readings ?? {}).filter(Boolean);
  if (readings.every((reading) => Number(reading) === makeNumber(text))) return undefined;
  const calculations = form.fields.flatMap(({ actions }) => scriptsOf(actions.calculate));
  if (!calculations.some(({ source }) => source.split(/["',]\s*/).includes(field.name))) return undefined;
  return warningDiagnostic(
    "unreadable-value",
    `The form calculates with the field "${field.name}", which has no number format, so it may misread ${JSON.stringify(text)}.`,
    { field: field.name, hint: "Give a plain number, such as 1234.50." },
  );
}
