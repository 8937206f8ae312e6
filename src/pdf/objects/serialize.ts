import { isArray, PdfString, Ref, Stream, type Dict, type PdfArray, type PdfValue } from "./values.js";

/** What a reference becomes on its way into a file. */
export type Translation = (ref: Ref) => Ref | null;

const IRREGULAR_IN_NAME = /[^!-~]|[#%()/<>[\]{}]/;
const SPECIAL_IN_STRING = /[\\()\r]/;

/** The syntax of a direct object, with one character for each byte. */
export function serialize(value: PdfValue, translation?: Translation): string {
  if (typeof value === "string") return serializeName(value);
  if (typeof value === "number") return serializeNumber(value);
  if (typeof value === "boolean" || value === null) return String(value);
  if (value instanceof Ref) return serializeRef(translation ? translation(value) : value);
  if (value instanceof PdfString) return serializeString(value.bytes);
  if (value instanceof Stream) throw new TypeError("A stream must be an indirect object.");
  return isArray(value) ? serializeArray(value, translation) : serializeDict(value, translation);
}

function serializeArray(items: PdfArray, translation?: Translation): string {
  let text = "";
  for (const item of items)
    text += text === "" ? serialize(item, translation) : ` ${serialize(item, translation)}`;
  return `[${text}]`;
}

function serializeDict(dict: Dict, translation?: Translation): string {
  let text = "<<";
  for (const key in dict) {
    const value = dict[key];
    if (value !== undefined) text += `${serializeName(key)} ${serialize(value, translation)}`;
  }
  return `${text}>>`;
}

function serializeRef(ref: Ref | null): string {
  return ref ? `${ref.id} ${ref.generation} R` : "null";
}

/** A few dozen names make up nearly all that is written. */
const spelledNames = new Map<string, string>();
const MOST_SPELLED_NAMES = 2000;

function serializeName(name: string): string {
  let spelled = spelledNames.get(name);
  if (spelled === undefined) {
    if (spelledNames.size >= MOST_SPELLED_NAMES) spelledNames.clear();
    spelledNames.set(name, (spelled = spellName(name)));
  }
  return spelled;
}

function spellName(name: string): string {
  if (!IRREGULAR_IN_NAME.test(name)) return `/${name}`;
  const escape = (byte: string): string =>
    `#${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  return `/${name.replace(new RegExp(IRREGULAR_IN_NAME, "g"), escape)}`;
}

/** PDF has no exponents, and no spelling for what is not finite. */
function serializeNumber(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  return Math.abs(value) < 1e15 ? String(Math.round(value * 1e6) / 1e6) : "0";
}

function serializeString(bytes: string): string {
  if (!SPECIAL_IN_STRING.test(bytes)) return `(${bytes})`;
  return `(${bytes.replace(/[\\()]/g, "\\$&").replaceAll("\r", "\\r")})`;
}
