import type { Alignment, Rect, Widget } from "../../../model/index.js";
import type { Pen } from "../canvas.js";
import type { FontStack } from "../fonts/font-stack.js";

/** From one baseline to the next, in sizes. */
export const LEADING = 1.15;

/** The range of an automatic size. A single line may grow beyond it, to fill its box. */
export const SMALLEST_SIZE = 4;
export const USUAL_SIZE = 12;

export const LINE_BREAK = /\r\n|[\r\n\v\f\u2028\u2029]/;

export const SHARE_TO_THE_LEFT: Readonly<Record<Alignment, number>> = { left: 0, center: 0.5, right: 1 };

export function penFor({ textColor, charSpacing }: Widget, font: FontStack, size: number): Pen {
  return { font, size, color: textColor, charSpacing };
}

export function widthOf(line: string, { font, size, charSpacing = 0 }: Pen): number {
  return font.widthOf(line, size) + charSpacing * Math.max(0, line.length - 1);
}

/** Text keeps two points from each side, counting the border, and at least one from a thick border. */
export function textArea(inner: Rect): Rect {
  const gap = Math.max(1, 2 - inner.x);
  return { ...inner, x: inner.x + gap, width: Math.max(0, inner.width - 2 * gap) };
}

/** The baseline that puts capitals in the middle of `area`, or a little higher if that saves the descenders. */
export function centredBaseline({ y, height }: Rect, { font, size }: Pen): number {
  const spare = height - font.primary.capHeight * size;
  return y + Math.max(spare / 2, Math.min(-font.descent * size, spare));
}

/** The largest size at which `lines` fit `area` without wrapping. */
export function fittingSize(lines: readonly string[], area: Rect, pen: Pen): number {
  const sizes = lines.map((line) => {
    const spacing = widthOf(line, { ...pen, size: 0 });
    return (area.width - spacing) / pen.font.widthOf(line, 1) || Infinity;
  });
  const size = Math.min(area.height / (LEADING * lines.length), ...sizes);
  return Math.max(SMALLEST_SIZE, Math.floor(size * 10) / 10);
}

/** Viewers break after a space or a hyphen, and between ideographs. The result should not jump when edited. */
const PIECE = /[\u2e80-\u9fff\uff00-\uffef][、。，．！？）」]*\s*|[^\s\u2e80-\u9fff\uff00-\uffef-]*-*\s*/g;

export function wrap(text: string, width: number, pen: Pen): string[] {
  const advance = (part: string): number => (part === "" ? 0 : widthOf(part, pen) + (pen.charSpacing ?? 0));
  return text.split(LINE_BREAK).flatMap((paragraph) => {
    const lines: string[] = [];
    let [line, used] = ["", 0];
    const put = (part: string): void => {
      if (line !== "" && part.trim() !== "" && used + advance(part.trimEnd()) > width) {
        lines.push(line.trimEnd());
        [line, used] = ["", 0];
      }
      line += part;
      used += advance(part);
    };
    for (const piece of paragraph.match(PIECE) ?? []) {
      if (advance(piece.trimEnd()) <= width) put(piece);
      else piece.match(/.\p{M}*/gsu)?.forEach((character) => put(character));
    }
    return [...lines, line.trimEnd()];
  });
}
