import { createRequire } from "node:module";
import { constants, inflateRawSync } from "node:zlib";
import type * as PdfLib from "@cantoo/pdf-lib";
import { systemCode } from "../../files/index.js";
import { messageOf } from "../../model/index.js";
import type { Lookup, Stream } from "../objects/index.js";
import type { Guard } from "./limits.js";

const ZLIB_HEADER_BYTES = 2;

/** Undoes a stream's filters (ISO 32000-1, 7.4), and refuses it if that gives more than `room` bytes. */
export function decodeStream({ dict, data }: Stream, lookup: Lookup, guard: Guard, room: number): Uint8Array {
  const parameters = lookup.list(dict.DecodeParms);
  return lookup.list(dict.Filter).reduce<Uint8Array>((encoded, filter, index) => {
    const setting = (key: string): number | undefined => lookup.number(lookup.dict(parameters[index])?.[key]);
    let decoded;
    try {
      decoded = expand(lookup.name(filter), encoded, setting, room);
    } catch (error) {
      if (systemCode(error) === "ERR_BUFFER_TOO_LARGE") guard.check("pdfExpandedBytes", Infinity);
      return guard.damaged(`a stream cannot be decoded (${messageOf(error)})`);
    }
    if (decoded.length > room) guard.check("pdfExpandedBytes", Infinity);
    return undoPrediction(decoded, setting);
  }, data);
}

type Setting = (key: string) => number | undefined;

function expand(filter: string | undefined, data: Uint8Array, setting: Setting, room: number): Uint8Array {
  if (filter === "Crypt" || data.length === 0) return data;
  if (filter === "FlateDecode" || filter === "Fl") {
    // As viewers do, pass over a wrong checksum or a missing last block.
    const options = { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: room + 1 };
    return inflateRawSync(data.subarray(ZLIB_HEADER_BYTES), options);
  }
  // The other filters are rare, and pdf-lib takes long to load.
  const { PDFContext, decodePDFRawStream } = createRequire(import.meta.url)(
    "@cantoo/pdf-lib",
  ) as typeof PdfLib;
  const dict = { Filter: filter, DecodeParms: { EarlyChange: setting("EarlyChange") } };
  return new Uint8Array(decodePDFRawStream(PDFContext.create().stream(data, dict)).getBytes(room + 1));
}

/** What each PNG row filter expects a byte to be, from its neighbours. TIFF's predictor is the second. */
const PREDICTORS: readonly ((left: number, above: number, corner: number) => number)[] = [
  () => 0,
  (left) => left,
  (_, above) => above,
  (left, above) => (left + above) >> 1,
  (left, above, corner) => {
    const distance = (byte: number): number => Math.abs(left + above - corner - byte);
    return [left, above, corner].reduce((best, byte) => (distance(byte) < distance(best) ? byte : best));
  },
];

function undoPrediction(data: Uint8Array, setting: Setting): Uint8Array {
  const predictor = setting("Predictor") ?? 1;
  if (predictor < 2) return data;
  const pixelBits = (setting("Colors") ?? 1) * (setting("BitsPerComponent") ?? 8);
  const pixel = Math.ceil(pixelBits / 8);
  const width = Math.max(1, Math.ceil((pixelBits * (setting("Columns") ?? 1)) / 8));
  const tagBytes = predictor >= 10 ? 1 : 0;
  const output = new Uint8Array(Math.floor(data.length / (width + tagBytes)) * width);
  for (let from = 0, to = 0; to < output.length;) {
    const predict = PREDICTORS[tagBytes ? (data[from++] ?? 0) : 1];
    for (let column = 0; column < width; column++, to++) {
      const left = column < pixel ? 0 : (output[to - pixel] ?? 0);
      const corner = column < pixel ? 0 : (output[to - width - pixel] ?? 0);
      output[to] = (data[from++] ?? 0) + (predict?.(left, output[to - width] ?? 0, corner) ?? 0);
    }
  }
  return output;
}
