import { badArgument, failUnmodelled, textOf } from "./viewer.js";

/** Bytes are held as hexadecimal text, which is how a `ReadStream` hands them out. */
interface Charset {
  encode(text: string): string;
  decode(hex: string): string;
}

const toHex = (text: string, digits: number): string =>
  text.replace(/[^]/g, (unit) => unit.charCodeAt(0).toString(16).padStart(digits, "0"));

const CHARSETS: ReadonlyMap<string, Charset> = new Map([
  [
    "utf-8",
    {
      encode: (text) => toHex(unescape(encodeURIComponent(text)), 2),
      decode: (hex) => decodeURIComponent(hex.replace(/../g, "%$&")),
    },
  ],
  [
    "utf-16",
    {
      encode: (text) => toHex(text, 4),
      decode: (hex) => unescape(hex.replace(/^feff/i, "").replace(/..../g, "%u$&")),
    },
  ],
]);

function charsetOf(member: string, name: unknown = "utf-8"): Charset {
  return CHARSETS.get(textOf(name).toLowerCase()) ?? failUnmodelled(`${member} in ${textOf(name)}`);
}

export interface ReadStream {
  read(nBytes: number): string;
}

export function streamFromString(cString: unknown, cCharSet: unknown): ReadStream {
  return streamOfHex(charsetOf("util.streamFromString", cCharSet).encode(textOf(cString)).toUpperCase());
}

export function streamOfHex(hex: string): ReadStream {
  let at = 0;
  return {
    read: (nBytes = Infinity) => hex.slice(at, (at = Math.min(hex.length, at + Math.max(0, nBytes) * 2))),
  };
}

const CHUNK_BYTES = 65_536;

export function stringFromStream(oStream: unknown, cCharSet: unknown): string {
  return charsetOf("util.stringFromStream", cCharSet).decode(wholeStream("util.stringFromStream", oStream));
}

export function wholeStream(member: string, oStream: unknown): string {
  const stream = oStream as Partial<ReadStream> | null | undefined;
  if (!stream?.read) return badArgument(member, "a ReadStream", oStream);
  let hex = "";
  for (let chunk = stream.read(CHUNK_BYTES); chunk; chunk = stream.read(CHUNK_BYTES)) hex += chunk;
  return hex;
}
