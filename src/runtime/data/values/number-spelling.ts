export type DecimalMark = "." | ",";

export interface WrittenNumber {
  /** As a field stores it, for each decimal mark with which the digits make sense. */
  readonly readings: Readonly<Partial<Record<DecimalMark, string>>>;
  /** The sign or the code, if there is one. */
  readonly currency?: string;
}

const CURRENCY = String.raw`\p{Lu}{0,3}\p{Sc}|\p{Lu}{3}|kr\.?|zł|Kč|Ft|lei|S?Fr\.?|Rs\.?|R`;
const DIGITS = String.raw`[.,]?\d(?:[\d.,' ]*\d)?[.,]?`;
const NUMBER = new RegExp(
  String.raw`^(?<lead>[-+(]?) ?(?<before>${CURRENCY})? ?(?<inner>[-+(]?) ?(?<digits>${DIGITS})(?:[eE](?<exponent>[-+]?\d{1,3}))?` +
    String.raw` ?(?<close>[-)]?) ?(?<after>%|${CURRENCY})? ?(?<trail>[-)]?)$`,
  "u",
);

/** Thousands, or the lakhs and crores of India. */
const GROUPED = /^[1-9]\d{0,2}([.,' ])(?:(?:\d{3}\1)*|(?:\d\d\1)+)\d{3}$/;
/** Excel's Accounting format shows zero as a dash beside the currency sign. */
const ACCOUNTING_ZERO = /(?<=^\p{Sc} ?)-$|^-(?= ?\p{Sc}$)/u;
const MAX_LENGTH = 100;

let currencyCodes: ReadonlySet<string> | undefined;

/**
 * Reads a number as people and spreadsheets write it. No step goes through a float, so long numbers stay exact.
 * With `asFraction`, 12% is 0.12 and not 12.
 */
export function readNumber(text: string, asFraction: boolean): WrittenNumber | undefined {
  const parts = text.length > MAX_LENGTH ? undefined : NUMBER.exec(withPlainSigns(text))?.groups;
  if (!parts) return undefined;
  const { lead = "", before, inner = "", digits = "", exponent = "0", close = "", after, trail = "" } = parts;
  const sign = lead + inner + close + trail;
  const currency = before ?? (after === "%" ? undefined : after);
  if (!/^(\+?|-|\(\))$/.test(sign) || (before && after) || !isCurrency(currency)) return undefined;

  const shift = Number(exponent) - (asFraction && after === "%" ? 2 : 0);
  const reading = (mark: DecimalMark): string | undefined => {
    const [whole = "", fraction = "", excess] = digits.split(mark);
    if (excess !== undefined || /\D/.test(fraction) || (/\D/.test(whole) && !GROUPED.test(whole)))
      return undefined;
    const size = shifted(whole.replace(/\D/g, ""), fraction, shift);
    return /[-(]/.test(sign) && /[1-9]/.test(size) ? `-${size}` : size;
  };
  return { readings: { ".": reading("."), ",": reading(",") }, currency };
}

/** NFKC makes plain spaces of no-break ones, and plain digits of wide ones. It would also make 2 of ². */
function withPlainSigns(text: string): string {
  return text
    .replace(/[\s\uff00-\uffe6]/g, (character) => character.normalize("NFKC"))
    .replace(/[−–]/g, "-")
    .replaceAll("’", "'")
    .replace(/ +/g, " ")
    .replace(/(?<=\d)[.,]-{1,2}$/, "")
    .replace(ACCOUNTING_ZERO, "0")
    .trim();
}

function isCurrency(text: string | undefined): boolean {
  if (text === undefined || !/^\p{Lu}{3}$/u.test(text)) return true;
  return (currencyCodes ??= new Set(Intl.supportedValuesOf("currency"))).has(text);
}

/** The number with its point moved `places` to the right. */
function shifted(whole: string, fraction: string, places: number): string {
  const point = whole.length + places;
  const digits = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  const [before, after] = [digits.slice(0, Math.max(0, point)), digits.slice(Math.max(0, point))];
  return (before.replace(/^0+/, "") || "0") + (after && `.${after}`);
}
