import type { Color, Rect } from "./geometry.js";

export interface FontChoice {
  /** The name of a standard font, or a family that the template names. */
  readonly family: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
}

/** One line of text in one style. `x` and `y` are the start of its baseline. */
export interface DrawnText {
  readonly type: "text";
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly font: FontChoice;
  readonly size: number;
  readonly color: Color;
  /** Extra room after each space, in points, for justified lines. */
  readonly wordSpacing?: number;
}

export interface DrawnBox {
  readonly type: "box";
  readonly rect: Rect;
  readonly fill?: Color;
  readonly stroke?: Color;
  readonly lineWidth?: number;
  readonly radius?: number;
}

export interface DrawnLine {
  readonly type: "line";
  readonly from: readonly [x: number, y: number];
  readonly to: readonly [x: number, y: number];
  readonly color: Color;
  readonly lineWidth: number;
  readonly dash?: readonly number[];
}

export interface DrawnImage {
  readonly type: "image";
  readonly rect: Rect;
  /** The path of a PNG or JPEG file. */
  readonly file: string;
}

/** Fixed page content, in PDF user space. */
export type Drawing = DrawnText | DrawnBox | DrawnLine | DrawnImage;
