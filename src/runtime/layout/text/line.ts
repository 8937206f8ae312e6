import type { InlineBox, LineSpacing, ParagraphFormat } from "../../../model/index.js";
import type { Face } from "./face.js";

/** A stretch of a line in one style. One with no text and no box is a tab's gap. */
export interface Piece {
  x: number;
  width: number;
  text: string;
  readonly face: Face;
  readonly box?: InlineBox;
  wordSpacing?: number;
}

export interface TextLine {
  /** The index of its paragraph, for keeping widows and orphans with their neighbours. */
  readonly paragraph: number;
  /** The gap between the line above and this one. It is left out at the top of a box or page. */
  readonly spaceBefore: number;
  readonly height: number;
  /** From the top of the line. */
  readonly baseline: number;
  /** The room that it needs, with its indents and before any alignment. */
  readonly width: number;
  readonly pieces: readonly Piece[];
}

export type LineHeight = Pick<TextLine, "height" | "baseline">;

const SPACED: Record<LineSpacing["rule"], (single: number, value: number) => number> = {
  multiple: (single, value) => single * value,
  atLeast: Math.max,
  exactly: (_single, value) => value,
};

/** `emptyFace` gives the height of a line that holds no text. */
export function heightOfLine(pieces: readonly Piece[], emptyFace: Face, spacing?: LineSpacing): LineHeight {
  let above = 0;
  let below = 0;
  for (const { face, box } of pieces) {
    if (box) continue;
    above = Math.max(above, face.above);
    below = Math.max(below, face.below);
  }
  if (pieces.length === 0) ({ above, below } = emptyFace);

  if (spacing && above > 0) {
    const single = above + below;
    const change = SPACED[spacing.rule](single, spacing.value) - single;
    const shareAbove = change < 0 ? above / single : 0.5;
    above += change * shareAbove;
    below += change * (1 - shareAbove);
  }
  // Boxes come last, since no spacing may make them overlap another line.
  for (const { box } of pieces) {
    if (!box) continue;
    above = Math.max(above, box.height - (box.drop ?? 0));
    below = Math.max(below, box.drop ?? 0);
  }
  return { height: above + below, baseline: above };
}

/** How far right a line moves when it has `slack` to spare. */
export function shiftFor(align: ParagraphFormat["align"], slack: number): number {
  if (slack <= 0 || slack === Infinity) return 0;
  return align === "right" ? slack : align === "center" ? slack / 2 : 0;
}

/** The height of a run of lines that are drawn together. */
export function heightOfLines(lines: readonly TextLine[]): number {
  return lines.reduce((sum, line, index) => sum + line.height + (index ? line.spaceBefore : 0), 0);
}
