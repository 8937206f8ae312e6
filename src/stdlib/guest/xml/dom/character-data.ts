import type { Document } from "./document.js";
import { DOMException } from "./exception.js";
import { CDATA_SECTION_NODE, COMMENT_NODE, PROCESSING_INSTRUCTION_NODE, TEXT_NODE } from "./node-types.js";
import { Node } from "./node.js";
import { link } from "./tree.js";

abstract class CharacterData extends Node {
  constructor(
    nodeType: number,
    document: Document,
    private characters: string,
  ) {
    super(nodeType, document);
  }

  get data(): string {
    return this.characters;
  }

  set data(text: string) {
    this.requireWritable();
    this.characters = String(text);
    // XPath sees no empty text, and sees a run of texts as one.
    if (this.parent) this.parent.index = undefined;
    this.document.changes.all++;
  }

  override get nodeValue(): string {
    return this.characters;
  }

  override set nodeValue(text: string | null) {
    this.data = text ?? "";
  }

  get length(): number {
    return this.characters.length;
  }

  substringData(offset: number, count: number): string {
    return this.characters.slice(...this.range(offset, count));
  }

  appendData(text: string): void {
    this.replaceData(this.length, 0, text);
  }

  insertData(offset: number, text: string): void {
    this.replaceData(offset, 0, text);
  }

  deleteData(offset: number, count: number): void {
    this.replaceData(offset, count, "");
  }

  replaceData(offset: number, count: number, text: string): void {
    const [start, end] = this.range(offset, count);
    this.data = this.characters.slice(0, start) + String(text) + this.characters.slice(end);
  }

  private range(offset: number, count: number): [start: number, end: number] {
    if (offset >= 0 && offset <= this.length && count >= 0) return [offset, Number(offset) + Number(count)];
    const message = `A text of ${this.length} characters has no ${count} characters at offset ${offset}.`;
    throw new DOMException("INDEX_SIZE_ERR", message);
  }
}

export class Text extends CharacterData {
  constructor(document: Document, text: string, nodeType: number = TEXT_NODE) {
    super(nodeType, document, text);
  }

  get nodeName(): string {
    return "#text";
  }

  copyFor(document: Document): Text {
    return new Text(document, this.data);
  }

  splitText(offset: number): Text {
    const rest = this.copyFor(this.document);
    rest.deleteData(0, this.substringData(0, offset).length);
    this.deleteData(offset, this.length);
    if (this.parent) link(this.parent, rest, this.next);
    return rest;
  }
}

export class CDATASection extends Text {
  constructor(document: Document, text: string) {
    super(document, text, CDATA_SECTION_NODE);
  }

  override get nodeName(): string {
    return "#cdata-section";
  }

  override copyFor(document: Document): Text {
    return new CDATASection(document, this.data);
  }
}

export class Comment extends CharacterData {
  constructor(document: Document, text: string) {
    super(COMMENT_NODE, document, text);
  }

  get nodeName(): string {
    return "#comment";
  }

  copyFor(document: Document): Node {
    return new Comment(document, this.data);
  }
}

export class ProcessingInstruction extends CharacterData {
  constructor(
    document: Document,
    readonly nodeName: string,
    text: string,
  ) {
    super(PROCESSING_INSTRUCTION_NODE, document, text);
  }

  get target(): string {
    return this.nodeName;
  }

  copyFor(document: Document): Node {
    return new ProcessingInstruction(document, this.nodeName, this.data);
  }
}
