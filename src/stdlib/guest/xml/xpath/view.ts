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

/** Brings a node's `rank` up to date, and gives it. */
export function rankOf(node: Node): number {
  const holder = holderOf(node);
  if (holder) indexOf(holder);
  else if (node instanceof Attr)
    node.rank = RANKS.attribute + (node.owner?.attributeNodes.indexOf(node) ?? 0);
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

/**
 * Joins the nodes up into the part of the tree that leads to them, and reads that out. Only siblings are ever
 * compared. Separate trees come in the order in which they were met.
 */
export function inDocumentOrder(nodes: ReadonlySet<Node>): Node[] {
  const below = new Map<Node | null, Node[]>();
  const joined = new Set<Node>();
  nodes.forEach((start) => {
    for (let node: Node | null = start; node && !joined.has(node);) {
      const parent = above(node);
      joined.add(node);
      const siblings = below.get(parent);
      if (siblings) siblings.push(node);
      else below.set(parent, [node]);
      node = parent;
    }
  });

  const ordered: Node[] = [];
  const waiting = below.get(null)?.reverse() ?? [];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (nodes.has(node)) ordered.push(node);
    const children = below.get(node);
    if (!children) continue;
    children.forEach(rankOf);
    children.sort((a, b) => b.rank - a.rank).forEach((child) => waiting.push(child));
  }
  return ordered;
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
