/** A rectangle in PDF user space: points, with `x` and `y` at its bottom left corner. */
export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export type Rotation = 0 | 90 | 180 | 270;

/** Components from 0 to 1: none for transparent, one for grey, three for RGB, four for CMYK. */
export type Color = readonly number[];
