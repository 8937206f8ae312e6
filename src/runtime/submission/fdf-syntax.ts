import { malformed, MAX_DEPTH } from "./fields.js";

/** The bytes of strings, names and streams are held as strings with one character for each. */
export type FdfObject =
  | { readonly type: "string" | "name" | "word"; readonly bytes: string }
  | { readonly type: "reference"; readonly id: number }
  | { readonly type: "array"; readonly items: readonly FdfObject[] }
  | FdfDictionary;

export interface FdfDictionary {
  readonly type: "dictionary";
  readonly entries: ReadonlyMap<string, FdfObject>;
  readonly stream?: string;
}

const SPACE = /[\0\t\n\f\r ]*/y;
const COMMENT = /%[^\r\n]*/y;
const REGULAR = /[^\0\t\n\f\r ()<>[\]{}/%]*/y;
const REFERENCE = /\d{1,10}\s+\d{1,5}\s+R\b/y;
const OBJECT_START = /\d{1,10}\s+\d{1,5}\s+obj/y;
const STREAM_START = /stream(?:\r\n?|\n)/y;
const STREAM_END = /\s{0,4}endstream/y;
const HEX_STRING = /<[\da-fA-F\s\0]*>/y;
const STRING_PART = /[^\\()]+|\\(?:[0-7]{1,3}|\r\n|[^])|[()]/y;

const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  b: "\b",
  f: "\f",
  "\n": "",
  "\r": "",
  "\r\n": "",
};

/** Reads the objects of an FDF file in order (ISO 32000-1, 7.3 and 12.7.7), since it need have no cross-reference table. */
export class FdfSyntax {
  /** A later object replaces an earlier one of the same number. */
  readonly objects = new Map<number, FdfObject>();
  trailer: FdfObject | undefined;
  private at = 0;

  constructor(private readonly source: string) {
    while (this.skipSpace() < source.length) {
      const start = this.match(OBJECT_START);
      const object = this.object(0);
      if (start) this.objects.set(parseInt(start), object);
      else if (object.type === "word" && object.bytes === "trailer") this.trailer = this.object(0);
    }
  }

  private object(depth: number): FdfObject {
    if (depth > MAX_DEPTH * 2) this.refuse("it nests too deeply");
    if (this.take("<<")) return this.dictionary(depth);
    if (this.take("(")) return { type: "string", bytes: this.literalString() };
    if (this.take("/")) return { type: "name", bytes: this.name() };
    if (this.take("[")) {
      const items: FdfObject[] = [];
      while (!this.take("]")) items.push(this.object(depth + 1));
      return { type: "array", items };
    }
    const hex = this.match(HEX_STRING);
    if (hex)
      return {
        type: "string",
        bytes: Buffer.from(`${hex.replace(/[^\da-f]/gi, "")}0`, "hex").toString("latin1"),
      };
    const reference = this.match(REFERENCE);
    if (reference) return { type: "reference", id: parseInt(reference) };
    return { type: "word", bytes: this.match(REGULAR) || this.refuse("an object is missing") };
  }

  private dictionary(depth: number): FdfDictionary {
    const entries = new Map<string, FdfObject>();
    while (!this.take(">>")) {
      if (!this.take("/")) this.refuse("a key is missing");
      entries.set(this.name(), this.object(depth + 1));
    }
    this.skipSpace();
    return {
      type: "dictionary",
      entries,
      stream: this.match(STREAM_START) ? this.stream(entries) : undefined,
    };
  }

  /** The stated length counts only if the stream does end there. It may be wrong, or in an object yet to come. */
  private stream(entries: FdfDictionary["entries"]): string {
    const start = this.at;
    const length = entries.get("Length");
    const stated = length?.type === "word" && /^\d+$/.test(length.bytes) ? Number(length.bytes) : 0;
    this.at += stated;
    if (this.match(STREAM_END)) return this.source.slice(start, start + stated);
    const end = this.source.indexOf("endstream", (this.at = start));
    if (end < 0) this.refuse("a stream never ends");
    this.at = end + "endstream".length;
    return this.source.slice(start, end).replace(/(\r\n?|\n)$/, "");
  }

  private name(): string {
    return this.match(REGULAR).replace(/#([\da-f]{2})/gi, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
  }

  /** A raw line end is kept as it is, where 7.3.4.2 would make it a line feed: writers leave such bytes in UTF-16. */
  private literalString(): string {
    let bytes = "";
    for (let open = 1; ;) {
      const part = this.match(STRING_PART) || this.refuse("a string never ends");
      if (part === "(") open++;
      if (part === ")" && --open === 0) return bytes;
      bytes += part.startsWith("\\") ? unescaped(part.slice(1)) : part;
    }
  }

  private take(mark: string): boolean {
    const found = this.source.startsWith(mark, this.skipSpace());
    if (found) this.at += mark.length;
    return found;
  }

  private skipSpace(): number {
    do this.match(SPACE);
    while (this.match(COMMENT));
    return this.at;
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.source)?.[0] ?? "";
    this.at += found.length;
    return found;
  }

  private refuse(reason: string): never {
    return malformed(
      "FDF",
      this.at < this.source.length ? `${reason} at byte ${this.at}` : "it is cut short",
    );
  }
}

function unescaped(escape: string): string {
  return /^[0-7]/.test(escape)
    ? String.fromCharCode(parseInt(escape, 8) & 0xff)
    : (ESCAPES[escape] ?? escape);
}
