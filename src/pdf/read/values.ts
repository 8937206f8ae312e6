import type { Rect, Rotation } from "../../model/index.js";
import type { Revision } from "../file/index.js";
import { isDict, Ref, type Lookup, type PdfValue } from "../objects/index.js";

/** The model leaves out what a file does not say. */
export function withoutUndefined<T extends object>(object: T): T {
  const kept: Partial<T> = {};
  for (const key in object) if (object[key] !== undefined) kept[key] = object[key];
  return kept as T;
}

export function readRect(pdf: Lookup, value: PdfValue | undefined): Rect | undefined {
  const [x1 = 0, y1 = 0, x2 = 0, y2] = pdf.numbers(value);
  if (y2 === undefined) return undefined;
  const extent = (from: number, to: number): number => Math.round(Math.abs(to - from) * 1e6) / 1e6;
  return { x: Math.min(x1, x2), y: Math.min(y1, y2), width: extent(x1, x2), height: extent(y1, y2) };
}

export const NO_RECT: Rect = { x: 0, y: 0, width: 0, height: 0 };

export function readRotation(pdf: Lookup, value: PdfValue | undefined): Rotation {
  return ((Math.round((pdf.number(value) ?? 0) / 90) & 3) * 90) as Rotation;
}

/** The dictionaries that `owner` lists under `key`. One that is written in place is given a number. */
export function childrenOf(pdf: Revision, owner: Ref, key: string): Ref[] {
  let items = pdf.array(pdf.at(owner)[key]);
  if (items.some(isDict)) {
    items = items.map((item) => (isDict(item) ? pdf.add(item) : item));
    pdf.patch(owner, { [key]: items });
  }
  return items.filter((item): item is Ref => item instanceof Ref && pdf.dict(item) !== undefined);
}

export function idOf(value: PdfValue | undefined): number {
  return value instanceof Ref ? value.id : -1;
}

/** The pairs of a name tree or a number tree (ISO 32000-1, 7.9.6 and 7.9.7), in the order of its leaves. */
export function treeEntries(pdf: Lookup, root: PdfValue | undefined): [key: PdfValue, value: PdfValue][] {
  const entries: [PdfValue, PdfValue][] = [];
  const seen = new Set<unknown>();
  for (const pending = [root]; pending.length > 0;) {
    const node = pdf.dict(pending.pop());
    if (!node || seen.has(node)) continue;
    seen.add(node);
    const pairs = pdf.array(node.Names ?? node.Nums);
    for (let at = 1; at < pairs.length; at += 2)
      entries.push([pdf.resolve(pairs[at - 1]) ?? null, pairs[at] ?? null]);
    for (const kid of pdf.array(node.Kids).toReversed()) pending.push(kid);
  }
  return entries;
}
