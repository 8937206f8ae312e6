import type { TextLine } from "../text/index.js";
import { type Box, isPositioned, NO_PADDING, type Placed, SLACK } from "./element.js";
import { bottomOf, linesOf } from "./measure.js";

/** A box, or what is left of one after earlier pages. It points into the whole, so that nothing is copied. */
export interface Piece<Tag> {
  readonly box: Box<Tag>;
  /** The first line, or the first child, that is still to come. Absent while the box is whole. */
  readonly from?: number;
  /** What is left of a column's child at `from`, or of each cell of a row. */
  readonly inner?: readonly (Piece<Tag> | undefined)[];
}

export interface Room {
  readonly height: number;
  /** What an empty page would offer here. */
  readonly onEmptyPage: number;
  /** Nothing is above but repeated headings, so something must be placed: the next page would be no better. */
  readonly isTop: boolean;
}

export interface Split<Tag> {
  readonly head?: Box<Tag>;
  readonly tail?: Piece<Tag>;
}

/** Lines of one paragraph that stay together at either side of a break. */
const WIDOWS_AND_ORPHANS = 2;

/** Takes from `piece` what fits in `room`. At the top of a page it takes something, even if that does not fit. */
export function split<Tag>(piece: Piece<Tag>, room: Room): Split<Tag> {
  const { box } = piece;
  const { look, content } = box.element;
  if (piece.from === undefined) {
    if (box.height <= room.height + SLACK && !box.hasBreak) return { head: box };
    const isRigid =
      content.type !== "column" || box.children?.some((placed) => isPositioned(placed.box.element));
    const keepsTogether =
      look.keepTogether ?? (look.height !== undefined || (isRigid && content.type !== "text"));
    if (keepsTogether && !box.hasBreak && !room.isTop && box.height <= room.onEmptyPage + SLACK)
      return { tail: piece };
  }
  switch (content.type) {
    case "block":
      return room.isTop ? { head: box } : { tail: piece };
    case "text":
      return splitText(piece, room);
    case "row":
      return splitRow(piece, room);
    case "column":
      return splitColumn(piece, room);
  }
}

function within(room: Room, used: number, onEveryPage: number, isTop = room.isTop): Room {
  return { height: room.height - used, onEmptyPage: room.onEmptyPage - onEveryPage, isTop };
}

function splitText<Tag>(piece: Piece<Tag>, room: Room): Split<Tag> {
  const { box, from = 0 } = piece;
  const { all } = linesOf(box);
  const [top, , bottom] = box.element.look.padding ?? NO_PADDING;
  const heights = [top + bottom];
  for (let at = from, line; (line = all[at]); at++) {
    const height = (heights.at(-1) ?? 0) + (at > from ? line.spaceBefore : 0) + line.height;
    if (height > room.height + SLACK && !(room.isTop && at === from)) break;
    heights.push(height);
  }
  const fitting = from + heights.length - 1;
  const graceful = gracefulBreak(all, from, fitting);
  const to = graceful === from && room.isTop ? fitting : graceful;
  if (to === from) return { tail: piece };
  const head = {
    element: box.element,
    width: box.width,
    height: heights[to - from] ?? 0,
    lines: { all, from, to },
  };
  return { head, tail: to < all.length ? { box, from: to } : undefined };
}

/** The last place up to `limit` where a break strands no single line of a paragraph. */
function gracefulBreak(lines: readonly TextLine[], from: number, limit: number): number {
  for (let at = limit; at > from; at--) {
    const paragraph = lines[at]?.paragraph;
    if (paragraph !== lines[at - 1]?.paragraph) return at;
    const [before, after] = [at - WIDOWS_AND_ORPHANS, at + WIDOWS_AND_ORPHANS - 1];
    if (before >= from && lines[before]?.paragraph === paragraph && lines[after]?.paragraph === paragraph)
      return at;
  }
  return from;
}

