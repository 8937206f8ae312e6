import { deflateSync } from "node:zlib";
import type * as PngJs from "pngjs";
import { Stream } from "../../objects/index.js";
import { onDemand } from "../on-demand.js";
import type { Image } from "./image.js";

const library = onDemand<typeof PngJs>("pngjs");

/** A small file can claim a size that would take gigabytes to unpack. This is A3 at 600 dots an inch. */
const MOST_PIXELS = 70_000_000;

export function isPng(bytes: Buffer): boolean {
  return bytes.toString("latin1", 0, 4) === "\x89PNG";
}

export function readPng(bytes: Buffer): Image {
  if (bytes.readUInt32BE(16) * bytes.readUInt32BE(20) > MOST_PIXELS)
    throw new Error(`it has more than ${MOST_PIXELS} pixels`);
  const { width, height, data } = library().PNG.sync.read(bytes);
  const colors = Buffer.alloc(width * height * 3);
  const opacity = Buffer.alloc(width * height);
  for (let pixel = 0; pixel < opacity.length; pixel++) {
    for (let part = 0; part < 3; part++) colors[pixel * 3 + part] = data[pixel * 4 + part] ?? 0;
    opacity[pixel] = data[pixel * 4 + 3] ?? 0;
  }
  const shape = { Type: "XObject", Subtype: "Image", Width: width, Height: height, BitsPerComponent: 8 };
  const streamOf = (ColorSpace: string, samples: Buffer): Stream =>
    new Stream({ ...shape, ColorSpace, Filter: "FlateDecode" }, deflateSync(samples));
  return {
    width,
    height,
    pixels: streamOf("DeviceRGB", colors),
    transparency: opacity.some((level) => level < 255) ? streamOf("DeviceGray", opacity) : undefined,
  };
}
