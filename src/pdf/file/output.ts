import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import {
  asBuffer,
  PdfString,
  Ref,
  serialize,
  Stream,
  type Dict,
  type PdfValue,
  type Translation,
} from "../objects/index.js";
import type { Section } from "./xref.js";

/** The body of an indirect object, ready to write. */
export interface Encoded {
  readonly syntax: string;
  readonly data?: Uint8Array;
}

export function encode(value: PdfValue, translation?: Translation): Encoded {
  if (!(value instanceof Stream)) return { syntax: serialize(value, translation) };
  return { syntax: serialize({ ...value.dict, Length: value.data.length }, translation), data: value.data };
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

/** Lays objects end to end, and closes them with a cross-reference section (ISO 32000-1, 7.5). */
export class Output {
  private parts: (string | Uint8Array)[] = [];
  private text = "";
  private length = 0;
  private readonly ids: number[] = [];
  private readonly offsets: number[] = [];
  private readonly generations = new Map<number, number>();
  private readonly fingerprint = createHash("md5");

  static newFile(version: string): Output {
    const output = new Output();
    output.write(`%PDF-${version}\n%\xe2\xe3\xcf\xd3\n`);
    return output;
  }

  static after(bytes: Uint8Array): Output {
    const output = new Output();
    output.parts.push(bytes);
    output.length = bytes.length;
    output.write("\n");
    return output;
  }

  object({ id, generation }: Ref, { syntax, data }: Encoded): void {
    this.ids.push(id);
    this.offsets.push(this.length);
    if (generation !== 0) this.generations.set(id, generation);
    this.write(`${id} ${generation} obj\n${syntax}`);
    if (data) this.writeStreamData(data);
    this.write("\nendobj\n");
  }

  /** What has been written since the last call, in memory of its own. */
  take(): Uint8Array {
    this.endText();
    const bytes = Buffer.allocUnsafeSlow(this.parts.reduce((sum, part) => sum + part.length, 0));
    let at = 0;
    for (const part of this.parts) {
      if (typeof part === "string") bytes.write(part, at, "latin1");
      else bytes.set(part, at);
      at += part.length;
    }
    this.parts = [];
    return new Uint8Array(bytes.buffer);
  }

  /** `permanentId` is the first half of `/ID`. The second follows from what was written. */
  close(closing: Closing, permanentId?: PdfValue): Uint8Array {
    this.endText();
    const id = new PdfString(this.fingerprint.copy().digest().toString("latin1"));
    const trailer = {
      ...closing.trailer,
      Size: closing.size,
      Prev: closing.previous,
      ID: [permanentId ?? id, id],
    };
    const start = this.length;
    if (closing.kind === "table") this.writeTable(closing, trailer);
    else this.writeXrefStream(closing, trailer);
    this.write(`startxref\n${start}\n%%EOF\n`);
    return this.take();
  }

  private writeTable(closing: Closing, trailer: Dict): void {
    const { runs, offsetOf } = this.index(closing);
    let table = "xref\n";
    for (const [first, count] of runs) {
      table += `${first} ${count}\n`;
      for (let id = first; id < first + count; id++) {
        const offset = offsetOf(id);
        const generation = String(this.generationOf(id, offset)).padStart(5, "0");
        table += `${String(offset).padStart(10, "0")} ${generation} ${offset ? "n" : "f"} \n`;
      }
    }
    this.write(`${table}trailer\n${serialize(trailer)}\n`);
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
    this.object(ref, encode(compressed(dict, rows)));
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

  private write(text: string): void {
    this.text += text;
    this.length += text.length;
  }

  private writeStreamData(data: Uint8Array): void {
    // Most are appearances of a few bytes, for which a part of their own would cost more than the copy.
    if (data.length < WORTH_COMPRESSING_BYTES)
      return this.write(`\nstream\n${asBuffer(data).toString("latin1")}\nendstream`);
    this.write("\nstream\n");
    this.endText();
    this.parts.push(data);
    this.length += data.length;
    // Fonts and images are the same from one document to the next, and slow to hash.
    if (data.length < LARGE_STREAM_BYTES) this.fingerprint.update(data);
    this.write("\nendstream");
  }

  private endText(): void {
    this.fingerprint.update(this.text, "latin1");
    this.parts.push(this.text);
    this.text = "";
  }
}

const LARGE_STREAM_BYTES = 32 * 1024;
const WORTH_COMPRESSING_BYTES = 2048;

/** A stream of `data`, deflated if that is worth the time. */
export function compressed(dict: Dict, data: Uint8Array): Stream {
  if (data.length < WORTH_COMPRESSING_BYTES) return new Stream(dict, data);
  return new Stream({ ...dict, Filter: "FlateDecode" }, deflateSync(data, { level: 1 }));
}
