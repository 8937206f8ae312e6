import { Attr } from "../dom/attributes.js";
import { DOCUMENT_TYPE_NODE, isElement, TEXT_NODE } from "../dom/node-types.js";
import { type Node, requireNode } from "../dom/node.js";
import { evaluate, type XPathOptions } from "../xpath/evaluate.js";
import { XPathResult } from "../xpath/result.js";
import { augment } from "./augmentation.js";
import { augmentationsOf, AUGMENTED, refererOf } from "./augmented-tree.js";
import { setUserString, userStringOf } from "./extras.js";
import { uniquePath } from "./node-path.js";
import { serialize } from "./serialize.js";
import { pageOf } from "./walk.js";

/** What `extendedNodeType` gives besides the DOM's own types. PTC publishes no numbers, so these are ours. */
export const EXTENDED_NODE_TYPES = { DTD_NODE: 14, XINCLUDE_NODE: 19, WHITESPACE_NODE: 21 } as const;

const XINCLUDE_NAMESPACE = "http://www.w3.org/2001/XInclude";

/** Scripts give `true`, a number of spaces, or the text itself. */
type Indent = boolean | number | string | undefined;

function indentText(indent: Indent): string | undefined {
  if (!indent) return undefined;
  return typeof indent === "string" ? indent : " ".repeat(indent === true ? 2 : indent);
}

const asContent = (content: Node | XPathResult | string): string | readonly Node[] =>
  typeof content === "string"
    ? content
    : content instanceof XPathResult
      ? [...content]
      : [requireNode(content)];

/** ALD's additions to every node. */
export const FX_MEMBERS: ThisType<Node> & object = {
  get startPosition() {
    return this.span?.[0] ?? -1;
  },
  get startContent() {
    return this.span?.[1] ?? -1;
  },
  get endContent() {
    return this.span?.[2] ?? -1;
  },
  get endPosition() {
    return this.span?.[3] ?? -1;
  },
  get extendedNodeType() {
    if (this.nodeType === DOCUMENT_TYPE_NODE) return EXTENDED_NODE_TYPES.DTD_NODE;
    if (isElement(this) && this.namespace === XINCLUDE_NAMESPACE) return EXTENDED_NODE_TYPES.XINCLUDE_NODE;
    const isBlank = this.nodeType === TEXT_NODE && /^[ \t\r\n]+$/.test(this.textContent);
    return isBlank ? EXTENDED_NODE_TYPES.WHITESPACE_NODE : this.nodeType;
  },

  get hasAugmentation() {
    return augmentationsOf(this);
  },
  get withinAugmentation() {
    return refererOf(this) !== null;
  },
  get augRefererNode() {
    return refererOf(this);
  },
  get augParentNode() {
    return AUGMENTED.parent(this);
  },
  get augFirstChild() {
    return AUGMENTED.first(this);
  },
  get augLastChild() {
    return AUGMENTED.last(this);
  },
  get augPreviousSibling() {
    return AUGMENTED.previous(this);
  },
  get augNextSibling() {
    return AUGMENTED.next(this);
  },
  augmentBefore(content: Node | XPathResult | string): void {
    augment(this, "before", asContent(content));
  },
  augmentAfter(content: Node | XPathResult | string): void {
    augment(this, "after", asContent(content));
  },
  augmentReference(original: Node): void {
    augment(this, "reference", [requireNode(original)]);
  },

  getNodePath(): string {
    return uniquePath(this);
  },
  getPage(): number {
    return pageOf((this instanceof Attr && this.owner) || this) ?? 0;
  },
  evaluateXPath(expression: unknown, options?: XPathOptions): XPathResult {
    return new XPathResult(evaluate(expression, this, options));
  },
  getUserString(key: string): string {
    return userStringOf(this, String(key)) ?? "";
  },
  setUserString(key: string, value?: string | null): void {
    setUserString(this, String(key), value === null || value === undefined ? null : String(value));
  },
  serialize(indent?: Indent): string {
    return serialize(this, { indent: indentText(indent) });
  },
  augSerialize(indent?: Indent): string {
    return serialize(this, { indent: indentText(indent), navigation: AUGMENTED });
  },
  /** So that logging a node shows its markup. */
  toJSON(): string {
    return serialize(this);
  },
};
