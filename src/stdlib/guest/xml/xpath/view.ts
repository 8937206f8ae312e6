// A DOM tree as XPath sees it: no DOCTYPE, no entity references, no empty text, and adjacent texts as one.
import { Attr } from "../dom/attributes.js";
import type { Document } from "../dom/document.js";
import type { Element } from "../dom/element.js";
import { type Bindings, bindingsOn, OUTERMOST_BINDINGS } from "../dom/namespaces.js";
import * as types from "../dom/node-types.js";
import { isElement, isText } from "../dom/node-types.js";
import { Node } from "../dom/node.js";
import { textWithin } from "../dom/tree.js";

export interface ChildIndex {
  /** A run of texts is stood for by its first. */
  readonly nodes: readonly Node[];
  /** The text of each run of more than one. */
  readonly runs?: ReadonlyMap<Node, string>;
  /** Those that pass each node test tried so far. */
  byTest?: Map<string, readonly Node[]>;
}

/** Where the things that are not children rank among them, in document order. */
export const RANKS = { namespace: -2e9, attribute: -1e9, before: -1, reference: 1e9, after: 2e9 } as const;

export class NamespaceNode extends Node {
  override isReadOnly = true;

  constructor(
    readonly ownerElement: Element,
    readonly nodeName: string,
    private readonly uri: string,
  ) {
    super(types.XPATH_NAMESPACE_NODE, ownerElement.document);
  }

  override get nodeValue(): string {
    return this.uri;
  }

  copyFor(document: Document): Node {
    return document.createTextNode(this.uri);
  }
}

const NO_CHILDREN: ChildIndex = { nodes: [] };

export function indexOf(parent: Node): ChildIndex {
  if (!parent.first || parent.nodeType === types.ATTRIBUTE_NODE) return NO_CHILDREN;
  return (parent.index ??= buildIndex(parent));
}

function buildIndex(parent: Node): ChildIndex {
  const nodes: Node[] = [];
  let runs: Map<Node, string> | undefined;
  let run: Node | undefined;
  const addChildren = (holder: Node): void => {
    for (let child = holder.first; child; child = child.next) {
      if (child.nodeType === types.ENTITY_REFERENCE_NODE) {
        addChildren(child);
      } else if (!isText(child)) {
        if (child.nodeType !== types.DOCUMENT_TYPE_NODE) nodes.push(child);
        run = undefined;
      } else if (run) {
        (runs ??= new Map()).set(run, (runs.get(run) ?? run.textContent) + child.textContent);
      } else if (child.nodeValue) {
        nodes.push((run = child));
      }
      child.rank = nodes.length - 1;
    }
  };
  addChildren(parent);
  return { nodes, runs };
}

/** The node among whose children XPath finds this one. */
export function holderOf(node: Node): Node | null {
  let { parent } = node;
  while (parent?.nodeType === types.ENTITY_REFERENCE_NODE) parent = parent.parent;
  return parent;
}

/** Its holder, or else what it hangs from: an attribute's element, or the node that an augmentation was added to. */
function above(node: Node): Node | null {
  if (node.parent) return holderOf(node);
  if (node instanceof Attr || node instanceof NamespaceNode) return node.ownerElement;
  return node.extras?.addedTo ?? null;
}

/** Added content can see what surrounds it, though it is not seen from there. */
export function parentOf(node: Node): Node | null {
  const parent = above(node);
  return parent?.extras?.addedTo ?? parent;
}

export function rootOf(node: Node): Node {
  for (let parent = above(node); parent; parent = above(node)) node = parent;
  return node;
}

export function rankOf(node: Node): number {
  if (node instanceof Attr) return RANKS.attribute + (node.owner?.attributeNodes.indexOf(node) ?? 0);
  const holder = holderOf(node);
  if (holder) indexOf(holder);
  return node.rank;
}

/** The node that stands for this one, which for a later part of a run of texts is the first. */
export function seenAs(node: Node): Node {
  const holder = isText(node) && node.nodeValue ? holderOf(node) : null;
  return (holder && indexOf(holder).nodes[node.rank]) ?? node;
}

export function stringValue(node: Node): string {
  const text = node.nodeValue;
  if (text === null) return textWithin(node);
  const holder = holderOf(node);
  return (holder && indexOf(holder).runs?.get(node)) ?? text;
}

function lineage(node: Node): Node[] {
  const nodes: Node[] = [];
  for (let at: Node | null = node; at; at = above(at)) nodes.push(at);
  return nodes.reverse();
}

/** Separate trees have no order of their own, so they keep the one in which they were first compared. */
const treeOrder = new WeakMap<Node, number>();
let treesSeen = 0;

function orderOfTree(root: Node): number {
  if (!treeOrder.has(root)) treeOrder.set(root, treesSeen++);
  return treeOrder.get(root) ?? 0;
}

/** Below zero when `a` comes first in document order. */
export function compareOrder(a: Node, b: Node): number {
  if (a.parent && a.parent === b.parent) return rankOf(a) - rankOf(b);
  const left = lineage(a);
  const right = lineage(b);
  let depth = 0;
  while (depth < left.length && left[depth] === right[depth]) depth++;
  const x = left[depth];
  const y = right[depth];
  if (!x || !y) return left.length - right.length;
  return depth === 0 ? orderOfTree(x) - orderOfTree(y) : rankOf(x) - rankOf(y);
}

/** The prefixes in force at a node. Those of a document are its element's. */
export function bindingsAt(node: Node): Bindings {
  const innermost = node.nodeType === types.DOCUMENT_NODE ? (node.document.documentElement ?? node) : node;
  const declared = lineage(innermost)
    .filter(isElement)
    .flatMap((element) => [...bindingsOn(element)]);
  return new Map([...OUTERMOST_BINDINGS, ...declared]);
}

/** Kept so that two steps to the same namespace node meet the same object. */
const namespaceNodes = new WeakMap<Element, { nodes: readonly Node[]; foundAt: number }>();

export function namespacesOf(element: Element): readonly Node[] {
  const { changes } = element.document;
  const known = namespaceNodes.get(element);
  if (known?.foundAt === changes.all) return known.nodes;
  const nodes = [...bindingsAt(element)]
    .filter(([, uri]) => uri !== "")
    .map(([prefix, uri], index) =>
      Object.assign(new NamespaceNode(element, prefix, uri), { rank: RANKS.namespace + index }),
    );
  namespaceNodes.set(element, { nodes, foundAt: changes.all });
  return nodes;
}

/** What XPath's `name()` gives. */
export function nameOf(node: Node): string {
  return node.nodeName.startsWith("#") ? "" : node.nodeName;
}
