import type { Action, Drawing, InlineBox, Rect } from "../../../model/index.js";
import type { Piece, TextLine } from "./line.js";

/** Where lines are drawn to. All rectangles are in PDF user space. */
export interface TextCanvas {
  readonly drawings: Drawing[];
  readonly links: { readonly rect: Rect; readonly actions: readonly Action[] }[];
  readonly boxes: { readonly id: InlineBox["id"]; readonly rect: Rect }[];
}

/** As fractions of the size, from the baseline. */
const RULES = [
  ["underline", -0.12],
  ["strikethrough", 0.28],
] as const;
const RULE_THICKNESS = 0.055;

/** Draws lines downward from the point (`left`, `top`) in PDF user space, adding to `canvas`. */
export function drawLines(
  lines: readonly TextLine[],
  left: number,
  top: number,
  canvas: TextCanvas = { drawings: [], links: [], boxes: [] },
): TextCanvas {
  let y = top + (lines[0]?.spaceBefore ?? 0);
  for (const line of lines) {
    y -= line.spaceBefore;
    const baseline = y - line.baseline;
    // Backgrounds go first, or they would cover the overhang of the piece before.
    for (const piece of line.pieces) drawArea(piece, left + piece.x, baseline, canvas);
    for (const piece of line.pieces) drawInk(piece, left + piece.x, baseline, canvas.drawings);
    y -= line.height;
  }
  return canvas;
}

function drawArea({ face, width, box }: Piece, x: number, baseline: number, canvas: TextCanvas): void {
  if (box) {
    canvas.boxes.push({ id: box.id, rect: { x, y: baseline - (box.drop ?? 0), width, height: box.height } });
    return;
  }
  const { background, link } = face.style;
  if (!background && !link) return;
  const rect = { x, y: baseline - face.below, width, height: face.above + face.below };
  if (background?.length) canvas.drawings.push({ type: "box", rect, fill: background });
  if (link?.length) addLink(canvas.links, rect, link);
}

/** A link that changes style midway is still one link. */
function addLink(links: TextCanvas["links"], rect: Rect, actions: readonly Action[]): void {
  const last = links.at(-1);
  const continues =
    last?.actions === actions &&
    last.rect.y === rect.y &&
    Math.abs(last.rect.x + last.rect.width - rect.x) < 0.01;
  if (!continues) links.push({ rect, actions });
  else links[links.length - 1] = { rect: { ...last.rect, width: last.rect.width + rect.width }, actions };
}

function drawInk(piece: Piece, x: number, baseline: number, drawings: Drawing[]): void {
  const { face, text, width, wordSpacing, box } = piece;
  const { style, font, size } = face;
  const { color } = style;
  if (box || color.length === 0) return;
  const y = baseline + face.rise;
  if (text !== "") {
    drawings.push({ type: "text", x, y, text, font, size, color, wordSpacing });
  }
  if (!style.underline && !style.strikethrough) return;
  for (const [rule, offset] of RULES) {
    if (!style[rule]) continue;
    const at = y + offset * size;
    drawings.push({
      type: "line",
      from: [x, at],
      to: [x + width, at],
      color,
      lineWidth: size * RULE_THICKNESS,
    });
  }
}
