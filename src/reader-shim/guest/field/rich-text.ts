// Span objects, and the XHTML with CSS in which a PDF keeps them (ISO 32000-1, 12.7.3.4).
import { formatColor, parseColor } from "../../../model/index.js";
import { colorArray, colorOf } from "../constants.js";
import { raise } from "../errors.js";
import { toText } from "../event.js";
import type { FieldState } from "../field-state.js";
import { host } from "../host.js";
import { assign } from "../value-cycle.js";
import { eventValue } from "../values.js";
import { editWidget, type FieldProperty, TEXT } from "./property.js";
import { fontName, WIDGET_PROPERTIES } from "./widget-properties.js";

export type Span = Record<string, unknown>;

interface CssProperty {
  readonly read: (css: string) => Span;
  readonly write: (span: Span) => string;
}

const plain = (key: string): CssProperty => ({ read: (css) => ({ [key]: css }), write: (span) => toText(span[key]) });

const CSS: Readonly<Record<string, CssProperty>> = {
  "text-align": plain("alignment"),
  "font-style": plain("fontStyle"),
  "font-stretch": plain("fontStretch"),
  "font-family": {
    read: (css) => ({ fontFamily: css.split(",").map((family) => family.replace(/["']/g, "").trim()) }),
    write: ({ fontFamily }) => toText(fontFamily),
  },
  "font-size": { read: (css) => ({ textSize: parseFloat(css) }), write: ({ textSize }) => `${Number(textSize)}pt` },
  "font-weight": {
    read: (css) => ({ fontWeight: css === "bold" ? 700 : Number(css) || 400 }),
    write: ({ fontWeight }) => toText(fontWeight),
  },
  color: {
    read: (css) => ({ textColor: colorArray(parseColor(css) ?? [0]) }),
    write: ({ textColor }) => formatColor(colorOf("Span.textColor", textColor)),
  },
  "text-decoration": {
    read: (css) => ({ underline: css.includes("underline"), strikethrough: css.includes("line-through") }),
    write: (span) => [span.underline && "underline", span.strikethrough && "line-through"].filter(Boolean).join(" "),
  },
  "vertical-align": {
    read: (css) => ({ superscript: /^(super|\+)/.test(css), subscript: /^(sub|-)/.test(css) }),
    write: (span) => (span.superscript ? "super" : span.subscript ? "sub" : ""),
  },
};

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
  return host.parseRichValue(richValue).map(({ text, css }) => {
    const declarations = css.split(";").map((declaration) => declaration.split(":").map((part) => part.trim()));
    const styles = declarations.map(([name = "", value = ""]) => Object.hasOwn(CSS, name) && CSS[name]?.read(value));
    return Object.assign(defaultStyle(state), ...styles, { text }) as Span;
  });
}

const escape = (text: string): string => text.replace(/[&<>"\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export function storeSpans(state: FieldState, spans: readonly Span[]): void {
  const elements = spans.map((given) => {
    const span = { ...defaultStyle(state), ...given };
    const css = Object.entries(CSS).flatMap(([name, { write }]) => (write(span) ? `${name}:${write(span)}` : []));
    return `<span style="${escape(css.join(";"))}">${escape(textOfSpans([span]))}</span>`;
  });
  state.edit("richValue", `<body xmlns="http://www.w3.org/1999/xhtml"><p>${elements.join("")}</p></body>`);
}

/** The Field properties that mirror members of its default style. */
const MIRRORED = { alignment: "alignment", fontFamily: "textFont", textColor: "textColor", textSize: "textSize" };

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
        const value = key === "fontFamily" ? [style[key]].flat()[0] : style[key];
        state.widgets.forEach((widget, index) =>
          editWidget(state, index, WIDGET_PROPERTIES[name]?.set(value, member, widget) ?? {}),
        );
      }
    },
  },
};
