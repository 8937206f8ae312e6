import { layoutText, type TextLine } from "../text/index.js";
import {
  type Box,
  type Child,
  type Element,
  isPositioned,
  type Lines,
  type Look,
  NO_PADDING,
  type Placed,
} from "./element.js";
import { cellWidths, ownWidth } from "./widths.js";

const SHARE_BEFORE = { left: 0, center: 0.5, right: 1, top: 0, baseline: 0, middle: 0.5, bottom: 1 } as const;

/** Lays an element out at `width`, on a page with no end. */
export function measure<Tag>(element: Element<Tag>, width: number): Box<Tag> {
  const { look, content } = element;
  const [top, , bottom] = look.padding ?? NO_PADDING;
  const inner = innerWidth(look, width);

  if (content.type === "block") {
    const height = look.height ?? top + content.heightAt(inner) + bottom;
    const baseline = content.baselineAt?.(height - top - bottom);
    return { element, width, height, baseline: baseline === undefined ? undefined : top + baseline };
  }
  if (content.type === "text") {
    const { lines, height } = layoutText(content.text, inner, content.setting);
    const baseline = top + (lines[0]?.baseline ?? 0);
    return grown({
      element,
      width,
      height: top + height + bottom,
      baseline,
      lines: isCell(content.text, lines) ? undefined : whole(lines),
    });
  }

  const flowing = content.children.filter((child) => !isPositioned(child.element));
  const placed = content.type === "row" ? placeRow(flowing, look, inner) : placeColumn(flowing, look, inner);
  const first = placed.find(({ box }) => box.baseline !== undefined);
  const hasBreak =
    content.type === "column" && placed.some(({ box }) => box.element.look.breakBefore || box.hasBreak);
  if (flowing.length < content.children.length) placed.push(...placeFreely(content.children, width));
  const height = bottomOf(placed, top) + bottom;
  return grown({
    element,
    width,
    height,
    children: placed,
    hasBreak,
    baseline: first && first.y + (first.box.baseline ?? 0),
  });
}

const whole = (all: readonly TextLine[]): Lines => ({ all, from: 0, to: all.length });

/** A long table's cells are quicker to lay out again than to carry through every garbage collection. */
const isCell = (text: unknown, lines: readonly TextLine[]): boolean =>
  typeof text === "string" && lines.length === 1;

export function linesOf({ element: { look, content }, width, lines }: Box<unknown>): Lines {
  if (lines || content.type !== "text") return lines ?? whole([]);
  return whole(layoutText(content.text, innerWidth(look, width), content.setting).lines);
}

function innerWidth({ padding = NO_PADDING }: Look, width: number): number {
  return Math.max(1, width - padding[3] - padding[1]);
}

export function bottomOf(placed: readonly Placed<unknown>[], least: number): number {
  return placed.reduce((lowest, { y, box }) => Math.max(lowest, y + box.height), least);
}

/** `box`, at least as high as its look asks. */
function grown<Tag>(box: Box<Tag>): Box<Tag> {
  const { height = 0, valign = "top" } = box.element.look;
  if (height <= box.height) return box;
  const drop = (height - box.height) * SHARE_BEFORE[valign];
  return { ...box, height, drop, baseline: box.baseline === undefined ? undefined : box.baseline + drop };
}

function placeColumn<Tag>(children: readonly Child<Tag>[], look: Look, inner: number): Placed<Tag>[] {
  const [top, , , left] = look.padding ?? NO_PADDING;
  let y = top;
  const placed: Placed<Tag>[] = [];
  for (const child of children) {
    const box = measure(child.element, Math.min(inner, ownWidth(child.element, inner) ?? inner));
    const x = left + (inner - box.width) * SHARE_BEFORE[child.element.look.place ?? "left"];
    y += placed.length && child.gap;
    placed.push({ box, x, y, child, headings: placedHeadings(child, placed) });
    y += box.height;
  }
  return placed;
}

/** The rows of a table share their headings, so those are looked for once. */
function placedHeadings<Tag>(
  { headings }: Child<Tag>,
  earlier: readonly Placed<Tag>[],
): Placed<Tag>["headings"] {
  const last = earlier.at(-1);
  if (headings === last?.child?.headings) return last?.headings;
  return headings?.flatMap((heading) => earlier.findLast(({ box }) => box.element === heading) ?? []);
}

function placeRow<Tag>(cells: readonly Child<Tag>[], look: Look, inner: number): Placed<Tag>[] {
  const { padding: [top, , , left] = NO_PADDING, valign = "baseline" } = look;
  const widths = cellWidths(cells, inner);
  const boxes = cells.map((cell, index) => measure(cell.element, widths[index] ?? 0));
  const height = boxes.reduce((most, box) => Math.max(most, box.height), 0);
  const baseline = boxes.reduce((most, box) => Math.max(most, sharedBaseline(box) ?? 0), 0);
  let x = left;
  return boxes.map((box, index) => {
    const child = cells[index];
    const down =
      valign === "baseline"
        ? baseline - (sharedBaseline(box) ?? baseline)
        : (height - box.height) * SHARE_BEFORE[valign];
    const placed = { box, x: x + (index && (child?.gap ?? 0)), y: top + down, child };
    x = placed.x + box.width;
    return placed;
  });
}

/** Cells line up on their text, but a pane that stacks several things lines up on its top. */
function sharedBaseline({ baseline, children, element }: Box<unknown>): number | undefined {
  return element.content.type === "column" && (children?.length ?? 0) > 1 ? undefined : baseline;
}

/** The children that have a position of their own, in a parent `width` wide. */
export function placeFreely<Tag>(
  children: readonly Child<Tag>[],
  width: number,
  rightMargin = 0,
): Placed<Tag>[] {
  return children
    .filter(({ element }) => isPositioned(element))
    .map(({ element }) => {
      const { x = 0, y = 0 } = element.look;
      const room = Math.max(1, width - rightMargin - x);
      return { box: measure(element, ownWidth(element, room) ?? room), x, y };
    });
}
