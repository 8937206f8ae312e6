import type { Diagnostic, Paragraph, RichText } from "../../../model/index.js";
import { DOCUMENT_CODE_PAGES, SPECIAL_CHARACTERS } from "./characters.js";
import { DESTINATIONS } from "./destinations.js";
import { RtfDocument } from "./document.js";
import { FORMATTING, pointsOf } from "./formatting.js";
import { type Destination, type Group, SKIPPED } from "./group.js";
import { isRtf, Source } from "./source.js";
import { Story } from "./story.js";
import { type Token, tokensOf } from "./tokens.js";

export interface RtfOptions {
  /** For messages. */
  readonly file?: string;
  /** The font families that the template adds to the standard ones. */
  readonly families?: readonly string[];
  /** How deep groups may nest. Word processors seldom pass 20. */
  readonly maxDepth?: number;
}

export interface RtfReading {
  readonly text: RichText;
  /** Warnings of what is not drawn as the RTF asks, one of each kind. */
  readonly diagnostics: readonly Diagnostic[];
}

const DEFAULT_MAX_DEPTH = 256;

const BRACE_HINT = "Write a literal brace as \\{ or \\}.";

/** Give a file's bytes as they are, since RTF names its own code pages. Malformed RTF is a `FillwrightError`. */
export function readRtf(input: string | Uint8Array, options: RtfOptions = {}): RtfReading {
  const source = new Source(input, options.file);
  if (!isRtf(source.text)) {
    source.fail(
      "rtf-malformed",
      "This is not RTF: it does not start with {\\rtf.",
      "Save it as Rich Text Format.",
    );
  }
  const document = new RtfDocument(source, options.families ?? []);
  const body: Paragraph[] = [];
  new Reader(document, new Story(document, body), options.maxDepth ?? DEFAULT_MAX_DEPTH).read();
  document.fonts.warnOfReplacements();
  return { text: { paragraphs: [...body, ...document.appendix] }, diagnostics: source.diagnostics };
}

interface Frame {
  readonly outer: Group;
  readonly offset: number;
  /** The destinations that began in the group. */
  readonly begun: Destination[];
}

/** Follows the groups, decodes the text, and hands it to each group's destination. */
class Reader {
  private group: Group;
  private readonly frames: Frame[] = [];
  /** A group may go on with an outer group's destination, which must then outlive it. */
  private readonly known = new WeakSet<Destination>();
  /** Bytes wait for their neighbours, since a character may take two. */
  private bytes = "";
  private fallbackLeft = 0;
  private afterStar = false;

  constructor(
    private readonly document: RtfDocument,
    private readonly body: Story,
    private readonly maxDepth: number,
  ) {
    this.known.add(body);
    this.group = {
      destination: body,
      characters: { style: {} },
      paragraph: { format: {} },
      fallbackLength: 1,
    };
  }

  read(): void {
    const source: Source = this.document.source;
    for (const token of tokensOf(source)) {
      this.take(token);
      if (this.frames.length > 0) continue;
      // WordPad ends a file with a NUL, and a spare brace loses nothing.
      if (/[^\s\p{Cc}}]/u.test(source.text.slice(source.offset))) {
        source.fail("rtf-malformed", "This brace ends the RTF, but more text follows.", BRACE_HINT);
      }
      this.body.close();
      return;
    }
    const hint = `The text may have been cut short. ${BRACE_HINT}`;
    source.fail("rtf-malformed", "This brace is never closed.", hint, this.frames.at(-1)?.offset);
  }

  private take(token: Token): void {
    if (token.type === "text" || token.type === "bytes") {
      if (this.group.destination !== SKIPPED) this.takeText(token.text, token.type === "bytes");
      return;
    }
    this.flushBytes();
    if (token.type === "word") {
      if (this.group.destination !== SKIPPED) this.takeWord(token.name, token.value);
      return;
    }
    this.fallbackLeft = 0;
    this.afterStar = false;
    if (token.type === "open") this.openGroup();
    else this.closeGroup();
  }

  private openGroup(): void {
    const { source } = this.document;
    if (this.frames.length >= this.maxDepth) {
      const message = `The RTF's groups nest deeper than the limit of ${this.maxDepth}.`;
      source.fail("rtf-too-deep", message, "Save the file again from a word processor.");
    }
    this.frames.push({ outer: this.group, offset: source.offset, begun: [] });
    this.group = { ...this.group };
  }

  private closeGroup(): void {
    const frame = this.frames.pop();
    if (!frame) return;
    for (const destination of frame.begun.reverse()) destination.close?.(this.group);
    this.group = frame.outer;
  }

  private takeText(whole: string, isBytes: boolean): void {
    const text = whole.slice(this.fallbackLeft);
    this.fallbackLeft -= whole.length - text.length;
    // The second byte of a pair is written as itself if it is ASCII.
    if (isBytes || (this.bytes !== "" && /^[ -~]*$/.test(text))) this.bytes += text;
    else if (text !== "") {
      this.flushBytes();
      this.write(text);
    }
  }

  private flushBytes(): void {
    if (this.bytes === "") return;
    const { destination, characters } = this.group;
    if (destination.text) this.write(this.document.fonts.decode(this.bytes, characters.font));
    this.bytes = "";
  }

  private write(text: string): void {
    this.group.destination.text?.(text, this.group);
  }

  private takeWord(name: string, value: number | undefined): void {
    const { group, afterStar } = this;
    this.afterStar = name === "*";
    if (this.afterStar) return;
    if (this.fallbackLeft > 0) {
      const isFallback = name !== "u" && (SPECIAL_CHARACTERS.has(name) || name === "bin");
      this.fallbackLeft = isFallback ? this.fallbackLeft - 1 : 0;
      if (isFallback) return;
    }
    if (this.begin(name)) return;
    if (afterStar && name !== "cs") group.destination = SKIPPED;
    else if (name === "u") this.writeUnicode(value ?? 0);
    else if (SPECIAL_CHARACTERS.has(name)) this.write(SPECIAL_CHARACTERS.get(name) ?? "");
    else {
      FORMATTING.get(name)?.(group, value);
      this.configure(name, value ?? 0);
      group.destination.word?.(name, value, group);
    }
  }

  /** Starts the destination that `name` stands for, if it stands for one. */
  private begin(name: string): boolean {
    const { group } = this;
    const frame = this.frames.at(-1);
    const destination =
      frame &&
      (group.destination.open?.(name, group) ?? DESTINATIONS.get(name)?.(this.document, group, frame.outer));
    if (!destination) return false;
    if (!this.known.has(destination)) frame.begun.push(destination);
    this.known.add(destination);
    group.destination = destination;
    return true;
  }

  /** The number is a signed UTF-16 unit, though some writers give a whole code point. */
  private writeUnicode(value: number): void {
    this.write(
      value > 0xffff && value <= 0x10ffff ? String.fromCodePoint(value) : String.fromCharCode(value),
    );
    this.fallbackLeft = this.group.fallbackLength;
  }

  private configure(name: string, value: number): void {
    const { document } = this;
    if (name === "uc") this.group.fallbackLength = Math.max(0, value);
    else if (name === "deff") document.fonts.defaultFont = value;
    else if (name === "deftab") document.tabInterval = value > 0 ? pointsOf(value) : undefined;
    else if (name === "ansicpg" && value > 0) document.fonts.codePage = value;
    else document.fonts.codePage = DOCUMENT_CODE_PAGES.get(name) ?? document.fonts.codePage;
  }
}
