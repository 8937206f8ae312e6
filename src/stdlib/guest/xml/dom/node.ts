import type { Span } from "../../../xml-protocol.js";
import type { Extras } from "../fx/extras.js";
import type { ChildIndex } from "../xpath/view.js";
import type { NamedNodeMap } from "./attributes.js";
import { ChildList, indexable, type NodeList } from "./collections.js";
import type { Document } from "./document.js";
import { DOMException } from "./exception.js";
import { ALLOWED_CHILDREN, DOCUMENT_FRAGMENT_NODE, TEXT_NODE } from "./node-types.js";
import { childrenOf, contains, descendantsOf, link, textWithin, unlink } from "./tree.js";

export function hasFeature(feature: string, version?: string | null): boolean {
  return /^(core|xml)$/i.test(feature) && (!version || /^[12]\.0$/.test(version));
}

/** DOM Level 2 Core's `Node`. Its fields are for this library; scripts use the accessors. */
export abstract class Node {
  parent: Node | null = null;
  first: Node | null = null;
  last: Node | null = null;
  previous: Node | null = null;
  next: Node | null = null;
  childCount = 0;
  childChanges = 0;
  /** It belongs to a text stream or the record, or it is part of an entity. */
  isReadOnly = false;
  span: Span | null = null;
  /** Its children as XPath sees them, and its own place among its parent's. */
  index: ChildIndex | undefined;
  rank = 0;
  declare extras?: Extras;
  declare private childList?: NodeList;

  abstract readonly nodeName: string;

  constructor(
    readonly nodeType: number,
    /** A document's is itself. A DOCTYPE has none until a document takes it. */
    public document: Document,
  ) {}

  /** A copy for `document`, with no children. */
  abstract copyFor(document: Document): Node;

  get ownerDocument(): Document | null {
    return this.document === (this as Node) ? null : this.document;
  }

  get parentNode(): Node | null {
    return this.parent;
  }

  get firstChild(): Node | null {
    return this.first;
  }

  get lastChild(): Node | null {
    return this.firstChild && this.last;
  }

  get previousSibling(): Node | null {
    return this.previous;
  }

  get nextSibling(): Node | null {
    return this.next;
  }

  get childNodes(): NodeList {
    return (this.childList ??= indexable(new ChildList(this)));
  }

  get attributes(): NamedNodeMap<Node> | null {
    return null;
  }

  get namespaceURI(): string | null {
    return null;
  }

  get prefix(): string | null {
    return null;
  }

  get localName(): string | null {
    return null;
  }

  get nodeValue(): string | null {
    return null;
  }

  set nodeValue(_: string | null) {
    // The standard: where it is null, setting it has no effect.
  }

  /** From Level 3. */
  get textContent(): string {
    return this.nodeValue ?? textWithin(this);
  }

  set textContent(text: string) {
    if (this.nodeValue !== null) {
      this.nodeValue = text;
      return;
    }
    const replacement = this.document.createTextNode(text);
    this.admit(replacement, null);
    while (this.first) unlink(this.first);
    if (replacement.length > 0) link(this, replacement);
  }

  hasChildNodes(): boolean {
    return this.firstChild !== null;
  }

  hasAttributes(): boolean {
    return (this.attributes?.length ?? 0) > 0;
  }

  isSupported(feature: string, version?: string | null): boolean {
    return hasFeature(feature, version);
  }

  appendChild<Child extends Node>(child: Child): Child {
    return this.insertBefore(child, null);
  }

  insertBefore<Child extends Node>(child: Child, next?: Node | null): Child {
    const nodes = this.admit(child, null);
    if (next) this.requireChild(next);
    this.place(nodes, next === child ? child.next : (next ?? null));
    return child;
  }

  replaceChild<Old extends Node>(child: Node, old: Old): Old {
    const nodes = this.admit(child, old);
    this.requireChild(old);
    if (child === old) return old;
    this.place(nodes, old);
    unlink(old);
    return old;
  }

  removeChild<Old extends Node>(old: Old): Old {
    this.requireWritable();
    this.requireChild(old);
    unlink(old);
    return old;
  }

  cloneNode(deep = false): Node {
    return this.document.copyOf(this, deep);
  }

  /** Joins adjacent text nodes and drops empty ones, at every depth. */
  normalize(): void {
    for (const node of descendantsOf(this)) {
      if (node.nodeType !== TEXT_NODE || node.isReadOnly) continue;
      const { previous, textContent } = node;
      if (previous?.nodeType === TEXT_NODE) previous.textContent += textContent;
      else if (textContent !== "") continue;
      unlink(node);
    }
  }

  requireWritable(): void {
    if (!this.isReadOnly) return;
    throw new DOMException(
      "NO_MODIFICATION_ALLOWED_ERR",
      `${this.nodeName} is read-only.`,
      "The record, text streams and entities cannot be changed. Copy the node to a DOM stream with importNode.",
    );
  }

  /** The nodes that inserting `child` would add, once it is clear that they may go here. */
  protected admit(child: Node, _replaced: Node | null): Node[] {
    this.requireWritable();
    requireNode(child).parent?.requireWritable();
    if (child.document !== this.document) {
      const hint = "Copy it with importNode first.";
      throw new DOMException("WRONG_DOCUMENT_ERR", `${child.nodeName} belongs to another document.`, hint);
    }
    const nodes = child.nodeType === DOCUMENT_FRAGMENT_NODE ? childrenOf(child) : [child];
    const misfit = contains(child, this)
      ? child
      : nodes.find(({ nodeType }) => !ALLOWED_CHILDREN[this.nodeType]?.includes(nodeType));
    if (!misfit) return nodes;
    throw new DOMException("HIERARCHY_REQUEST_ERR", `${misfit.nodeName} cannot go inside ${this.nodeName}.`);
  }

  private place(nodes: readonly Node[], next: Node | null): void {
    for (const node of nodes) {
      unlink(node);
      link(this, node, next);
    }
  }

  private requireChild(node: Node): void {
    if (requireNode(node).parent === this) return;
    throw new DOMException("NOT_FOUND_ERR", `${node.nodeName} is not a child of ${this.nodeName}.`);
  }
}

export function requireNode(value: unknown): Node {
  if (value instanceof Node) return value;
  throw new TypeError(`An XML node is needed here, not ${value === null ? "null" : typeof value}.`);
}
