import type { Node } from "./node.js";

/** What an element of the layout stands for. A widget or an image may be all of its node, or a part. */
export type Tag =
  | Node
  | { readonly widget: Node; readonly caption: string | undefined }
  | { readonly image: Node; readonly file: string };

export function nodeOf(tag: Tag): Node {
  return "widget" in tag ? tag.widget : "image" in tag ? tag.image : tag;
}
