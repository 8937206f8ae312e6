import { separatorsOf } from "./numbers.js";

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Digits in threes, or India's twos, between one kind of mark; then perhaps a fraction. */
const GROUPED = /^([1-9]\d{0,2}(?:([.,'’\s])(?:\d{2,3}\2)*\d{3}))(?:([.,])(\d*))?$/;

/** One run of digits and marks, with whatever stands before and after it: a sign or a currency. */
const DRESSED = /^(\D*?)([.,]?\d(?:[\d.,'’\s]*\d)?)(\D*)$/;

const CURRENCY = /^[\s()+\-−]*(?:[A-Z]{3}|[A-Z]{0,2}\p{Sc})?[\s()+\-−]*$/u;

function plainNumber(text: string): number | undefined {
  const number = PLAIN.test(text) ? Number(text) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** `groupMark` settles whether the mark in `1,234` groups or is the decimal one. */
function magnitude(digits: string, groupMark: string): number | undefined {
  const [, whole = "", group, decimal, fraction = ""] = GROUPED.exec(digits) ?? [];
  const asDecimal = plainNumber(digits.replace(",", "."));
  if (group === undefined || group === decimal) return asDecimal;
  if (asDecimal !== undefined && group !== groupMark) return asDecimal;
  return plainNumber(`${whole.split(group).join("")}.${fraction}`);
}

/**
 * As viewers read a field for `AFMakeNumber`: the number that the text starts with, where a comma is a decimal
 * mark. So `1,234.56` is 1.234, and data must be made plain before it is stored.
 */
export function makeNumber(value: unknown): number | undefined {
  if (typeof value === "number") return value;
  const number = typeof value === "string" ? parseFloat(value.replace(",", ".")) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** Longer text is prose, over which the patterns would take quadratic time. */
const LONGEST_AMOUNT = 200;

/**
 * A number as data or a person writes it for a field of this `sepStyle`: `1234.5`, `$1,234.50`, `(12)`, `1.234,5 €`.
 * A plain number means the same in every style, so `1.234` is never a thousand.
 */
export function parseNumber(text: string, sepStyle: number): number | undefined {
  const trimmed = text.trim();
  if (PLAIN.test(trimmed)) return plainNumber(trimmed);
  if (trimmed.length > LONGEST_AMOUNT) return undefined;
  const [, before = "", digits, after = ""] = DRESSED.exec(trimmed) ?? [];
  if (digits === undefined || !CURRENCY.test(before) || !CURRENCY.test(after)) return undefined;
  const size = magnitude(digits, separatorsOf(sepStyle).decimal === "." ? "," : ".");
  const isNegative = /[-−]/.test(before + after) || (before.includes("(") && after.includes(")"));
  return size && isNegative ? -size : size;
}
