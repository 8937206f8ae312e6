// What running a form's own scripts can find, in words for the template's author.
import { positionIn } from "../../compiler/index.js";
import {
  type Diagnostic,
  errorDiagnostic,
  type Field,
  type FieldTrigger,
  scriptsOf,
  warningDiagnostic,
} from "../../model/index.js";
import { type Diagnosis, startOf } from "../host/diagnose.js";
import type { FormStore } from "../host/form-store.js";
import { MOST_CALCULATION_PASSES, type Refusal, type Settled } from "../protocol.js";

/** The author can mend a script of their own, but has to live with those of someone else's form. */
export function faultFindings(faults: readonly Diagnosis[]): Diagnostic[] {
  const distinct = new Map(faults.map((fault) => [fault.diagnostic.message, fault]));
  return [...distinct.values()].map(({ diagnostic, isAuthors }) =>
    isAuthors ? diagnostic : { ...diagnostic, severity: "warning" },
  );
}

const because = ({ alert }: Refusal): string =>
  alert === undefined ? "." : `: ${alert.replace(/\s+/g, " ").trim()}`;

export function settleFindings(
  { refused, refusedResults, notNumbers, unsettled }: Settled,
  store: FormStore,
): Diagnostic[] {
  const about = (field: string, trigger: FieldTrigger): object => ({
    ...startOf(scriptsOf(store.field(field)?.actions[trigger])[0], positionIn),
    field,
  });
  const shown = ({ field, value }: Refusal): string =>
    store.field(field)?.password ? "its value" : JSON.stringify(value);
  const findings = [
    ...refused.map((refusal) =>
      errorDiagnostic(
        "value-refused",
        `The field "${refusal.field}" refused ${shown(refusal)}${because(refusal)}`,
        about(refusal.field, "validate"),
      ),
    ),
    ...refusedResults.map((refusal) =>
      warningDiagnostic(
        "result-refused",
        `The field "${refusal.field}" keeps its old value, because it refused the calculated ${shown(refusal)}${because(refusal)}`,
        about(refusal.field, "validate"),
      ),
    ),
    ...notNumbers.map((field) =>
      warningDiagnostic(
        "not-a-number",
        `The field "${field}" is left blank, because its calculation gave no number.`,
        {
          ...about(field, "calculate"),
          hint: "Look for a division by a blank field, or arithmetic on text.",
        },
      ),
    ),
  ];
  const [first] = unsettled;
  if (first === undefined) return findings;
  const names = unsettled.slice(0, 5).map((name) => `"${name}"`);
  const message = `Calculations still changed ${names.join(", ")} after ${MOST_CALCULATION_PASSES} passes.`;
  const hint = "Look for fields that depend on themselves or on each other. The last values were kept.";
  return [
    ...findings,
    warningDiagnostic("calculation-unsettled", message, { ...about(first, "calculate"), hint }),
  ];
}

/** A total in the data that the form works out otherwise is a mistake in one of the two. */
export function overruledFindings(given: readonly Field[], store: FormStore): Diagnostic[] {
  return given.flatMap(({ name, value }) => {
    const result = store.field(name)?.value ?? value;
    if (typeof value !== "string" || typeof result !== "string" || isAsGood(value, result)) return [];
    const message = `The field "${name}" is calculated, and its result replaces another value that was given to it.`;
    const hint =
      "Check the data against the calculation. To set the field yourself, replace its `calculate` script.";
    return warningDiagnostic("value-overruled", message, { field: name, hint });
  });
}

/** Data often has 0 where it means nothing, and a result rounded to fewer places. */
function isAsGood(given: string, result: string): boolean {
  const places = /\.(\d*)$/.exec(given)?.[1]?.length ?? 0;
  return (
    given === result ||
    Number(given) === 0 ||
    Math.abs(Number(given) - Number(result)) <= 0.501 / 10 ** places
  );
}
