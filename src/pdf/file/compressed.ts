import { deflateSync } from "node:zlib";
import { type Dict, Stream } from "../objects/index.js";

const WORTH_COMPRESSING_BYTES = 2048;

/** A stream of `data`, deflated if that is worth the time. */
export function compressed(dict: Dict, data: Uint8Array): Stream {
  if (data.length < WORTH_COMPRESSING_BYTES) return new Stream(dict, data);
  return new Stream({ ...dict, Filter: "FlateDecode" }, deflateSync(data, { level: 1 }));
}
