import type { Document } from "./document.js";
import { checkedNameIn, localPart, prefixPart } from "./names.js";
import { Node } from "./node.js";

/** An element or an attribute. */
export abstract class NamedNode extends Node {
  constructor(
    nodeType: number,
    document: Document,
    public qualifiedName: string,
    readonly namespace: string | null,
  ) {
    super(nodeType, document);
  }

  get nodeName(): string {
    return this.qualifiedName;
  }

  override get namespaceURI(): string | null {
    return this.namespace;
  }

  override get localName(): string {
    return localPart(this.qualifiedName);
  }

  override get prefix(): string | null {
    return prefixPart(this.qualifiedName);
  }

  override set prefix(prefix: string | null) {
    this.requireWritable();
    this.qualifiedName = checkedNameIn(
      this.namespace,
      prefix ? `${prefix}:${this.localName}` : this.localName,
    );
    this.document.changes.all++;
    this.document.changes.shape++;
  }
}
