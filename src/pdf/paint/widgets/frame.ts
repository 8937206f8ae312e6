import type { Color, Rect, Rotation, Widget } from "../../../model/index.js";
import type { Canvas } from "../canvas.js";
import { inset, isVisible, nums, polyline, roundedRectangle } from "../operators.js";

/** Where a widget's content goes. */
export interface Surface {
  readonly canvas: Canvas;
  readonly widget: Widget;
  /** The whole widget, turned so that its text is upright. */
  readonly box: Rect;
  /** What the border leaves of it. */
  readonly inner: Rect;
}

const TURNS: Readonly<Record<Rotation, readonly number[] | undefined>> = {
  0: undefined,
  90: [0, 1, -1, 0, 0, 0],
  180: [-1, 0, 0, -1, 0, 0],
  270: [0, -1, 1, 0, 0, 0],
};

/** A viewer fits the turned box to the widget's rectangle, so the matrix need not move it (ISO 32000-1, 12.5.5). */
export function uprightBox({ rect, rotation }: Widget): { box: Rect; matrix?: readonly number[] } {
  const [width, height] = rotation % 180 === 0 ? [rect.width, rect.height] : [rect.height, rect.width];
  return { box: { x: 0, y: 0, width, height }, matrix: TURNS[rotation] };
}

interface FrameStyle {
  readonly round: boolean;
  readonly dash: readonly number[];
}

/** Draws the background and the border, and gives the room inside. */
export function drawFrame(canvas: Canvas, widget: Widget, box: Rect, { round, dash }: FrameStyle): Rect {
  const { fillColor, borderColor, borderStyle, borderWidth: width } = widget;
  const outline = (by: number): Canvas =>
    round
      ? canvas.add(roundedRectangle(inset(squareIn(box), by), Infinity))
      : canvas.rectangle(inset(box, by));
  if (isVisible(fillColor)) {
    canvas.fillWith(fillColor);
    outline(0).add("f");
  }
  if (!isVisible(borderColor) || width <= 0) return box;

  const hasRelief = borderStyle === "beveled" || borderStyle === "inset";
  if (hasRelief && !round) drawRelief(canvas, widget, inset(box, width));
  canvas.add("q").strokeWith(borderColor, width);
  if (borderStyle === "dashed") canvas.add(`[${dash.some((length) => length > 0) ? nums(...dash) : 3}] 0 d`);
  if (borderStyle === "underline") canvas.op("m", 0, width / 2).op("l", box.width, width / 2);
  else outline(width / 2);
  canvas.add("S Q");
  return inset(box, hasRelief ? 2 * width : width);
}

/** Light falls from the top left. */
function drawRelief(
  canvas: Canvas,
  { borderStyle, borderWidth: depth, fillColor }: Widget,
  { x, y, width, height }: Rect,
): void {
  const [topLeft, bottomRight] = borderStyle === "inset" ? [[0.5], [0.75]] : [[1], shadowOf(fillColor)];
  const [right, top] = [x + width, y + height];
  const band = (color: Color, cornerX: number, cornerY: number, inward: number): void => {
    const path = polyline([
      [x, y],
      [cornerX, cornerY],
      [right, top],
      [right - depth, top - depth],
      [cornerX + inward, cornerY - inward],
      [x + depth, y + depth],
    ]);
    canvas.fillWith(color).add(`${path} f`);
  };
  band(topLeft, x, top, depth);
  band(bottomRight, right, y, -depth);
}

function shadowOf(color: Color): Color {
  if (!isVisible(color)) return [0.5];
  return color.map((part, at) => (color.length < 4 ? part / 2 : at === 3 ? (1 + part) / 2 : part));
}

/** The largest square in the middle of `rect`. */
export function squareIn({ x, y, width, height }: Rect): Rect {
  const side = Math.min(width, height);
  return { x: x + (width - side) / 2, y: y + (height - side) / 2, width: side, height: side };
}

/** Marks what a viewer replaces when the value is edited (ISO 32000-1, 12.7.3.3), and keeps it off the border. */
export function asVariableText<T>({ canvas, inner }: Surface, draw: () => T): T {
  canvas.add("/Tx BMC q").clipTo(inner);
  const result = draw();
  canvas.add("Q EMC");
  return result;
}
