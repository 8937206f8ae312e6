import { isArray, PdfString, Ref, Stream, type Dict, type PdfValue } from "./values.js";

/** Turns the bytes of a string into those that the file holds. */
export type StringCipher = (bytes: string) => string;

const IRREGULAR_IN_NAME = /[^!-~]|[#%()/<>[\]{}]/;
const SPECIAL_IN_STRING = /[\\()\r]/;

/** The syntax of a direct object, with one character for each byte. */
export function serialize(value: PdfValue, encrypt?: StringCipher): string {
  if (typeof value === "string") return serializeName(value);
  if (typeof value === "number") return serializeNumber(value);
  if (typeof value === "boolean" || value === null) return String(value);
  if (value instanceof Ref) return `${value.id} ${value.generation} R`;
  if (value instanceof PdfString) return serializeString(encrypt ? encrypt(value.bytes) : value.bytes);
  if (value instanceof Stream) throw new TypeError("A stream must be an indirect object.");
  if (isArray(value)) return `[${value.map((item) => serialize(item, encrypt)).join(" ")}]`;
  return serializeDict(value, encrypt);
}

function serializeDict(dict: Dict, encrypt?: StringCipher): string {
  let text = "<<";
  for (const key in dict) {
    const value = dict[key];
    if (value !== undefined) text += `${serializeName(key)} ${serialize(value, encrypt)}`;
  }
  return `${text}>>`;
}

function serializeName(name: string): string {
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
