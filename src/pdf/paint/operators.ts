// Pieces of a content stream (ISO 32000-1, 8.2).
import type { Color, Rect } from "../../model/index.js";

const FRACTIONS = Array.from({ length: 1000 }, (_, thousandths) => String(thousandths / 1000).slice(1));

/** To three places. Printing a whole number is several times faster than printing a fraction. */
export function num(value: number): string {
  const size = Math.round(Math.abs(value) * 1000);
  if (!(size > 0 && size < 1e15)) return "0";
  return `${value < 0 ? "-" : ""}${Math.floor(size / 1000)}${FRACTIONS[size % 1000]}`;
}

export function nums(...values: readonly number[]): string {
  return values.map(num).join(" ");
}

/** By the number of a colour's parts. */
export const FILL_OPERATORS: Readonly<Record<number, string>> = { 1: "g", 3: "rg", 4: "k" };
export const STROKE_OPERATORS: Readonly<Record<number, string>> = { 1: "G", 3: "RG", 4: "K" };

export function isVisible(color: Color | undefined): color is Color {
  return color !== undefined && color.length in FILL_OPERATORS;
}

/** Anything that is not a colour is black. */
export function fillWith(color: Color): string {
  if (!isVisible(color)) return "0 g";
  let operands = "";
  for (const part of color) operands += `${num(part)} `;
  return operands + FILL_OPERATORS[color.length];
}

export function strokeWith(color: Color): string {
  return fillWith(color).toUpperCase();
}

export function inset({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x + by, y: y + by, width: Math.max(0, width - 2 * by), height: Math.max(0, height - 2 * by) };
}

export type Point = readonly [x: number, y: number];

export function polyline(points: readonly Point[]): string {
  return points.map(([x, y], at) => `${num(x)} ${num(y)} ${at === 0 ? "m" : "l"}`).join(" ");
}

/** How far short of the corner, in radii, the control points of a quarter circle lie. */
const CONTROL_INSET = 1 - (4 / 3) * (Math.SQRT2 - 1);

/** With a radius of half its side, a square is a circle. */
export function roundedRectangle({ x, y, width, height }: Rect, radius: number): string {
  const r = Math.min(radius, width / 2, height / 2);
  const [right, top, c] = [x + width, y + height, r * CONTROL_INSET];
  return [
    `${nums(x + r, y)} m`,
    `${nums(right - r, y)} l ${nums(right - c, y, right, y + c, right, y + r)} c`,
    `${nums(right, top - r)} l ${nums(right, top - c, right - c, top, right - r, top)} c`,
    `${nums(x + r, top)} l ${nums(x + c, top, x, top - c, x, top - r)} c`,
    `${nums(x, y + r)} l ${nums(x, y + c, x + c, y, x + r, y)} c h`,
  ].join(" ");
}
