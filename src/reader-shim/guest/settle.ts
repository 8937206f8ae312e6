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

export function settle(request: SettleRequest): Settled {
  return withoutPasses(() => {
    const refused: Refusal[] = [];
    for (const state of statesOf(request.validate)) offer(state, state.data.value, refused);
    const stale = new Set(statesOf(request.format));
    const mustCalculate = request.calculate && refused.length === 0;
    const outcome = mustCalculate
      ? calculateFully(stale)
      : { refusedResults: [], notNumbers: [], unsettled: [] };
    for (const state of cycle.changed) stale.add(state);
    stale.forEach((state) => format(state));
    cycle.changed.clear();
    return { refused, ...outcome };
  });
}

function statesOf(names: readonly string[]): FieldState[] {
  return names.map(fieldNamed).filter((state) => state !== undefined);
}

function offer(state: FieldState, proposed: FieldValue, refusals: Refusal[]): void {
  takeLastAlert();
  const value = validate(state, proposed);
  if (value === undefined)
    refusals.push({ field: state.name, value: eventValue(state, proposed), alert: takeLastAlert() });
  else if (!sameValue(value, state.data.value)) accept(state, value);
}

/** Repeats the calculation order until nothing changes. Only what the last pass met is reported. */
function calculateFully(stale: Set<FieldState>): Omit<Settled, "refused"> {
  const { changed } = cycle;
  for (let pass = 1; ; pass++) {
    for (const state of changed) stale.add(state);
    changed.clear();
    const refusedResults: Refusal[] = [];
    const notNumbers: string[] = [];
    for (const state of statesOf(calculationOrder())) {
      let result = calculated(state);
      if (result === undefined) continue;
      if (NOT_NUMBERS.includes(result)) {
        notNumbers.push(state.name);
        result = "";
      }
      if (!sameValue(result, state.data.value)) offer(state, result, refusedResults);
    }
    if (changed.size === 0 || pass === MOST_CALCULATION_PASSES)
      return { refusedResults, notNumbers, unsettled: [...changed].map(({ name }) => name) };
  }
}
