import type { DraftContext } from "../document/design.js";
import type { Node } from "./node.js";
import type { Tree } from "./tree.js";

/** Adds the blank rows that `atLeast` asks for. */
export function padRepeats(tree: Tree, node: Node = tree.root): void {
  for (const spec of node.spec.children) {
    const { atLeast = 0 } = spec.settings;
    const present = atLeast && node.children.filter((child) => child.spec === spec).length;
    for (let count = present; count < atLeast; count++) tree.add(node, spec);
  }
  for (const child of node.children) if (child.spec.children.length > 0) padRepeats(tree, child);
}

/** Each empty global field copies the nearest global field of its name that has a value. */
export function fillGlobals(nodes: readonly Node[], store: (node: Node, from: Node) => void): void {
  const globals = nodes.filter(({ settings }) => settings.global);
  // The first with a value below each ancestor, so that ten thousand rows do not each search the document.
  const donors = new Map<Node, Map<string, Node>>();
  for (const donor of globals.filter(({ value }) => value.length > 0)) {
    for (let scope = donor.parent; scope; scope = scope.parent) {
      const known = donors.get(scope) ?? new Map<string, Node>();
      if (known.has(donor.spec.name)) break;
      donors.set(scope, known.set(donor.spec.name, donor));
    }
  }
  for (const empty of globals.filter(({ value }) => value.length === 0)) {
    let donor: Node | undefined;
    for (let scope = empty.parent; scope && !donor; scope = scope.parent)
      donor = donors.get(scope)?.get(empty.spec.name);
    if (donor) store(empty, donor);
  }
}

/** Fields such as `$Date` and `$DocNum`. A date format takes the date in a spelling that cannot be misread. */
export function automaticText({ spec, settings, data }: Node, context: DraftContext): string | undefined {
  if (spec.kind !== "field" || !spec.name.startsWith("$") || data) return undefined;
  const picture = { date: "yyyy-MM-dd", time: "HH:mm:ss" }[settings.format?.type as string];
  return context.automatic(spec.name.slice(1), picture);
}
