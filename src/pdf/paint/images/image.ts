import { readBytes } from "../../../files/index.js";
import { fail, messageOf } from "../../../model/index.js";
import type { Stream } from "../../objects/index.js";
import { isJpeg, readJpeg } from "./jpeg.js";
import { isPng, readPng } from "./png.js";

export interface Image {
  /** In pixels, the right way up. */
  readonly width: number;
  readonly height: number;
  readonly pixels: Stream;
  readonly transparency?: Stream;
  /** Turns the unit square so that the picture stands the right way up. */
  readonly upright?: readonly number[];
}

export function readImage(file: string): Image {
  const bytes = readBytes(file);
  try {
    if (isPng(bytes)) return readPng(bytes);
    if (isJpeg(bytes)) return readJpeg(bytes);
    throw new Error("it is neither PNG nor JPEG");
  } catch (error) {
    return fail("image-invalid", `${file} cannot be used as an image: ${messageOf(error)}.`, {
      hint: "Save it again as a PNG or JPEG file.",
    });
  }
}
