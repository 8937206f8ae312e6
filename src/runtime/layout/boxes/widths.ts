import { naturalWidth } from "../text/index.js";
import { type Child, type Element, isPositioned, NO_PADDING, SLACK } from "./element.js";

/** A cell that is left nothing by its neighbours still gets this much, so that its text can be read. */
const NARROWEST_CELL = 18;

function contentWidth(element: Element<unknown>): number {
  const { look, content } = element;
  if (typeof look.width === "number") return look.width;
  const [, right, , left] = look.padding ?? NO_PADDING;
  if (content.type === "text") return left + naturalWidth(content.text, content.setting) + right + SLACK;
  if (content.type === "block") return left + content.naturalWidth + right;
  const flowing = content.children.filter((child) => !isPositioned(child.element));
  const inner = flowing.reduce(
    (width, child, index) =>
      content.type === "row"
        ? width + (index && child.gap) + contentWidth(child.element)
        : Math.max(width, contentWidth(child.element)),
    0,
  );
  return left + inner + right;
}

/** The width that an element asks for out of `room`, or nothing if it takes whatever there is. */
export function ownWidth(element: Element<unknown>, room: number): number | undefined {
  const { width } = element.look;
  if (width === "auto") return Math.min(room, contentWidth(element));
  return typeof width === "object" ? room * width.share : width;
}

/** Cells with no width share what the others leave. Cells that ask for too much all shrink alike. */
export function cellWidths(cells: readonly Child<unknown>[], rowWidth: number): number[] {
  const room = cells.reduce((left, cell, index) => left - (index && cell.gap), rowWidth);
  const asked = cells.map((cell) => ownWidth(cell.element, room));
  const fixed = asked.reduce<number>((sum, width) => sum + (width ?? 0), 0);
  const flexible = asked.filter((width) => width === undefined).length;
  const share = Math.max(NARROWEST_CELL, (room - fixed) / (flexible || 1));
  const scale = Math.min(1, Math.max(room, cells.length) / (fixed + share * flexible));
  return asked.map((width) => (width ?? share) * scale);
}
