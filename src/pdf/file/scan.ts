import { isDict, Stream, type Dict, type PdfValue, type Ref } from "../objects/index.js";
import type { Parser } from "./parser.js";
import { unlessDamaged } from "./xref.js";

export interface FoundObject {
  readonly ref: Ref;
  readonly offset: number;
  /** Its `/Type`. */
  readonly type: PdfValue | undefined;
}

/** Finds the objects of a file whose cross-references are damaged, in the order in which they were written. */
export function scanObjects(parser: Parser): { objects: FoundObject[]; trailer: Dict } {
  const objects: FoundObject[] = [];
  let trailer: Dict = {};
  const landmark = /(?<!\d)\d{1,10}[\0\s]+\d{1,5}[\0\s]+obj|trailer(?=\s*<<)/g;
  for (let found; (found = landmark.exec(parser.text));) {
    const ref = parser.header(found.index);
    parser.position = landmark.lastIndex;
    const value = unlessDamaged(() => parser.body());
    if (value === undefined) break;
    landmark.lastIndex = parser.position;
    const dict = value instanceof Stream ? value.dict : isDict(value) ? value : undefined;
    if (ref) objects.push({ ref, offset: found.index, type: dict?.Type });
    if (!ref || dict?.Type === "XRef") trailer = { ...trailer, ...dict };
  }
  return { objects, trailer: { Root: objects.findLast(({ type }) => type === "Catalog")?.ref, ...trailer } };
}

/** Whether the file stops among its objects, before the trailer that would close them. */
export function isTruncated(text: string): boolean {
  const marker = text.lastIndexOf("startxref");
  if (marker >= 0 && !/\d\s+obj\b/.test(text.slice(marker))) return false;
  const end = Math.max(text.lastIndexOf("trailer"), text.lastIndexOf("%%EOF"));
  return end < 0 || /\d\s+obj\b/.test(text.slice(end));
}
