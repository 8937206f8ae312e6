import { type Dict, type ObjectSink, type Ref, Stream } from "../objects/index.js";
import type { Assets } from "./assets.js";
import type { FontUse, Typeface } from "./fonts/typeface.js";

/** The fonts and images of one output file, each added once. */
export class Resources {
  private readonly subsets = new Map<Typeface, FontUse>();
  private readonly wholeFonts = new Map<Typeface, FontUse>();
  private readonly images = new Map<string, Ref>();

  constructor(
    readonly assets: Assets,
    private readonly sink: ObjectSink,
  ) {}

  font(face: Typeface): FontUse {
    return this.wholeFonts.get(face) ?? this.embed(face, this.subsets);
  }

  /** The font in a state that a viewer can type with. */
  wholeFont(face: Typeface): FontUse {
    const use = this.subsets.get(face);
    return use && !use.finish ? use : this.embed(face, this.wholeFonts);
  }

  image(file: string): Ref {
    let ref = this.images.get(file);
    if (!ref) {
      const { pixels, transparency } = this.assets.image(file);
      const dict: Dict = { ...pixels.dict, SMask: transparency && this.sink.add(transparency) };
      this.images.set(file, (ref = this.sink.add(new Stream(dict, pixels.data))));
    }
    return ref;
  }

  finish(): void {
    for (const use of [...this.subsets.values(), ...this.wholeFonts.values()]) use.finish?.();
  }

  private embed(face: Typeface, uses: Map<Typeface, FontUse>): FontUse {
    let use = uses.get(face);
    if (!use) uses.set(face, (use = face.embedIn(this.sink, uses === this.wholeFonts)));
    return use;
  }
}
