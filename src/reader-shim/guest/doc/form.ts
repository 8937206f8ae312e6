// The members of Doc that find, make and reset fields.
import { type FieldSelection, type FieldType, isToggle } from "../../../model/index.js";
import { itemAt, oneOf, raise } from "../errors.js";
import { toText } from "../event.js";
import { sendChanges } from "../field-state.js";
import { type FieldObject, fieldObject, findField } from "../field/selection.js";
import {
  calculationOrder,
  fieldNamed,
  fieldNames,
  fieldsAt,
  regroup,
  reloadField,
  selectedFields,
  setCalculationOrder,
} from "../fields.js";
import { host } from "../host.js";
import { calculate, cycle, reset } from "../value-cycle.js";
import { pageNumber } from "./document.js";
import { rectOf } from "./pages.js";

const FIELD_TYPES: readonly FieldType[] = [
  "text",
  "button",
  "combobox",
  "listbox",
  "checkbox",
  "radiobutton",
  "signature",
];

/** An `aFields` argument: a name or a list of them, or nothing for all fields. */
export function selectionOf(given: unknown): FieldSelection | undefined {
  return given == null ? undefined : { names: [given].flat().map(toText) };
}

let sorted: { readonly from: readonly string[]; readonly names: readonly string[] } | undefined;

/** Acrobat and Chrome list fields alphabetically. */
function sortedNames(): readonly string[] {
  const from = fieldNames();
  if (sorted?.from !== from) sorted = { from, names: from.toSorted() };
  return sorted.names;
}

/** Whether `name` is a parent, or lies below a field. */
function clashes(name: string): boolean {
  const parts = name.split(".");
  const isBelowField = parts.some((_, end) => end > 0 && fieldNamed(parts.slice(0, end).join(".")));
  return isBelowField || parts.includes("") || fieldsAt(name).length > 0;
}

function addField(given: unknown, givenType: unknown, givenPage: unknown, coordinates: unknown): FieldObject {
  const name = toText(given);
  const type = oneOf("Doc.addField's cFieldType", FIELD_TYPES, givenType);
  const page = pageNumber("Doc.addField", givenPage);
  const existing = fieldNamed(name);
  if (existing ? existing.data.type !== type : clashes(name))
    raise(
      "InvalidArgsError",
      `Doc.addField cannot make a ${type} named "${name}": the name is taken, or is no name.`,
    );
  const exportValue = isToggle({ type }) ? "Yes" : undefined;
  sendChanges();
  host.addWidget(
    { name, type },
    { page, rect: rectOf("Doc.addField", coordinates, page), fontSize: 12, exportValue },
  );
  regroup();
  reloadField(name);
  return fieldObject(name);
}

function removeField(given: unknown): void {
  const names = toText(given) === "" ? [] : fieldsAt(toText(given)).map(({ name }) => name);
  if (names.length === 0) return;
  sendChanges();
  host.removeFields(names);
  regroup(names);
  setCalculationOrder(calculationOrder().filter((name) => !names.includes(name)));
}

export const formMembers = {
  getField: (name: unknown): FieldObject | null => findField(typeof name === "string" ? name : toText(name)),
  get numFields(): number {
    return fieldNames().length;
  },
  getNthFieldName: (index: unknown): string => itemAt("Doc.getNthFieldName's nIndex", sortedNames(), index),
  addField,
  removeField,
  resetForm: (names?: unknown): void => reset(selectedFields(selectionOf(names))),
  calculateNow: (): void => calculate(),
  get calculate(): boolean {
    return cycle.mayCalculate;
  },
  set calculate(value: unknown) {
    cycle.mayCalculate = Boolean(value);
  },
  get dirty(): boolean {
    return cycle.isDirty;
  },
  set dirty(value: unknown) {
    cycle.isDirty = Boolean(value);
  },
};
