// Pages, and the "rotated user space" in which scripts give positions: the page as it is shown.
import type { Rect } from "../../../model/index.js";
import { oneOf, raise } from "../errors.js";
import { documentRecord, editPage, pageNumber, pageRecord, scriptActions } from "./document.js";

type Point = readonly [x: number, y: number];

/** From the page's own space to the shown one, or back. The origin is the bottom left of the shown crop box. */
function convert([x, y]: Point, page: number, direction: "toView" | "toPage"): Point {
  if (page < 0) return [x, y];
  const { cropBox: box, rotation } = pageRecord(page);
  if (rotation === 0) return [x, y];
  const [left, bottom, right, top] = [box.x, box.y, box.x + box.width, box.y + box.height];
  const toView = {
    90: [y - bottom, right - x],
    180: [right - x, top - y],
    270: [top - y, x - left],
  } as const;
  const toPage = {
    90: [right - y, x + bottom],
    180: [right - x, top - y],
    270: [y + left, top - x],
  } as const;
  return (direction === "toView" ? toView : toPage)[rotation];
}

/** Left, top, right, bottom. */
export function viewRect({ x, y, width, height }: Rect, page: number): number[] {
  const [[x1, y1], [x2, y2]] = [
    convert([x, y], page, "toView"),
    convert([x + width, y + height], page, "toView"),
  ];
  return [Math.min(x1, x2), Math.max(y1, y2), Math.max(x1, x2), Math.min(y1, y2)];
}

export function rectOf(member: string, given: unknown, page: number): Rect {
  const [a = NaN, b = NaN, c = NaN, d = NaN] = Array.isArray(given) ? given.map(Number) : [];
  if (!Number.isFinite(a + b + c + d))
    raise("InvalidSetError", `${member} takes four numbers: left, top, right, bottom.`);
  const [[x1, y1], [x2, y2]] = [convert([a, b], page, "toPage"), convert([c, d], page, "toPage")];
  return { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
}

export const pageMembers = {
  get numPages(): number {
    return documentRecord().pageCount;
  },

  /** The boxes that `Form` does not hold default to the crop box, as they do in a PDF. */
  getPageBox(box: unknown = "Crop", given?: unknown): number[] {
    const page = pageNumber("Doc.getPageBox", given);
    const name = oneOf("Doc.getPageBox's cBox", ["Art", "Bleed", "BBox", "Crop", "Media", "Trim"], box);
    return viewRect(pageRecord(page)[name === "Media" ? "mediaBox" : "cropBox"], page);
  },

  getPageLabel(given?: unknown): string {
    const page = pageNumber("Doc.getPageLabel", given);
    return pageRecord(page).label ?? String(page + 1);
  },

  getPageRotation: (page?: unknown): number => pageRecord(pageNumber("Doc.getPageRotation", page)).rotation,

  setPageAction(given: unknown, trigger: unknown, code: unknown): void {
    const page = pageNumber("Doc.setPageAction", given);
    const key = oneOf("Doc.setPageAction's cTrigger", ["Open", "Close"], trigger).toLowerCase();
    editPage(page, { actions: { ...pageRecord(page).actions, [key]: scriptActions(code) } });
  },
};
