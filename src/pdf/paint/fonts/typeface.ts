import type { ObjectSink, Ref } from "../../objects/index.js";

/** One font. Heights are fractions of the size, and widths are thousandths of it. */
export interface Typeface {
  readonly ascent: number;
  /** Negative. */
  readonly descent: number;
  readonly capHeight: number;
  covers(text: string): boolean;
  /** `text` is covered, and all runs one way. */
  widthOf(text: string, isRightToLeft?: boolean): number;
  /** The same in one pass, for printable ASCII that the font has. NaN for any other text. */
  asciiWidthOf(text: string): number;
  /** Starts to use the font in one file. With `whole`, a viewer can also type with it. */
  embedIn(sink: ObjectSink, whole: boolean): FontUse;
  /** Whether `embedIn` can honour `whole`. */
  readonly canEmbedWhole: boolean;
  /** Its customary key in a form's `/DR`. */
  readonly key: string;
}

/** A font as one output file holds it. */
export interface FontUse {
  readonly ref: Ref;
  /** The operators that show `text`. */
  show(text: string, style: ShowStyle): string;
  /** Writes what could not be known until all the text was shown. */
  finish?(): void;
}

export interface ShowStyle {
  readonly size: number;
  readonly isRightToLeft?: boolean;
  /** In points. */
  readonly wordSpacing?: number;
}
