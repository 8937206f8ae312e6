import { fail } from "../../../model/index.js";
import {
  NODE_TYPES,
  type ParsedNode,
  type Span,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from "../../../stdlib/index.js";
import { type Dtd, normalizedAs } from "./dtd.js";
import { characterOf, type Entities, REFERENCE } from "./entities.js";
import { Malformed } from "./fault.js";
import { type MarkupListener, MarkupScanner, type Range } from "./markup.js";

type Prefixes = ReadonlyMap<string, string>;

interface Attribute {
  readonly name: string;
  readonly value: string;
  readonly span: Span | null;
}

export interface BuilderOptions {
  readonly dtd: Dtd;
  readonly entities: Entities;
  readonly maxDepth: number;
  /** Those in force around a fragment. A whole document has none. */
  readonly prefixes?: Readonly<Record<string, string>>;
}

const WRITTEN_ATTRIBUTE = /(?<=\s)([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;

const spanOf = ({ start, end }: Range, opening = 0, closing = 0): Span => [
  start,
  start + opening,
  end - closing,
  end,
];

/** Turns markup into the list of nodes that the guest builds its DOM from. */
export class NodeBuilder implements MarkupListener {
  readonly nodes: ParsedNode[] = [];
  /** Where the DOCTYPE ends, if there is one. */
  doctypeEnd: number | undefined;
  private readonly outermost: { index: number; prefixes: Prefixes };
  private readonly opened: { index: number; prefixes: Prefixes }[] = [];
  /** While an entity is being read: the span of its reference in the document. */
  private reference: Span | undefined;

  constructor(private readonly options: BuilderOptions) {
    const prefixes = new Map(
      Object.entries({ ...options.prefixes, xml: XML_NAMESPACE, xmlns: XMLNS_NAMESPACE }),
    );
    this.outermost = { index: -1, prefixes };
  }

  characters(written: string, start: number): void {
    if (this.opened.length === 0 && !this.options.prefixes) return;
    let from = 0;
    const addText = (to: number): void => {
      const plain = this.reference
        ? written.slice(from, to)
        : written.slice(from, to).replace(/\r\n?/g, "\n");
      const text = plain.replace(REFERENCE, (_, name: string) => characterOf(name) ?? "");
      if (text) this.add(NODE_TYPES.TEXT_NODE, "", text, spanOf({ start: start + from, end: start + to }));
    };
    for (const { 0: reference, 1: name = "", index } of written.includes("&")
      ? written.matchAll(REFERENCE)
      : []) {
      if (characterOf(name) !== undefined) continue;
      addText(index);
      from = index + reference.length;
      this.entity(name, spanOf({ start: start + index, end: start + from }, 1, 1));
    }
    addText(written.length);
  }

  open(name: string, written: string, range: Range): void {
    const { maxDepth } = this.options;
    if (this.opened.length > maxDepth) {
      const hint = "If the XML is sound, raise the limit recordDepth.";
      fail("record-too-deep", `The XML has more than ${maxDepth} levels of nesting.`, { hint });
    }
    const attributes = this.attributesOf(name, written, range.start);
    const prefixes = withDeclarations(this.innermost.prefixes, attributes);
    const span: Span = [range.start, range.end, range.end, range.end];
    const index = this.add(
      NODE_TYPES.ELEMENT_NODE,
      name,
      "",
      span,
      namespaceOf(name, prefixes) ?? prefixes.get(""),
    );
    this.opened.push({ index, prefixes });
    for (const { name, value, span } of attributes) {
      const namespace = name === "xmlns" ? XMLNS_NAMESPACE : namespaceOf(name, prefixes);
      this.add(NODE_TYPES.ATTRIBUTE_NODE, name, value, span, namespace);
    }
  }

  close({ start, end }: Range): void {
    const span = this.nodes[this.innermost.index]?.[5];
    this.opened.pop();
    if (!this.reference) span?.splice(2, 2, start, end);
  }

  cdata(text: string, range: Range): void {
    this.add(NODE_TYPES.CDATA_SECTION_NODE, "", text, spanOf(range, "<![CDATA[".length, "]]>".length));
  }

  comment(text: string, range: Range): void {
    this.add(NODE_TYPES.COMMENT_NODE, "", text, spanOf(range, "<!--".length, "-->".length));
  }

  instruction(target: string, text: string, range: Range): void {
    const opening = range.end - range.start - text.length - "?>".length;
    this.add(NODE_TYPES.PROCESSING_INSTRUCTION_NODE, target, text, spanOf(range, opening, "?>".length));
  }

  doctype(text: string, range: Range): void {
    const { dtd } = this.options;
    dtd.read(text);
    this.doctypeEnd = range.end;
    this.add(NODE_TYPES.DOCUMENT_TYPE_NODE, dtd.name, "", spanOf(range, "<!DOCTYPE".length, ">".length));
  }

  private get innermost(): { index: number; prefixes: Prefixes } {
    return this.opened.at(-1) ?? this.outermost;
  }

  private add(type: number, name: string, value: string, span: Span | null, namespace?: string): number {
    const place = span && (this.reference ?? span);
    return this.nodes.push([type, this.innermost.index, name, value, namespace || null, place]) - 1;
  }

  private entity(name: string, span: Span): void {
    const outer = this.reference;
    const index = this.add(NODE_TYPES.ENTITY_REFERENCE_NODE, name, "", span);
    this.opened.push({ index, prefixes: this.innermost.prefixes });
    this.reference ??= span;
    let isEntered = false;
    try {
      this.options.entities.expand(`&${name};`, ({ text }) => {
        isEntered = true;
        if (/[<&]/.test(text)) new MarkupScanner(text, this).scan(true);
        else this.characters(text, 0);
      });
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      throw new Malformed(isEntered ? `In &${name};: ${error.message}` : error.message, span[0], error.code);
    }
    this.reference = outer;
    this.opened.pop();
  }

  /** Those in the tag, and then those that the DTD supplies. */
  private attributesOf(element: string, tag: string, start: number): Attribute[] {
    const { dtd, entities } = this.options;
    const rules = dtd.rulesFor(element);
    const attributes: Attribute[] = [];
    for (const match of tag.includes("=") ? tag.matchAll(WRITTEN_ATTRIBUTE) : []) {
      const [written, name = "", literal = ""] = match;
      const range = { start: start + match.index, end: start + match.index + written.length };
      const value = normalizedAs(rules?.get(name)?.type, entities.attributeValue(literal.slice(1, -1)));
      attributes.push({ name, value, span: spanOf(range, written.length - literal.length + 1, 1) });
    }
    const given = rules && new Set(attributes.map(({ name }) => name));
    for (const { name, defaultValue } of rules?.values() ?? []) {
      if (defaultValue === undefined || given?.has(name)) continue;
      entities.charge(name.length + defaultValue.length, `<${element}>`);
      attributes.push({ name, value: defaultValue, span: null });
    }
    return attributes;
  }
}

function withDeclarations(outer: Prefixes, attributes: readonly Attribute[]): Prefixes {
  const declared = attributes
    .filter(({ name }) => name === "xmlns" || name.startsWith("xmlns:"))
    .map(({ name, value }) => [name.slice("xmlns:".length), value] as const);
  return declared.length > 0 ? new Map([...outer, ...declared]) : outer;
}

/** A prefix that was never declared is common in data, and libxml2 too lets it stand for no namespace. */
function namespaceOf(name: string, prefixes: Prefixes): string | undefined {
  const colon = name.indexOf(":");
  return colon > 0 ? (prefixes.get(name.slice(0, colon)) ?? "") : undefined;
}
