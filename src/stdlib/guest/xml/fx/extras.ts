import { DOMException } from "../dom/exception.js";
import type { Node } from "../dom/node.js";

/** Where added content goes, around a node's own: `before`, its own, `reference`, `after`. */
export type Slot = "before" | "reference" | "after";

/** What ALD keeps on a node besides the DOM. Few nodes have any. */
export interface Extras extends Partial<Record<Slot, Node>> {
  userStrings?: Map<string, string>;
  /** On the fragment that holds a slot's content: the node that it was added to. */
  addedTo?: Node;
  /** On the copy that `augmentReference` made: its original. */
  original?: Node;
  /** Where the last walk met it. */
  mark?: number;
  pageOf?: (mark: number) => number | undefined;
}

export function writableExtras(node: Node): Extras {
  if (node.document.takesExtras) return (node.extras ??= {});
  throw new DOMException(
    "NO_MODIFICATION_ALLOWED_ERR",
    "The DOM of a text stream takes neither user data nor augmentation.",
    "Make the stream with fTag.TYPE_XML_TREE.",
  );
}

export function userStringOf(node: Node, key: string): string | undefined {
  return node.extras?.userStrings?.get(key);
}

/** `null` removes it. */
export function setUserString(node: Node, key: string, value: string | null): void {
  const strings = (writableExtras(node).userStrings ??= new Map<string, string>());
  if (value === null) strings.delete(key);
  else strings.set(key, value);
}
