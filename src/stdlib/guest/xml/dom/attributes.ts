import { NodeList } from "./collections.js";
import type { Document } from "./document.js";
import type { Element } from "./element.js";
import { DOMException } from "./exception.js";
import { NamedNode } from "./named-node.js";
import { namespaceOf } from "./names.js";
import { ATTRIBUTE_NODE } from "./node-types.js";
import type { Node } from "./node.js";
import { link, textWithin, unlink } from "./tree.js";

export class Attr extends NamedNode {
  owner: Element | null = null;
  /** The DTD supplied it. */
  isDefault = false;

  constructor(
    document: Document,
    name: string,
    namespace: string | null,
    /** The value, until a script asks for the text node that the standard puts inside an attribute. */
    private plain: string | undefined,
  ) {
    super(ATTRIBUTE_NODE, document, name, namespace);
  }

  get name(): string {
    return this.qualifiedName;
  }

  get ownerElement(): Element | null {
    return this.owner;
  }

  get specified(): boolean {
    return !this.isDefault;
  }

  get value(): string {
    return this.plain ?? textWithin(this);
  }

  set value(text: string) {
    this.requireWritable();
    while (this.first) unlink(this.first);
    this.plain = String(text);
    this.isDefault = false;
    this.document.changes.all++;
  }

  override get nodeValue(): string {
    return this.value;
  }

  override set nodeValue(text: string | null) {
    this.value = text ?? "";
  }

  override get firstChild(): Node | null {
    this.unfold();
    return this.first;
  }

  copyFor(document: Document): Attr {
    return new Attr(document, this.qualifiedName, this.namespace, this.value);
  }

  protected override admit(child: Node, replaced: Node | null): Node[] {
    this.unfold();
    return super.admit(child, replaced);
  }

  private unfold(): void {
    if (this.plain) {
      const text = this.document.createTextNode(this.plain);
      text.isReadOnly = this.isReadOnly;
      link(this, text);
    }
    this.plain = undefined;
  }
}

/** An element's attributes or, with no element, a DOCTYPE's entities or notations, which cannot be changed. */
export class NamedNodeMap<Item extends Node> extends NodeList<Item> {
  constructor(
    private readonly items: readonly Item[],
    private readonly element?: Element,
  ) {
    super();
  }

  get length(): number {
    return this.items.length;
  }

  item(index: number): Item | null {
    return this.items[index] ?? null;
  }

  getNamedItem(name: string): Item | null {
    return this.items.find((item) => item.nodeName === name) ?? null;
  }

  getNamedItemNS(namespace: string | null, localName: string): Item | null {
    return findIn(this.items, namespace, localName);
  }

  setNamedItem(attribute: Attr): Attr | null {
    return this.owner().setAttributeNode(attribute);
  }

  setNamedItemNS(attribute: Attr): Attr | null {
    return this.owner().setAttributeNodeNS(attribute);
  }

  removeNamedItem(name: string): Attr {
    return this.remove(this.owner().getAttributeNode(name), name);
  }

  removeNamedItemNS(namespace: string | null, localName: string): Attr {
    return this.remove(this.owner().getAttributeNodeNS(namespace, localName), localName);
  }

  private remove(attribute: Attr | null, name: string): Attr {
    if (attribute) return this.owner().removeAttributeNode(attribute);
    throw new DOMException("NOT_FOUND_ERR", `${this.owner().nodeName} has no attribute "${name}".`);
  }

  private owner(): Element {
    if (this.element) return this.element;
    throw new DOMException("NO_MODIFICATION_ALLOWED_ERR", "A DOCTYPE's declarations are read-only.");
  }
}

export function findIn<Item extends Node>(
  items: readonly Item[],
  namespace: string | null,
  localName: string,
): Item | null {
  const wanted = namespaceOf(namespace);
  return items.find((item) => item.namespaceURI === wanted && item.localName === localName) ?? null;
}
