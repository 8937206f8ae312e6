import { createHash } from "node:crypto";
import {
  ByteWriter,
  PdfString,
  Ref,
  serialize,
  Stream,
  type Dict,
  type PdfValue,
  type Translation,
  writeValue,
} from "../objects/index.js";
import { compressed } from "./compressed.js";
import type { Section } from "./xref.js";

/** The body of an indirect object, ready to write. */
export interface Encoded {
  readonly syntax: string;
  readonly data?: Uint8Array;
}

export function encode(value: PdfValue, translation?: Translation): Encoded {
  return { syntax: serialize(value, translation), data: value instanceof Stream ? value.data : undefined };
}

export interface Closing {
  readonly kind: Section["kind"];
  readonly trailer: Dict;
  /** One more than the highest object number in use. */
  readonly size: number;
  /** The offset of the section that this one updates. */
  readonly previous?: number;
}

/** What a row of a cross-reference stream takes for its type, its offset and its generation. */
const ROW_WIDTHS = [1, 5, 2] as const;
const ROW_BYTES = 8;
const LAST_GENERATION = 65535;
const ID_BYTES = 16;
const USUAL_BYTES = 32 * 1024;
const LARGE_STREAM_BYTES = 32 * 1024;

/** Lays objects end to end, and closes them with a cross-reference section (ISO 32000-1, 7.5). */
export class Output {
  private readonly out = new ByteWriter(USUAL_BYTES);
  /** Fonts, images and the file being updated stay out of `out`, so that they are copied once and never hashed. */
  private insertions: { readonly at: number; readonly data: Uint8Array }[] = [];
  /** How much of the file so far is not in `out`. */
  private elsewhere = 0;
  private readonly ids: number[] = [];
  private readonly offsets: number[] = [];
  private readonly generations = new Map<number, number>();
  private readonly fingerprint = createHash("sha256");

  static newFile(version: string): Output {
    const output = new Output();
    output.out.text(`%PDF-${version}\n%\xe2\xe3\xcf\xd3\n`);
    return output;
  }

  static after(bytes: Uint8Array): Output {
    const output = new Output();
    output.insert(bytes);
    output.out.newline();
    return output;
  }

  private get length(): number {
    return this.elsewhere + this.out.length;
  }

  object(ref: Ref, value: PdfValue, translation?: Translation): void {
    writeValue(this.startObject(ref), value, translation);
    this.endObject(value instanceof Stream ? value.data : undefined);
  }

  encodedObject(ref: Ref, { syntax, data }: Encoded): void {
    this.startObject(ref).text(syntax);
    this.endObject(data);
  }

  /** What has been written since the last call, in memory of its own. */
  take(): Uint8Array {
    this.fingerprint.update(this.out.written);
    return this.drain();
  }

  /** `permanentId` is the first half of `/ID`. The second follows from what was written. */
  close(closing: Closing, permanentId?: PdfValue): Uint8Array {
    const id = new PdfString(this.fingerprint.update(this.out.written).digest("binary").slice(0, ID_BYTES));
    const trailer = {
      ...closing.trailer,
      Size: closing.size,
      Prev: closing.previous,
      ID: [permanentId ?? id, id],
    };
    const start = this.length;
    if (closing.kind === "table") this.writeTable(closing, trailer);
    else this.writeXrefStream(closing, trailer);
    this.out.text("startxref\n").digits(start).text("\n%%EOF\n");
    return this.drain();
  }

  private drain(): Uint8Array {
    const { written } = this.out;
    const size = this.insertions.reduce((sum, { data }) => sum + data.length, written.length);
    const bytes = Buffer.allocUnsafeSlow(size);
    let [from, to] = [0, 0];
    for (const { at, data } of this.insertions) {
      to += written.copy(bytes, to, from, at);
      bytes.set(data, to);
      [from, to] = [at, to + data.length];
    }
    written.copy(bytes, to, from);
    this.elsewhere += written.length;
    this.out.length = 0;
    this.insertions = [];
    return new Uint8Array(bytes.buffer);
  }

  private writeTable(closing: Closing, trailer: Dict): void {
    const { runs, offsetOf } = this.index(closing);
    const { out } = this;
    out.text("xref\n");
    for (const [first, count] of runs) {
      out.digits(first).space().digits(count).newline();
      for (let id = first; id < first + count; id++) {
        const offset = offsetOf(id);
        out.digits(offset, 10).space().digits(this.generationOf(id, offset), 5);
        out.text(offset ? " n \n" : " f \n");
      }
    }
    writeValue(out.text("trailer\n"), trailer);
    out.newline();
  }

  private writeXrefStream(closing: Closing, trailer: Dict): void {
    const ref = new Ref(closing.size);
    this.ids.push(ref.id);
    this.offsets.push(this.length);
    const { runs, offsetOf } = this.index({ ...closing, size: ref.id + 1 });
    const rows = Buffer.alloc(runs.reduce((sum, [, count]) => sum + count * ROW_BYTES, 0));
    let at = 0;
    for (const [first, count] of runs) {
      for (let id = first; id < first + count; id++) {
        const offset = offsetOf(id);
        at = rows.writeUInt8(offset ? 1 : 0, at);
        at = rows.writeUIntBE(offset, at, ROW_WIDTHS[1]);
        at = rows.writeUInt16BE(this.generationOf(id, offset), at);
      }
    }
    const dict = { Type: "XRef", ...trailer, Size: ref.id + 1, W: ROW_WIDTHS, Index: runs.flat() };
    this.object(ref, compressed(dict, rows));
  }

  /** An update lists only its own objects. A first section lists every number, with offset 0 for a free one. */
  private index({ size, previous }: Closing): { runs: [number, number][]; offsetOf: (id: number) => number } {
    if (previous === undefined) {
      const offsets = new Float64Array(size);
      this.ids.forEach((id, index) => (offsets[id] = this.offsets[index] ?? 0));
      return { runs: [[0, size]], offsetOf: (id) => offsets[id] ?? 0 };
    }
    const offsets = new Map(this.ids.map((id, index) => [id, this.offsets[index]]));
    const runs: [number, number][] = [[0, 1]];
    for (const id of this.ids.toSorted((a, b) => a - b)) {
      const run = runs.at(-1);
      if (run && run[0] + run[1] === id) run[1]++;
      else runs.push([id, 1]);
    }
    return { runs, offsetOf: (id) => offsets.get(id) ?? 0 };
  }

  private generationOf(id: number, offset: number): number {
    return offset ? Math.min(this.generations.get(id) ?? 0, LAST_GENERATION) : LAST_GENERATION;
  }

  private startObject({ id, generation }: Ref): ByteWriter {
    this.ids.push(id);
    this.offsets.push(this.length);
    if (generation !== 0) this.generations.set(id, generation);
    return this.out.digits(id).space().digits(generation).text(" obj\n");
  }

  private endObject(streamData: Uint8Array | undefined): void {
    if (streamData) {
      this.out.text("\nstream\n");
      if (streamData.length < LARGE_STREAM_BYTES) this.out.bytes(streamData);
      else this.insert(streamData);
      this.out.text("\nendstream");
    }
    this.out.text("\nendobj\n");
  }

  private insert(data: Uint8Array): void {
    this.insertions.push({ at: this.out.length, data });
    this.elsewhere += data.length;
  }
}
