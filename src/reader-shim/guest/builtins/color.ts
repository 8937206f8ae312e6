import { badArgument, withNamedArguments } from "./viewer.js";

type Space = "T" | "G" | "RGB" | "CMYK";
type ColorArray = [Space, ...number[]];

const COMPONENTS: Readonly<Record<Space, number>> = { T: 0, G: 1, RGB: 3, CMYK: 4 };

const isSpace = (name: unknown): name is Space => typeof name === "string" && Object.hasOwn(COMPONENTS, name);

/** Adobe's reference takes a malformed colour to be black. */
function readColor(given: unknown): ColorArray {
  const [space, ...parts] = Array.isArray(given) ? (given as unknown[]) : [];
  if (!isSpace(space) || parts.length < COMPONENTS[space]) return ["G", 0];
  return [space, ...parts.slice(0, COMPONENTS[space]).map(Number)];
}

const brightness = ([a = 0, b = 0, c = 0]: readonly number[]): number => 0.3 * a + 0.59 * b + 0.11 * c;
const inverse = (part: number): number => 1 - Math.min(1, part);

/** ISO 32000-1, 10.3, without black generation or undercolour removal. */
const CONVERSIONS: Readonly<Record<string, (parts: number[]) => number[]>> = {
  "G RGB": ([gray = 0]) => [gray, gray, gray],
  "G CMYK": ([gray = 0]) => [0, 0, 0, inverse(gray)],
  "RGB G": (parts) => [brightness(parts)],
  "RGB CMYK": (parts) => [...parts.map(inverse), 0],
  "CMYK G": (parts) => [inverse(brightness(parts) + (parts[3] ?? 0))],
  "CMYK RGB": (parts) => parts.slice(0, 3).map((ink) => inverse(ink + (parts[3] ?? 0))),
};

function convert(colorArray: unknown, space: unknown): ColorArray {
  if (!isSpace(space)) return badArgument("color.convert", '"T", "G", "RGB" or "CMYK"', space);
  const [from, ...parts] = readColor(colorArray);
  if (from === "T" || space === "T") return ["T"];
  return [space, ...(CONVERSIONS[`${from} ${space}`]?.(parts) ?? parts)];
}

const TOLERANCE = 1e-6;

/** Compared as RGB, into which gray loses nothing and in which black ink equals its mixture. */
function equal(first: unknown, second: unknown): boolean {
  const [[, ...a], [, ...b]] = [convert(first, "RGB"), convert(second, "RGB")];
  return a.length === b.length && a.every((part, index) => Math.abs(part - (b[index] ?? NaN)) < TOLERANCE);
}

export const color = {
  transparent: ["T"],
  black: ["G", 0],
  white: ["G", 1],
  dkGray: ["G", 0.25],
  gray: ["G", 0.5],
  ltGray: ["G", 0.75],
  red: ["RGB", 1, 0, 0],
  green: ["RGB", 0, 1, 0],
  blue: ["RGB", 0, 0, 1],
  cyan: ["CMYK", 1, 0, 0, 0],
  magenta: ["CMYK", 0, 1, 0, 0],
  yellow: ["CMYK", 0, 0, 1, 0],
  convert: withNamedArguments(["colorArray", "cColorspace"], convert),
  equal: withNamedArguments(["colorArray1", "colorArray2"], equal),
};
