import { ACROBAT_CONSTANTS, type Color } from "../../model/index.js";
import { raise } from "./errors.js";

/** In the order of Acrobat's numbers. */
export const DISPLAYS = ["visible", "hidden", "noPrint", "noView"] as const;
export const SCALE_WHEN = ["always", "never", "tooBig", "tooSmall"] as const;

/** The values of one of Acrobat's constant objects, such as `border`. */
export function valuesOf<Value>(name: string): Value[] {
  return Object.values(ACROBAT_CONSTANTS[name] ?? {}) as Value[];
}

/** By the number of components. */
const COLOR_SPACES = ["T", "G", undefined, "RGB", "CMYK"];

export function colorArray(color: Color): unknown[] {
  return [COLOR_SPACES[color.length], ...color];
}

export function colorOf(member: string, given: unknown): Color {
  const [space = "", ...parts] = Array.isArray(given) ? (given as unknown[]) : [];
  const count = COLOR_SPACES.indexOf(space as string);
  const color = parts.slice(0, count).map((part) => Math.min(1, Math.max(0, Number(part))));
  if (color.length === count && !color.some(Number.isNaN)) return color;
  return raise(
    "InvalidSetError",
    `${member} takes a colour, such as ["RGB", 1, 0, 0], not ${JSON.stringify(given)}.`,
  );
}
