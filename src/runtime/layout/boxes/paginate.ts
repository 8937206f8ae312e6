import {
  type Box,
  type Child,
  type Element,
  isPositioned,
  type Placed,
  type Sides,
  SLACK,
} from "./element.js";
import { measure, placeFreely } from "./measure.js";
import { type Piece, type Split, split } from "./split.js";

/** The space between the body and a header or footer. */
const BAND_GAP = 12;

export interface Bands<Tag> {
  readonly header: readonly Child<Tag>[];
  readonly footer: readonly Child<Tag>[];
}

/** A page of the design, which becomes as many sheets as its body needs. */
export interface PageDesign<Tag> {
  readonly width: number;
  readonly height: number;
  readonly margin: Sides<number>;
  readonly body: readonly Child<Tag>[];
  /** The header and footer of its sheet at `index`, from 0. */
  bands(index: number, isLast: boolean): Bands<Tag>;
  /** Something does not fit on a page even by itself. */
  overflow(culprit: Tag | undefined, height: number, room: number): never;
}

export interface Sheet<Tag> {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly Placed<Tag>[];
}

interface Frame<Tag> {
  readonly header: Placed<Tag>[];
  readonly footer: Placed<Tag>[];
  readonly top: number;
  readonly room: number;
}

type Filled<Tag> = Split<Tag> & { readonly frame: Frame<Tag> };

export function* paginate<Tag>(design: PageDesign<Tag>): Generator<Sheet<Tag>> {
  const { width, height, margin } = design;
  const [, right, , left] = margin;
  let rest: Piece<Tag> | undefined = { box: columnOf(design.body, width - left - right) };

  for (let index = 0; rest; index++) {
    const { frame, head, tail }: Filled<Tag> = fillSheet(design, index, rest);
    if (!head || head.height > frame.room + SLACK)
      design.overflow(head && culpritIn(head), head?.height ?? 0, frame.room);
    const free = index === 0 ? placeFreely(design.body, width, right) : [];
    for (const { box, y } of free)
      if (y + box.height > height + SLACK) design.overflow(box.element.tag, box.height, height - y);
    yield {
      width,
      height,
      boxes: [...frame.header, { box: head, x: left, y: frame.top }, ...free, ...frame.footer],
    };
    rest = tail;
  }
}

/** Whether a sheet is the last depends on the room that its footer leaves, and its footer may depend on that. */
function fillSheet<Tag>(design: PageDesign<Tag>, index: number, piece: Piece<Tag>): Filled<Tag> {
  const fill = ({ room }: Frame<Tag>): Split<Tag> =>
    split(piece, { height: room, onEmptyPage: room, isTop: true });
  const lastFrame = frameOf(design, index, true);
  const asLast = fill(lastFrame);
  if (!asLast.tail) return { frame: lastFrame, ...asLast };
  const frame = frameOf(design, index, false);
  const asEarlier = frame.room === lastFrame.room ? asLast : fill(frame);
  // If all would fit but for the last sheet's taller footer, something must be left for that sheet.
  return { frame, ...(asEarlier.tail ? asEarlier : asLast) };
}

function columnOf<Tag>(children: readonly Child<Tag>[], width: number): Box<Tag> {
  const flowing = children.filter(({ element }) => !isPositioned(element));
  const column: Element<Tag> = { look: {}, content: { type: "column", children: flowing } };
  return measure(column, width);
}

function frameOf<Tag>(design: PageDesign<Tag>, index: number, isLast: boolean): Frame<Tag> {
  const { width, height, margin } = design;
  const [top, right, bottom, left] = margin;
  const bands = design.bands(index, isLast);
  const [header, footer] = [
    columnOf(bands.header, width - left - right),
    columnOf(bands.footer, width - left - right),
  ];
  const taken = (band: Box<Tag>): number => (band.height > 0 ? band.height + BAND_GAP : 0);
  return {
    header: [...placeFreely(bands.header, width, right), { box: header, x: left, y: top }],
    footer: [
      { box: footer, x: left, y: height - bottom - footer.height },
      ...placeFreely(bands.footer, width, right),
    ],
    top: top + taken(header),
    room: height - top - bottom - taken(header) - taken(footer),
  };
}

/** The innermost tagged element along the lowest edge of a box. */
function culpritIn<Tag>({ children = [], element }: Box<Tag>): Tag | undefined {
  const lowest = children.toSorted((a, b) => a.y + a.box.height - (b.y + b.box.height)).at(-1);
  return (lowest && culpritIn(lowest.box)) ?? element.tag;
}
