import type { DataNode } from "../../model/index.js";
import { attributeXml, escapeText, FIELD_NAMESPACE, withoutLayout } from "./record-xml.js";
import { type RecordContent, ROOT_NAME } from "./record.js";

export type Attributes = Readonly<Record<string, string>>;

export interface XmlElement {
  /** With its prefix. */
  readonly name: string;
  readonly attributes: Attributes;
  /** The `xmlns` attributes in force, its own among them. */
  readonly namespaces: Attributes;
}

interface OpenElement {
  readonly element: XmlElement;
  readonly children: DataNode[];
  /** The index in `texts` of the first text inside it. */
  readonly firstText: number;
  hasOwnWords: boolean;
}

export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

export function isNamespaceDeclaration(attribute: string): boolean {
  return attribute === "xmlns" || attribute.startsWith("xmlns:");
}

/** Builds one record from a parser's events, and its markup too if that is wanted. */
export class XmlRecordBuilder {
  private readonly open: OpenElement[] = [];
  private readonly texts: string[] = [];
  private xml: string | undefined;

  constructor(keepXml: boolean) {
    if (keepXml) this.xml = "";
  }

  start(element: XmlElement): void {
    if (this.xml !== undefined) {
      const inherited = this.open.length === 0 ? element.namespaces : {};
      const attributes = Object.entries({ ...inherited, ...element.attributes });
      this.xml += `<${element.name}${attributes.map((pair) => attributeXml(...pair)).join("")}>`;
    }
    this.open.push({ element, children: [], firstText: this.texts.length, hasOwnWords: false });
  }

  text(text: string): void {
    if (this.xml !== undefined) this.xml += escapeText(text);
    this.texts.push(text);
    const parent = this.open.at(-1);
    if (parent) parent.hasOwnWords ||= text.trim() !== "";
  }

  /** A comment or a processing instruction, which is no part of the tree. */
  aside(markup: string): void {
    if (this.xml !== undefined) this.xml += markup;
  }

  /** Gives the record when its last element ends. */
  end(): RecordContent | undefined {
    const closed = this.open.pop();
    if (!closed) return undefined;
    if (this.xml !== undefined) this.xml += `</${closed.element.name}>`;
    const parent = this.open.at(-1);
    const node = this.nodeOf(closed, !parent);
    parent?.children.push(node);
    return parent ? undefined : { root: node, ...(this.xml !== undefined && { xml: this.xml }) };
  }

  private nodeOf({ element, children, firstText, hasOwnWords }: OpenElement, isRoot: boolean): DataNode {
    const isLeaf = children.length === 0 && !isRoot;
    const text = isLeaf || hasOwnWords ? this.texts.slice(firstText).join("") : "";
    const value = element.attributes["xml:space"] === "preserve" ? text : withoutLayout(text);
    const oddName = isFieldElement(element) ? element.attributes.name : undefined;
    const name = isRoot ? ROOT_NAME : (oddName ?? localName(element.name));
    const own = Object.entries(element.attributes).filter(
      ([key]) =>
        !isNamespaceDeclaration(key) && key !== "xml:space" && (oddName === undefined || key !== "name"),
    );
    if (own.length === 0) return isLeaf ? { name, value } : { name, value, children };

    const attributes = Object.fromEntries(own);
    if (isLeaf) return { name, value, attributes };
    const items = own.filter(([key]) => !/^(xml|xsi):/.test(key));
    const leaves = items.map(([key, value]) => ({ name: localName(key), value }));
    return { name, value, attributes, children: [...leaves, ...children] };
  }
}

function isFieldElement({ name, namespaces }: XmlElement): boolean {
  if (localName(name) !== "field") return false;
  return namespaces[name === "field" ? "xmlns" : `xmlns:${name.split(":")[0]}`] === FIELD_NAMESPACE;
}
