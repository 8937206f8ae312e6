/** By Acrobat's `sepStyle`. */
const SEPARATORS = [
  { group: ",", decimal: "." },
  { group: "", decimal: "." },
  { group: ".", decimal: "," },
  { group: "", decimal: "," },
  { group: "'", decimal: "." },
] as const;

export function separatorsOf(sepStyle: number): (typeof SEPARATORS)[number] {
  return SEPARATORS[sepStyle] ?? SEPARATORS[0];
}

/** A double holds this many decimal digits faithfully. Those after it are noise from binary arithmetic. */
const FAITHFUL_DIGITS = 15;
const MOST_DECIMALS = 100;

/** `number` without the noise that makes 0.1 + 0.2 differ from 0.3. */
export function withoutNoise(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(FAITHFUL_DIGITS));
}

/**
 * The digits of a finite number's magnitude, with a point and `decimals` places. It rounds half away from zero
 * on the number as it is written: `toFixed` makes 1.00 of 1.005, and an exponent of 1e21.
 */
export function fixedDigits(number: number, decimals: number): string {
  const places = Math.min(Math.max(Math.trunc(decimals) || 0, 0), MOST_DECIMALS);
  const padded = unitsOf(Math.abs(number), places).padStart(places + 1, "0");
  return places === 0 ? padded : `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

/** How many units of the last decimal place `size` comes to. */
function unitsOf(size: number, places: number): string {
  const scaled = size * 10 ** places;
  // Nearly every amount is far enough from a half for arithmetic to settle it, which in QuickJS is much faster.
  if (scaled < 1e12 && Math.abs((scaled % 1) - 0.5) > 0.01) return String(Math.round(scaled));

  // In the trillions, the cents are among the last digits and must not be taken for noise.
  const written = scaled < 10 ** (FAITHFUL_DIGITS - 1) ? withoutNoise(size) : size;
  const [mantissa = "", exponent] = written.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const kept = Number(exponent) + 1 + places;
  const truncated = kept > 0 ? digits.slice(0, kept).padEnd(kept, "0") : "0";
  return digits.charAt(kept) >= "5" ? String(BigInt(truncated) + 1n) : truncated;
}

/** `number` to `decimals` places, as `fixedDigits` rounds it. What rounds to nothing has no sign. */
export function roundTo(number: number, decimals: number): number {
  if (Number.isSafeInteger(number)) return number || 0;
  return Math.sign(number) * Number(fixedDigits(number, decimals)) || 0;
}

/** What `fixedDigits` gave, with the marks of a `sepStyle`. */
export function punctuate(digits: string, sepStyle: number): string {
  const { group, decimal } = separatorsOf(sepStyle);
  const point = digits.indexOf(".");
  const end = point < 0 ? digits.length : point;
  let grouped = digits.slice(0, end % 3 || 3);
  for (let at = grouped.length; at < end; at += 3) grouped += group + digits.slice(at, at + 3);
  return point < 0 ? grouped : grouped + decimal + digits.slice(point + 1);
}

export interface NumberStyle {
  readonly nDec: number;
  readonly sepStyle: number;
  /** 0 a minus sign, 1 red, 2 parentheses, 3 red parentheses. */
  readonly negStyle?: number;
  readonly currency?: string;
  readonly currencyPrepend?: boolean;
}

export interface FormattedText {
  readonly text: string;
  readonly isRed: boolean;
}

export const usesRed = (negStyle: number): boolean => negStyle === 1 || negStyle === 3;

/** As in the viewers, an amount that rounds to nothing keeps its sign. */
export function formatNumber(number: number, style: NumberStyle): FormattedText {
  const { nDec, sepStyle, negStyle = 0, currency = "", currencyPrepend = true } = style;
  const amount = punctuate(fixedDigits(number, nDec), sepStyle);
  const text = currencyPrepend ? currency + amount : amount + currency;
  if (number >= 0) return { text, isRed: false };
  const isRed = usesRed(negStyle);
  if (negStyle === 2 || negStyle === 3) return { text: `(${text})`, isRed };
  return { text: isRed ? text : `-${text}`, isRed };
}

/** `fraction` times 100, or nothing when that is past the largest number. */
export function formatPercent(fraction: number, nDec: number, sepStyle: number, prepend = false): string {
  const percent = fraction * 100;
  if (!Number.isFinite(percent)) return "";
  const { text } = formatNumber(percent, { nDec, sepStyle });
  return prepend ? `%${text}` : `${text}%`;
}
