import {
  type Color,
  type Paragraph,
  type ParagraphFormat,
  type RichText,
  richTextOf,
  type RunStyle,
  type TextRun,
} from "../../../model/index.js";
import { isSafeLink } from "./links.js";

/** A mail client's CSS, or the subset for rich text fields in ISO 32000-1, 12.7.3.4. */
type Dialect = "mail" | "field";

type Declarations = Record<string, string | false | undefined>;

const FONT_STACKS = [
  [/^(Helvetica|Arial)/, "Helvetica,Arial,sans-serif"],
  [/^Times/, "'Times New Roman',Times,serif"],
  [/^Courier/, "'Courier New',Courier,monospace"],
] as const;

const SCRIPT_TAGS = { super: "sup", sub: "sub" };

/** CSS multiplies the font's size, where a word processor multiplies a single line's height. */
const SINGLE_LINE = 1.2;

/** A fragment for a mail body. Its styles are inline, since mail clients drop style sheets. */
export function toHtml(text: string | RichText, base: RunStyle = {}): string {
  return element("div", styleCss(base, "mail"), paragraphsOf(text, base, "mail"));
}

/** The value of a rich text field's `/RV`. */
export function toXhtml(text: string | RichText, base: RunStyle = {}): string {
  const namespaces =
    'xmlns="http://www.w3.org/1999/xhtml" xmlns:xfa="http://www.xfa.org/schema/xfa-data/1.0/"';
  const attributes = ` ${namespaces} xfa:APIVersion="Acrobat:8.0.0" xfa:spec="2.0.2"`;
  return `<?xml version="1.0"?>${element("body", styleCss(base, "field"), paragraphsOf(text, base, "field"), attributes)}`;
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Also drops the characters that XML forbids. */
export function escapeHtml(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu, "")
    .replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

function element(tag: string, css: Declarations, content: string, attributes = ""): string {
  const style = Object.entries(css).flatMap(([property, value]) => (value ? `${property}:${value}` : []));
  return `<${tag}${attributes}${style.length > 0 ? ` style="${escapeHtml(style.join(";"))}"` : ""}>${content}</${tag}>`;
}

const points = (length = 0): string => `${Number(length.toFixed(2))}pt`;

function hexColor(color: Color = []): string | undefined {
  const [first, second = first, third = first, black] = color;
  if (first === undefined) return undefined;
  const rgb = [first, second, third].map((part = 0) =>
    black === undefined ? part : (1 - part) * (1 - black),
  );
  return `#${Buffer.from(rgb.map((part) => Math.round(part * 255))).toString("hex")}`;
}

function fontStack(family: string): string {
  const standard = FONT_STACKS.find(([names]) => names.test(family))?.[1];
  return standard ?? `'${family.replace(/[^\p{L}\p{N} _-]/gu, "")}',sans-serif`;
}

function styleCss(
  { family, size, color, background, bold, italic }: RunStyle,
  dialect: Dialect,
): Declarations {
  return {
    "font-family": family && fontStack(family),
    "font-size": size !== undefined && points(size),
    "font-weight": bold !== undefined && (bold ? "bold" : "normal"),
    "font-style": italic !== undefined && (italic ? "italic" : "normal"),
    color: hexColor(color),
    "background-color": dialect === "mail" && hexColor(background),
  };
}

function formatCss(format: ParagraphFormat = {}): Declarations {
  const { spaceBefore, rightIndent, spaceAfter, leftIndent, firstLineIndent, lineSpacing } = format;
  const { rule, value = 0 } = lineSpacing ?? {};
  return {
    margin: [spaceBefore, rightIndent, spaceAfter, leftIndent].map(points).join(" "),
    "text-align": format.align,
    "text-indent": !!firstLineIndent && points(firstLineIndent),
    "line-height":
      rule === "multiple" ? `${Math.round(value * SINGLE_LINE * 100)}%` : rule === "exactly" && points(value),
  };
}

function paragraphsOf(text: string | RichText, base: RunStyle, dialect: Dialect): string {
  const paragraphs = richTextOf(text).paragraphs.map((paragraph) => {
    const runs = paragraph.items.filter((item) => item.type === "text");
    const content = runs.map((run) => runOf(run, base, dialect)).join("");
    // A last line with nothing in it would otherwise have no height.
    const endsEmpty = runs.findLast((run) => run.text !== "")?.text.endsWith("\n") ?? true;
    const filler = endsEmpty ? "&#160;" : "";
    return element("p", formatCss(paragraph.format), markerOf(paragraph, base, dialect) + content + filler);
  });
  return paragraphs.join(dialect === "mail" ? "\n" : "");
}

/** The marker fills the hanging indent. It is text, so that its number is the same in every client. */
function markerOf({ marker, format }: Paragraph, base: RunStyle, dialect: Dialect): string {
  if (!marker) return "";
  const html = runOf({ type: "text", text: `${marker.text}\u00a0`, style: marker.style }, base, dialect);
  const hang = -(format?.firstLineIndent ?? 0);
  if (dialect === "field" || hang <= 0) return html;
  return element("span", { display: "inline-block", "min-width": points(hang), "text-indent": "0" }, html);
}

function runOf({ text, style = {} }: TextRun, base: RunStyle, dialect: Dialect): string {
  if (text === "") return "";
  // A child element cannot turn these off, so each run states its own.
  const { underline, strikethrough, script, caps, link } = { ...base, ...style };
  const css = {
    ...styleCss(style, dialect),
    "text-decoration": [underline && "underline", strikethrough && "line-through"].filter(Boolean).join(" "),
    "vertical-align": dialect === "field" && script,
  };
  let html = escapeHtml((caps ? text.toUpperCase() : text).replace(/\r\n?/g, "\n"))
    .replace(/^ (?= )|(?<=[ \n]) /g, "&#160;")
    .replaceAll("\t", "&#160;".repeat(4))
    .replaceAll("\n", "<br/>");
  if (dialect === "mail" && script) html = element(SCRIPT_TAGS[script], {}, html);
  const uri = link?.find((action) => action.type === "uri")?.uri;
  if (dialect === "mail" && uri && isSafeLink(uri))
    return element("a", css, html, ` href="${escapeHtml(uri)}"`);
  return Object.values(css).some(Boolean) ? element("span", css, html) : html;
}
