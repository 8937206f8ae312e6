import { Document, DocumentFragment } from "../dom/document.js";
import { DOMException } from "../dom/exception.js";
import { ATTRIBUTE_NODE, DOCUMENT_FRAGMENT_NODE, isElement } from "../dom/node-types.js";
import { type Node, requireNode } from "../dom/node.js";
import { childrenOf } from "../dom/tree.js";
import { parseFragment } from "../parsing.js";
import { bindingsAt, RANKS } from "../xpath/view.js";
import { type Slot, writableExtras } from "./extras.js";

/** Adds copies of nodes, or what markup parses to, after whatever the slot already holds. */
export function augment(target: Node, slot: Slot, content: string | readonly Node[]): void {
  if (!isElement(target))
    throw new DOMException(
      "HIERARCHY_REQUEST_ERR",
      `Content is added to elements, not to ${target.nodeName}.`,
    );
  const { document } = target;
  const extras = writableExtras(target);
  const holder = (extras[slot] ??= Object.assign(new DocumentFragment(document), {
    extras: { addedTo: target },
    rank: RANKS[slot],
  }));
  if (typeof content === "string") {
    holder.appendChild(parseFragment(content, document, bindingsAt(target)));
    return;
  }
  for (const original of content.flatMap(contentOf)) {
    const isValue = original.nodeType === ATTRIBUTE_NODE;
    const copy = isValue ? document.createTextNode(original.textContent) : document.copyOf(original, true);
    if (slot === "reference") copy.extras = { original };
    holder.appendChild(copy);
  }
}

export function clearAugmentation(target: Node, slot: Slot): void {
  writableExtras(target)[slot] = undefined;
}

function contentOf(node: Node): Node[] {
  if (requireNode(node) instanceof Document) return childrenOf(node).filter(isElement);
  return node.nodeType === DOCUMENT_FRAGMENT_NODE ? childrenOf(node) : [node];
}
