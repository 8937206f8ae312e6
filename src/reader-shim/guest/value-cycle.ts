// Validate, store, Calculate, Format: what follows a new value, whoever gave it.
import { type FieldValue, holdsValue, sameValue } from "../../model/index.js";
import { dispatch, fieldEvent } from "./dispatch.js";
import { toText, traceCall, type ViewerEvent } from "./event.js";
import { type FieldState, presentMoment } from "./field-state.js";
import { fieldObject } from "./field/selection.js";
import { calculationOrder, fieldNamed } from "./fields.js";
import { isUpToDate, noteRun } from "./pure-calculations.js";
import { defaultValueOf, eventValue, store, storedValue } from "./values.js";

export const cycle = {
  /** `Doc.calculate`. */
  mayCalculate: true,
  /** True during a pass, and whenever else an assignment must not start one. */
  isCalculating: false,
  /** Every field that has taken a new value since a reader of this last emptied it. */
  changed: new Set<FieldState>(),
  isDirty: false,
};

/** Runs one of the field's own scripts, during which assigning to the field fires nothing more. */
function fire(state: FieldState, trigger: "validate" | "format", event: ViewerEvent): boolean {
  state.isBusy = true;
  try {
    return dispatch(event, state.data.actions[trigger]);
  } finally {
    state.isBusy = false;
  }
}

/** Gives the value to store, which the Validate script may have changed, or nothing if it was refused. */
export function validate(state: FieldState, value: FieldValue, details?: object): FieldValue | undefined {
  if (!state.data.actions.validate || state.isBusy) return value;
  const shown = eventValue(state, value);
  const event = Object.assign(fieldEvent("Validate", state, shown), details);
  fire(state, "validate", event);
  if (!event.rc) return undefined;
  return toText(event.value) === shown ? value : (storedValue(state, event.value) ?? value);
}

export function format(state: FieldState, details?: object): void {
  const { actions, type } = state.data;
  if (!actions.format || state.isBusy || (type !== "text" && type !== "combobox")) return;
  const shown = eventValue(state);
  const event = fieldEvent("Format", state, shown);
  event.willCommit = true;
  const text = fire(state, "format", details ? Object.assign(event, details) : event)
    ? toText(event.value)
    : shown;
  state.edit("formatted", text === shown ? undefined : text);
}

export function accept(state: FieldState, value: FieldValue, widget?: number): void {
  store(state, value, widget);
  cycle.changed.add(state);
  cycle.isDirty = true;
}

/** The whole cycle. False when the value was refused. */
export function commit(state: FieldState, proposed: FieldValue, details?: object, widget?: number): boolean {
  const value = validate(state, proposed, details);
  if (value === undefined) return false;
  accept(state, value, widget);
  calculate(state);
  format(state, details);
  return true;
}

/** `field.value = given`. */
export function assign(state: FieldState, given: unknown): void {
  const value = storedValue(state, given);
  if (value !== undefined && !sameValue(value, state.data.value)) commit(state, value);
}

export function reset(states: readonly FieldState[]): void {
  const valued = states.filter(({ data }) => holdsValue(data));
  for (const state of valued) accept(state, defaultValueOf(state));
  calculate();
  for (const state of valued) format(state);
}

/** One pass through the calculation order, unless one is under way or passes are off. */
export function calculate(source?: FieldState): void {
  if (cycle.isCalculating || !cycle.mayCalculate) return;
  withoutPasses(() => {
    for (const name of calculationOrder()) {
      const state = fieldNamed(name);
      const result = state && calculated(state, source);
      if (!state || result === undefined || sameValue(result, state.data.value)) continue;
      const value = validate(state, result);
      if (value === undefined) continue;
      accept(state, value);
      format(state);
    }
  });
}

/** What the field's Calculate script makes of it; nothing if it has none, threw, or cleared `rc`. */
export function calculated(state: FieldState, source?: FieldState): FieldValue | undefined {
  const { actions, type } = state.data;
  if (!actions.calculate || (type !== "text" && type !== "combobox")) return undefined;
  const shown = eventValue(state);
  if (isUpToDate(state)) {
    traceCall("Calculate", shown, state.name);
    return state.data.value;
  }
  const startedAt = presentMoment();
  const event = fieldEvent("Calculate", state, shown);
  if (source) event.source = fieldObject(source.name);
  if (!dispatch(event, actions.calculate) || !event.rc) return undefined;
  // A script that left `event.value` alone may have assigned to its own field instead.
  const result = event.value === shown ? state.data.value : storedValue(state, event.value);
  if (result !== undefined) noteRun(state, startedAt, result);
  return result;
}

export function withoutPasses<Result>(work: () => Result): Result {
  const before = cycle.isCalculating;
  cycle.isCalculating = true;
  try {
    return work();
  } finally {
    cycle.isCalculating = before;
  }
}
