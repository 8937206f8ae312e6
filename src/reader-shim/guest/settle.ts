// The form's own scripts at merge time, when all values arrive at once and nobody is typing.
import { type FieldValue, sameValue } from "../../model/index.js";
import { MOST_CALCULATION_PASSES, type Refusal, type Settled, type SettleRequest } from "../protocol.js";
import { takeLastAlert } from "./app/dialogs.js";
import { runDocumentScript } from "./dispatch.js";
import { type FieldState, takeChanges } from "./field-state.js";
import { calculationOrder, documentData, fieldNamed, reloadField } from "./fields.js";
import { accept, calculated, cycle, format, validate, withoutPasses } from "./value-cycle.js";
import { eventValue } from "./values.js";

const NOT_NUMBERS: readonly FieldValue[] = ["NaN", "Infinity", "-Infinity"];

/** Runs document scripts for what they declare, and says whether they looked at the data. */
export function loadFunctions(scripts: readonly number[]): boolean {
  documentData.wasRead = false;
  withoutPasses(() => scripts.forEach((script) => runDocumentScript(script)));
  for (const [name] of takeChanges()) reloadField(name);
  cycle.changed.clear();
  return documentData.wasRead;
}

export function settle({ validate: offered, calculate }: SettleRequest): Settled {
  return withoutPasses(() => {
    const refused: Refusal[] = [];
    eachField(offered, (state) => offer(state, state.data.value, refused));
    cycle.changed.clear();
    if (!calculate || refused.length > 0)
      return { refused, refusedResults: [], notNumbers: [], unsettled: [] };
    // The order is repeated until nothing changes. Only what the last pass met is reported.
    for (let pass = 1; ; pass++) {
      const refusedResults: Refusal[] = [];
      const notNumbers: string[] = [];
      eachField(calculationOrder(), (state) => recalculate(state, refusedResults, notNumbers));
      const unsettled = takeChanged();
      if (unsettled.length === 0 || pass === MOST_CALCULATION_PASSES)
        return { refused, refusedResults, notNumbers, unsettled };
    }
  });
}

export function formatFields(names: readonly string[]): void {
  withoutPasses(() => eachField(names, (state) => format(state)));
  cycle.changed.clear();
}

function eachField(names: readonly string[], visit: (state: FieldState) => void): void {
  for (let at = 0; at < names.length; at++) {
    const state = fieldNamed(names[at] as string);
    if (state) visit(state);
  }
}

function takeChanged(): string[] {
  const names: string[] = [];
  cycle.changed.forEach(({ name }) => names.push(name));
  cycle.changed.clear();
  return names;
}

function recalculate(state: FieldState, refusals: Refusal[], notNumbers: string[]): void {
  let result = calculated(state);
  if (result === undefined) return;
  if (NOT_NUMBERS.includes(result)) {
    notNumbers.push(state.name);
    result = "";
  }
  if (!sameValue(result, state.data.value)) offer(state, result, refusals);
}

function offer(state: FieldState, proposed: FieldValue, refusals: Refusal[]): void {
  takeLastAlert();
  const value = validate(state, proposed);
  if (value === undefined)
    refusals.push({ field: state.name, value: eventValue(state, proposed), alert: takeLastAlert() });
  else if (!sameValue(value, state.data.value)) accept(state, value);
}
