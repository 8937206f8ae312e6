import { isDict, PdfString, Ref, Stream, unescapeName, type Dict, type PdfValue } from "../objects/index.js";
import type { Guard } from "./limits.js";

const REGULAR = 0;
const SPACE = 1;
const DELIMITER = 2;

/** The class of each byte (ISO 32000-1, 7.2.2). */
const CLASSES = Uint8Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  if ("\0\t\n\f\r ".includes(character)) return SPACE;
  return "()<>[]{}/%".includes(character) ? DELIMITER : REGULAR;
});

const ESCAPES: Record<string, string> = {
  n: "\n",
  r: "\r",
  t: "\t",
  b: "\b",
  f: "\f",
  "\r": "",
  "\n": "",
  "\r\n": "",
};

const REST_OF_LINE = /[^\r\n]*/y;
const REST_OF_REFERENCE = /[\0\s]+(\d+)[\0\s]*R/y;
const OBJECT_HEADER = /[\0\s]*(\d+)[\0\s]+(\d+)[\0\s]*obj/y;
const STREAM_START = /stream(?:[ \t]*(?:\r\n|\n|\r))?/y;
const STREAM_END = /[\0\s]*endstream/y;

/** Reads the syntax of objects (ISO 32000-1, 7.3), forgiving what viewers forgive. */
export class Parser {
  /** The bytes, one character for each. */
  readonly text: string;
  position = 0;

  constructor(
    readonly bytes: Buffer,
    private readonly guard: Guard,
  ) {
    this.text = bytes.toString("latin1");
  }

  /** Steps over what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text);
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  /** Steps over the `12 0 obj` at `offset`, if there is one. */
  header(offset: number): Ref | undefined {
    this.position = offset;
    const found = this.match(OBJECT_HEADER);
    return found ? new Ref(Number(found[1]), Number(found[2])) : undefined;
  }

  /** The object that follows a header. `lengthOf` resolves a stream's `/Length`. */
  body(lengthOf: (length: PdfValue | undefined) => PdfValue | undefined = (length) => length): PdfValue {
    const value = this.value();
    this.skipSpace();
    if (!isDict(value) || !this.match(STREAM_START)) return value;
    const start = this.position;
    const end = this.streamEnd(start, lengthOf(value.Length));
    this.position = end;
    return new Stream(value, this.bytes.subarray(start, end));
  }

  value(depth = 0): PdfValue {
    this.skipSpace();
    switch (this.text[this.position]) {
      case "/":
        return this.name();
      case "(":
        return this.literalString();
      case "[":
        return this.array(depth + 1);
      case "<":
        return this.text[this.position + 1] === "<" ? this.dict(depth + 1) : this.hexString();
      case undefined:
        return this.guard.damaged("an object has no end");
      default:
        return this.scalar();
    }
  }

  private streamEnd(start: number, length: PdfValue | undefined): number {
    if (typeof length === "number" && length >= 0) {
      this.position = start + length;
      if (this.match(STREAM_END)) return start + length;
    }
    let end = this.text.indexOf("endstream", start);
    if (end < 0) this.guard.damaged("a stream has no end");
    if (end > start && this.text[end - 1] === "\n") end--;
    if (end > start && this.text[end - 1] === "\r") end--;
    return end;
  }

  private skipSpace(): void {
    for (;;) {
      while (CLASSES[this.text.charCodeAt(this.position)] === SPACE) this.position++;
      if (this.text[this.position] !== "%") return;
      this.match(REST_OF_LINE);
    }
  }

  private word(): string {
    const start = this.position;
    while (CLASSES[this.text.charCodeAt(this.position)] === REGULAR) this.position++;
    return this.text.slice(start, this.position);
  }

  private scalar(): PdfValue {
    const word = this.word();
    if (word === "") this.position++;
    const number = parseFloat(word);
    if (!Number.isFinite(number)) return word === "true" || (word === "false" ? false : null);
    const reference = this.match(REST_OF_REFERENCE);
    if (!reference) return number;
    return Number.isSafeInteger(number) && number > 0 ? new Ref(number, Number(reference[1])) : null;
  }

  private name(): string {
    this.position++;
    return unescapeName(this.word());
  }

  private literalString(): PdfString {
    const start = ++this.position;
    for (let open = 1; open > 0;) {
      const character = this.text[this.position++];
      if (character === "\\") this.position++;
      else if (character === "(") open++;
      else if (character === ")") open--;
      else if (character === undefined) this.guard.damaged("a string has no end");
    }
    const written = this.text.slice(start, this.position - 1);
    return new PdfString(written.includes("\\") ? unescape(written) : written);
  }

  private hexString(): PdfString {
    const end = this.text.indexOf(">", this.position);
    if (end < 0) this.guard.damaged("a string has no end");
    const digits = this.text.slice(this.position, end).replace(/[^\da-f]/gi, "");
    this.position = end + 1;
    return new PdfString(Buffer.from(`${digits}0`, "hex").toString("latin1"));
  }

  private array(depth: number): PdfValue[] {
    this.guard.check("pdfDepth", depth);
    this.position++;
    const items = [];
    while (!this.closes("]")) items.push(this.value(depth));
    return items;
  }

  private dict(depth: number): Dict {
    this.guard.check("pdfDepth", depth);
    this.position += 2;
    const dict: Record<string, PdfValue> = {};
    while (!this.closes(">>")) {
      const key = this.value(depth);
      if (typeof key !== "string") continue;
      if (this.closes(">>")) break;
      const value = this.value(depth);
      if (key === "__proto__") Object.defineProperty(dict, key, { value, enumerable: true });
      else if (value !== null) dict[key] = value;
    }
    return dict;
  }

  /** The end of an object also closes whatever was left open in it. */
  private closes(bracket: string): boolean {
    this.skipSpace();
    const next = this.text[this.position];
    if (next === "e") return this.text.startsWith("endobj", this.position);
    if (next !== bracket[0]) return false;
    this.position += bracket.length;
    return true;
  }
}

function unescape(written: string): string {
  return written.replace(/\\(?:([0-7]{1,3})|(\r\n|[^]))/g, (_, octal: string | undefined, other: string) =>
    octal ? String.fromCharCode(parseInt(octal, 8) & 0xff) : (ESCAPES[other] ?? other),
  );
}
