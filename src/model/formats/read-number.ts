import { separatorsOf } from "./numbers.js";

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Digits in threes, or India's twos, between one kind of mark; then perhaps a fraction. */
const GROUPED = /^([1-9]\d{0,2}(?:([.,'’\s])(?:\d{2,3}\2)*\d{3}))(?:([.,])(\d*))?$/;

/** One run of digits and marks, with whatever stands before and after it: a sign, a currency, a unit. */
const DRESSED = /^(\D*?)([.,]?\d(?:[\d.,'’\s]*\d)?)(\D*)$/;

const CURRENCY = /^[\s()+\-−]*(?:[A-Z]{3}|[A-Z]{0,2}\p{Sc})?[\s()+\-−]*$/u;

function plainNumber(text: string): number | undefined {
  const number = PLAIN.test(text) ? Number(text) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** `groupMark`, where it is known, settles whether the mark in `1,234` groups or is the decimal one. */
function magnitude(digits: string, groupMark?: string): number | undefined {
  const [, whole = "", group, decimal, fraction = ""] = GROUPED.exec(digits) ?? [];
  const asDecimal = plainNumber(digits.replace(",", "."));
  if (group === undefined || group === decimal) return asDecimal;
  if (asDecimal !== undefined && group !== groupMark) return asDecimal;
  return plainNumber(`${whole.split(group).join("")}.${fraction}`);
}

/** Longer text is prose, over which the patterns would take quadratic time. */
const LONGEST_AMOUNT = 200;

function undress(text: string): { around: [string, string]; digits: string } | undefined {
  if (text.length > LONGEST_AMOUNT) return undefined;
  const [, before = "", digits, after = ""] = DRESSED.exec(text) ?? [];
  return digits === undefined ? undefined : { around: [before, after], digits };
}

const hasMinus = (text: string): boolean => text.includes("-") || text.includes("−");

/** As `AFMakeNumber` reads: a lone comma is a decimal mark, and text around the number is passed over. */
export function makeNumber(value: unknown): number | undefined {
  if (typeof value === "number") return value;
  if (typeof value !== "string") return undefined;
  const text = value.trim();
  if (PLAIN.test(text)) return plainNumber(text);
  const found = undress(text);
  const size = found && magnitude(found.digits);
  return size && found && hasMinus(found.around[0]) ? -size : size;
}

/**
 * A number as data or a person writes it for a field of this `sepStyle`: `1234.5`, `$1,234.50`, `(12)`, `1.234,5 €`.
 * A plain number means the same in every style, so `1.234` is never a thousand.
 */
export function parseNumber(text: string, sepStyle: number): number | undefined {
  const trimmed = text.trim();
  if (PLAIN.test(trimmed)) return plainNumber(trimmed);
  const found = undress(trimmed);
  if (!found?.around.every((part) => CURRENCY.test(part))) return undefined;
  const size = magnitude(found.digits, separatorsOf(sepStyle).decimal === "." ? "," : ".");
  const [before, after] = found.around;
  const isNegative = hasMinus(before + after) || (before.includes("(") && after.includes(")"));
  return size && isNegative ? -size : size;
}
