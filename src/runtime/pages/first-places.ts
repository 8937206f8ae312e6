import type { Rect } from "../../model/index.js";
import type { Node } from "./node.js";

export interface Place {
  /** From 0. */
  readonly page: number;
  readonly rect: Rect;
}

/** The page, counted from 1 so that 0 means none, and the four numbers of the rectangle. */
const STRIDE = 5;

/** Where each node first stands. Scripts seldom ask, so a long table's are kept as bare numbers, by the node's id. */
export class FirstPlaces {
  private numbers = new Float64Array(256 * STRIDE);

  note({ id }: Node, page: number, { x, y, width, height }: Rect): void {
    const at = id * STRIDE;
    if (at >= this.numbers.length) {
      const smaller = this.numbers;
      this.numbers = new Float64Array(2 * (at + STRIDE));
      this.numbers.set(smaller);
    }
    const { numbers } = this;
    if (numbers[at] !== 0) return;
    numbers[at] = page + 1;
    numbers[at + 1] = x;
    numbers[at + 2] = y;
    numbers[at + 3] = width;
    numbers[at + 4] = height;
  }

  of({ id }: Node): Place | undefined {
    const [page, x = 0, y = 0, width = 0, height = 0] = this.numbers.subarray(id * STRIDE, (id + 1) * STRIDE);
    return page ? { page: page - 1, rect: { x, y, width, height } } : undefined;
  }
}
