import { type DataNode, fail } from "../../model/index.js";
import { countLineBreaks } from "./lines.js";
import { limitError, type Reading } from "./options.js";
import { ROOT_NAME } from "./record.js";

const SPACE = /[ \t\n]*/y;
/** Wider than JSON's own rule, because exports write an account number such as 007 without quotes. */
const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /true|false|null/y;
const UP_TO_QUOTE_OR_ESCAPE = /[^"\\\n]*/y;

/** Reads one JSON value that starts on `line`. `JSON.parse` would round long numbers and turn 1.10 into 1.1. */
export function parseJsonTree(text: string, line: number, reading: Reading): DataNode {
  return new JsonParser(text, line, reading).parse();
}

class JsonParser {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly firstLine: number,
    private readonly reading: Reading,
  ) {}

  parse(): DataNode {
    if (this.peek() !== "{") this.expected("an object, with the names of fields as its keys");
    const root = this.node(ROOT_NAME, 1);
    if (this.peek() !== undefined) this.expected("the end of the record");
    return root;
  }

  private node(name: string, depth: number): DataNode {
    const first = this.peek();
    if (first === '"') return { name, value: this.string() };
    if (first === "{" || first === "[") {
      if (depth > this.reading.limits.recordDepth) throw limitError("recordDepth", this.reading.limits);
      const children: DataNode[] = [];
      if (first === "[") this.addValue(children, name, depth + 1);
      else this.list("}", () => this.addMember(children, depth + 1));
      return { name, value: "", children };
    }
    const number = this.match(NUMBER);
    if (number) return { name, value: number, numeric: true };
    const word = this.match(WORD) || this.expected("a value");
    return { name, value: word === "null" ? "" : word };
  }

  private addMember(siblings: DataNode[], depth: number): void {
    if (this.peek() !== '"') this.expected("a name in double quotes");
    const name = this.string();
    if (!this.take(":")) this.expected('":"');
    this.addValue(siblings, name, depth);
  }

  private addValue(siblings: DataNode[], name: string, depth: number): void {
    if (this.peek() === "[") this.list("]", () => siblings.push(this.node(name, depth)));
    else siblings.push(this.node(name, depth));
  }

  private list(closer: string, readItem: () => void): void {
    this.at++;
    if (this.take(closer)) return;
    do readItem();
    while (this.take(","));
    if (!this.take(closer)) this.expected(`"," or "${closer}"`);
  }

  private string(): string {
    const start = this.at++;
    const plain = this.match(UP_TO_QUOTE_OR_ESCAPE);
    while (this.text[this.at] === "\\") {
      this.at += 2;
      this.match(UP_TO_QUOTE_OR_ESCAPE);
    }
    if (this.text[this.at] !== '"') this.expected("a closing quote");
    if (++this.at === start + plain.length + 2) return plain;
    try {
      return JSON.parse(this.text.slice(start, this.at)) as string;
    } catch {
      this.at = start;
      return this.expected("text in which each backslash starts an escape such as \\n or \\\\");
    }
  }

  private match(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at);
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private peek(): string | undefined {
    if (this.text.charCodeAt(this.at) <= 0x20) this.match(SPACE);
    return this.text[this.at];
  }

  private take(mark: string): boolean {
    const found = this.peek() === mark;
    if (found) this.at++;
    return found;
  }

  private expected(what: string): never {
    const rest = this.text.slice(this.at, this.at + 20).split("\n")[0];
    return fail(
      "invalid-json",
      `Expected ${what}, but found ${rest ? `\`${rest}\`` : "the end of the line"}.`,
      {
        file: this.reading.file,
        line: this.firstLine + countLineBreaks(this.text.slice(0, this.at)),
      },
    );
  }
}
