import { XMLNS_NAMESPACE } from "../../../xml-protocol.js";
import { ATTRIBUTE_NODE, ELEMENT_NODE, isElement, XPATH_NAMESPACE_NODE } from "../dom/node-types.js";
import type { Node } from "../dom/node.js";
import { NodeSet } from "./node-set.js";
import { holderOf, indexOf, namespacesOf, parentOf, rankOf } from "./view.js";

export interface Matcher {
  /** The same for all matchers that pass the same nodes. */
  readonly key: string;
  readonly matches: (node: Node) => boolean;
  /** On the sibling axes: thins out all the matching children, before those on one side are taken. */
  readonly narrow?: (children: readonly Node[]) => readonly Node[];
}

export interface Axis {
  readonly select: (node: Node, matcher: Matcher) => NodeSet;
  /** Positions count from the last node in document order. */
  readonly isReverse?: boolean;
  /** The kind of node that a name test finds here, if not elements. */
  readonly principal?: number;
}

const ANY: Matcher = { key: "", matches: () => true };

/** Each parent sorts out its children once for a test, however many of them then ask for their siblings. */
function childrenMatching(parent: Node, { key, matches }: Matcher): readonly Node[] {
  const index = indexOf(parent);
  if (index.nodes.length < 8) return index.nodes.filter(matches);
  let found = (index.byTest ??= new Map<string, readonly Node[]>()).get(key);
  if (!found) index.byTest.set(key, (found = index.nodes.filter(matches)));
  return found;
}

function siblingsMatching(node: Node, matcher: Matcher): readonly Node[] {
  const holder = holderOf(node);
  const children = holder ? childrenMatching(holder, matcher) : [];
  return matcher.narrow?.(children) ?? children;
}

function countRankedBelow(siblings: readonly Node[], rank: number): number {
  let low = 0;
  for (let high = siblings.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((siblings[middle] as Node).rank < rank) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function siblingsBefore(node: Node, matcher: Matcher): NodeSet {
  const siblings = siblingsMatching(node, matcher);
  return new NodeSet(siblings, 0, countRankedBelow(siblings, rankOf(node)));
}

function siblingsAfter(node: Node, matcher: Matcher): NodeSet {
  const siblings = siblingsMatching(node, matcher);
  return new NodeSet(siblings, countRankedBelow(siblings, rankOf(node) + 1));
}

/** The matching nodes among `tops` and all that is below them. */
function subtrees(tops: readonly Node[], { matches }: Matcher): NodeSet {
  const found: Node[] = [];
  const waiting = tops.slice().reverse();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (matches(node)) found.push(node);
    if (!node.first) continue;
    const { nodes } = indexOf(node);
    for (let at = nodes.length - 1; at >= 0; at--) waiting.push(nodes[at] as Node);
  }
  return new NodeSet(found);
}

/** From the node outward. */
export function selfAndAncestors(node: Node | null): Node[] {
  const nodes: Node[] = [];
  for (let at = node; at; at = parentOf(at)) nodes.push(at);
  return nodes;
}

function following(node: Node, matcher: Matcher): NodeSet {
  const isOnTag = node.nodeType === ATTRIBUTE_NODE || node.nodeType === XPATH_NAMESPACE_NODE;
  const element = isOnTag ? parentOf(node) : null;
  const later = selfAndAncestors(node).flatMap((at) => siblingsAfter(at, ANY).nodes);
  return subtrees(element ? indexOf(element).nodes.concat(later) : later, matcher);
}

function preceding(node: Node, matcher: Matcher): NodeSet {
  const inward = selfAndAncestors(node).reverse();
  return subtrees(
    inward.flatMap((at) => siblingsBefore(at, ANY).nodes),
    matcher,
  );
}

const among = (nodes: readonly Node[], { matches }: Matcher): NodeSet => new NodeSet(nodes.filter(matches));

const ifMatching = (node: Node | null, { matches }: Matcher): NodeSet =>
  NodeSet.of(node && matches(node) ? node : null);

const attributesOf = (node: Node): readonly Node[] =>
  isElement(node) ? node.attributeNodes.filter(({ namespace }) => namespace !== XMLNS_NAMESPACE) : [];

export const AXES = new Map<string, Axis>(
  Object.entries<Axis>({
    self: { select: ifMatching },
    child: { select: (node, matcher) => new NodeSet(childrenMatching(node, matcher)) },
    parent: { select: (node, matcher) => ifMatching(parentOf(node), matcher) },
    descendant: { select: (node, matcher) => subtrees(indexOf(node).nodes, matcher) },
    "descendant-or-self": { select: (node, matcher) => subtrees([node], matcher) },
    ancestor: {
      select: (node, matcher) => among(selfAndAncestors(parentOf(node)).reverse(), matcher),
      isReverse: true,
    },
    "ancestor-or-self": {
      select: (node, matcher) => among(selfAndAncestors(node).reverse(), matcher),
      isReverse: true,
    },
    "following-sibling": { select: siblingsAfter },
    "preceding-sibling": { select: siblingsBefore, isReverse: true },
    following: { select: following },
    preceding: { select: preceding, isReverse: true },
    attribute: { select: (node, matcher) => among(attributesOf(node), matcher), principal: ATTRIBUTE_NODE },
    namespace: {
      select: (node, matcher) => among(isElement(node) ? namespacesOf(node) : [], matcher),
      principal: XPATH_NAMESPACE_NODE,
    },
  }),
);

export const principalOf = (axis: Axis): number => axis.principal ?? ELEMENT_NODE;
