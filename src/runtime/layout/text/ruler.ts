import type { ParagraphFormat, TabStop } from "../../../model/index.js";
import type { Atom } from "./atoms.js";

/** Absorbs rounding, so that a text always fits in its own natural width. */
export const TOLERANCE = 0.001;

const DEFAULT_TAB_INTERVAL = 36;

/** Indents made for a whole page give way in a narrow box, to leave the text this much of it. */
const LEAST_ROOM = 36;

const clamp = (value: number, most: number): number => Math.max(0, Math.min(value, most));

/** A paragraph's margins and tab stops, from the left edge of its box. */
export class Ruler {
  readonly left: number;
  readonly firstLeft: number;
  readonly right: number;
  readonly rightIndent: number;

  constructor(
    readonly format: ParagraphFormat,
    width: number,
  ) {
    const { leftIndent = 0, rightIndent = 0, firstLineIndent = 0 } = format;
    this.left = clamp(leftIndent, width - LEAST_ROOM);
    this.firstLeft = clamp(this.left + firstLineIndent, width - LEAST_ROOM);
    this.rightIndent = clamp(rightIndent, width - LEAST_ROOM - Math.max(this.left, this.firstLeft));
    this.right = width - this.rightIndent;
  }

  /** A hanging indent is a stop too, as in word processors. A stop past the right margin moves to it. */
  stopAfter(x: number): TabStop {
    const from = x + TOLERANCE;
    const interval = this.format.tabInterval || DEFAULT_TAB_INTERVAL;
    const stated = this.format.tabs?.find(({ position }) => position > from);
    if (from < this.left && !(stated && stated.position <= this.left)) return { position: this.left };
    const stop = stated ?? { position: (Math.floor(from / interval) + 1) * interval };
    return stop.position > this.right ? { ...stop, position: this.right } : stop;
  }

  /** The width of the tab at `index`, when it starts at `x`. */
  tabWidth(atoms: readonly Atom[], index: number, x: number): number {
    const { position, align = "left" } = this.stopAfter(x);
    if (align === "left") return Math.max(0, position - x);
    const column = columnAfter(atoms, index, 2 * (this.right - x));
    const width = column.reduce((sum, atom) => sum + atom.width, 0);
    const lead = align === "decimal" ? widthBeforeDecimal(column) : align === "center" ? width / 2 : width;
    return Math.max(0, Math.min(position - lead, this.right - width) - x);
  }
}

/** What a tab aligns: all up to the next tab or the line's end, as far as `limit` makes it worth looking. */
function columnAfter(atoms: readonly Atom[], index: number, limit: number): Atom[] {
  const column: Atom[] = [];
  for (let width = 0, atom; width <= limit && (atom = atoms[++index]); width += atom.width) {
    if (atom.kind === "tab" || atom.kind === "newline") break;
    column.push(atom);
  }
  while (column.at(-1)?.kind === "space") column.pop();
  return column;
}

/** The first number's whole part, with its groups of three digits: "1,234" of "1,234.5", "1.234" of "1.234,5". */
const WHOLE_PART = /\d+(?:([,'’ \u00a0\u202f]|\.(?=\d{3}[.,]\d))\d{3}(?!\d)(?:\1\d{3}(?!\d))*)?|(?=[.,]\d)/;

function widthBeforeDecimal(column: readonly Atom[]): number {
  const whole = WHOLE_PART.exec(column.map(({ text }) => text).join(""));
  let rest = whole ? whole.index + whole[0].length : Infinity;
  let width = 0;
  for (const atom of column) {
    if (rest < atom.text.length) return width + atom.face.widthOf(atom.text.slice(0, rest));
    width += atom.width;
    rest -= atom.text.length;
  }
  return width;
}
