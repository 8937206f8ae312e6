import { isUtf8 } from "node:buffer";
import { PdfString } from "./values.js";

/** Where PDFDocEncoding differs from Latin-1 (ISO 32000-1, D.2), by the first code of each run. */
const DOC_ENCODING_RUNS = [
  [0x18, "˘ˇˆ˙˝˛˚˜"],
  [0x80, "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž"],
  [0xa0, "€"],
] as const;

const DOC_ENCODING = new Map(
  DOC_ENCODING_RUNS.flatMap(([first, run]) =>
    Array.from(run, (character, index) => [String.fromCharCode(first + index), character] as const),
  ),
);

const PLAIN_ASCII = /^[\t\n\r -~]*$/;

/** A text string (ISO 32000-1, 7.9.2.2) that every viewer reads alike: ASCII, or else UTF-16. */
export function textString(text: string): PdfString {
  if (PLAIN_ASCII.test(text)) return new PdfString(text);
  return new PdfString(Buffer.from(`\ufeff${text}`, "utf16le").swap16().toString("latin1"));
}

/** Reads a text string in PDFDocEncoding, or in UTF-16 or UTF-8 behind a byte-order mark. */
export function decodeTextString(bytes: string): string {
  if (PLAIN_ASCII.test(bytes)) return bytes;
  if (bytes.startsWith("\xfe\xff")) return codeUnits(bytes).swap16().toString("utf16le");
  if (bytes.startsWith("\xff\xfe")) return codeUnits(bytes).toString("utf16le");
  if (bytes.startsWith("\xef\xbb\xbf")) return Buffer.from(bytes.slice(3), "latin1").toString();
  return bytes.replace(/[^ -~]/g, (byte) => DOC_ENCODING.get(byte) ?? byte);
}

function codeUnits(bytes: string): Buffer {
  return Buffer.from(bytes.slice(2, bytes.length - (bytes.length % 2)), "latin1");
}

/** The name that spells `text` in UTF-8. */
export function textName(text: string): string {
  return PLAIN_ASCII.test(text) ? text : Buffer.from(text).toString("latin1");
}

/** Names are meant to be UTF-8, but Acrobat writes the states of check boxes in PDFDocEncoding. */
export function decodeName(name: string): string {
  if (PLAIN_ASCII.test(name)) return name;
  const bytes = Buffer.from(name, "latin1");
  return isUtf8(bytes) ? bytes.toString() : decodeTextString(name);
}

/** A name's bytes, from its spelling in a file. */
export function unescapeName(written: string): string {
  if (!written.includes("#")) return written;
  return written.replace(/#([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

export function dateString(date: Date): PdfString {
  return new PdfString(`D:${date.toISOString().replace(/\D/g, "").slice(0, 14)}Z`);
}
