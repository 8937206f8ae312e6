import { plainText, type Rect, type RichText, type Widget } from "../../model/index.js";
import type { Content, Element, Look } from "../layout/boxes/index.js";
import { drawLines, layoutText, naturalWidth, type TextSetting } from "../layout/text/index.js";
import type { Text } from "./content.js";
import type { Node } from "./node.js";
import type { Tag } from "./tag.js";

const CAPTION_SCALE = 0.8;
const CAPTION_COLOR = [0.35];
const CAPTION_GAP = 2;
const TOGGLE_GAP = 4;

/** What a viewer keeps free inside a box, on each side. */
const INSET = 3;

const [FEWEST_LINES, MOST_LINES, MOST_ROWS] = [3, 30, 6];

/** The room that an input's widget takes. `text` is its value, or a button's caption. */
function blockFor({ settings }: Node, setting: TextSetting, text: Text): Content<Tag> {
  const { size } = setting.style;
  const lines = (count: number): number => count * size * 1.2 + 2 * INSET;
  const centred = (height: number): number => height / 2 + size * 0.35;
  const block = (
    natural: number,
    heightAt: (width: number) => number,
    baselineAt = centred,
  ): Content<Tag> => ({ type: "block", naturalWidth: natural, heightAt, baselineAt });
  const firstLine = (): number => centred(lines(1));
  const usual = size * 14;

  switch (settings.input) {
    case "checkbox":
    case "radio":
      return block(size + 1, (width) => width);
    case "button":
      return block(naturalWidth(text, setting) + 2.4 * size, () => size * 2.2);
    case "signature":
      return block(usual, () => lines(3), firstLine);
    case "list":
      return block(
        usual,
        () => lines(Math.min(MOST_ROWS, Math.max(FEWEST_LINES, settings.choices?.length ?? 0))),
        firstLine,
      );
    case "multiline": {
      const needed = (width: number): number =>
        layoutText(text, Math.max(1, width - 2 * INSET), setting).height / (size * 1.2);
      return block(
        usual,
        (width) => lines(Math.min(MOST_LINES, Math.max(FEWEST_LINES, needed(width)))),
        firstLine,
      );
    }
    default:
      return block(usual, () => lines(1));
  }
}

/** An input with its caption: beside a check box or radio button, on a button, and above anything else. */
export function inputElement(
  node: Node,
  look: Look,
  setting: TextSetting,
  text: Text,
  caption: string | undefined,
): Element<Tag> {
  const { input } = node.settings;
  const content = blockFor(node, setting, input === "button" ? (caption ?? "") : text);
  const tag = { widget: node, caption };
  if (input === "button")
    return {
      tag,
      content,
      look: { ...look, width: look.width ?? "auto", place: look.place ?? placeFor(setting) },
    };

  if (input === "checkbox" || input === "radio") {
    const box = { element: { tag, content, look: { width: look.height ?? "auto" } }, gap: 0 } as const;
    const beside = { ...setting, format: undefined };
    const label = caption
      ? [
          {
            element: { look: {}, content: { type: "text", text: caption, setting: beside } },
            gap: TOGGLE_GAP,
          } as const,
        ]
      : [];
    const width = look.width ?? (input === "radio" || !caption ? "auto" : undefined);
    return {
      tag: node,
      look: { ...look, height: undefined, width },
      content: { type: "row", children: [box, ...label] },
    };
  }
  if (!caption) return { tag, look, content };
  return captioned(node, { ...look, height: undefined }, caption, setting, {
    tag,
    content,
    look: { height: look.height },
  });
}

/** Rich text as it stands in an input's box. */
export function styledIn(
  box: Rect,
  text: RichText,
  setting: TextSetting,
  { settings }: Node,
): Widget["styled"] {
  const { lines, height } = layoutText(text, Math.max(1, box.width - 2 * INSET), setting);
  const top = settings.input === "multiline" ? box.height - INSET : (box.height + height) / 2;
  return { text: plainText(text), drawings: drawLines(lines, INSET, top).drawings };
}

export function captioned(
  node: Node,
  look: Look,
  caption: string,
  setting: TextSetting,
  body: Element<Tag>,
): Element<Tag> {
  const style = {
    ...setting.style,
    size: setting.style.size * CAPTION_SCALE,
    color: CAPTION_COLOR,
    bold: false,
  };
  const above: Element<Tag> = {
    look: { keepWithNext: true },
    content: { type: "text", text: caption, setting: { ...setting, style } },
  };
  const children = [
    { element: above, gap: 0 },
    { element: body, gap: CAPTION_GAP },
  ];
  return { tag: node, look, content: { type: "column", children } };
}

/** A button or an image stands where text would. */
export function placeFor({ format }: TextSetting): Look["place"] {
  return format?.align === "justify" ? undefined : format?.align;
}
