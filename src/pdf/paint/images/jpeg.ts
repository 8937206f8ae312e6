import { Stream } from "../../objects/index.js";
import type { Image } from "./image.js";

const COLOR_SPACES: Readonly<Record<number, string>> = { 1: "DeviceGray", 3: "DeviceRGB", 4: "DeviceCMYK" };

/** Baseline, extended and progressive: the codings that `/DCTDecode` takes. */
const FRAME_MARKERS = [0xc0, 0xc1, 0xc2];
const EXIF_MARKER = 0xe1;
const ADOBE_MARKER = 0xee;
const PADDING = 0xff;
const ORIENTATION_TAG = 0x112;

/** For Exif's orientations from 2 to 8. From 5 on, the sides change places. */
const UPRIGHT: Readonly<Record<number, readonly number[]>> = {
  2: [-1, 0, 0, 1, 1, 0],
  3: [-1, 0, 0, -1, 1, 1],
  4: [1, 0, 0, -1, 0, 1],
  5: [0, -1, -1, 0, 1, 1],
  6: [0, -1, 1, 0, 0, 1],
  7: [0, 1, 1, 0, 0, 0],
  8: [0, 1, -1, 0, 1, 0],
};

export function isJpeg(bytes: Buffer): boolean {
  return bytes[0] === 0xff && bytes[1] === 0xd8;
}

/** A PDF holds a JPEG as it is, so only the segments ahead of the picture are read. */
export function readJpeg(bytes: Buffer): Image {
  let orientation = 1;
  let isAdobes = false;
  for (let at = 2; bytes[at] === 0xff;) {
    const marker = bytes.readUInt8(at + 1);
    if (marker === PADDING) {
      at++;
      continue;
    }
    const body = bytes.subarray(at + 4, (at += 2 + bytes.readUInt16BE(at + 2)));
    if (marker === EXIF_MARKER && body.toString("latin1", 0, 4) === "Exif")
      orientation = orientationIn(body.subarray(6));
    if (marker === ADOBE_MARKER) isAdobes = true;
    if (!FRAME_MARKERS.includes(marker)) continue;

    const [Height, Width, components] = [body.readUInt16BE(1), body.readUInt16BE(3), body.readUInt8(5)];
    const ColorSpace = COLOR_SPACES[components];
    if (!ColorSpace || body[0] !== 8 || Width * Height === 0) break;
    // Adobe's programs store CMYK inverted.
    const Decode = components === 4 && isAdobes ? [1, 0, 1, 0, 1, 0, 1, 0] : undefined;
    const dict = {
      Type: "XObject",
      Subtype: "Image",
      Width,
      Height,
      ColorSpace,
      BitsPerComponent: 8,
      Decode,
    };
    const upright = UPRIGHT[orientation];
    const [width, height] = upright && orientation >= 5 ? [Height, Width] : [Width, Height];
    return { width, height, upright, pixels: new Stream({ ...dict, Filter: "DCTDecode" }, bytes) };
  }
  throw new Error("it is damaged, or a kind of JPEG that PDF cannot hold");
}

function orientationIn(tiff: Buffer): number {
  const read = (at: number, length: number): number => {
    if (at + length > tiff.length) return 0;
    return tiff[0] === 0x49 ? tiff.readUIntLE(at, length) : tiff.readUIntBE(at, length);
  };
  const directory = read(4, 4);
  for (let entry = 0; entry < read(directory, 2); entry++) {
    const at = directory + 2 + entry * 12;
    if (read(at, 2) === ORIENTATION_TAG) return read(at + 8, 2);
  }
  return 1;
}
