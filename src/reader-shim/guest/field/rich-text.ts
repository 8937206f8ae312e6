// Span objects, in which scripts see rich text.
import { type Span, spansToXml, xmlToSpans } from "../builtins/index.js";
import { colorArray } from "../constants.js";
import { raise } from "../errors.js";
import { toText } from "../event.js";
import type { FieldState } from "../field-state.js";
import { assign } from "../value-cycle.js";
import { eventValue } from "../values.js";
import { editWidget, type FieldProperty, TEXT } from "./property.js";
import { fontName, WIDGET_PROPERTIES } from "./widget-properties.js";

/** What scripts have set beyond the style that the field's own properties give. */
const defaultStyles = new Map<FieldState, Span>();

function defaultStyle(state: FieldState): Span {
  const widget = state.widgets[0];
  return {
    ...{ fontStretch: "normal", fontStyle: "normal", fontWeight: 400 },
    ...{ strikethrough: false, subscript: false, superscript: false, underline: false },
    ...defaultStyles.get(state),
    alignment: widget?.alignment ?? "left",
    fontFamily: [fontName(widget?.font ?? "Helvetica")],
    textColor: colorArray(widget?.textColor ?? [0]),
    textSize: widget?.fontSize ?? 12,
  };
}

/** Plain text in the field's default style. */
export function spansOf(state: FieldState, text: string): Span[] {
  return text === "" ? [] : [{ ...defaultStyle(state), text }];
}

export function textOfSpans(spans: unknown): string {
  if (!Array.isArray(spans)) return raise("InvalidSetError", "Rich text is an array of Span objects.");
  return (spans as Span[]).map(({ text = "" }) => toText(text)).join("");
}

export function richValueOf(state: FieldState): Span[] {
  const { richValue } = state.data;
  if (richValue === undefined) return spansOf(state, eventValue(state));
  return xmlToSpans(richValue).map((span) => ({ ...defaultStyle(state), ...span }));
}

export function storeSpans(state: FieldState, spans: readonly Span[]): void {
  state.edit("richValue", spansToXml(spans));
}

/** The Field properties that mirror members of its default style. */
const MIRRORED = {
  alignment: "alignment",
  fontFamily: "textFont",
  textColor: "textColor",
  textSize: "textSize",
};

export const RICH_TEXT_PROPERTIES: Readonly<Record<string, FieldProperty>> = {
  richValue: {
    get: (state) => (state.data.richText ? richValueOf(state) : undefined),
    set(state, spans, member) {
      if (!state.data.richText) raise("InvalidSetError", `${member} needs richText to be true.`);
      const text = textOfSpans(spans);
      assign(state, text);
      if (state.data.value === text) storeSpans(state, spans as Span[]);
    },
  },
  defaultStyle: {
    types: TEXT,
    get: defaultStyle,
    set(state, given, member) {
      const style = { ...defaultStyle(state), ...(given as Span) };
      defaultStyles.set(state, style);
      for (const [key, name] of Object.entries(MIRRORED)) {
        const value = key === "fontFamily" ? [style.fontFamily].flat()[0] : style[key as keyof Span];
        state.widgets.forEach((widget, index) =>
          editWidget(state, index, WIDGET_PROPERTIES[name]?.set(value, member, widget) ?? {}),
        );
      }
    },
  },
};
