// Navigation that sees added nodes as children of the node that they were added to.
import type { Node } from "../dom/node.js";
import type { Extras } from "./extras.js";

export const AUGMENTATION_TYPES = {
  AUGMENTATION_NONE: 0,
  AUGMENTATION_BEFORE: 1,
  AUGMENTATION_AFTER: 2,
  AUGMENTATION_REFERENCE: 4,
} as const;

/** One way of getting about a tree. */
export interface Navigation {
  first(node: Node): Node | null;
  next(node: Node): Node | null;
  parent(node: Node): Node | null;
}

export const PLAIN: Navigation = {
  first: (node) => node.first,
  next: (node) => node.next,
  parent: (node) => node.parent,
};

/** A node's extras, once its stream's control rules have had their turn. */
export function settledExtras(node: Node): Extras | undefined {
  const { document } = node;
  const rules = document.pendingRules;
  if (rules) {
    document.pendingRules = undefined;
    rules();
  }
  return node.extras;
}

/** The nodes whose children make up this one's, in order. */
function holders(node: Node): Node[] {
  const { before, reference, after } = settledExtras(node) ?? {};
  return [before, node, reference, after].filter((holder): holder is Node => Boolean(holder?.first));
}

function parent(node: Node): Node | null {
  return node.parent?.extras?.addedTo ?? node.parent;
}

function holderBeside(node: Node, offset: number): Node | undefined {
  const owner = parent(node);
  if (!owner || !settledExtras(owner)) return undefined;
  const all = holders(owner);
  return all[all.indexOf(node.parent as Node) + offset];
}

export const AUGMENTED = {
  parent,
  first: (node: Node) => (settledExtras(node) ? holders(node)[0]?.first : node.first) ?? null,
  last: (node: Node) => holders(node).at(-1)?.last ?? null,
  next: (node: Node) => node.next ?? holderBeside(node, 1)?.first ?? null,
  previous: (node: Node) => node.previous ?? holderBeside(node, -1)?.last ?? null,
} satisfies Record<keyof Navigation | "last" | "previous", (node: Node) => Node | null>;

/** The bits of `AUGMENTATION_TYPES` for what has been added to a node. */
export function augmentationsOf(node: Node): number {
  const { before, after, reference } = settledExtras(node) ?? {};
  return (
    (before?.first ? AUGMENTATION_TYPES.AUGMENTATION_BEFORE : 0) |
    (after?.first ? AUGMENTATION_TYPES.AUGMENTATION_AFTER : 0) |
    (reference?.first ? AUGMENTATION_TYPES.AUGMENTATION_REFERENCE : 0)
  );
}

/** For added content: the node that it refers to, or else the one that it was added to. */
export function refererOf(node: Node): Node | null {
  for (let at: Node | null = node; at; at = at.parent) {
    const referer = at.extras?.original ?? at.extras?.addedTo;
    if (referer) return referer;
  }
  return null;
}
