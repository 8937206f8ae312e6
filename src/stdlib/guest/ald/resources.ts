import type { Layer as LayerData } from "../../../model/index.js";
import { AldObject, defineConstants, numbered } from "./ald-object.js";
import { refuseValue, textOf } from "./errors.js";
import { changes, host } from "./host.js";
import { flag } from "./kinds.js";
import { defineProperties, INNER, Shelf, Tag, TagTypes } from "./tag.js";

export class Path extends AldObject {
  path: string;

  constructor(path: unknown = "") {
    super();
    this.path = textOf(path);
  }

  get [Symbol.toStringTag](): string {
    return "fPath";
  }

  override toString(): string {
    return this.path;
  }
}

function asFile(given: unknown): string {
  const name = textOf(given);
  host.aldCheckFile(name);
  return name;
}

/** A picture, or the file of a video, sound or model. */
export class Raster extends Tag {
  constructor(name: string, path: unknown) {
    super(name, TagTypes.TYPE_RASTER);
    this[INNER].values.set("file", asFile(path));
  }

  static fileOf(raster: Raster): string {
    return raster[INNER].values.get("file") as string;
  }

  get [Symbol.toStringTag](): string {
    return "fRaster";
  }
}

/** A file's own bytes say what it is, so the type that a script names changes nothing. */
defineConstants(Raster, { FileTypes: numbered({ FT_AUTO: true, FT_JPEG: true, FT_PNG: true }) });

export class Layer extends Tag {
  declare visible: boolean;
  declare locked: boolean;

  constructor(name: string) {
    super(name, TagTypes.TYPE_PDF_LAYER);
  }

  get [Symbol.toStringTag](): string {
    return "fPDFLayer";
  }
}

defineProperties(Layer, { visible: flag(true), locked: flag() });

export function describeLayer({ name, visible, locked }: Layer): LayerData {
  return { name, visible, locked };
}

export class MediaAssets extends Tag {
  /** Each file is checked as it is listed, so that a missing one is reported at its own line. */
  readonly #assets = new Proxy(Object.create(null) as Record<string, string>, {
    set(files, name: string, path) {
      if (/[=\r\n]|^$/.test(name))
        refuseValue("An asset's name", name, "It must be one line with no = in it.");
      changes.arePending = true;
      return Reflect.set(files, name, asFile(path));
    },
    deleteProperty(files, name) {
      changes.arePending = true;
      return Reflect.deleteProperty(files, name);
    },
  });

  constructor(name: string) {
    super(name, TagTypes.TYPE_PDF_MEDIA_ASSETS);
  }

  get [Symbol.toStringTag](): string {
    return "fPDFMediaAssets";
  }

  get assets(): Record<string, string> {
    return this.#assets;
  }

  set assets(given: unknown) {
    if (typeof given !== "object") refuseValue("assets", given, "Give an object of file names, by PDF name.");
    const files = { ...given };
    for (const name of Object.keys(this.#assets)) Reflect.deleteProperty(this.#assets, name);
    Object.assign(this.#assets, files);
  }
}

export const rasters = new Shelf<Raster>("raster", "importRaster");
export const layers = new Shelf<Layer>("layer", "createPDFLayer");
export const assetLists = new Shelf<MediaAssets>("asset list", "createPDFMediaAssets");
