import { isUtf8 } from "node:buffer";
import { decodeCodePage } from "../../files/index.js";

/** Where PDFDocEncoding differs from Latin-1 (ISO 32000-1, annex D): from 0x18, and from 0x80. */
const ACCENTS = "˘ˇˆ˙˝˛˚˜";
const SIGNS = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\ufffd€";

const MARKS = [
  ["\xfe\xff", "utf-16be"],
  ["\xff\xfe", "utf-16le"],
  ["\xef\xbb\xbf", "utf-8"],
] as const;

/**
 * Decodes a string with one character for each byte. Programs other than Acrobat write UTF-8 without its mark, and
 * text in a one-byte encoding is hardly ever valid as UTF-8 by chance.
 */
export function decodeBytes(binary: string, encoding: { stated?: string; fallback?: string } = {}): string {
  if (/^[\t\n\r -~]*$/.test(binary) && !encoding.stated) return binary;
  const bytes = Buffer.from(binary, "latin1");
  const marked = MARKS.find(([mark]) => binary.startsWith(mark))?.[1];
  const name =
    marked ?? encoding.stated ?? (/[\x80-\xff]/.test(binary) && isUtf8(bytes) ? "utf-8" : encoding.fallback);
  if (name) return decodeCodePage(bytes, name);
  return binary.replace(/[^ -~]/g, (byte) => {
    const code = byte.charCodeAt(0);
    return ACCENTS[code - 0x18] ?? SIGNS[code - 0x80] ?? byte;
  });
}
