import type { CheckStyle, Field, Widget } from "../../../model/index.js";
import { type Point, polyline, roundedRectangle } from "../operators.js";
import { squareIn, type Surface } from "./frame.js";

const STAR = Array.from({ length: 10 }, (_, at): Point => {
  const [radius, angle] = [at % 2 === 0 ? 0.52 : 0.2, (at * Math.PI) / 5];
  return [0.5 + radius * Math.sin(angle), 0.46 + radius * Math.cos(angle)];
});

/** Outlines in the unit square. ZapfDingbats would look different, or be missing, from viewer to viewer. */
const MARKS: Readonly<Record<CheckStyle, string>> = {
  check: "0.16 w 1 J 1 j 0.1 0.48 m 0.38 0.16 l 0.9 0.86 l S",
  cross: "0.15 w 1 J 0.14 0.14 m 0.86 0.86 l 0.14 0.86 m 0.86 0.14 l S",
  diamond: "0.5 0.02 m 0.98 0.5 l 0.5 0.98 l 0.02 0.5 l f",
  square: "0.12 0.12 0.76 0.76 re f",
  circle: `${roundedRectangle({ x: 0.14, y: 0.14, width: 0.72, height: 0.72 }, 1)} f`,
  star: `${polyline(STAR)} f`,
};

/** How much of its font size, or of its box, a mark takes. */
const MARK_SHARE = 0.8;

function styleOf({ type }: Field, { checkStyle }: Widget): CheckStyle {
  return checkStyle ?? (type === "radiobutton" ? "circle" : "check");
}

export function isRound(field: Field, widget: Widget): boolean {
  return field.type === "radiobutton" && styleOf(field, widget) === "circle";
}

export function drawMark({ canvas, widget, inner }: Surface, field: Field): void {
  const { x, y, width: room } = squareIn(inner);
  const side = Math.min(room, widget.fontSize || room) * MARK_SHARE;
  canvas.add("q").fillWith(widget.textColor).strokeWith(widget.textColor, 1);
  canvas.op("cm", side, 0, 0, side, x + (room - side) / 2, y + (room - side) / 2);
  canvas.add(MARKS[styleOf(field, widget)]).add("Q");
}
