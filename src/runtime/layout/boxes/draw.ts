import type { Drawing, Rect } from "../../../model/index.js";
import { drawLines, layoutText, type TextCanvas, type TextLine } from "../text/index.js";
import { type Box, type Element, type Look, NO_PADDING } from "./element.js";
import { linesOf } from "./measure.js";
import type { Sheet } from "./paginate.js";

/** Hears of each place that a tagged element has, in drawing order. Rectangles are in PDF user space. */
export type OnPlaced<Tag> = (tag: Tag, page: number, outer: Rect, inner: Rect, canvas: TextCanvas) => void;

/** Turns a document's sheets into drawings, links and the places of inline boxes. */
export function drawSheets<Tag>(sheets: readonly Sheet<Tag>[], onPlaced: OnPlaced<Tag>): TextCanvas[] {
  // A text that splits keeps the page number of its start, so that its parts still meet.
  const numbered = new Map<Element<Tag>, readonly TextLine[]>();

  return sheets.map((sheet, page) => {
    const canvas: TextCanvas = { drawings: [], links: [], boxes: [] };

    function shownLines(box: Box<Tag>, width: number): readonly TextLine[] {
      const { element } = box;
      const { content } = element;
      if (content.type !== "text") return [];
      const lines = linesOf(box);
      const isWhole = lines.from === 0 && lines.to === lines.all.length;
      if (!content.onPage) return isWhole ? lines.all : lines.all.slice(lines.from, lines.to);
      if (lines.from === 0)
        numbered.set(
          element,
          layoutText(content.onPage(page + 1, sheets.length), width, content.setting).lines,
        );
      return (numbered.get(element) ?? []).slice(
        lines.from,
        lines.to === lines.all.length ? undefined : lines.to,
      );
    }

    /** `frame` is the top and height of a cell's fill and border, which cover its whole row. */
    function draw(
      box: Box<Tag>,
      left: number,
      top: number,
      frame?: readonly [top: number, height: number],
    ): void {
      const { look, tag, content } = box.element;
      const [padTop, padRight, padBottom, padLeft] = look.padding ?? NO_PADDING;
      const [x, y] = [left + (look.nudgeX ?? 0), top + (look.nudgeY ?? 0)];
      const rectOf = (rectTop: number, height: number): Rect => ({
        x,
        y: sheet.height - rectTop - height,
        width: box.width,
        height,
      });
      const outer = rectOf(y, box.height);
      const inner = {
        x: x + padLeft,
        y: outer.y + padBottom,
        width: Math.max(1, box.width - padLeft - padRight),
        height: box.height - padTop - padBottom,
      };

      if (look.fill || look.border)
        decorate(look, frame ? rectOf(frame[0] + y - top, frame[1]) : outer, canvas.drawings);
      const contentTop = y + (box.drop ?? 0);
      if (content.type === "text")
        drawLines(shownLines(box, inner.width), inner.x, sheet.height - contentTop - padTop, canvas);
      if (tag !== undefined) onPlaced(tag, page, outer, inner, canvas);
      const cellFrame = content.type === "row" ? ([y + padTop, inner.height] as const) : undefined;
      for (const placed of box.children ?? []) {
        draw(placed.box, x + placed.x, (placed.child ? contentTop : y) + placed.y, placed.child && cellFrame);
      }
    }

    for (const { box, x, y } of sheet.boxes) draw(box, x, y);
    return canvas;
  });
}

function decorate({ fill, border, radius }: Look, rect: Rect, drawings: Drawing[]): void {
  const outline = border?.sides.every(Boolean) ? border : undefined;
  if (fill?.length || outline) {
    drawings.push({
      type: "box",
      rect,
      fill: fill?.length ? fill : undefined,
      stroke: outline?.color,
      lineWidth: outline?.width,
      radius,
    });
  }
  if (!border || outline) return;
  const [left, right, bottom, top] = [rect.x, rect.x + rect.width, rect.y, rect.y + rect.height];
  // Each line lies just inside its side, so that the fill of the next row cannot cover half of it.
  const inset = border.width / 2;
  const edges = [
    [
      [left, top - inset],
      [right, top - inset],
    ],
    [
      [right - inset, top],
      [right - inset, bottom],
    ],
    [
      [left, bottom + inset],
      [right, bottom + inset],
    ],
    [
      [left + inset, top],
      [left + inset, bottom],
    ],
  ] as const;
  edges.forEach(([from, to], side) => {
    if (border.sides[side])
      drawings.push({ type: "line", from, to, color: border.color, lineWidth: border.width });
  });
}
