// How a field's stored value looks to scripts, and what their values store.
import { type FieldValue, isToggle, OFF, sameValue, valueList } from "../../model/index.js";
import { toText } from "./event.js";
import type { FieldState } from "./field-state.js";

const NUMBER = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** `Field.value`: text that looks like a number is one. */
export function scriptValue(value: FieldValue): unknown {
  if (typeof value !== "string") return value.map(scriptValue);
  return value !== "" && NUMBER.test(value) ? +value : value;
}

/** `event.value`: always text, and for a combo box the label. */
export function eventValue({ data }: FieldState, value: FieldValue = data.value): string {
  if (typeof value !== "string") return value[0] ?? "";
  if (data.type !== "combobox") return value;
  return data.choices?.find((choice) => choice.value === value)?.label ?? value;
}

/** What `given` stores in this field, or nothing if the field cannot take it. */
export function storedValue(state: FieldState, given: unknown): FieldValue | undefined {
  const { type, choices = [], multiSelect } = state.data;
  if (type === "text") return toText(given);
  if (isToggle(state.data)) {
    const exported = state.widgets.map(({ exportValue }) => exportValue ?? OFF);
    return matching(exported, given) ?? OFF;
  }
  if (type !== "combobox" && type !== "listbox") return undefined;

  const values = choices.map(({ value }) => value);
  const choose = (item: unknown): string | undefined =>
    matching(values, item) ?? choices.find(({ label }) => label === toText(item))?.value;
  const items: unknown[] = Array.isArray(given) ? given : [given];
  if (type === "combobox") return choose(items[0] ?? "") ?? toText(items[0] ?? "");
  const chosen = items.flatMap((item) => choose(item) ?? []);
  if (chosen.length === 0 && items.some((item) => toText(item) !== "")) return undefined;
  return listValue(multiSelect ? values.filter((value) => chosen.includes(value)) : chosen.slice(0, 1));
}

/** A number matches the text that reads as it, so that `a.value = b.value` works for an export value of `01`. */
function matching(candidates: readonly string[], given: unknown): string | undefined {
  const text = toText(given);
  return candidates.includes(text) ? text : candidates.find((candidate) => scriptValue(candidate) === given);
}

export function listValue(values: readonly string[]): FieldValue {
  return values.length > 1 ? values : (values[0] ?? "");
}

export function defaultValueOf({ data }: FieldState): FieldValue {
  return data.defaultValue || (isToggle(data) ? OFF : "");
}

export function isWidgetOn({ data, widgets }: FieldState, index: number): boolean {
  const widget = widgets[index];
  return data.value !== OFF && widget?.exportValue === data.value && widget.checked !== false;
}

/** Stores a value with no events. `widget` says which of several radio buttons with one export value goes on. */
export function store(state: FieldState, value: FieldValue, widget?: number): void {
  const { data } = state;
  if (isToggle(data)) markWidgets(state, value, widget);
  if (sameValue(value, data.value)) return;
  state.edit("value", value);
  state.edit("formatted", undefined);
  state.edit("richValue", undefined);
}

function markWidgets(state: FieldState, value: FieldValue, chosen?: number): void {
  const { data, widgets } = state;
  const twins = widgets.flatMap(({ exportValue }, index) => (exportValue === value ? index : []));
  const areExclusive = twins.length > 1 && data.type === "radiobutton" && !data.radiosInUnison;
  widgets.forEach(({ checked }, index) => {
    if (areExclusive) state.editWidget(index, "checked", index === (chosen ?? twins[0]));
    else if (checked !== undefined) state.editWidget(index, "checked", twins.includes(index));
  });
}

export function chosenIndices({ data }: FieldState): number[] {
  const values = (data.choices ?? []).map(({ value }) => value);
  const chosen = data.value === "" ? [""] : valueList(data.value);
  return chosen
    .map((value) => values.indexOf(value))
    .filter((index) => index >= 0)
    .sort((a, b) => a - b);
}
