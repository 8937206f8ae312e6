import { isDeepStrictEqual } from "node:util";
import type { Rect } from "../../model/index.js";
import { textString, type Dict, type Lookup, type PdfString, type PdfValue } from "../objects/index.js";

export function same(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && typeof b === "object" && isDeepStrictEqual(a, b));
}

/** Asks whether any of some properties differ. All do for something new, which has no `before`. */
export type Changed<T> = (...keys: readonly (keyof T)[]) => boolean;

const always = (): boolean => true;
const never = (): boolean => false;

export function compare<T extends object>(before: T | undefined, after: T): Changed<T> {
  if (before === undefined) return always;
  if (before === after) return never;
  return (...keys) => {
    for (const key of keys) if (!same(before[key], after[key])) return true;
    return false;
  };
}

/** A copy of the dictionary `value`, which others may share, with `entries`. Nothing if it would be empty. */
export function merged(pdf: Lookup, value: PdfValue | undefined, entries: Dict): Dict | undefined {
  const dict = { ...pdf.at(value), ...entries };
  for (const key in dict) if (dict[key] !== undefined) return dict;
  return undefined;
}

export function optionalText(text: string | undefined): PdfString | undefined {
  return text === undefined ? undefined : textString(text);
}

export function nonEmpty<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length > 0 ? items : undefined;
}

export function rectArray({ x, y, width, height }: Rect): number[] {
  return [x, y, x + width, y + height];
}

/** A name tree of one node. Its keys are sorted by their bytes (ISO 32000-1, 7.9.6). */
export function nameTree(entries: readonly (readonly [PdfString, PdfValue])[]): Dict | undefined {
  const sorted = entries.toSorted(([a], [b]) => Number(a.bytes > b.bytes) - Number(a.bytes < b.bytes));
  return sorted.length > 0 ? { Names: sorted.flatMap((pair) => pair) } : undefined;
}
