import { readStyle, type Span, writeStyle } from "./span-styles.js";
import { badArgument, textOf } from "./viewer.js";

const BODY =
  '<?xml version="1.0"?><body xmlns="http://www.w3.org/1999/xhtml" xmlns:xfa="http://www.xfa.org/schema/xfa-data/1.0/" xfa:spec="2.0.2">';

const escapeXml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const ENTITIES: Readonly<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: "\u00a0",
};

function unescapeXml(text: string): string {
  return text.replace(
    /&(?:#(x[\da-f]{1,5}|\d{1,6})|(amp|lt|gt|quot|apos|nbsp));/gi,
    (whole, code?: string, name?: string) =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ""] ?? whole),
  );
}

function element(name: string, style: Span, content: string): string {
  const css = writeStyle(style);
  return `<${name}${css && ` style="${escapeXml(css)}"`}>${content}</${name}>`;
}

/** The XHTML of a rich text value. A line takes its alignment from its first span. */
export function spansToXml(spans: unknown): string {
  if (!Array.isArray(spans)) return badArgument("util.spansToXML", "an array of spans", spans);
  const lines: Span[][] = [];
  for (const span of spans as Span[]) {
    for (const [index, text] of textOf(span.text)
      .split(/\r\n?|\n/)
      .entries()) {
      if (index > 0 || lines.length === 0) lines.push([]);
      if (text !== "") lines.at(-1)?.push({ ...span, text });
    }
  }
  const run = ({ alignment, text = "", ...style }: Span): string => element("span", style, escapeXml(text));
  const paragraph = (line: Span[]): string =>
    element("p", { alignment: line[0]?.alignment }, line.map(run).join(""));
  return `${BODY}${lines.map(paragraph).join("")}</body>`;
}

const TAG_STYLES: Readonly<Record<string, Span>> = {
  b: { fontWeight: 700 },
  i: { fontStyle: "italic" },
  u: { underline: true },
  sub: { subscript: true },
  sup: { superscript: true },
};

const MARKUP = /<[?!][^>]*>|<(\/?)([\w:]+)((?:"[^"]*"|'[^']*'|[^"'<>])*)>|([^<]+)/g;

export function xmlToSpans(xml: unknown): Span[] {
  const spans: Span[] = [];
  const open: Span[] = [];
  let paragraphs = 0;
  const breakLine = (): void => {
    const last = spans.at(-1);
    if (last) last.text += "\r";
    else spans.push({ text: "\r" });
  };
  for (const [, isEnd, name, attributes = "", text] of textOf(xml).matchAll(MARKUP)) {
    const isLayout = open.length < 2 && text?.trim() === "";
    if (text !== undefined && !isLayout) spans.push({ ...open.at(-1), text: unescapeXml(text) });
    if (name === undefined) continue;
    if (isEnd) open.pop();
    else if (name === "br" || (name === "p" && paragraphs++ > 0)) breakLine();
    if (isEnd || attributes.endsWith("/")) continue;
    const [, , css = ""] = /\bstyle\s*=\s*(["'])(.*?)\1/s.exec(attributes) ?? [];
    open.push({ ...open.at(-1), ...TAG_STYLES[name], ...readStyle(unescapeXml(css)) });
  }
  return spans;
}
