import {
  type Alignment,
  checkFieldFormat,
  type Choice,
  type Color,
  didYouMean,
  fail,
  type Field,
  type FieldFlag,
  type FieldType,
  formatActions,
  type Json,
  type JsonObject,
  type Widget,
  type WidgetTrigger,
} from "../../../model/index.js";
import { asChoices, asColor, asFlag, asFontSize, asText } from "../../document/script-values.js";

/** PDFKit's names for the types of field. It has none for a signature. */
export const TYPES: Readonly<Record<string, FieldType>> = {
  text: "text",
  pushButton: "button",
  radioButton: "radiobutton",
  checkbox: "checkbox",
  combo: "combobox",
  list: "listbox",
  signature: "signature",
};

/** The options that hold code for the viewer. */
export const HANDLERS: Readonly<Record<string, WidgetTrigger>> = {
  onClick: "mouseUp",
  onMouseDown: "mouseDown",
  onMouseEnter: "mouseEnter",
  onMouseExit: "mouseExit",
  onFocus: "focus",
  onBlur: "blur",
};

interface Option {
  /** The types of field that it means something to, if not all. */
  readonly types?: readonly FieldType[];
  /** What it sets. One that has neither is read where fields are put together. */
  readonly field?: (value: Json, name: string, field: Field) => Partial<Field>;
  readonly widget?: (value: Json, name: string, widget: Widget) => Partial<Widget>;
}

const CHOICES: readonly FieldType[] = ["combobox", "listbox"];
const TOGGLES: readonly FieldType[] = ["checkbox", "radiobutton"];
const WITH_VALUE: readonly FieldType[] = ["text", ...CHOICES, ...TOGGLES];
const ALIGNMENTS: readonly Alignment[] = ["left", "center", "right"];

const flag = (name: FieldFlag, types?: readonly FieldType[]): Option => ({
  types,
  field: (value) => ({ [name]: asFlag(value) }),
});

export const OPTIONS: Readonly<Record<string, Option>> = {
  parent: {},
  readOnly: flag("readOnly"),
  required: flag("required"),
  noExport: flag("noExport"),
  multiline: flag("multiline", ["text"]),
  password: flag("password", ["text"]),
  noSpell: flag("doNotSpellCheck", ["text", "combobox"]),
  edit: flag("editable", ["combobox"]),
  sort: flag("sorted", CHOICES),
  multiSelect: flag("multiSelect", ["listbox"]),
  // PDFKit's name says the opposite of the bit that it sets.
  toggleToOffButton: flag("noToggleToOff", ["radiobutton"]),
  value: { types: WITH_VALUE },
  defaultValue: { types: WITH_VALUE },
  alternateName: { field: (value, name) => ({ tooltip: asText(value, name) }) },
  select: { types: CHOICES, field: (value, name) => ({ choices: asSelection(value, name) }) },
  format: {
    types: ["text", "combobox"],
    field: (value, _, { actions }) => ({
      actions: { ...actions, ...formatActions(checkFieldFormat(value)) },
    }),
  },
  hidden: { widget: (value) => (asFlag(value) ? { display: "hidden" } : {}) },
  fontSize: { widget: (value, name) => ({ fontSize: asFontSize(value, name) }) },
  align: { widget: (value, name) => ({ alignment: asAlignment(value, name) }) },
  backgroundColor: { widget: (value, name) => ({ fillColor: asPaint(value, name) }) },
  borderColor: { widget: (value, name) => ({ borderColor: asPaint(value, name) }) },
  label: {
    types: ["button"],
    widget: (value, name, { captions }) => ({ captions: { ...captions, normal: asText(value, name) } }),
  },
  exportValue: { types: TOGGLES, widget: (value, name) => ({ exportValue: asText(value, name) }) },
  ...Object.fromEntries(Object.keys(HANDLERS).map((name) => [name, {}])),
};

export function checkOptionNames(options: JsonObject, field: string): void {
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(OPTIONS, name));
  if (unknown === undefined) return;
  const hint =
    didYouMean(unknown, [...Object.keys(OPTIONS), "MaxLen"]) ??
    "Use one of PDFKit's options, or a key of the field's dictionary such as MaxLen.";
  fail("unknown-option", `"${field}" was given the option ${unknown}, which does not exist.`, {
    field,
    hint,
  });
}

export function appliesTo(option: string, type: FieldType): boolean {
  return OPTIONS[option]?.types?.includes(type) ?? true;
}

function asAlignment(value: Json, name: string): Alignment {
  return (
    ALIGNMENTS.find((alignment) => alignment === value) ?? refuse(name, value, "Use left, center or right.")
  );
}

/** PDFKit counts red, green and blue to 255, and the four inks to 100. */
const FULL_STRENGTH: Readonly<Record<number, number>> = { 3: 255, 4: 100 };

function asPaint(value: Json, name: string): Color {
  if (!Array.isArray(value)) return asColor(value, name);
  const full = FULL_STRENGTH[value.length];
  const parts = value.map((part) => (typeof part === "number" && full ? part / full : NaN));
  if (full && parts.every((part) => part >= 0 && part <= 1)) return parts;
  return refuse(name, value, "Give three numbers from 0 to 255, or four from 0 to 100.");
}

/** An item may also be a pair, as in `/Opt`: the value, then the text to show. */
function asSelection(value: Json, name: string): Choice[] {
  const fromPair = (item: Json): Json => {
    if (!Array.isArray(item)) return item;
    const [exported = "", label = exported] = item as readonly Json[];
    return { value: exported, label };
  };
  return asChoices(Array.isArray(value) ? value.map(fromPair) : value, name);
}

function refuse(name: string, value: Json, hint: string): never {
  return fail("bad-value", `${name} cannot be ${JSON.stringify(value)}.`, { hint });
}
