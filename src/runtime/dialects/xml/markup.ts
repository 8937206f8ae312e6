import { SaxesParser } from "saxes";
import { Malformed } from "./fault.js";

/** Where something stands in the text being scanned. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Character data and tags are given as they are written, so that the listener can place each reference in them. */
export interface MarkupListener {
  characters(written: string, start: number): void;
  open(name: string, written: string, range: Range): void;
  /** For an empty-element tag, the range is empty and at its end. */
  close(range: Range): void;
  cdata(text: string, range: Range): void;
  comment(text: string, range: Range): void;
  instruction(target: string, text: string, range: Range): void;
  doctype(text: string, range: Range): void;
}

const STRAY_AMPERSAND = /&(?![^\s&;<>"']+;)/;

/** Entities are the listener's to expand. */
const ANY_ENTITY = new Proxy({}, { get: (_, name: string) => (/[\s&<>"']/.test(name) ? undefined : "") });

/** saxes checks that a text is well-formed. This adds where each piece of it starts and ends. */
export class MarkupScanner {
  /** Where the last good piece ended. */
  cursor = 0;

  constructor(
    private readonly text: string,
    private readonly listener: MarkupListener,
  ) {}

  scan(fragment: boolean): void {
    const { text, listener } = this;
    // Programs often leave a blank line ahead of the XML declaration.
    const skipped = (this.cursor = fragment ? 0 : text.length - text.trimStart().length);
    const parser = new SaxesParser({ fragment });
    const piece = (report: (range: Range) => void, unread = 0): void => {
      const range = { start: text.indexOf("<", this.cursor), end: skipped + parser.position + unread };
      this.charactersUpTo(range.start);
      report(range);
      this.cursor = range.end;
    };

    parser.ENTITIES = ANY_ENTITY;
    parser.on("xmldecl", () => piece(() => undefined));
    parser.on("doctype", (body) => piece((range) => listener.doctype(body, range)));
    parser.on("cdata", (body) => piece((range) => listener.cdata(body, range)));
    // saxes tells of a comment before it has read the ">".
    parser.on("comment", (body) => piece((range) => listener.comment(body, range), 1));
    parser.on("processinginstruction", ({ target, body }) =>
      piece((range) => listener.instruction(target, body, range)),
    );
    parser.on("opentag", ({ name }) =>
      piece((range) => listener.open(name, text.slice(range.start, range.end), range)),
    );
    parser.on("closetag", ({ name, isSelfClosing }) => {
      if (isSelfClosing) listener.close({ start: this.cursor, end: this.cursor });
      else piece((range) => listener.close(this.endTag(name, range)));
    });
    parser.on("error", ({ message }) => {
      throw this.malformed(message, skipped + parser.position);
    });
    parser.write(text.slice(skipped)).close();
    this.charactersUpTo(text.length);
  }

  private charactersUpTo(end: number): void {
    if (end > this.cursor) this.listener.characters(this.text.slice(this.cursor, end), this.cursor);
    this.cursor = end;
  }

  /** saxes would close the element first, and then name neither it nor the tag that it found. */
  private endTag(name: string, range: Range): Range {
    const found = this.text.slice(range.start + "</".length, range.end - 1).trimEnd();
    if (found === name) return range;
    throw new Malformed(`</${found}> stands where </${name}> should.`, range.start);
  }

  /** saxes reads all from a stray "&" to the next ";" as a name, and so notices far too late. */
  private malformed(message: string, position: number): Malformed {
    const unreported = this.text.slice(this.cursor, position).replace(/<[!?][^]*/, "");
    const stray = unreported.search(STRAY_AMPERSAND);
    if (stray >= 0) return new Malformed('A "&" stands alone. Write it as &amp;.', this.cursor + stray);
    const reason = message.replace(/^\d+:\d+: /, "").replace(/\.?$/, ".");
    return new Malformed(
      reason.charAt(0).toUpperCase() + reason.slice(1),
      Math.max(this.cursor, position - 1),
    );
  }
}
