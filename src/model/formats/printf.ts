import { fixedDigits, punctuate, withoutNoise } from "./numbers.js";

const CONVERSION = /%(?:,([0-4]))?([-+ 0#]*)(\d{0,4})(?:\.(\d{0,2}))?([dfsx])/g;

const UNGROUPED = 1;
const DEFAULT_PRECISION = 6;

interface Conversion {
  readonly sepStyle: number;
  readonly flags: string;
  readonly precision: number | undefined;
  readonly letter: string;
}

/** Acrobat's `util.printf`. Where Adobe's reference is silent and the viewers differ, it does what C does. */
export function printf(format: string, values: readonly unknown[]): string {
  let next = 0;
  return format.replace(CONVERSION, (whole, ...parts: (string | undefined)[]) => {
    const [sepStyle = UNGROUPED, flags = "", width, precision, letter = ""] = parts;
    if (next >= values.length) return whole;
    const [sign, body] = convert(values[next++], {
      sepStyle: Number(sepStyle),
      flags,
      precision: precision === undefined ? undefined : Number(precision),
      letter,
    });
    if (flags.includes("-")) return (sign + body).padEnd(Number(width));
    if (flags.includes("0") && letter !== "s") return sign + body.padStart(Number(width) - sign.length, "0");
    return (sign + body).padStart(Number(width));
  });
}

function convert(value: unknown, conversion: Conversion): [sign: string, body: string] {
  const { sepStyle, flags, precision, letter } = conversion;
  if (letter === "s") return ["", String(typeof value === "number" ? withoutNoise(value) : value)];

  const number = (typeof value === "string" ? parseFloat(value) : Number(value)) || 0;
  if (letter === "x") return ["", (number >>> 0).toString(16).toUpperCase()];
  if (!Number.isFinite(number)) return ["", String(number)];

  let digits =
    letter === "d"
      ? fixedDigits(Math.trunc(number), 0).padStart(precision ?? 0, "0")
      : binaryDigits(number, precision ?? DEFAULT_PRECISION);
  if (letter === "f" && precision === 0 && flags.includes("#")) digits += ".";
  const positive = ["+", " "].find((flag) => flags.includes(flag)) ?? "";
  return [number < 0 && Number(digits) !== 0 ? "-" : positive, punctuate(digits, sepStyle)];
}

/** Unlike a number format, this rounds the binary value, so that 1.005 gives 1.00. */
function binaryDigits(number: number, places: number): string {
  return Number.isInteger(number) ? fixedDigits(number, places) : Math.abs(number).toFixed(places);
}
