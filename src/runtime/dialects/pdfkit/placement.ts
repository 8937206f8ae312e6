import { fail, type Json, type Page, type Rect, type Rotation } from "../../../model/index.js";

/** A box as PDFKit gives it: in points from the top left corner of the page as it is shown, with y downward. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const MEASURES = ["x", "y", "width", "height"];

/** As in PDFKit, a negative size reaches back from the corner. */
export function boxOf(given: readonly Json[], field: string): Box {
  const [x = 0, y = 0, width = 0, height = 0] = MEASURES.map((measure, index) => {
    const value = given[index];
    const points = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
    if (typeof points === "number" && Number.isFinite(points)) return points;
    const hint = "Give x, y, width and height in points, from the top left of the page.";
    return fail("bad-value", `The ${measure} of "${field}" is not a number.`, { field, hint });
  });
  return {
    left: x + Math.min(0, width),
    top: y + Math.min(0, height),
    width: Math.abs(width),
    height: Math.abs(height),
  };
}

/** A viewer shows what the crop box and the media box have in common (ISO 32000-1, 14.11.2). */
export function shownArea({ cropBox, mediaBox }: Page): Rect {
  return overlap(cropBox, mediaBox) ?? mediaBox;
}

export function overlap(a: Rect, b: Rect): Rect | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width >= 0 && height >= 0 ? { x, y, width, height } : undefined;
}

/** How far a box lies from the left and the bottom of the page's area, before the viewer turns it clockwise. */
const OFFSETS: Readonly<Record<Rotation, (box: Box, area: Rect) => readonly [number, number]>> = {
  0: ({ left, top, height }, area) => [left, area.height - top - height],
  90: ({ left, top }) => [top, left],
  180: ({ left, top, width }, area) => [area.width - left - width, top],
  270: ({ left, top, width, height }, area) => [area.width - top - height, area.height - left - width],
};

export function rectOn(page: Page, box: Box): Rect {
  const area = shownArea(page);
  const [left, bottom] = OFFSETS[page.rotation](box, area);
  const [width, height] = page.rotation % 180 === 0 ? [box.width, box.height] : [box.height, box.width];
  return { x: area.x + left, y: area.y + bottom, width, height };
}
