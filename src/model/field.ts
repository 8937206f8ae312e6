import type { Actions, FieldTrigger, WidgetTrigger } from "./action.js";
import type { Drawing } from "./drawing.js";
import type { Color, Rect, Rotation } from "./geometry.js";
import type { JsonObject } from "./json.js";

/** Spelled as Acrobat's `Field.type` spells them. */
export type FieldType = "text" | "checkbox" | "radiobutton" | "combobox" | "listbox" | "button" | "signature";

/**
 * Stored text. A check box or radio set holds the export value of the widget that is on, or `OFF`. A list or
 * combo box holds export values, as an array only when several are chosen. A blank field holds "".
 */
export type FieldValue = string | readonly string[];

export const OFF = "Off";

/** The bits of `/Ff` that do not decide the field's type (ISO 32000-1, tables 221 to 230). */
export type FieldFlag =
  | "readOnly"
  | "required"
  | "noExport"
  | "multiline"
  | "password"
  | "fileSelect"
  | "doNotSpellCheck"
  | "doNotScroll"
  | "comb"
  | "richText"
  | "noToggleToOff"
  | "radiosInUnison"
  | "editable"
  | "sorted"
  | "multiSelect"
  | "commitOnSelect";

export interface Choice {
  readonly label: string;
  readonly value: string;
}

/** A terminal field. Parents exist only as the dotted prefixes of names. */
export interface Field extends Readonly<Partial<Record<FieldFlag, boolean>>> {
  /** The full name, unique in its form. */
  readonly name: string;
  readonly type: FieldType;
  readonly value: FieldValue;
  readonly defaultValue?: FieldValue;
  /** What the Format script made of the value. Widgets draw this when it is there, and else the value. */
  readonly formatted?: string;
  /** The XHTML of `/RV`, for a `richText` field. */
  readonly richValue?: string;
  readonly tooltip?: string;
  readonly submitName?: string;
  readonly maxLength?: number;
  readonly choices?: readonly Choice[];
  /** The first row of a list box that is in view. */
  readonly topIndex?: number;
  readonly actions: Actions<FieldTrigger>;
  /** In the order in which `checkThisBox` counts them. */
  readonly widgets: readonly Widget[];
}

export type Display = "visible" | "hidden" | "noPrint" | "noView";
export type Alignment = "left" | "center" | "right";
export type BorderStyle = "solid" | "dashed" | "beveled" | "inset" | "underline";
export type CheckStyle = "check" | "cross" | "diamond" | "circle" | "star" | "square";
export type Highlight = "none" | "invert" | "outline" | "push";

/** One value for each look of a push button. */
export interface ButtonFaces<T> {
  readonly normal?: T;
  readonly down?: T;
  readonly rollover?: T;
}

/** Where the caption sits against the icon, in the order of `/TP`. */
export const BUTTON_LAYOUTS = ["caption", "icon", "below", "above", "right", "left", "overlaid"] as const;
export type ButtonLayout = (typeof BUTTON_LAYOUTS)[number];

/** ISO 32000-1, table 247. */
export interface IconFit {
  readonly when: "always" | "tooBig" | "tooSmall" | "never";
  readonly proportional: boolean;
  /** The share of the spare room that goes to the left of the icon and below it, from 0 to 1. */
  readonly left: number;
  readonly bottom: number;
  readonly ignoreBorder?: boolean;
}

/** One place where a field shows on a page. */
export interface Widget {
  /** Set by the PDF reader, so that the writer finds the annotation again. A new widget has none. */
  readonly id?: number;
  /** From 0; -1 for a widget that no page lists. */
  readonly page: number;
  readonly rect: Rect;
  readonly rotation: Rotation;
  readonly display: Display;
  readonly locked?: boolean;
  /** Its rank for the Tab key among the widgets of its page. */
  readonly tabOrder?: number;
  readonly layer?: string;

  /** A key of the form's `/DR`, the name of a standard font, or a family that the template names. */
  readonly font: string;
  /** In points; 0 fits the text to the box. */
  readonly fontSize: number;
  readonly textColor: Color;
  /** Of the text, for a viewer that outlines it. */
  readonly strokeColor?: Color;
  readonly alignment: Alignment;
  readonly charSpacing?: number;
  readonly fillColor: Color;
  readonly borderColor: Color;
  readonly borderWidth: number;
  readonly borderStyle: BorderStyle;
  /** Rich text, laid out from the widget's bottom left corner. It is drawn for as long as the field shows `text`. */
  readonly styled?: { readonly text: string; readonly drawings: readonly Drawing[] };

  /** A check box or radio button: the field's value when this widget is on. */
  readonly exportValue?: string;
  /** Whether it is on. Needed only where several widgets of a field share an export value. */
  readonly checked?: boolean;
  readonly checkStyle?: CheckStyle;

  readonly captions?: ButtonFaces<string>;
  /** The paths of image files. */
  readonly icons?: ButtonFaces<string>;
  readonly buttonLayout?: ButtonLayout;
  readonly iconFit?: IconFit;
  readonly highlight?: Highlight;

  readonly actions: Actions<WidgetTrigger>;
  /** More keys for the dictionary. A string that starts with `/` is a name, and text doubles its first `/`. */
  readonly rawEntries?: JsonObject;
}

export function createWidget(properties: Partial<Widget> & Pick<Widget, "rect">): Widget {
  return {
    page: 0,
    rotation: 0,
    display: "visible",
    font: "Helvetica",
    fontSize: 0,
    textColor: [0],
    alignment: "left",
    fillColor: [],
    borderColor: [],
    borderWidth: 1,
    borderStyle: "solid",
    actions: {},
    ...properties,
  };
}

export function createField(properties: Partial<Field> & Pick<Field, "name" | "type">): Field {
  return { value: isToggle(properties) ? OFF : "", actions: {}, widgets: [], ...properties };
}

export function isToggle({ type }: Pick<Field, "type">): boolean {
  return type === "checkbox" || type === "radiobutton";
}

export function isChoice({ type }: Pick<Field, "type">): boolean {
  return type === "combobox" || type === "listbox";
}

/** Push buttons and signatures have no value that data or a script could set. */
export function holdsValue({ type }: Pick<Field, "type">): boolean {
  return type !== "button" && type !== "signature";
}

/** The chosen values as a list, which is empty for a blank field. */
export function valueList(value: FieldValue): readonly string[] {
  if (typeof value !== "string") return value;
  return value === "" ? [] : [value];
}

export function sameValue(a: FieldValue, b: FieldValue): boolean {
  if (typeof a === "string" || typeof b === "string") return a === b;
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** The distinct values that turn a check box or radio set on. */
export function exportValues(field: Pick<Field, "widgets">): string[] {
  return [...new Set(field.widgets.flatMap((widget) => widget.exportValue ?? []))];
}
