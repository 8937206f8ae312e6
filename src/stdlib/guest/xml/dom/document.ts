import { Attr } from "./attributes.js";
import { CDATASection, Comment, ProcessingInstruction, Text } from "./character-data.js";
import type { NodeList } from "./collections.js";
import { DocumentType, EntityReference } from "./doctype.js";
import { Element, elementsIn, elementsNamed, fixedNamespace } from "./element.js";
import { DOMException } from "./exception.js";
import { checkedName, checkedNameIn, checkedQualifiedName, namespaceOf } from "./names.js";
import { DOCUMENT_FRAGMENT_NODE, DOCUMENT_NODE, isElement } from "./node-types.js";
import { hasFeature, Node, requireNode } from "./node.js";
import { childrenOf, descendantsOf, link } from "./tree.js";

export class DocumentFragment extends Node {
  constructor(document: Document) {
    super(DOCUMENT_FRAGMENT_NODE, document);
  }

  get nodeName(): string {
    return "#document-fragment";
  }

  copyFor(document: Document): Node {
    return new DocumentFragment(document);
  }
}

export class Document extends Node {
  /**
   * Counts of the changes to its nodes, by which whatever was worked out from them can tell that it is stale.
   * `shape` leaves out changes to text and attributes.
   */
  readonly changes = { all: 0, shape: 0 };
  /** False for a text stream, whose tree is made anew whenever its text changes. */
  takesExtras = true;
  /** A control stream's augmentation, which waits until something would see it. */
  pendingRules: (() => void) | undefined;
  private ids: { readonly elements: Map<string, Element>; readonly foundAt: number } | undefined;

  constructor() {
    super(DOCUMENT_NODE, null as never);
    this.document = this;
  }

  get nodeName(): string {
    return "#document";
  }

  get implementation(): typeof domImplementation {
    return domImplementation;
  }

  get doctype(): DocumentType | null {
    let child = this.first;
    while (child && !(child instanceof DocumentType)) child = child.next;
    return child;
  }

  get documentElement(): Element | null {
    return childrenOf(this).find(isElement) ?? null;
  }

  createElement(name: string): Element {
    return new Element(this, checkedName(name), null).withDefaults();
  }

  createElementNS(namespace: string | null, name: string): Element {
    const uri = namespaceOf(namespace);
    return new Element(this, checkedNameIn(uri, name), uri).withDefaults();
  }

  createAttribute(name: string): Attr {
    return new Attr(this, checkedName(name), fixedNamespace(name), "");
  }

  createAttributeNS(namespace: string | null, name: string): Attr {
    const uri = namespaceOf(namespace);
    return new Attr(this, checkedNameIn(uri, name), uri, "");
  }

  createDocumentFragment(): DocumentFragment {
    return new DocumentFragment(this);
  }

  createTextNode(text: string): Text {
    return new Text(this, String(text));
  }

  createComment(text: string): Comment {
    return new Comment(this, String(text));
  }

  createCDATASection(text: string): CDATASection {
    return new CDATASection(this, String(text));
  }

  createProcessingInstruction(target: string, text = ""): ProcessingInstruction {
    return new ProcessingInstruction(this, checkedName(target), String(text));
  }

  createEntityReference(name: string): EntityReference {
    const reference = new EntityReference(this, checkedName(name));
    const entity = this.doctype?.entities.getNamedItem(name);
    if (entity) copyChildren(entity, reference);
    return reference;
  }

  getElementsByTagName(name: string): NodeList<Element> {
    return elementsNamed(this, name);
  }

  getElementsByTagNameNS(namespace: string | null, localName: string): NodeList<Element> {
    return elementsIn(this, namespace, localName);
  }

  /** An ID is an attribute that the DTD declares as one, or `xml:id`. */
  getElementById(id: string): Element | null {
    if (this.ids?.foundAt !== this.changes.all)
      this.ids = { elements: this.findIds(), foundAt: this.changes.all };
    return this.ids.elements.get(String(id)) ?? null;
  }

  importNode(node: Node, deep = false): Node {
    if (requireNode(node) instanceof Document || node instanceof DocumentType) {
      const message = "Neither a document nor a DOCTYPE can be imported.";
      throw new DOMException("NOT_SUPPORTED_ERR", message, "Import its documentElement.");
    }
    return this.copyOf(node, deep);
  }

  /** A writable copy of a node of any document. */
  copyOf(node: Node, deep: boolean): Node {
    const copy = node.copyFor(this);
    if (node instanceof EntityReference || (deep && !(node instanceof Attr))) copyChildren(node, copy);
    return copy;
  }

  copyFor(): Document {
    return new Document();
  }

  protected override admit(child: Node, replaced: Node | null): Node[] {
    const nodes = super.admit(child, replaced);
    const all = [...new Set([...childrenOf(this).filter((node) => node !== replaced), ...nodes])];
    if (all.filter(isElement).length <= 1 && all.filter((node) => node instanceof DocumentType).length <= 1)
      return nodes;
    throw new DOMException("HIERARCHY_REQUEST_ERR", "A document holds only one element and one DOCTYPE.");
  }

  private findIds(): Map<string, Element> {
    const { doctype } = this;
    const ids = new Map<string, Element>();
    for (const element of descendantsOf(this).filter(isElement)) {
      const rules = doctype?.rulesFor(element.qualifiedName) ?? [];
      for (const { name, value } of element.attributeNodes) {
        const isId = name === "xml:id" || rules.some((rule) => rule.name === name && rule.type === "ID");
        if (isId && !ids.has(value)) ids.set(value, element);
      }
    }
    return ids;
  }
}

/** Whatever goes below a read-only node is read-only too. */
export function copyChildren(from: Node, to: Node): void {
  const copies = new Map<Node | null, Node>([[from, to]]);
  for (const node of descendantsOf(from)) {
    const parent = copies.get(node.parent) ?? to;
    const copy = node.copyFor(to.document);
    if (parent.isReadOnly) {
      for (const part of copy instanceof Element ? [copy, ...copy.attributeNodes] : [copy])
        part.isReadOnly = true;
    }
    link(parent, copy);
    copies.set(node, copy);
  }
}

export const domImplementation = Object.freeze({
  hasFeature,

  createDocumentType(name: string, publicId?: string | null, systemId?: string | null): DocumentType {
    const id = { publicId: publicId || undefined, systemId: systemId || undefined };
    const declared = { ...id, entities: [], notations: [], attributes: [] };
    return new DocumentType(null as never, checkedQualifiedName(name), declared);
  },

  createDocument(
    namespace: string | null,
    rootName?: string | null,
    doctype?: DocumentType | null,
  ): Document {
    const document = new Document();
    const root = rootName ? document.createElementNS(namespace, rootName) : undefined;
    if (doctype) {
      requireNode(doctype).document ??= document;
      document.appendChild(doctype);
    }
    if (root) document.appendChild(root);
    return document;
  },
});
