import {
  type Action,
  type Inline,
  type Paragraph,
  plainText,
  type RichText,
  richTextOf,
  type RunStyle,
} from "../../../model/index.js";
import { isSafeLink } from "./links.js";

/** Gives the value of what stands between a reference's brackets, such as `name`, `!PN` or `@terms.rtf`. */
export type ResolveReference = (reference: string) => string | RichText;

/** `[[` is a literal bracket, and so is one before a space. A name may hold indexes: `[Item[0].qty]`. */
const REFERENCE = /\[\[|\[(?!\s)((?:[^[\]\n]|\[\d+\]){1,1024})\]/g;

type Part = Inline | { readonly type: "reference"; readonly reference: string; readonly style?: RunStyle };

/** Each paragraph's parts, or undefined for one that has nothing to replace. */
const parsedTexts = new WeakMap<RichText, readonly (readonly Part[] | undefined)[]>();

function parsed(text: RichText): readonly (readonly Part[] | undefined)[] {
  const parts = parsedTexts.get(text) ?? text.paragraphs.map(({ items }) => partsOf(items));
  parsedTexts.set(text, parts);
  return parts;
}

const targetsIn = (part: Part): string[] =>
  ("style" in part && part.style?.link?.flatMap((action) => (action.type === "uri" ? [action.uri] : []))) ||
  [];

/** Matches against the whole paragraph, since editors split a run wherever a word was once retyped. */
function partsOf(items: readonly Inline[]): Part[] | undefined {
  const whole = items.map((item) => (item.type === "text" ? item.text : "\n")).join("");
  const matches = [...whole.matchAll(REFERENCE)].reverse();
  if (matches.length === 0 && !items.flatMap(targetsIn).some((uri) => uri.includes("["))) return undefined;

  const parts: Part[] = [];
  let done = 0;
  let end = 0;
  for (const item of items) {
    if (item.type !== "text") {
      parts.push(item);
      done = ++end;
      continue;
    }
    end += item.text.length;
    for (let match; (match = matches.at(-1)) && match.index < end; matches.pop()) {
      const reference = match[1];
      const before = whole.slice(done, match.index) + (reference === undefined ? "[" : "");
      if (before) parts.push({ ...item, text: before });
      if (reference !== undefined) parts.push({ type: "reference", reference, style: item.style });
      done = match.index + match[0].length;
    }
    if (done < end) parts.push({ ...item, text: whole.slice(done, end) });
    done = Math.max(done, end);
  }
  return parts;
}

const referencesInString = (text: string): string[] =>
  [...text.matchAll(REFERENCE)].flatMap((match) => match[1] ?? []);

/** Whether all of `text` is one reference. */
export function isReference(text: string): boolean {
  return `[${referencesInString(text)[0] ?? "]"}]` === text;
}

/** What stands between the brackets of each reference, in the text and in its links. */
export function referencesIn(text: string | RichText): string[] {
  if (typeof text === "string") return referencesInString(text);
  return parsed(text)
    .flatMap((parts) => parts ?? [])
    .flatMap((part) => [
      ...(part.type === "reference" ? [part.reference] : []),
      ...targetsIn(part).flatMap(referencesInString),
    ]);
}

/**
 * Puts each reference's value in its place, in the style of its opening bracket. Values are never searched for
 * references. A string stays a string unless a value is rich. The same `RichText` object is parsed only once.
 */
export function replaceReferences(text: RichText, resolve: ResolveReference): RichText;
export function replaceReferences(text: string | RichText, resolve: ResolveReference): string | RichText;
export function replaceReferences(text: string | RichText, resolve: ResolveReference): string | RichText {
  if (typeof text === "string") return text.includes("[") ? replaceInString(text, resolve) : text;
  const parts = parsed(text);
  const restyle = linkFiller(resolve);
  const paragraphs = text.paragraphs.flatMap((paragraph, index) =>
    parts[index] ? fillParagraph(paragraph, parts[index], resolve, restyle) : paragraph,
  );
  return { paragraphs };
}

function replaceInString(text: string, resolve: ResolveReference): string | RichText {
  const values: (string | RichText)[] = [];
  const plain = text.replace(REFERENCE, (_match, reference?: string) => {
    if (reference === undefined) return "[";
    const value = resolve(reference);
    values.push(value);
    return typeof value === "string" ? value : "";
  });
  if (values.every((value) => typeof value === "string")) return plain;
  let next = 0;
  return replaceReferences(richTextOf(text), () => values[next++] ?? "");
}

type Restyle = (style: RunStyle | undefined) => RunStyle | undefined;

/** Runs that shared a link go on sharing it. */
function linkFiller(resolve: ResolveReference): Restyle {
  const filled = new Map<readonly Action[], readonly Action[]>();
  return (style) => {
    if (!style?.link) return style;
    const link = filled.get(style.link) ?? style.link.flatMap((action) => fillAction(action, resolve));
    filled.set(style.link, link);
    return { ...style, link };
  };
}

function fillAction(action: Action, resolve: ResolveReference): Action[] {
  if (action.type !== "uri" || !action.uri.includes("[")) return [action];
  const whole = isReference(action.uri);
  const uri = action.uri.replace(REFERENCE, (_match, reference?: string) => {
    if (reference === undefined) return "[";
    const value = plainText(resolve(reference));
    return whole ? value.trim() : encodeValue(value);
  });
  return isSafeLink(uri) ? [{ type: "uri", uri }] : [];
}

/** `mailto:` needs its "@" as it is, and half a surrogate pair cannot be encoded. */
function encodeValue(value: string): string {
  return encodeURIComponent(value.replace(/\p{Cs}/gu, "\ufffd")).replaceAll("%40", "@");
}

function fillParagraph(
  host: Paragraph,
  parts: readonly Part[],
  resolve: ResolveReference,
  restyle: Restyle,
): Paragraph[] {
  const filled: Paragraph[] = [];
  let items: Inline[] = [];
  let frame = host;
  for (const part of parts) {
    if (part.type !== "reference") {
      items.push(part.type === "text" && part.style?.link ? { ...part, style: restyle(part.style) } : part);
      continue;
    }
    const value = resolve(part.reference);
    const style = restyle(part.style);
    if (typeof value === "string") {
      items.push({ type: "text", text: value, style });
      continue;
    }
    for (const [index, inner] of value.paragraphs.entries()) {
      if (index > 0) {
        filled.push({ ...frame, items });
        items = [];
      }
      // An inserted paragraph that continues a sentence takes that sentence's format.
      if (items.length === 0) {
        const marker = inner.marker ?? (index === 0 ? host.marker : undefined);
        frame = { items, format: { ...host.format, ...inner.format }, marker };
      }
      for (const item of inner.items) {
        items.push(item.type === "text" && style ? { ...item, style: { ...style, ...item.style } } : item);
      }
    }
  }
  filled.push({ ...frame, items });
  return filled;
}
