import { exportValues, fail, OFF, type Field, type FieldValue, type Widget } from "../../model/index.js";
import { textString, type Dict, type Lookup, type Ref } from "../objects/index.js";
import { onState } from "../read/index.js";
import { compare } from "./changes.js";

/** What a check box or radio button is called when it is on, and whether it is. */
export interface ToggleState {
  readonly name: string;
  readonly isOn: boolean;
}

const DEFAULT_EXPORT_VALUE = "Yes";

const exportValueOf = (widget: Widget): string => widget.exportValue ?? DEFAULT_EXPORT_VALUE;

/**
 * The state of each widget, and the field's entries that must agree with them (ISO 32000-1, 12.7.4.2).
 * @param refs The objects of the widgets of `before`.
 */
export function planToggle(
  pdf: Lookup,
  field: Field,
  before: Field | undefined,
  refs: readonly Ref[],
): { states: ToggleState[]; entries: Dict } {
  const values = field.widgets.map(exportValueOf);
  const isSameSet =
    before?.widgets.length === values.length &&
    before.radiosInUnison === field.radiosInUnison &&
    before.widgets.every(
      (widget, index) => widget.id === field.widgets[index]?.id && exportValueOf(widget) === values[index],
    );
  const { names, entries } = isSameSet
    ? { names: refs.map((ref) => onState(pdf, ref)), entries: {} }
    : nameStates(field, values);

  const stateFor = (value: FieldValue): string => {
    const ticked = field.widgets.findIndex((widget) => widget.checked && widget.exportValue === value);
    return names[ticked >= 0 ? ticked : values.findIndex((each) => each === value)] ?? OFF;
  };
  const chosen = stateFor(field.value);
  if (chosen === OFF && field.value !== OFF && field.value !== "" && values.length > 0) refuseValue(field);
  const movesTogether = field.type === "checkbox" || field.radiosInUnison === true;
  const hasTicks = field.widgets.some((widget) => widget.checked && widget.exportValue === field.value);
  const states = names.map((name, index) => {
    const isTwin =
      values[index] === field.value && (hasTicks ? field.widgets[index]?.checked : movesTogether);
    return { name, isOn: name === chosen || isTwin === true };
  });
  const { defaultValue } = field;
  const keepsDefault = isSameSet && !compare(before, field)("defaultValue");
  const defaults = keepsDefault
    ? {}
    : { DV: defaultValue === undefined ? undefined : stateFor(defaultValue) };
  return { states, entries: { ...entries, ...defaults, V: chosen } };
}

/** Viewers disagree on names beyond ASCII, and radios of one name move together. `/Opt` gets round both. */
function nameStates(field: Field, values: readonly string[]): { names: readonly string[]; entries: Dict } {
  const isApart = field.type === "radiobutton" && !field.radiosInUnison;
  const areNames = values.every((value) => /^[ -~]{1,127}$/.test(value) && value !== OFF);
  if (areNames && !(isApart && new Set(values).size < values.length))
    return { names: values, entries: { Opt: undefined } };
  const names = values.map((value, index) => String(isApart ? index : values.indexOf(value)));
  return { names, entries: { Opt: values.map(textString) } };
}

function refuseValue(field: Field): never {
  const allowed = [...exportValues(field), OFF].map((value) => JSON.stringify(value)).join(", ");
  fail("unknown-export-value", `${field.name} cannot hold ${JSON.stringify(field.value)}.`, {
    field: field.name,
    hint: `Use one of ${allowed}.`,
  });
}
