import { SaxesParser, type SaxesTagPlain } from "saxes";
import { didYouMean, errorDiagnostic, fail, FillwrightError, placed } from "../../model/index.js";
import { countLineBreaks } from "./lines.js";
import { limitError, type Reading } from "./options.js";
import { DataRecord, faultyRecord, ROOT_NAME } from "./record.js";
import { XmlEntities } from "./xml-entities.js";
import { type Attributes, isNamespaceDeclaration, localName, XmlRecordBuilder } from "./xml-record.js";

/**
 * saxes reads all from a stray "&" to the next ";" as a name, which can swallow whole records. So a noncharacter
 * stands in for it until we know whether it is in CDATA or a comment, where it is allowed.
 */
const STRAY_AMPERSAND = /&(?![^\s&<>"';]{1,100};)/g;
const STAND_IN = "\ufdd0";
const UNFINISHED_REFERENCE = /&[^\s&<>"';]{0,100}$/;

/** After these, the parser still knows where each element ends. */
const LOCAL_ERRORS =
  /^(disallowed character\.|malformed character entity|duplicate attribute|the string "]]>")/;

/** Even a record that is being skipped costs memory for each open element. */
const MAX_SKIPPED_DEPTH = 100_000;
const NAMES_TO_SUGGEST = 20;

export async function* readXml(texts: AsyncIterable<string>, reading: Reading): AsyncGenerator<DataRecord> {
  const splitter = new XmlSplitter(reading);
  try {
    for await (const text of texts) {
      splitter.write(text);
      yield* splitter.ready.splice(0);
    }
    splitter.end();
  } catch (error) {
    yield* splitter.ready;
    throw error;
  }
}

interface OpenRecord {
  /** Gives way to the failed record at the first fault. */
  content: XmlRecordBuilder | DataRecord;
  readonly line: number;
  /** The number of elements around it. */
  readonly depth: number;
  readonly start: number;
}

class XmlSplitter {
  readonly ready: DataRecord[] = [];
  private readonly parser = new SaxesParser();
  private readonly entities: XmlEntities;
  /** The namespaces in force in each open element. */
  private readonly scopes: Attributes[] = [];
  private readonly namesOutside = new Set<string>();
  private record: OpenRecord | undefined;
  private foundAny = false;
  private heldBack = "";
  /** The characters given to the parser, and those that entities have added. */
  private written = 0;
  private expanded = 0;
  private lastTagAt = 0;
  private lastEndedAt = -1;

  constructor(private readonly reading: Reading) {
    const { parser } = this;
    const restored = (text: string): string => text.replaceAll(STAND_IN, "&");
    this.entities = new XmlEntities(reading.limits.recordSize);
    parser.ENTITIES = new Proxy({}, { get: (_, name: string) => this.expand(name) });
    parser.on("doctype", (doctype) => this.entities.declare(restored(doctype)));
    parser.on("opentag", (tag) => this.open(tag));
    parser.on("closetag", () => this.close());
    parser.on("text", (text) => this.builder?.text(this.checked(text)));
    parser.on("cdata", (text) => this.builder?.text(restored(text)));
    parser.on("error", (error) => this.malformed(error.message.replace(/^\d+:\d+: /, "")));
    if (!reading.keepXml) return;
    parser.on("comment", (text) => this.builder?.aside(`<!--${restored(text)}-->`));
    parser.on("processinginstruction", (pi) => this.builder?.aside(`<?${pi.target} ${restored(pi.body)}?>`));
  }

  write(chunk: string): void {
    let text = this.heldBack + chunk;
    if (this.written === 0) text = this.withoutBlankStart(text);
    this.heldBack = UNFINISHED_REFERENCE.exec(text.slice(-101))?.[0] ?? "";
    this.written += text.length - this.heldBack.length;
    this.parser.write(text.slice(0, text.length - this.heldBack.length).replace(STRAY_AMPERSAND, STAND_IN));
    // The parser gathers all that lies between two tags, so skipping the record would not bound memory.
    if (this.written - this.lastTagAt > this.reading.limits.recordSize) throw this.pastLimit("recordSize");
  }

  end(): void {
    this.parser.write(this.heldBack).close();
    if (this.foundAny) return;
    const { file, documentTag = ROOT_NAME } = this.reading;
    const found =
      didYouMean(documentTag, this.namesOutside) ?? `It has <${[...this.namesOutside].join(">, <")}>.`;
    fail("no-documents", `The file has no <${documentTag}> element.`, {
      file,
      hint: `${found} Name the element that holds one record with --document-tag (documentTag).`,
    });
  }

  /** Programs often leave a blank line ahead of the XML declaration. */
  private withoutBlankStart(text: string): string {
    const rest = text.trimStart();
    this.parser.line += countLineBreaks(text.slice(0, text.length - rest.length));
    return rest;
  }

  private get builder(): XmlRecordBuilder | undefined {
    return this.record?.content instanceof XmlRecordBuilder ? this.record.content : undefined;
  }

  private get offset(): number {
    return this.parser.position + this.expanded;
  }

  private open({ name, attributes }: SaxesTagPlain): void {
    const { documentTag = ROOT_NAME, keepXml = false, limits } = this.reading;
    const depth = this.scopes.length;
    if (!this.record && (name === documentTag || localName(name) === documentTag)) {
      this.record = {
        content: new XmlRecordBuilder(keepXml),
        line: this.parser.line,
        depth,
        start: this.offset,
      };
    }
    if (!this.record && this.namesOutside.size < NAMES_TO_SUGGEST) this.namesOutside.add(name);
    if (depth > Math.max(MAX_SKIPPED_DEPTH, limits.recordDepth)) throw this.pastLimit("recordDepth");
    if (this.builder && depth - (this.record?.depth ?? 0) > limits.recordDepth) {
      this.spoil(this.pastLimit("recordDepth"));
    }

    let namespaces = this.scopes.at(-1) ?? {};
    for (const [key, value] of Object.entries(attributes)) {
      if (isNamespaceDeclaration(key)) namespaces = { ...namespaces, [key]: value };
      this.checked(value);
    }
    this.scopes.push(namespaces);
    this.noteTag();
    this.builder?.start({ name, attributes, namespaces });
  }

  private close(): void {
    this.scopes.pop();
    this.noteTag();
    const content = this.builder?.end();
    if (this.record?.depth !== this.scopes.length) return;
    if (content) this.ready.push(new DataRecord({ ...content, line: this.record.line }));
    else if (this.record.content instanceof DataRecord) this.ready.push(this.record.content);
    this.record = undefined;
    this.foundAny = true;
    this.lastEndedAt = this.parser.position;
  }

  private noteTag(): void {
    this.lastTagAt = this.parser.position;
    if (this.builder && this.isTooLarge()) this.spoil(this.pastLimit("recordSize"));
  }

  private isTooLarge(): boolean {
    return this.offset - (this.record?.start ?? this.lastTagAt) > this.reading.limits.recordSize;
  }

  private expand(name: string): string {
    if (this.record && !this.builder) return "";
    try {
      const text = this.entities.textOf(name);
      this.expanded += text.length;
      if (this.record && this.isTooLarge()) throw this.pastLimit("recordSize");
      return text;
    } catch (error) {
      // Outside a record this may be an attribute of the next one, so it cannot be passed over.
      if (!this.record) throw placed(error, { file: this.reading.file, line: this.parser.line });
      this.spoil(error);
      return "";
    }
  }

  private checked(text: string): string {
    const at = text.indexOf(STAND_IN);
    if (at >= 0) {
      const line = this.parser.line - countLineBreaks(text.slice(at));
      const fault = errorDiagnostic("invalid-xml", 'A "&" stands alone.', {
        line,
        hint: "Write it as &amp;.",
      });
      this.spoil(new FillwrightError([fault]));
    }
    return text;
  }

  private malformed(reason: string): void {
    const { line, column, position } = this.parser;
    const message = `This is not well-formed XML: ${reason.replace(/\.?$/, ".")}`;
    const error = new FillwrightError([
      errorDiagnostic("invalid-xml", message, { file: this.reading.file, line, column: column || undefined }),
    ]);
    if (this.record && LOCAL_ERRORS.test(reason)) return this.spoil(error);
    // saxes closes an element before it notices that the end tag is another's.
    if (reason.startsWith("unexpected close tag") && position === this.lastEndedAt) this.ready.pop();
    throw error;
  }

  private spoil(error: unknown): void {
    if (!this.record || !this.builder) return;
    this.record.content = faultyRecord(error, { file: this.reading.file, line: this.parser.line });
  }

  private pastLimit(limit: "recordSize" | "recordDepth"): FillwrightError {
    const { file, limits } = this.reading;
    return limitError(limit, limits, { file, line: this.record?.line ?? this.parser.line });
  }
}
