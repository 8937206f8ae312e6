import { z } from "zod";
import {
  checkFieldFormat,
  type Choice,
  type Color,
  type FieldFormat,
  FillwrightError,
  parseColor,
  parseLength,
} from "../../model/index.js";
import type { Border, Sides, Width } from "../layout/boxes/index.js";

/** A number or text that `parse` turns into a value, or refuses with `advice`. */
function parsed<Value>(
  parse: (given: string | number) => Value | undefined,
  advice: string,
): z.ZodType<Value> {
  return z.union([z.string(), z.number()], { error: advice }).transform((given, context) => {
    const value = parse(given);
    if (value === undefined) context.issues.push({ code: "custom", input: given, message: advice });
    return value ?? z.NEVER;
  });
}

/** The longest side that a PDF's page may have. */
const LONGEST = 14_400;

function toPoints(given: string | number): number | undefined {
  const points =
    typeof given === "number" ? given : /^\s*[\d.]+\s*$/.test(given) ? Number(given) : parseLength(given);
  return points !== undefined && points >= 0 && points <= LONGEST ? points : undefined;
}

function toWidth(given: string | number): Width | undefined {
  const percent = /^(\d+(?:\.\d+)?)\s*%$/.exec(String(given))?.[1];
  if (percent !== undefined) return { share: Number(percent) / 100 };
  return given === "auto" ? given : toPoints(given);
}

export const length = parsed(
  toPoints,
  "Give points as a number, or a length such as 0.5in, 12mm or 9pt.",
).meta({ id: "length" });

export const width = parsed(
  toWidth,
  "Give points as a number, a length such as 2in, a share such as 40%, or auto.",
).meta({ id: "width" });

export const color: z.ZodType<Color> = z
  .string({ error: 'A colour is text, and YAML takes # for a comment: write "#336699" in quotes.' })
  .pipe(
    parsed((given) => parseColor(String(given)), 'Give "#rrggbb", a CSS colour name, or none.') as z.ZodType<
      Color,
      string
    >,
  )
  .meta({ id: "color" });

/** One length for all, two for top-and-bottom and left-and-right, or four clockwise from the top. */
export const sides: z.ZodType<Sides<number>> = z
  .union([length, z.array(length).min(1).max(4)])
  .transform((given) => {
    const [top = 0, right = top, bottom = top, left = right] = [given].flat();
    return [top, right, bottom, left] as const;
  })
  .meta({ id: "sides" });

const SIDE_NAMES = ["top", "right", "bottom", "left"] as const;
const side = z.enum(SIDE_NAMES);

export const DEFAULT_BORDER: Border = { width: 0.5, color: [0.6], sides: [true, true, true, true] };

export const border: z.ZodType<Border | false> = z
  .union([
    z.boolean(),
    side,
    z.strictObject({
      width: length.optional(),
      color: color.optional(),
      sides: z.union([side, z.array(side)]).optional(),
    }),
  ])
  .transform((given) => {
    if (typeof given === "boolean") return given && DEFAULT_BORDER;
    const { sides: named = SIDE_NAMES, ...stroke } = typeof given === "string" ? { sides: given } : given;
    const has = (name: string): boolean => [named].flat().some((chosen) => chosen === name);
    return {
      ...DEFAULT_BORDER,
      ...stroke,
      sides: [has("top"), has("right"), has("bottom"), has("left")] as const,
    };
  })
  .meta({ id: "border" });

const fontKeys = z.strictObject({
  family: z.string().optional(),
  size: length.optional(),
  bold: z.boolean().optional(),
  italic: z.boolean().optional(),
  underline: z.boolean().optional(),
  color: color.optional(),
});
export type FontKeys = z.infer<typeof fontKeys>;

export const font: z.ZodType<FontKeys> = z
  .union([z.string().transform((family) => ({ family })), fontKeys])
  .meta({ id: "font" });

/** YAML reads 1 and true as a number and a boolean, where the author meant their text. */
export const text = z
  .union([z.string(), z.number(), z.boolean()], {
    error: 'This must be text. YAML takes [name] for a list: write "[name]" in quotes.',
  })
  .transform(String);

export const choices: z.ZodType<Choice[]> = z.array(
  z.union([
    text.transform((label) => ({ label, value: label })),
    z.strictObject({ label: text, value: text }),
  ]),
);

export const format: z.ZodType<FieldFormat> = z
  .looseObject({ type: z.string() })
  .transform((given, context) => {
    try {
      return checkFieldFormat(given);
    } catch (error) {
      if (!(error instanceof FillwrightError)) throw error;
      context.issues.push({ code: "custom", input: given, message: error.message });
      return z.NEVER;
    }
  })
  .meta({ id: "format", description: "PDFKit's format object." });

const MILLIMETRE = 72 / 25.4;

const PAPER: Readonly<Record<string, readonly [number, number]>> = {
  letter: [612, 792],
  legal: [612, 1008],
  tabloid: [792, 1224],
  a3: [297 * MILLIMETRE, 420 * MILLIMETRE],
  a4: [210 * MILLIMETRE, 297 * MILLIMETRE],
  a5: [148 * MILLIMETRE, 210 * MILLIMETRE],
};

export const paperSize = z.union([
  parsed(
    (name) => Object.entries(PAPER).find(([key]) => key === String(name).toLowerCase())?.[1],
    `Give [width, height], or one of: ${Object.keys(PAPER).join(", ")}.`,
  ),
  z.tuple([length, length]),
]);
