import {
  createField,
  createWidget,
  didYouMean,
  fail,
  type Field,
  type FieldType,
  isToggle,
  type Json,
  type JsonObject,
  type Widget,
  type WidgetTrigger,
} from "../../../model/index.js";
import { fieldFromDictionary } from "../../../pdf/index.js";
import type { PdfKitCode, PdfKitOptions } from "../../../stdlib/index.js";
import { appliesTo, HANDLERS, OPTIONS, TYPES } from "./options.js";
import type { Box } from "./placement.js";

/** One call that adds a widget. Calls that give one name make one field. */
export interface FieldCall {
  /** The field as this call alone would make it, but for the values and handlers that are given below. */
  readonly field: Field;
  readonly widget: Widget;
  readonly box: Box;
  readonly value: Json | undefined;
  readonly defaultValue: Json | undefined;
  readonly handlers: readonly (readonly [WidgetTrigger, PdfKitCode])[];
  /** Where the script made the call. */
  readonly stack: string;
}

/** The font and the page that `_pdf` is on. */
export interface Pen {
  readonly font: string;
  readonly page: number;
}

const UNPLACED = { x: 0, y: 0, width: 0, height: 0 };

export function typeNamed(name: Json): FieldType {
  const names = Object.keys(TYPES);
  const known = names.find((each) => each === name);
  const hint = (typeof name === "string" && didYouMean(name, names)) || `Use one of ${names.join(", ")}.`;
  return (
    TYPES[known ?? ""] ??
    fail("bad-value", `There is no type of field named ${JSON.stringify(name)}.`, { hint })
  );
}

/** The raw keys are read first, so that an option wins over a key that means the same. */
export function describeCall(
  name: string,
  type: FieldType,
  { named, raw }: PdfKitOptions,
  pen: Pen,
): Omit<FieldCall, "box" | "stack"> {
  let field =
    Object.keys(raw).length > 0 ? fieldFromDictionary(name, type, raw) : createField({ name, type });
  let widget = field.widgets[0] ?? createWidget({ rect: UNPLACED });
  const options = Object.fromEntries(
    Object.entries(named).filter(([key, value]) => value !== null && appliesTo(key, field.type)),
  );
  for (const [key, value = null] of Object.entries(options)) {
    field = { ...field, ...OPTIONS[key]?.field?.(value, key, field) };
    widget = { ...widget, ...OPTIONS[key]?.widget?.(value, key, widget) };
  }
  return {
    field,
    widget: withDefaults(field, widget, { ...raw, ...options }, pen),
    value: options.value,
    defaultValue: options.defaultValue,
    handlers: Object.entries(HANDLERS).flatMap(([key, trigger]) =>
      options[key] ? [[trigger, asCode(options[key], key)] as const] : [],
    ),
  };
}

function withDefaults(field: Field, widget: Widget, given: JsonObject, { font, page }: Pen): Widget {
  const has = (...keys: string[]): boolean => keys.some((key) => given[key] !== undefined);
  const isBare = widget.fillColor.length + widget.borderColor.length === 0 && !has("borderColor");
  // A box that is not ticked would show nothing at all.
  const borderColor = isToggle(field) && isBare ? [0] : widget.borderColor;
  const isRadio = field.type === "radiobutton";
  return {
    ...widget,
    page,
    font: has("DA") ? widget.font : font,
    borderColor,
    borderWidth: has("BS", "Border") || borderColor.length > 0 ? widget.borderWidth : 0,
    // A radio button with no export value of its own is numbered when its set is known.
    exportValue: isRadio && !has("exportValue", "AS", "Opt") ? undefined : widget.exportValue,
    checkStyle: widget.checkStyle ?? (isToggle(field) ? (isRadio ? "circle" : "check") : undefined),
  };
}

export function asCode(code: Json | undefined, what: string): PdfKitCode {
  if (typeof code === "string" || typeof (code as JsonObject | null)?.function === "string")
    return code as PdfKitCode;
  const hint = "Give a function, or a script as text.";
  return fail("bad-value", `${what} cannot be ${JSON.stringify(code ?? null)}.`, { hint });
}
