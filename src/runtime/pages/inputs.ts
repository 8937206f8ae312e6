import {
  type Action,
  createField,
  createWidget,
  type Field,
  type FieldType,
  type FieldValue,
  formatActions,
  OFF,
  type Rect,
  scriptAction,
  type TextStyle,
  type Widget,
} from "../../model/index.js";
import { storedValue } from "../document/stored-value.js";
import type { InputKind, Settings } from "./schema.js";
import { isRadioSet, sampleName, type Spec } from "./spec.js";

const SHAPES: Readonly<Record<InputKind, Partial<Field> & { type: FieldType }>> = {
  text: { type: "text" },
  multiline: { type: "text", multiline: true },
  password: { type: "text", password: true, doNotSpellCheck: true },
  hidden: { type: "text" },
  checkbox: { type: "checkbox" },
  radio: { type: "radiobutton", noToggleToOff: true },
  dropdown: { type: "combobox", commitOnSelect: true },
  list: { type: "listbox" },
  button: { type: "button" },
  signature: { type: "signature" },
};

const TICKED = "Yes";
const BOX_FILL = [1];
const BOX_BORDER = [0.55];
const BUTTON_FILL = [0.9];

/** A hidden input takes no room, but some viewers drop a widget with no area. */
export const NOWHERE: Rect = { x: 0, y: 0, width: 1, height: 1 };

export function exportValueOf({ input, choice }: Settings): string | undefined {
  return input === "checkbox" ? (choice ?? TICKED) : choice;
}

/** The field that an input becomes, as yet without a value or widgets. */
export function bareField(name: string, settings: Settings): Field {
  const {
    input = "text",
    readonly,
    required,
    maxLength,
    comb,
    choices,
    editable,
    multiSelect,
    format,
  } = settings;
  return createField({
    name,
    ...SHAPES[input],
    readOnly: readonly,
    required,
    maxLength,
    comb,
    choices,
    editable,
    multiSelect,
    actions: format ? formatActions(format) : {},
  });
}

export function widgetOf(
  settings: Settings,
  style: TextStyle,
  align: Settings["align"],
  page: number,
  rect: Rect,
): Widget {
  const { input, border, fill, readonly, caption } = settings;
  const isButton = input === "button";
  const isToggle = input === "checkbox" || input === "radio";
  // A read-only text looks like the printed text around it, so that nobody tries to type there.
  const isPlain = readonly && !isButton && !isToggle;
  const outline =
    border === undefined && !isPlain
      ? { width: 0.75, color: BOX_BORDER, sides: [true] }
      : border || undefined;
  return createWidget({
    page,
    rect,
    display: input === "hidden" ? "hidden" : isButton ? "noPrint" : "visible",
    font: fontNameOf(style),
    fontSize: isToggle ? 0 : style.size,
    textColor: style.color,
    alignment: isButton ? "center" : align === "center" || align === "right" ? align : "left",
    fillColor: fill ?? (isButton ? BUTTON_FILL : isPlain ? [] : BOX_FILL),
    borderColor: outline?.color ?? [],
    borderWidth: outline?.width ?? 0,
    borderStyle: !outline || outline.sides.every(Boolean) ? "solid" : "underline",
    exportValue: exportValueOf(settings),
    checkStyle: isToggle ? (input === "radio" ? "circle" : "check") : undefined,
    captions: isButton ? { normal: caption } : undefined,
    highlight: isButton ? "invert" : undefined,
  });
}

export function fontNameOf({ family, bold, italic }: TextStyle): string {
  return bold || italic ? `${family}-${bold ? "Bold" : ""}${italic ? "Italic" : ""}` : family;
}

export function submitAction(url: string, format: Settings["submitAs"]): Action {
  // ES5 takes the two Unicode line separators for the end of a line, even in a string.
  const quoted = [url, ...(format ? [format] : [])].map((text) =>
    JSON.stringify(text)
      .replace(/\u2028/g, "\\u2028")
      .replace(/\u2029/g, "\\u2029"),
  );
  return scriptAction({ source: `DO.submitForm(${quoted.join(", ")});` });
}

/** What an object stores for `given`. `buttons` are the settings of its radio set, or else its own alone. */
export function valueFor(spec: Spec, buttons: readonly Settings[], given: FieldValue): FieldValue {
  const [settings = spec.settings] = buttons;
  const isText = settings.input === undefined || SHAPES[settings.input].type === "text";
  if (isText && typeof given === "string") return given;
  const widgets = buttons.map((button) =>
    createWidget({ rect: NOWHERE, exportValue: exportValueOf(button) }),
  );
  return storedValue({ ...bareField(sampleName(spec), settings), widgets }, given);
}

const initialValues = new WeakMap<Spec, FieldValue>();

export function initialValue(spec: Spec): FieldValue {
  let value = initialValues.get(spec);
  if (value === undefined) initialValues.set(spec, (value = workOutInitialValue(spec)));
  return value;
}

function workOutInitialValue(spec: Spec): FieldValue {
  const { input, value, text, file } = spec.settings;
  if (isRadioSet(spec)) {
    const buttons = spec.children.map(({ settings }) => settings);
    const chosen = buttons.find((button) => button.value !== undefined && button.value !== "false");
    return valueFor(spec, buttons, (chosen?.value === "true" ? chosen.choice : chosen?.value) ?? OFF);
  }
  const given = value ?? text ?? file ?? "";
  if (input === "radio" || input === "button" || input === "signature" || given.includes("[")) return given;
  return valueFor(spec, [spec.settings], given);
}
