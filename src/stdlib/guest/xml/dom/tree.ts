// The links between nodes. Nothing here checks anything: `Node` does that before it calls.
import { isText } from "./node-types.js";
import type { Node } from "./node.js";

function childrenChanged(parent: Node, by: number): void {
  parent.childCount += by;
  parent.childChanges++;
  parent.index = undefined;
  const { changes } = parent.document;
  changes.all++;
  changes.shape++;
}

/** Puts a node that has no parent ahead of `next`, or else last. */
export function link(parent: Node, child: Node, next: Node | null = null): void {
  const previous = next ? next.previous : parent.last;
  child.parent = parent;
  child.previous = previous;
  child.next = next;
  if (previous) previous.next = child;
  else parent.first = child;
  if (next) next.previous = child;
  else parent.last = child;
  childrenChanged(parent, 1);
}

export function unlink(child: Node): void {
  const { parent, previous, next } = child;
  if (!parent) return;
  if (previous) previous.next = next;
  else parent.first = next;
  if (next) next.previous = previous;
  else parent.last = previous;
  child.parent = child.previous = child.next = null;
  childrenChanged(parent, -1);
}

export function childrenOf(parent: Node): Node[] {
  const children: Node[] = [];
  for (let child = parent.first; child; child = child.next) children.push(child);
  return children;
}

/** The node after `node` in document order, as long as that is within `root`. */
export function nextWithin(root: Node, node: Node): Node | null {
  if (node.first) return node.first;
  for (let at: Node | null = node; at && at !== root; at = at.parent) if (at.next) return at.next;
  return null;
}

export function descendantsOf(root: Node): Node[] {
  const nodes: Node[] = [];
  for (let node = root.first; node; node = nextWithin(root, node)) nodes.push(node);
  return nodes;
}

export function textWithin(root: Node): string {
  let text = "";
  for (let node = root.first; node; node = nextWithin(root, node)) if (isText(node)) text += node.nodeValue;
  return text;
}

export function contains(ancestor: Node, node: Node | null): boolean {
  while (node && node !== ancestor) node = node.parent;
  return node !== null;
}
