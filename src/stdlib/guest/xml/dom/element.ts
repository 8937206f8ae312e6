import { XML_NAMESPACE, XMLNS_NAMESPACE } from "../../../xml-protocol.js";
import { Attr, findIn, NamedNodeMap } from "./attributes.js";
import { indexable, type NodeList, SearchList } from "./collections.js";
import type { Document } from "./document.js";
import { DOMException } from "./exception.js";
import { NamedNode } from "./named-node.js";
import { declaredPrefix, namespaceOf } from "./names.js";
import { ELEMENT_NODE, isElement } from "./node-types.js";
import { type Node, requireNode } from "./node.js";
import { descendantsOf } from "./tree.js";

export class Element extends NamedNode {
  readonly attributeNodes: Attr[] = [];
  declare private attributeMap?: NamedNodeMap<Attr>;

  constructor(document: Document, name: string, namespace: string | null) {
    super(ELEMENT_NODE, document, name, namespace);
  }

  get tagName(): string {
    return this.qualifiedName;
  }

  override get attributes(): NamedNodeMap<Attr> {
    return (this.attributeMap ??= indexable(new NamedNodeMap(this.attributeNodes, this)));
  }

  getAttribute(name: string): string {
    return this.getAttributeNode(name)?.value ?? "";
  }

  getAttributeNS(namespace: string | null, localName: string): string {
    return this.getAttributeNodeNS(namespace, localName)?.value ?? "";
  }

  getAttributeNode(name: string): Attr | null {
    return this.attributeNodes.find((attribute) => attribute.qualifiedName === name) ?? null;
  }

  getAttributeNodeNS(namespace: string | null, localName: string): Attr | null {
    return findIn(this.attributeNodes, namespace, localName);
  }

  hasAttribute(name: string): boolean {
    return this.getAttributeNode(name) !== null;
  }

  hasAttributeNS(namespace: string | null, localName: string): boolean {
    return this.getAttributeNodeNS(namespace, localName) !== null;
  }

  setAttribute(name: string, value: string): void {
    const attribute = this.getAttributeNode(name) ?? this.document.createAttribute(name);
    this.setAttributeNode(attribute);
    attribute.value = value;
  }

  setAttributeNS(namespace: string | null, name: string, value: string): void {
    const fresh = this.document.createAttributeNS(namespace, name);
    const attribute = this.getAttributeNodeNS(namespace, fresh.localName) ?? fresh;
    this.setAttributeNodeNS(attribute);
    attribute.qualifiedName = name;
    attribute.value = value;
  }

  setAttributeNode(attribute: Attr): Attr | null {
    return this.put(attribute, this.getAttributeNode(requireNode(attribute).nodeName));
  }

  setAttributeNodeNS(attribute: Attr): Attr | null {
    const { namespaceURI, localName } = requireNode(attribute);
    return this.put(attribute, this.getAttributeNodeNS(namespaceURI, localName ?? ""));
  }

  removeAttribute(name: string): void {
    this.drop(this.getAttributeNode(name));
  }

  removeAttributeNS(namespace: string | null, localName: string): void {
    this.drop(this.getAttributeNodeNS(namespace, localName));
  }

  removeAttributeNode(attribute: Attr): Attr {
    if (!this.attributeNodes.includes(attribute))
      throw new DOMException("NOT_FOUND_ERR", `That is not an attribute of ${this.nodeName}.`);
    this.drop(attribute);
    return attribute;
  }

  getElementsByTagName(name: string): NodeList<Element> {
    return elementsNamed(this, name);
  }

  getElementsByTagNameNS(namespace: string | null, localName: string): NodeList<Element> {
    return elementsIn(this, namespace, localName);
  }

  /** The attributes that its own DTD supplied are left for the DTD of `document` to supply. */
  copyFor(document: Document): Element {
    const copy = new Element(document, this.qualifiedName, this.namespace);
    for (const attribute of this.attributeNodes)
      if (attribute.specified) copy.adopt(attribute.copyFor(document));
    return copy.withDefaults();
  }

  /** Adds an attribute unchecked. */
  adopt(attribute: Attr): void {
    attribute.owner = this;
    this.attributeNodes.push(attribute);
  }

  /** Adds the attributes that it lacks and that the DTD has a value for. */
  withDefaults(): this {
    for (const { name, defaultValue } of this.document.doctype?.rulesFor(this.qualifiedName) ?? []) {
      if (defaultValue === undefined || this.hasAttribute(name)) continue;
      const attribute = new Attr(this.document, name, fixedNamespace(name), defaultValue);
      attribute.isDefault = true;
      this.adopt(attribute);
    }
    return this;
  }

  private put(attribute: Attr, old: Attr | null): Attr | null {
    this.requireWritable();
    if (!(attribute instanceof Attr))
      throw new DOMException("HIERARCHY_REQUEST_ERR", "Only an attribute node can be set as an attribute.");
    if (attribute.document !== this.document)
      throw new DOMException("WRONG_DOCUMENT_ERR", `${attribute.name} belongs to another document.`);
    if (attribute.owner === this) return attribute;
    if (attribute.owner)
      throw new DOMException("INUSE_ATTRIBUTE_ERR", `${attribute.name} belongs to another element.`);

    this.attributeNodes[old ? this.attributeNodes.indexOf(old) : this.attributeNodes.length] = attribute;
    attribute.owner = this;
    if (old) old.owner = null;
    this.document.changes.all++;
    return old;
  }

  private drop(attribute: Attr | null): void {
    this.requireWritable();
    if (!attribute) return;
    this.attributeNodes.splice(this.attributeNodes.indexOf(attribute), 1);
    attribute.owner = null;
    this.withDefaults();
    this.document.changes.all++;
  }
}

/** The two prefixes that need no declaration. */
export function fixedNamespace(attributeName: string): string | null {
  if (declaredPrefix(attributeName) !== undefined) return XMLNS_NAMESPACE;
  return attributeName.startsWith("xml:") ? XML_NAMESPACE : null;
}

function search(root: Node, matches: (element: Element) => boolean): NodeList<Element> {
  return indexable(new SearchList(root, () => descendantsOf(root).filter(isElement).filter(matches)));
}

export function elementsNamed(root: Node, name: string): NodeList<Element> {
  return search(root, (element) => name === "*" || element.qualifiedName === name);
}

export function elementsIn(root: Node, namespace: string | null, localName: string): NodeList<Element> {
  return search(
    root,
    (element) =>
      (namespace === "*" || element.namespace === namespaceOf(namespace)) &&
      (localName === "*" || element.localName === localName),
  );
}
