import { FillwrightError } from "../../model/index.js";
import { isArray, isDict, Stream, type Dict, type PdfValue } from "../objects/index.js";
import type { Guard } from "./limits.js";
import type { Parser } from "./parser.js";

/** Where an object is: at an offset in the file, in an object stream, or nowhere, having been freed. */
export type Location = { readonly offset: number } | { readonly container: number } | null;

/** One cross-reference section (ISO 32000-1, 7.5.4 and 7.5.8). */
export interface Section {
  readonly offset: number;
  readonly kind: "table" | "stream";
  readonly trailer: Dict;
  readonly locations: ReadonlyMap<number, Location>;
}

const TABLE_START = /[\0\s]*xref/y;
const SUBSECTION = /\s*(\d+)[ \t]+(\d+)/y;
const TABLE_ROW = /\s*(\d+)[ \t]+\d+[ \t]+([nf])/y;
const TRAILER = /\s*trailer/y;

export class XrefReader {
  constructor(
    private readonly parser: Parser,
    private readonly guard: Guard,
    private readonly decode: (stream: Stream) => Uint8Array,
  ) {}

  /**
   * The file's sections, newest first, down to the `known` ones if it has those. There are none if any is
   * damaged or points to the wrong place.
   */
  sections(known: readonly Section[] = []): Section[] {
    const sections = new Map<number, Section>();
    this.parser.position = this.parser.text.lastIndexOf("startxref");
    let offset: PdfValue | undefined = Number(this.parser.match(/startxref\s*(\d+)/y)?.[1]);
    while (typeof offset === "number" && offset !== 0) {
      if (offset === known[0]?.offset) return [...sections.values(), ...known];
      const section: Section | undefined = sections.has(offset) ? undefined : this.soundSection(offset);
      if (!section) return [];
      sections.set(offset, section);
      offset = section.trailer.Prev;
    }
    return offset === undefined || offset === 0 ? [...sections.values()] : [];
  }

  private soundSection(offset: number): Section | undefined {
    const section = unlessDamaged(() => this.table(offset) ?? this.stream(offset));
    for (const [id, location] of section?.locations ?? []) {
      if (location && "offset" in location && this.parser.header(location.offset)?.id !== id)
        return undefined;
    }
    return section;
  }

  private table(offset: number): Section | undefined {
    const { parser } = this;
    parser.position = offset;
    if (!parser.match(TABLE_START)) return undefined;
    const locations = new Map<number, Location>();
    for (let range; (range = parser.match(SUBSECTION));) {
      for (let id = Number(range[1]), end = id + Number(range[2]); id < end; id++) {
        const row = parser.match(TABLE_ROW);
        if (!row) return undefined;
        locations.set(id, row[2] === "n" ? atOffset(Number(row[1])) : null);
      }
    }
    const trailer = parser.match(TRAILER) && parser.value();
    if (!isDict(trailer)) return undefined;
    if (typeof trailer.XRefStm === "number") {
      // A hybrid file lists its compressed objects apart, and marks them as free in the table.
      const hidden = this.stream(trailer.XRefStm);
      if (!hidden) return undefined;
      for (const [id, location] of hidden.locations) if (!locations.get(id)) locations.set(id, location);
    }
    return { offset, kind: "table", trailer, locations };
  }

  private stream(offset: number): Section | undefined {
    const stream = this.parser.header(offset) && this.parser.body();
    if (!(stream instanceof Stream) || stream.dict.Type !== "XRef") return undefined;
    const [typeBytes = 0, placeBytes = 0, lastBytes = 0] = counts(stream.dict.W);
    const ranges = counts(stream.dict.Index ?? [0, stream.dict.Size ?? 0]);
    const data = this.decode(stream);
    const locations = new Map<number, Location>();
    let at = 0;
    const next = (bytes: number): number => {
      let value = 0;
      for (const end = at + bytes; at < end; at++) value = value * 256 + (data[at] ?? 0);
      return value;
    };
    for (let range = 0; range < ranges.length; range += 2) {
      const [first = 0, count = 0] = ranges.slice(range, range + 2);
      this.guard.check("pdfObjects", first + count - 1);
      if (placeBytes === 0 || at + count * (typeBytes + placeBytes + lastBytes) > data.length)
        return undefined;
      for (let id = first; id < first + count; id++, at += lastBytes) {
        const type = typeBytes ? next(typeBytes) : 1;
        const place = next(placeBytes);
        locations.set(id, type === 2 ? { container: place } : atOffset(type === 1 ? place : 0));
      }
    }
    return { offset, kind: "stream", trailer: stream.dict, locations };
  }
}

function atOffset(offset: number): Location {
  return offset === 0 ? null : { offset };
}

function counts(value: PdfValue | undefined): number[] {
  return isArray(value) ? value.map((item) => (typeof item === "number" && item > 0 ? item : 0)) : [];
}

/** For the parts of a file that can be rebuilt or done without. A limit still ends the reading. */
export function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FillwrightError && error.code === "pdf-damaged") return undefined;
    throw error;
  }
}
