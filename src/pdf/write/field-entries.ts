import {
  holdsValue,
  isChoice,
  isToggle,
  valueList,
  type Field,
  type FieldFlag,
  type FieldValue,
} from "../../model/index.js";
import { textString, type Dict, type PdfValue } from "../objects/index.js";
import { FIELD_TYPES } from "../spelling.js";
import { compare, nonEmpty, optionalText } from "./changes.js";

/**
 * The entries of a field's dictionary that changed, but for its actions and a toggle's value.
 * @param flags Its `/Ff` so far, whose other bits are kept.
 */
export function fieldEntries(field: Field, before: Field | undefined, flags: number): Dict {
  const changed = compare(before, field);
  const type = FIELD_TYPES[field.type];
  const entries: Record<string, PdfValue | undefined> = {};
  let newFlags = flags | type.mark;
  for (const key in type.flags) {
    const bit = type.flags[key as FieldFlag] ?? 0;
    newFlags = field[key as FieldFlag] ? newFlags | bit : newFlags & ~bit;
  }
  if (!before) entries.FT = type.name;
  if (!before || newFlags !== flags) entries.Ff = newFlags;
  if (changed("tooltip")) entries.TU = optionalText(field.tooltip);
  if (changed("submitName")) entries.TM = optionalText(field.submitName);
  if (isToggle(field) || !holdsValue(field)) return entries;

  if (changed("value") && (before || field.value !== "")) entries.V = writeValue(field.value);
  if (changed("defaultValue"))
    entries.DV = field.defaultValue === undefined ? undefined : writeValue(field.defaultValue);
  // To leave it out would bring back a parent's limit.
  if (changed("maxLength")) entries.MaxLen = field.maxLength || (before && 0);
  // Acrobat shows `/RV` in place of `/V`, so one that goes with the old value must not stay.
  if (changed("richValue")) entries.RV = optionalText(field.richValue);
  else if (changed("value")) entries.RV = undefined;
  if (!isChoice(field)) return entries;

  const { choices = [] } = field;
  if (changed("topIndex")) entries.TI = field.topIndex;
  if (changed("choices")) {
    entries.Opt = choices.map(({ label, value }) =>
      label === value ? textString(value) : [value, label].map(textString),
    );
  }
  if (changed("value", "choices")) {
    const indices = valueList(field.value).map((chosen) =>
      choices.findIndex(({ value }) => value === chosen),
    );
    entries.I = nonEmpty(indices.filter((index) => index >= 0).sort((a, b) => a - b));
  }
  return entries;
}

function writeValue(value: FieldValue): PdfValue {
  const values = valueList(value);
  return values.length > 1 ? values.map(textString) : textString(values[0] ?? "");
}
