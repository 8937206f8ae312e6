import type { Drawing, DrawnBox, DrawnLine } from "../../model/index.js";
import type { Assets } from "./assets.js";
import type { Canvas } from "./canvas.js";
import {
  fillWith,
  isVisible,
  num,
  nums,
  polyline,
  rectangle,
  roundedRectangle,
  strokeWith,
} from "./operators.js";

export function draw(canvas: Canvas, drawing: Drawing, assets: Assets): void {
  switch (drawing.type) {
    case "text": {
      const { text, x, y, font, size, color, wordSpacing } = drawing;
      return canvas.text(text, x, y, { font: assets.font(font), size, color, wordSpacing });
    }
    case "box":
      return canvas.add(box(drawing));
    case "line":
      return canvas.add(line(drawing));
    case "image":
      return canvas.image(drawing.file, drawing.rect);
  }
}

function box({ rect, fill, stroke, lineWidth = 1, radius }: DrawnBox): string {
  const path = radius ? roundedRectangle(rect, radius) : rectangle(rect);
  const filling = isVisible(fill) ? `${fillWith(fill)} ` : "";
  if (!isVisible(stroke) || lineWidth <= 0) return filling && `${filling}${path} f`;
  return `${filling}${strokeWith(stroke)} ${num(lineWidth)} w ${path} ${filling ? "B" : "S"}`;
}

function line({ from, to, color, lineWidth, dash }: DrawnLine): string {
  if (!isVisible(color)) return "";
  const stroked = `${strokeWith(color)} ${num(lineWidth)} w ${polyline([from, to])} S`;
  return dash?.length ? `q [${nums(...dash)}] 0 d ${stroked} Q` : stroked;
}
