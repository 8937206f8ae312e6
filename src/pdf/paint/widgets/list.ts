import { type Field, valueList } from "../../../model/index.js";
import type { FontStack } from "../fonts/font-stack.js";
import { asVariableText, type Surface } from "./frame.js";
import {
  centredBaseline,
  LEADING,
  penFor,
  SHARE_TO_THE_LEFT,
  textArea,
  USUAL_SIZE,
  widthOf,
} from "./lines.js";

const SELECTION_COLOR = [0.6, 0.76, 0.85];

export function drawList(
  surface: Surface,
  { choices = [], value, topIndex = 0 }: Field,
  font: FontStack,
): void {
  const { canvas, widget, inner } = surface;
  const area = textArea(inner);
  const pen = penFor(widget, font, widget.fontSize || USUAL_SIZE);
  const height = pen.size * LEADING;
  const chosen = valueList(value);
  const rows = Math.max(1, Math.floor(inner.height / height));
  // Paper cannot be scrolled, so the choice must be in view.
  const firstChosen = choices.findIndex((choice) => chosen.includes(choice.value));
  const top = firstChosen < 0 ? topIndex : Math.min(firstChosen, Math.max(topIndex, firstChosen - rows + 1));

  asVariableText(surface, () =>
    choices.slice(top, top + rows + 1).forEach(({ label, value: own }, at) => {
      const row = { ...inner, y: inner.y + inner.height - (at + 1) * height, height };
      if (chosen.includes(own)) canvas.fillWith(SELECTION_COLOR).rectangle(row).add("f");
      const spare = Math.max(0, area.width - widthOf(label, pen));
      canvas.text(
        label,
        area.x + spare * SHARE_TO_THE_LEFT[widget.alignment],
        centredBaseline(row, pen),
        pen,
      );
    }),
  );
}
