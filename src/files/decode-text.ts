import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import { fail } from "../model/index.js";

export interface DecodeOptions {
  /** For messages. */
  readonly file?: string;
  /** Used unless the bytes carry a byte-order mark. */
  readonly encoding?: string;
}

const BYTE_ORDER_MARKS = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
] as const;

/** How .docx, .xlsx and .odt files start, and .doc and .xls files. */
const OFFICE_SIGNATURES = [
  [0x50, 0x4b, 3, 4],
  [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1],
] as const;

/** How many bytes of a stream are enough to tell how it starts. */
const HEAD_SIZE = 256;
const HTML_HEAD_SIZE = 4096;

type Iconv = typeof import("iconv-lite");

/** Most files are UTF-8, so the code pages load when first needed. */
function codePages(encoding: string, file?: string): Iconv {
  const iconv = createRequire(import.meta.url)("iconv-lite") as Iconv;
  if (!iconv.encodingExists(encoding)) {
    fail("unknown-encoding", `"${encoding as string}" is not a known text encoding.`, {
      file,
      hint: "Use a name such as utf-8, utf-16le or windows-1252.",
    });
  }
  return iconv;
}

/** The encoding that the first bytes give away: by a mark, by the zeros of UTF-16, or by an XML declaration. */
function evidentEncoding(head: Buffer, stated: string | undefined): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => head[index] === byte));
  if (marked) return marked[0];
  if (stated) return stated;

  const start = head.subarray(0, HEAD_SIZE);
  const zerosAt = (parity: number): number =>
    start.filter((byte, index) => !byte && index % 2 === parity).length;
  if (zerosAt(1) > start.length / 8 && zerosAt(1) > 4 * zerosAt(0)) return "utf-16le";
  if (zerosAt(0) > start.length / 8 && zerosAt(0) > 4 * zerosAt(1)) return "utf-16be";

  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/.exec(start.toString("latin1"))?.[1];
  return declaredCodePage(declared);
}

/** Word saves a web page in the machine's own code page, and names it in a `meta` element. */
function codePageOfHtml(bytes: Buffer, file = ""): string | undefined {
  if (!/\.html?$/i.test(file)) return undefined;
  const start = bytes.toString("latin1", 0, HTML_HEAD_SIZE);
  return declaredCodePage(/<meta\b[^>]*?\bcharset\s*=\s*["']?([\w.-]+)/i.exec(start)?.[1]);
}

/** Editors re-save a file without touching its declaration, so one that names a Unicode form proves nothing. */
function declaredCodePage(declared: string | undefined): string | undefined {
  if (declared === undefined || /^(utf|unicode|(us-)?ascii)/i.test(declared)) return undefined;
  return /^(iso-8859-1|latin-?1)$/i.test(declared) ? "windows-1252" : declared;
}

/** Where the last whole UTF-8 sequence of `bytes` ends. */
function wholeSequencesEnd(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes.at(-back) ?? 0;
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    const length = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    return length > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/**
 * The one decoder for every text that we read. Unmarked text is UTF-8 when it is valid as such, and otherwise
 * Windows-1252; text that mixes the two is refused. Every kind of line end comes out as "\n".
 */
class TextReader {
  private held: Buffer = Buffer.alloc(0);
  private started = false;
  private decoder: ReturnType<Iconv["getDecoder"]> | undefined;
  private knownUtf8 = false;
  private afterCarriageReturn = false;
  private atStart = true;
  private line = 1;

  constructor(private readonly options: DecodeOptions) {}

  read(chunk: Uint8Array, last: boolean): string {
    this.held = Buffer.concat([this.held, chunk]);
    if (!this.started) {
      if (this.held.length < HEAD_SIZE && !last && !this.held.includes("\n")) return "";
      this.started = true;
      const encoding = evidentEncoding(this.held, this.options.encoding);
      if (encoding && /^utf-?8$/i.test(encoding)) this.knownUtf8 = true;
      else if (encoding) this.switchTo(encoding);
    }
    return this.normalize(this.decodeHeld(last));
  }

  private switchTo(encoding: string): void {
    this.decoder = codePages(encoding, this.options.file).getDecoder(encoding);
  }

  private decodeHeld(last: boolean): string {
    const end = last || this.decoder ? this.held.length : wholeSequencesEnd(this.held);
    const bytes = this.held.subarray(0, end);
    if (this.decoder) {
      this.held = Buffer.alloc(0);
      return this.decoder.write(bytes) + ((last && this.decoder.end()) || "");
    }
    const text = bytes.toString("utf8");
    if (isUtf8(bytes)) {
      this.held = this.held.subarray(end);
      this.knownUtf8 ||= text.length < bytes.length;
      return text;
    }
    const lines = bytes.toString("latin1").split("\n");
    const isValid = (line: string): boolean => isUtf8(Buffer.from(line, "latin1"));
    if (this.knownUtf8 || lines.some((line) => /[\x80-\xff]/.test(line) && isValid(line))) {
      fail("mixed-encoding", "This line is not UTF-8, though other parts of the file are.", {
        file: this.options.file,
        line: this.line + lines.findIndex((line) => !isValid(line)),
        hint: "Save the whole file as UTF-8.",
      });
    }
    this.switchTo(codePageOfHtml(bytes, this.options.file) ?? "windows-1252");
    return this.decodeHeld(last);
  }

  private normalize(decoded: string): string {
    if (decoded === "") return "";
    const skipFirst = this.atStart
      ? decoded[0] === "\ufeff"
      : this.afterCarriageReturn && decoded[0] === "\n";
    this.atStart = false;
    this.afterCarriageReturn = decoded.endsWith("\r");
    const text = decoded.slice(skipFirst ? 1 : 0).replace(/\r\n?/g, "\n");
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.line++;
    return text;
  }
}

export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  if (OFFICE_SIGNATURES.some((signature) => signature.every((byte, index) => bytes[index] === byte))) {
    fail("not-text", "This is an office document or an archive, not a text file.", {
      file: options.file,
      hint: "Save a Word document as Rich Text Format (.rtf) or plain text, and a spreadsheet as CSV.",
    });
  }
  return new TextReader(options).read(bytes, true);
}

export async function* decodeStream(
  chunks: AsyncIterable<Uint8Array>,
  options: DecodeOptions = {},
): AsyncGenerator<string> {
  const reader = new TextReader(options);
  for await (const chunk of chunks) {
    const text = reader.read(chunk, false);
    if (text) yield text;
  }
  const rest = reader.read(new Uint8Array(), true);
  if (rest) yield rest;
}

/** Bytes in a code page that their format states, such as RTF's `\ansicpg`. Line ends are left alone. */
export function decodeCodePage(bytes: Uint8Array, encoding: string): string {
  return codePages(encoding).decode(Buffer.from(bytes), encoding);
}
