import type { Paragraph } from "../../../model/index.js";
import { type Atom, atomsOf, isPlain, textAtom } from "./atoms.js";
import type { Face } from "./face.js";
import { heightOfLine, type Piece, shiftFor, type TextLine } from "./line.js";
import { type Ruler, TOLERANCE } from "./ruler.js";

export type ParagraphLine = Omit<TextLine, "paragraph" | "spaceBefore">;

export function wrapParagraph(paragraph: Paragraph, base: Face, ruler: Ruler): ParagraphLine[] {
  const { marker } = paragraph;
  const items = paragraph.items.map((item) =>
    item.type === "text" && (item.style?.caps ?? base.style.caps)
      ? { ...item, text: item.text.toUpperCase() }
      : item,
  );
  const { align, lineSpacing } = ruler.format;
  const mark = marker && pieceOf(textAtom(marker.text, base.with(marker.style)), ruler.firstLeft);
  const firstLeft = mark ? ruler.stopAfter(mark.x + mark.width).position : ruler.firstLeft;
  const atoms =
    atomsIfFitting(items, base, ruler.right - firstLeft) ??
    atomsOf(items, base, ruler.right - Math.max(firstLeft, ruler.left));
  const lastItem = items.at(-1);
  const lastFace = atoms.at(-1)?.face ?? base.with(lastItem?.type === "text" ? lastItem.style : undefined);

  const lines: ParagraphLine[] = [];
  for (let start = 0, more = true; more;) {
    const left = lines.length === 0 ? firstLeft : ruler.left;
    const { end, hyphen } = endOfLine(atoms, start, left, ruler);
    const forced = end > start && atoms[end - 1]?.kind === "newline";
    const wrapped = end < atoms.length && !forced;
    const { pieces, right, lastColumn } = place(visiblePart(atoms.slice(start, end), hyphen), left, ruler);

    if (align === "justify" && wrapped) justify(pieces.slice(lastColumn), ruler.right - right);
    if (mark && lines.length === 0) pieces.unshift(mark);
    const shift = shiftFor(align, ruler.right - right);
    for (const piece of pieces) piece.x += shift;

    const { height, baseline } = heightOfLine(pieces, atoms[start]?.face ?? lastFace, lineSpacing);
    lines.push({ height, baseline, width: right + ruler.rightIndent, pieces });
    more = wrapped || forced;
    start = end;
  }
  return lines;
}

/** Most paragraphs fit on one line, and need no search for places to break. */
function atomsIfFitting(items: Paragraph["items"], base: Face, room: number): Atom[] | undefined {
  const atoms: Atom[] = [];
  for (const item of items) {
    const mayEndInSpace = item !== items.at(-1);
    if (item.type !== "text" || !isPlain(mayEndInSpace ? `${item.text}.` : item.text)) return undefined;
    if (item.text === "") return items.length === 1 ? atoms : undefined;
    const atom = textAtom(item.text, base.with(item.style));
    room -= atom.width;
    if (room < -TOLERANCE) return undefined;
    atoms.push(atom);
  }
  return atoms;
}

interface LineEnd {
  /** The index after the line's last atom. */
  readonly end: number;
  readonly hyphen?: Atom;
}

/** Spaces may hang past the margin. A line with no place to break ends where it is full. */
function endOfLine(atoms: readonly Atom[], start: number, left: number, ruler: Ruler): LineEnd {
  const limit = ruler.right + TOLERANCE;
  let lastBreak: LineEnd | undefined;
  let x = left;
  for (let index = start, atom; (atom = atoms[index]); index++) {
    if (atom.kind === "newline") return { end: index + 1 };
    const width = atom.kind === "tab" ? ruler.tabWidth(atoms, index, x) : atom.width;
    x += width;
    if (x > limit && width > 0 && atom.kind !== "space" && index > start) return lastBreak ?? { end: index };
    if (!atom.breakAfter) continue;
    const hyphen = atom.kind === "shy" ? textAtom("-", atom.face) : undefined;
    if (!hyphen || x + hyphen.width <= limit) lastBreak = { end: index + 1, hyphen };
  }
  return { end: atoms.length };
}

function visiblePart(line: Atom[], hyphen: Atom | undefined): Atom[] {
  if (hyphen) return [...line, hyphen];
  const isBlank = ({ kind, width }: Atom): boolean =>
    kind === "space" || (width === 0 && kind !== "tab" && kind !== "text" && kind !== "box");
  line.length = line.findLastIndex((atom) => !isBlank(atom)) + 1;
  return line;
}

function pieceOf({ width, text, face, box }: Atom, x: number): Piece {
  return { x, width, text, face, box };
}

interface PlacedLine {
  readonly pieces: Piece[];
  readonly right: number;
  /** The index of the first piece after the last tab. */
  readonly lastColumn: number;
}

function place(line: readonly Atom[], left: number, ruler: Ruler): PlacedLine {
  const pieces: Piece[] = [];
  let open: Piece | undefined;
  let lastColumn = 0;
  let x = left;
  let right = left;
  for (const [index, atom] of line.entries()) {
    let { width } = atom;
    if (atom.kind === "tab") {
      width = ruler.tabWidth(line, index, x);
      lastColumn = pieces.push(...tabPieces(atom.face, x, width, ruler.stopAfter(x).leader));
      open = undefined;
    } else if (atom.text !== "" && open?.face === atom.face) {
      open.text += atom.text;
      open.width += width;
    } else if (atom.text !== "") {
      pieces.push((open = pieceOf(atom, x)));
    } else if (atom.box || width !== 0) {
      if (atom.box) pieces.push(pieceOf(atom, x));
      open = undefined;
    }
    x += width;
    right = Math.max(right, x);
  }
  return { pieces, right, lastColumn };
}

/** Leaders sit on a grid, so that the dots of one line fall below those of the line above. */
function tabPieces(face: Face, x: number, width: number, leader = ""): Piece[] {
  const step = face.widthOf(leader);
  const first = Math.ceil(x / step);
  const count = Math.floor((x + width) / step) - first;
  if (step === 0 || count <= 0) return [{ x, width, text: "", face }];
  return [{ x: first * step, width: count * step, text: leader.repeat(count), face }];
}

function justify(pieces: readonly Piece[], slack: number): void {
  const spacesIn = ({ text }: Piece): number => text.split(" ").length - 1;
  const spaces = pieces.reduce((sum, piece) => sum + spacesIn(piece), 0);
  if (spaces === 0 || slack <= 0) return;
  const wordSpacing = slack / spaces;
  let shift = 0;
  for (const piece of pieces) {
    const growth = spacesIn(piece) * wordSpacing;
    piece.x += shift;
    piece.width += growth;
    piece.wordSpacing = wordSpacing;
    shift += growth;
  }
}
