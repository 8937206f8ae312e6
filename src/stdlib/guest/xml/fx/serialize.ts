import type { Attr } from "../dom/attributes.js";
import type { DocumentType } from "../dom/doctype.js";
import type { Element } from "../dom/element.js";
import { DOMException } from "../dom/exception.js";
import { declaredPrefix } from "../dom/names.js";
import { type Bindings, bindingsOn, OUTERMOST_BINDINGS } from "../dom/namespaces.js";
import * as types from "../dom/node-types.js";
import { isElement, isText } from "../dom/node-types.js";
import type { Node } from "../dom/node.js";
import { type Navigation, PLAIN } from "./augmented-tree.js";

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const reference = (character: string): string => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
const escapeText = (text: string): string => text.replace(/[&<>\r]/g, reference);
const attributeMarkup = (name: string, value: string): string =>
  `${name}="${value.replace(/[&<>"\t\n\r]/g, reference)}"`;

/** Nothing can be escaped in a comment or a processing instruction, so text that would end one is refused. */
function without(ending: RegExp, { nodeName, textContent }: Node): string {
  if (!ending.test(textContent)) return textContent;
  throw new DOMException(
    "INVALID_STATE_ERR",
    `The text of ${nodeName} cannot be written as XML: ${textContent}`,
  );
}

function doctypeMarkup({ name, publicId, systemId, internalSubset }: DocumentType): string {
  const system = systemId?.includes('"') ? `'${systemId}'` : `"${systemId ?? ""}"`;
  const id = publicId ? ` PUBLIC "${publicId}" ${system}` : systemId ? ` SYSTEM ${system}` : "";
  return `<!DOCTYPE ${name}${id}${internalSubset ? ` [${internalSubset}]` : ""}>`;
}

const LEAVES: Readonly<Record<number, (node: Node) => string>> = {
  [types.TEXT_NODE]: (node) => escapeText(node.textContent),
  [types.CDATA_SECTION_NODE]: (node) =>
    `<![CDATA[${node.textContent.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`,
  [types.COMMENT_NODE]: (node) => `<!--${without(/--|-$/, node)}-->`,
  [types.PROCESSING_INSTRUCTION_NODE]: (node) =>
    `<?${node.nodeName}${node.textContent && " "}${without(/\?>/, node)}?>`,
  [types.ATTRIBUTE_NODE]: (node) => attributeMarkup(node.nodeName, node.textContent),
  [types.DOCUMENT_TYPE_NODE]: (node) => doctypeMarkup(node as DocumentType),
};

export interface SerializeOptions {
  /** What to indent each level by. Elements that hold text are left as they are. */
  readonly indent?: string;
  readonly navigation?: Navigation;
}

/** A node that is still to be written. `margin` is a line break and its indent, where white space may be added. */
interface Pending {
  readonly node: Node;
  readonly bindings: Bindings;
  readonly margin: string | undefined;
}

/** The markup declares each namespace that it uses, even one that was declared further out. */
export function serialize(top: Node, { indent, navigation = PLAIN }: SerializeOptions = {}): string {
  const parts: string[] = [];
  const waiting: (Pending | string)[] = [{ node: top, bindings: OUTERMOST_BINDINGS, margin: indent && "\n" }];
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    if (typeof next === "string") parts.push(next);
    else for (const part of partsOf(next, indent ?? "", navigation).reverse()) waiting.push(part);
  }
  return parts.join("");
}

export function serializeContent(node: Node): string {
  if (node.nodeValue !== null) return escapeText(node.nodeValue);
  return childrenBy(PLAIN, node)
    .map((child) => serialize(child))
    .join("");
}

function partsOf(
  { node, bindings, margin }: Pending,
  indent: string,
  navigation: Navigation,
): (Pending | string)[] {
  const leaf = LEAVES[node.nodeType];
  if (leaf) return [leaf(node)];
  if (staysReference(node)) return [`&${node.nodeName};`];
  const all = childrenBy(navigation, node);
  const isIndented = Boolean(margin) && !holdsText(node, all);
  const children = isIndented ? all.filter((child) => !isText(child)) : all;
  const content = (inner: Bindings, lead: string | undefined): (Pending | string)[] =>
    children.flatMap((child) => [lead ?? "", { node: child, bindings: inner, margin: lead }]);
  if (!isElement(node)) return content(bindings, isIndented ? margin : undefined).slice(1);

  const { tag, inner } = startTag(node, bindings);
  if (children.length === 0) return [`${tag}/>`];
  const end = `${isIndented ? margin : ""}</${node.nodeName}>`;
  return [`${tag}>`, ...content(inner, isIndented ? margin + indent : undefined), end];
}

/** A reference that was imported from another document is written as what it stood for there. */
function staysReference({ nodeType, nodeName, first, document }: Node): boolean {
  if (nodeType !== types.ENTITY_REFERENCE_NODE) return false;
  return !first || Boolean(document.doctype?.entities.getNamedItem(nodeName));
}

function childrenBy(navigation: Navigation, parent: Node): Node[] {
  const children: Node[] = [];
  for (let child = navigation.first(parent); child; child = navigation.next(child)) children.push(child);
  return children;
}

function holdsText(parent: Node, children: readonly Node[]): boolean {
  const isWords = (child: Node): boolean =>
    child.nodeType === types.ENTITY_REFERENCE_NODE || (isText(child) && /[^ \t\r\n]/.test(child.textContent));
  const isPreserved = isElement(parent) && parent.getAttribute("xml:space") === "preserve";
  return isPreserved || children.some(isWords) || children.every(isText);
}

function startTag(element: Element, outer: Bindings): { tag: string; inner: Bindings } {
  const own = bindingsOn(element);
  const written = element.attributeNodes.filter(({ specified }) => specified);
  const attributes = written.map((attribute) => {
    const prefix = declaredPrefix(attribute.name);
    return prefix === undefined
      ? attributeMarkup(boundName(attribute, own), attribute.value)
      : attributeMarkup(attribute.name, own.get(prefix) ?? "");
  });
  const fresh = [...own].filter(([prefix, uri]) => (outer.get(prefix) ?? "") !== uri);
  const declarations = fresh
    .filter(([prefix]) => !written.some(({ name }) => declaredPrefix(name) === prefix))
    .map(([prefix, uri]) => attributeMarkup(prefix ? `xmlns:${prefix}` : "xmlns", uri));
  return {
    tag: [`<${element.nodeName}`, ...declarations, ...attributes].join(" "),
    inner: fresh.length > 0 ? new Map([...outer, ...fresh]) : outer,
  };
}

/** An attribute in a namespace needs a prefix that means it. If its own does not, one is added to `bindings`. */
function boundName({ name, prefix, localName, namespace }: Attr, bindings: Map<string, string>): string {
  if (namespace === null || (prefix && bindings.get(prefix) === namespace)) return name;
  let number = 1;
  while ((bindings.get(`ns${number}`) ?? namespace) !== namespace) number++;
  bindings.set(`ns${number}`, namespace);
  return `ns${number}:${localName}`;
}
