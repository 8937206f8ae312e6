import { color } from "./color.js";
import { textOf } from "./viewer.js";

/** A run of rich text, as `Field.richValue` holds them. */
export interface Span {
  text?: string;
  alignment?: string;
  fontFamily?: string[] | string;
  fontStretch?: string;
  fontStyle?: string;
  fontWeight?: number;
  strikethrough?: boolean;
  subscript?: boolean;
  superscript?: boolean;
  textColor?: unknown;
  textSize?: number;
  underline?: boolean;
}

interface Style {
  write(span: Span): string | number | false | undefined;
  read(value: string): Span;
}

const verbatim = (key: "alignment" | "fontStretch" | "fontStyle"): Style => ({
  write: (span) => span[key],
  read: (value) => ({ [key]: value }),
});

function writeColor(given: unknown): string {
  const [, ...parts] = color.convert(given, "RGB");
  return `#${parts
    .map((part) =>
      Math.round(part * 255)
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`;
}

function readColor(value: string): unknown {
  const hex = value.startsWith("#")
    ? value.match(/[\da-f]{2}/gi)?.map((pair) => parseInt(pair, 16))
    : undefined;
  const bytes = hex ?? value.match(/\d+/g)?.map(Number);
  return bytes?.length === 3 ? ["RGB", ...bytes.map((byte) => byte / 255)] : ["G", 0];
}

/** The CSS of rich text strings: ISO 32000-1, table 225. */
const STYLES: Readonly<Record<string, Style>> = {
  "text-align": verbatim("alignment"),
  "font-stretch": verbatim("fontStretch"),
  "font-style": verbatim("fontStyle"),
  "font-family": {
    write: ({ fontFamily = [] }) =>
      [fontFamily]
        .flat()
        .map((name) => (/^[\w-]+$/.test(name) ? name : `'${name.replace(/[';]/g, "")}'`))
        .join(","),
    read: (value) => ({
      fontFamily: value.split(",").map((name) => name.trim().replace(/^["']|["']$/g, "")),
    }),
  },
  "font-weight": {
    write: (span) => span.fontWeight,
    read: (value) => ({ fontWeight: Number(value) || (value === "bold" ? 700 : 400) }),
  },
  "font-size": {
    write: ({ textSize }) => textSize && `${textSize}pt`,
    read: (value) => ({ textSize: parseFloat(value) }),
  },
  color: {
    write: ({ textColor }) => textColor !== undefined && writeColor(textColor),
    read: (value) => ({ textColor: readColor(value) }),
  },
  "text-decoration": {
    write: (span) =>
      [span.underline && "underline", span.strikethrough && "line-through"].filter(Boolean).join(" "),
    read: (value) => ({
      underline: value.includes("underline"),
      strikethrough: value.includes("line-through"),
    }),
  },
  "vertical-align": {
    write: (span) => (span.superscript ? "super" : span.subscript && "sub"),
    read: (value) => ({
      superscript: value === "super" || parseFloat(value) > 0,
      subscript: value === "sub" || parseFloat(value) < 0,
    }),
  },
};

export function writeStyle(span: Span): string {
  return Object.entries(STYLES)
    .map(([property, style]) => [property, style.write(span)])
    .filter(([, value]) => value)
    .map(([property, value]) => `${property}:${textOf(value)}`)
    .join(";");
}

export function readStyle(css: string): Span {
  const span: Span = {};
  for (const declaration of css.split(";")) {
    const [property = "", value = ""] = declaration.split(":").map((part) => part.trim());
    if (Object.hasOwn(STYLES, property)) Object.assign(span, STYLES[property]?.read(value));
  }
  return span;
}