function splitRow<Tag>(piece: Piece<Tag>, room: Room): Split<Tag> {
  const { box, inner } = piece;
  const [top, , bottom] = box.element.look.padding ?? NO_PADDING;
  const placed: Placed<Tag>[] = [];
  const rest: (Piece<Tag> | undefined)[] = [];
  for (const [index, cell] of (box.children ?? []).entries()) {
    const left = inner ? inner[index] : { box: cell.box };
    if (!left) continue;
    if (isPositioned(cell.box.element)) {
      placed.push(cell);
      continue;
    }
    const y = inner || box.element.look.valign !== undefined ? top : cell.y;
    const { head, tail } = split(left, within(room, y + bottom, top + bottom));
    // A row starts on one page in all its cells, or in none.
    if (!head && !inner) return { tail: piece };
    if (head) placed.push({ ...cell, box: head, y });
    rest[index] = tail;
  }
  if (placed.length === 0 && rest.some(Boolean)) return { tail: piece };
  return finish(piece, placed, room, rest.some(Boolean) ? { box, from: 0, inner: rest } : undefined);
}

function splitColumn<Tag>(piece: Piece<Tag>, room: Room): Split<Tag> {
  const { box, from = 0 } = piece;
  const children = box.children ?? [];
  const [top, , bottom] = box.element.look.padding ?? NO_PADDING;
  const placed = piece.from === undefined ? [] : repeatedHeadings(box, from, room);
  const headings = placed.length;

  let tail: Piece<Tag> | undefined;
  for (let at = from, next; !tail && (next = children[at])?.child; at++) {
    const isTop = room.isTop && placed.length === headings;
    const whole: Piece<Tag> = { box: next.box };
    const left = (at === from ? piece.inner?.[0] : undefined) ?? whole;
    const last = placed.at(-1);
    const y = last ? last.y + last.box.height + next.child.gap : top;
    const mustBreak = next.box.element.look.breakBefore && left.from === undefined && !isTop;
    const taken = mustBreak
      ? { tail: left }
      : split(left, within(room, y + bottom, top + bottom + headingsHeight(next), isTop));

    if (taken.head) placed.push({ ...next, box: taken.head, y });
    if (taken.head && taken.tail) tail = { box, from: at, inner: [taken.tail] };
    else if (taken.tail) tail = { box, from: at - (mustBreak ? 0 : dropClingers(placed, headings, room)) };
  }
  if (tail && placed.length === headings) return { tail: piece };
  if (piece.from === undefined) placed.push(...children.filter(({ child }) => !child));
  return finish(piece, placed, room, tail);
}

/** Takes back the last children, if they are to stay with the one that did not fit. Gives their number. */
function dropClingers(placed: Placed<unknown>[], headings: number, room: Room): number {
  const clings = ({ box }: Placed<unknown>): boolean => box.element.look.keepWithNext === true;
  const kept = Math.max(headings, placed.findLastIndex((item) => !clings(item)) + 1);
  return kept === headings && room.isTop ? 0 : placed.splice(kept).length;
}

function headingsHeight({ headings = [], child }: Placed<unknown>): number {
  return headings.reduce((sum, { box }) => sum + box.height + (child?.gap ?? 0), 0);
}

/** Headings that would take more than half a page are not worth repeating. */
function repeatedHeadings<Tag>(column: Box<Tag>, from: number, room: Room): Placed<Tag>[] {
  const first = column.children?.[from];
  if (!first?.headings || headingsHeight(first) > room.height / 2) return [];
  let y = (column.element.look.padding ?? NO_PADDING)[0];
  return first.headings.map((heading, index) => {
    const placed = { ...heading, y: y + (index && (heading.child?.gap ?? 0)) };
    y = placed.y + placed.box.height;
    return placed;
  });
}

function finish<Tag>(
  piece: Piece<Tag>,
  children: Placed<Tag>[],
  room: Room,
  tail: Piece<Tag> | undefined,
): Split<Tag> {
  const { element, width } = piece.box;
  const [top, , bottom] = element.look.padding ?? NO_PADDING;
  const height = bottomOf(children, top) + bottom;
  if (height > room.height + SLACK && !room.isTop) return { tail: piece };
  return { head: { element, width, height, children }, tail };
}
