import { DO_UNITS_PER_POINT, parseLength, pointsPerUnit } from "../../../model/index.js";
import { diagnosticError } from "../../../sandbox/guest/index.js";

export function _toDOUnits(length: unknown): number {
  const text = String(length);
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Math.round(Number(text));
  const points = parseLength(text);
  if (points !== undefined) return Math.round(points * DO_UNITS_PER_POINT);
  throw diagnosticError(
    "bad-length",
    `"${text}" is not a length.`,
    "Give a number and a unit: in, cm, mm or pt.",
  );
}

/** A missing or unknown unit means inches on every machine, where DocOrigin would go by the locale. */
export function _fromDOUnits(amount: unknown, unit?: unknown, decimals: unknown = 3): string {
  const scale = pointsPerUnit(String(unit));
  const converted = Number(amount) / DO_UNITS_PER_POINT / (scale ?? 72);
  return converted.toFixed(Number(decimals)) + (scale === undefined ? "in" : String(unit));
}
