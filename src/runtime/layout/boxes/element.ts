// All lengths in this folder are in points, and y grows downward from the top of the parent.
import type { Color, RichText } from "../../../model/index.js";
import type { TextLine, TextSetting } from "../text/index.js";

export type Sides<T> = readonly [top: T, right: T, bottom: T, left: T];

/** Points, a share of the parent's inner width, or what the content needs. */
export type Width = number | { readonly share: number } | "auto";

export interface Border {
  readonly width: number;
  readonly color: Color;
  readonly sides: Sides<boolean>;
}

export interface Look {
  /** With either of these, an element leaves the flow and stands at that point from its parent's corner. */
  readonly x?: number;
  readonly y?: number;
  /** Moves where it is drawn, and leaves its place in the flow as it is. */
  readonly nudgeX?: number;
  readonly nudgeY?: number;
  /** Without one, it fills a column, or shares what is left of a row. */
  readonly width?: Width;
  /** The least height. Content is never cut off. */
  readonly height?: number;
  readonly padding?: Sides<number>;
  readonly border?: Border;
  readonly fill?: Color;
  readonly radius?: number;
  /** Where it stands in a column that is wider than itself. */
  readonly place?: "left" | "center" | "right";
  /** For a row, how its cells line up; for others, where the content sits in spare height. */
  readonly valign?: "baseline" | "top" | "middle" | "bottom";
  readonly keepTogether?: boolean;
  readonly keepWithNext?: boolean;
  readonly breakBefore?: boolean;
}

export type Content<Tag> =
  | { readonly type: "column" | "row"; readonly children: readonly Child<Tag>[] }
  | {
      readonly type: "text";
      readonly text: string | RichText;
      readonly setting: TextSetting;
      /** For text that names its own page. It must come out no wider than `text`, which stands in for it. */
      readonly onPage?: (pageNumber: number, pageCount: number) => string | RichText;
    }
  /** Room for something that the caller draws, such as an input or an image. */
  | {
      readonly type: "block";
      readonly naturalWidth: number;
      heightAt(width: number): number;
      /** Where the text inside it stands, given its height. */
      baselineAt?(height: number): number;
    };

/** What is to be laid out. `tag` is the caller's own, and comes back with each place that the element gets. */
export interface Element<Tag> {
  readonly tag?: Tag;
  readonly look: Look;
  readonly content: Content<Tag>;
}

export interface Child<Tag> {
  readonly element: Element<Tag>;
  /** The space before it, which is left out at the start of its parent or of a page. */
  readonly gap: number;
  /** Earlier siblings, such as a table's heading, to show again when a page starts with this child. */
  readonly headings?: readonly Element<Tag>[];
}

/** A text's lines, of which a box holds those from `from` up to `to`. */
export interface Lines {
  readonly all: readonly TextLine[];
  readonly from: number;
  readonly to: number;
}

/** An element with its size, or the part of one that is on one page. */
export interface Box<Tag> {
  readonly element: Element<Tag>;
  readonly width: number;
  readonly height: number;
  /** From its top to the baseline of its first text. */
  readonly baseline?: number;
  readonly children?: readonly Placed<Tag>[];
  /** Ask `linesOf`. */
  readonly lines?: Lines;
  /** How far the content lies below the top padding. */
  readonly drop?: number;
  /** Whether a page break is forced somewhere inside it. */
  readonly hasBreak?: boolean;
}

export interface Placed<Tag> {
  readonly box: Box<Tag>;
  readonly x: number;
  readonly y: number;
  readonly child?: Child<Tag>;
  /** Where the child's headings stand in the same column. */
  readonly headings?: readonly Placed<Tag>[];
}

export const NO_PADDING: Sides<number> = [0, 0, 0, 0];

/** Sums of points are compared with this much slack. */
export const SLACK = 0.001;

export function isPositioned({ look }: Element<unknown>): boolean {
  return look.x !== undefined || look.y !== undefined;
}
