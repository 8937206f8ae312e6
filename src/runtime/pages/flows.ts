import type { RichText } from "../../model/index.js";
import type { FlowOrder } from "../../stdlib/index.js";
import type { DraftFlows } from "../document/design.js";
import type { Element, Look } from "../layout/boxes/index.js";
import type { TextSetting } from "../layout/text/index.js";
import type { Place } from "./first-places.js";
import type { Layouts } from "./layouts.js";
import type { Node } from "./node.js";
import type { Tag } from "./tag.js";
import type { Tree } from "./tree.js";

/** The space between a flow's paragraphs, where it sets no `gap`. */
const PARAGRAPH_GAP = 4;

/** A flow is one text, in which each form item is a box. Until its tags have run it is empty. */
export function flowElement(node: Node, look: Look, setting: TextSetting): Element<Tag> {
  const text = node.flow?.text;
  if (!text?.paragraphs.length) return { tag: node, look, content: { type: "column", children: [] } };
  const format = { ...setting.format, spaceAfter: node.settings.gap ?? PARAGRAPH_GAP };
  return { tag: node, look, content: { type: "text", text, setting: { ...setting, format } } };
}

/** The flows of one document, for the dialect that formats them. */
export class Flows implements DraftFlows {
  constructor(
    private readonly layouts: Layouts,
    private readonly tree: () => Tree,
    private readonly changed: () => void,
  ) {}

  list(node: Node = this.tree().root): FlowOrder[] {
    const { id, spec, settings, source, flow, children } = node;
    if (!node.isVisible || (flow && flow.id !== id)) return [];
    if (!spec.tags) return children.flatMap((child) => this.list(child));
    const { style, format } = this.layouts.textSettingOf(node);
    const lineSpacing = format?.lineSpacing?.value ?? 1;
    return [{ id, tags: spec.tags, data: source, stream: settings.stream, style, lineSpacing }];
  }

  fill(id: number, text: RichText): void {
    const node = this.tree().node(id);
    (node.flow ??= { id, text }).text = text;
    this.changed();
  }

  placesOf(box: number): readonly Place[] {
    return this.layouts.final?.boxes.get(box) ?? [];
  }
}
