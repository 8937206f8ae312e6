import { BUTTON_LAYOUTS, type Color } from "../../model/index.js";
import { raise } from "./errors.js";

/** In the order of Acrobat's numbers. */
export const DISPLAYS = ["visible", "hidden", "noPrint", "noView"] as const;
export const SCALE_WHEN = ["always", "never", "tooBig", "tooSmall"] as const;
export { BUTTON_LAYOUTS };

const numbered = (...names: readonly string[]): Record<string, number> =>
  Object.fromEntries(names.map((name, number) => [name, number]));

export const CONSTANTS = {
  border: { s: "solid", d: "dashed", b: "beveled", i: "inset", u: "underline" },
  cursor: numbered("visible", "hidden", "delay"),
  display: numbered(...DISPLAYS),
  font: {
    Times: "Times-Roman",
    TimesB: "Times-Bold",
    TimesI: "Times-Italic",
    TimesBI: "Times-BoldItalic",
    Helv: "Helvetica",
    HelvB: "Helvetica-Bold",
    HelvI: "Helvetica-Oblique",
    HelvBI: "Helvetica-BoldOblique",
    Cour: "Courier",
    CourB: "Courier-Bold",
    CourI: "Courier-Oblique",
    CourBI: "Courier-BoldOblique",
    Symbol: "Symbol",
    ZapfD: "ZapfDingbats",
  },
  highlight: { n: "none", i: "invert", p: "push", o: "outline" },
  position: numbered("textOnly", "iconOnly", "iconTextV", "textIconV", "iconTextH", "textIconH", "overlay"),
  scaleHow: numbered("proportional", "anamorphic"),
  scaleWhen: numbered(...SCALE_WHEN),
  style: { ch: "check", cr: "cross", di: "diamond", ci: "circle", st: "star", sq: "square" },
  zoomtype: {
    none: "NoVary",
    fitP: "FitPage",
    fitW: "FitWidth",
    fitH: "FitHeight",
    fitV: "FitVisibleWidth",
    pref: "Preferred",
    refW: "ReflowWidth",
  },
} as const;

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
  return raise("InvalidSetError", `${member} takes a colour, such as ["RGB", 1, 0, 0], not ${JSON.stringify(given)}.`);
}
