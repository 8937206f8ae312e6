import type { Drawing, DrawnBox, DrawnLine } from "../../model/index.js";
import type { Assets } from "./assets.js";
import type { Canvas } from "./canvas.js";
import { isVisible, nums, roundedRectangle } from "./operators.js";

export function draw(canvas: Canvas, drawing: Drawing, assets: Assets): void {
  switch (drawing.type) {
    case "text": {
      const { text, x, y, font, size, color, wordSpacing } = drawing;
      return canvas.text(text, x, y, { font: assets.font(font), size, color, wordSpacing });
    }
    case "box":
      return drawBox(canvas, drawing);
    case "line":
      return drawLine(canvas, drawing);
    case "image":
      return canvas.image(drawing.file, drawing.rect);
  }
}

function drawBox(canvas: Canvas, { rect, fill, stroke, lineWidth = 1, radius }: DrawnBox): void {
  const isFilled = isVisible(fill);
  const isStroked = isVisible(stroke) && lineWidth > 0;
  if (!isFilled && !isStroked) return;
  if (isFilled) canvas.fillWith(fill);
  if (isStroked) canvas.strokeWith(stroke, lineWidth);
  if (radius) canvas.add(roundedRectangle(rect, radius));
  else canvas.rectangle(rect);
  canvas.add(isFilled && isStroked ? "B" : isFilled ? "f" : "S");
}

function drawLine(canvas: Canvas, { from, to, color, lineWidth, dash = [] }: DrawnLine): void {
  if (!isVisible(color)) return;
  if (dash.length > 0) canvas.add(`q [${nums(...dash)}] 0 d`);
  canvas
    .strokeWith(color, lineWidth)
    .op("m", ...from)
    .op("l", ...to)
    .add("S");
  if (dash.length > 0) canvas.add("Q");
}
