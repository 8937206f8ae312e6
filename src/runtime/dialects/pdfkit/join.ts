import {
  type Diagnostic,
  fail,
  type Field,
  type FieldValue,
  isToggle,
  type Json,
  OFF,
  sameValue,
  type Widget,
} from "../../../model/index.js";
import { normalizeValue, type ValueOptions } from "../../data/index.js";
import { asText } from "../../document/script-values.js";
import { lengthWarning, storedValue } from "../../document/stored-value.js";

/** One call's share of a field, with its widget placed and its scripts compiled. */
export interface FieldPart {
  readonly field: Field;
  readonly widget: Widget;
  readonly value: Json | undefined;
  readonly defaultValue: Json | undefined;
}

export interface ValueReading {
  readonly valueOptions: ValueOptions;
  report(diagnostic: Diagnostic): void;
}

const TICKED = "Yes";

/**
 * The one field that the calls of one name make. What any of them sets holds for all.
 * @param existing The template's own field of that name, which gains the widgets.
 */
export function joinParts(
  [first, ...rest]: readonly [FieldPart, ...FieldPart[]],
  existing: Field | undefined,
  reading: ValueReading,
): Field {
  const parts = [first, ...rest];
  const joined = parts.reduce(withPart, existing ?? { ...first.field, widgets: [] });
  const field = joined.sorted && joined.choices ? { ...joined, choices: sorted(joined.choices) } : joined;
  const own = field.widgets.slice(-parts.length);
  const agreed = (key: "value" | "defaultValue"): FieldValue | undefined => {
    const values = parts.flatMap((part, index) => {
      const value = valueOf(field, own[index], part[key] ?? unlessBlank(part.field[key]), reading);
      return value === undefined ? [] : [value];
    });
    return onlyValue(field, key, values) ?? field[key];
  };
  const value = agreed("value") ?? field.value;
  const tooLong = lengthWarning(field, value);
  if (tooLong) reading.report(tooLong);
  const formatted = sameValue(value, field.value) ? field.formatted : undefined;
  return { ...field, value, formatted, defaultValue: agreed("defaultValue") };
}

function withPart(field: Field, part: FieldPart): Field {
  const { name, type, widgets } = field;
  if (part.field.type !== type) {
    fail("field-name", `"${name}" is a ${type} field, so it cannot also be a ${part.field.type}.`, {
      field: name,
      hint: "Fields of one name share a value. Give this one another.",
    });
  }
  const settings = Object.entries(part.field).filter(
    ([, value]) => value && value !== OFF && !isEmpty(value),
  );
  const fallback = type === "radiobutton" ? String(widgets.length + 1) : TICKED;
  const exportValue = isToggle(field) ? (part.widget.exportValue ?? fallback) : undefined;
  return {
    ...field,
    ...Object.fromEntries(settings),
    value: field.value,
    actions: { ...field.actions, ...part.field.actions },
    widgets: [...widgets, { ...part.widget, exportValue }],
  };
}

const isEmpty = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

const unlessBlank = (value: FieldValue | undefined): FieldValue | undefined =>
  value === "" || value === OFF ? undefined : value;

/** Viewers show a sorted list in the order in which it was written. */
function sorted<T extends { readonly label: string }>(choices: readonly T[]): T[] {
  return choices.toSorted((a, b) => a.label.localeCompare(b.label, "en", { numeric: true }));
}

/** `true` on a check box or radio button turns that very one on. */
function valueOf(
  field: Field,
  widget: Widget | undefined,
  given: Json | undefined,
  reading: ValueReading,
): FieldValue | undefined {
  if (given === undefined) return undefined;
  if (isToggle(field) && typeof given === "boolean") return given ? widget?.exportValue : OFF;
  if (Array.isArray(given))
    return storedValue(
      field,
      (given as readonly Json[]).map((item) => asText(item, "value")),
    );
  const options = { ...reading.valueOptions, numeric: typeof given === "number" };
  const { value, diagnostic } = normalizeValue(field, asText(given, "value"), options);
  if (diagnostic) reading.report(diagnostic);
  return storedValue(field, value);
}

function onlyValue(field: Field, key: string, values: readonly FieldValue[]): FieldValue | undefined {
  const [chosen, ...others] = values.filter((value) => value !== "" && !(isToggle(field) && value === OFF));
  const rival = chosen && others.find((value) => !sameValue(value, chosen));
  if (rival === undefined) return chosen ?? values[0];
  const both = [chosen, rival].map((value) => JSON.stringify(value)).join(" and ");
  return fail("bad-value", `The widgets of "${field.name}" share one ${key}, but were given ${both}.`, {
    field: field.name,
    hint: isToggle(field) ? "Name each button with exportValue, and turn one on." : "Give it once.",
  });
}
