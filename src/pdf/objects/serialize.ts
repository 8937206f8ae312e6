import { ByteWriter } from "./byte-writer.js";
import { isArray, PdfString, Ref, Stream, type Dict, type PdfArray, type PdfValue } from "./values.js";

/** What a reference becomes on its way into a file. */
export type Translation = (ref: Ref) => Ref | null;

const IRREGULAR_IN_NAME = /[^!-~]|[#%()/<>[\]{}]/;
const SPECIAL_IN_STRING = /[\\()\r]/;

/** The syntax of an object, with one character for each byte. Of a stream, that is its dictionary. */
export function serialize(value: PdfValue, translation?: Translation): string {
  if (typeof value === "string") return serializeName(value);
  if (value instanceof PdfString) return `(${escaped(value.bytes)})`;
  const out = new ByteWriter(256);
  writeValue(out, value, translation);
  return out.written.toString("latin1");
}

export function writeValue(out: ByteWriter, value: PdfValue, translation?: Translation): void {
  if (typeof value === "string") out.text(serializeName(value));
  else if (typeof value === "number") out.number(value, 6);
  else if (typeof value === "boolean" || value === null) out.text(String(value));
  else if (value instanceof Ref) writeRef(out, translation ? translation(value) : value);
  else if (value instanceof PdfString) out.text("(").text(escaped(value.bytes)).text(")");
  else if (isArray(value)) writeArray(out, value, translation);
  else if (value instanceof Stream) writeDict(out, value.dict, translation, value.data.length);
  else writeDict(out, value, translation);
}

function writeArray(out: ByteWriter, items: PdfArray, translation?: Translation): void {
  out.text("[");
  for (let at = 0; at < items.length; at++)
    writeDirect(at === 0 ? out : out.space(), items[at] ?? null, translation);
  out.text("]");
}

function writeDict(out: ByteWriter, dict: Dict, translation?: Translation, streamLength?: number): void {
  out.text("<<");
  for (const key in dict) {
    const value = dict[key];
    if (value === undefined || (streamLength !== undefined && key === "Length")) continue;
    writeDirect(out.text(serializeName(key)).space(), value, translation);
  }
  if (streamLength !== undefined) out.text("/Length ").digits(streamLength);
  out.text(">>");
}

function writeDirect(out: ByteWriter, value: PdfValue, translation?: Translation): void {
  if (value instanceof Stream) throw new TypeError("A stream must be an indirect object.");
  writeValue(out, value, translation);
}

function writeRef(out: ByteWriter, ref: Ref | null): void {
  if (ref) out.digits(ref.id).space().digits(ref.generation).text(" R");
  else out.text("null");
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

function escaped(bytes: string): string {
  return SPECIAL_IN_STRING.test(bytes) ? bytes.replace(/[\\()]/g, "\\$&").replaceAll("\r", "\\r") : bytes;
}
