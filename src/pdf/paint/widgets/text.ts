import { type Field, type Rect, valueList } from "../../../model/index.js";
import type { Pen } from "../canvas.js";
import type { FontStack } from "../fonts/font-stack.js";
import { isVisible, polyline } from "../operators.js";
import { asVariableText, type Surface } from "./frame.js";
import {
  centredBaseline,
  fittingSize,
  LEADING,
  LINE_BREAK,
  penFor,
  SHARE_TO_THE_LEFT,
  SMALLEST_SIZE,
  textArea,
  USUAL_SIZE,
  widthOf,
  wrap,
} from "./lines.js";

/** What a text field or a combo box shows. */
export function shownText({ value, formatted, choices, password }: Field): string {
  const [stored = ""] = valueList(value);
  if (password) return "*".repeat(Array.from(stored).length);
  return formatted ?? choices?.find((choice) => choice.value === stored)?.label ?? stored;
}

/** Gives whether all of the text shows. */
export function drawText(surface: Surface, field: Field, text: string, font: FontStack): boolean {
  const cells = field.comb && !field.multiline && !field.password ? field.maxLength : undefined;
  if (cells) drawDividers(surface, cells);
  return asVariableText(surface, () => {
    if (text === "") return true;
    if (field.multiline) return drawParagraphs(surface, text, font);
    const line = text.split(LINE_BREAK).join(" ");
    const characters = cells ? (line.normalize().match(/.\p{M}*/gsu) ?? []) : [];
    // A format may add more characters than there are cells for.
    return cells && characters.length <= cells
      ? drawCells(surface, characters, cells, font)
      : drawLine(surface, line, font);
  });
}

function drawLine({ canvas, widget, inner }: Surface, line: string, font: FontStack): boolean {
  const area = textArea(inner);
  const size = widget.fontSize || fittingSize([line], area, penFor(widget, font, 0));
  const pen = penFor(widget, font, size);
  const spare = area.width - widthOf(line, pen);
  // Text that is a little too long spreads into the padding on both sides.
  const shift =
    spare >= 0 ? spare * SHARE_TO_THE_LEFT[widget.alignment] : Math.max(spare / 2, inner.x - area.x);
  canvas.text(line, area.x + shift, centredBaseline(area, pen), pen);
  return widthOf(line.trimEnd(), pen) <= inner.width;
}

function drawParagraphs(surface: Surface, text: string, font: FontStack): boolean {
  const { canvas, widget, inner } = surface;
  const area = textArea(inner);
  let pen = penFor(widget, font, widget.fontSize || USUAL_SIZE);
  let lines = wrap(text.trimEnd(), area.width, pen);
  while (
    !widget.fontSize &&
    pen.size > SMALLEST_SIZE &&
    lines.length * pen.size * LEADING > area.height - 1
  ) {
    pen = { ...pen, size: pen.size - 0.5 };
    lines = wrap(text.trimEnd(), area.width, pen);
  }
  let baseline = firstBaseline(area, pen);
  for (const line of lines) {
    // A line out of view is still measured, so that a character which no font has is never passed over.
    const spare = area.width - widthOf(line, pen);
    if (baseline > area.y - pen.size)
      canvas.text(line, area.x + spare * SHARE_TO_THE_LEFT[widget.alignment], baseline, pen);
    baseline -= pen.size * LEADING;
  }
  return baseline + pen.size * LEADING >= area.y;
}

/** A box too low for a line at the top has it in the middle. */
function firstBaseline(area: Rect, pen: Pen): number {
  return Math.max(area.y + area.height - 1 - pen.size * 0.92, centredBaseline(area, pen));
}

function drawCells(
  { canvas, widget, box, inner }: Surface,
  characters: readonly string[],
  cells: number,
  font: FontStack,
): true {
  const cell = { ...inner, width: box.width / cells };
  const plain = { ...penFor(widget, font, 0), charSpacing: 0 };
  const size =
    widget.fontSize || Math.min(...characters.map((character) => fittingSize([character], cell, plain)));
  const pen = { ...plain, size };
  const first = Math.floor((cells - characters.length) * SHARE_TO_THE_LEFT[widget.alignment]);
  characters.forEach((character, at) => {
    const x = (first + at + 0.5) * cell.width - widthOf(character, pen) / 2;
    canvas.text(character, x, centredBaseline(inner, pen), pen);
  });
  return true;
}

function drawDividers({ canvas, widget, box }: Surface, cells: number): void {
  const { borderColor, borderWidth, borderStyle } = widget;
  if (!isVisible(borderColor) || borderWidth <= 0 || borderStyle === "underline" || cells > box.width) return;
  const dividers = Array.from({ length: cells - 1 }, (_, at) => {
    const x = ((at + 1) * box.width) / cells;
    return polyline([
      [x, 0],
      [x, box.height],
    ]);
  });
  if (cells > 1) canvas.strokeWith(borderColor, borderWidth).add(`${dividers.join(" ")} S`);
}
