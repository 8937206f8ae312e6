import { type Dict, type ObjectSink, PdfString, Ref, serialize } from "../../objects/index.js";
import { num } from "../operators.js";
import type { FontUse, ShowStyle, Typeface } from "./typeface.js";

export interface SimpleGlyph {
  readonly code: number;
  readonly width: number;
}

export interface SimpleFontData extends Pick<Typeface, "ascent" | "descent" | "capHeight" | "key"> {
  /** By UTF-16 code unit. */
  readonly glyphs: ReadonlyMap<number, SimpleGlyph>;
  /** The font's dictionary, or where the file has it already. */
  readonly object: Dict | Ref;
}

/** A font with one byte to a character (ISO 32000-1, 9.6): a standard one, or one that a form came with. */
export class SimpleFont implements Typeface {
  readonly ascent: number;
  readonly descent: number;
  readonly capHeight: number;
  readonly key: string;
  readonly canEmbedWhole = true;
  /** Of the printable ASCII characters that are their own codes, as most text is. NaN for the rest. */
  private readonly asciiWidths = new Float64Array(128).fill(NaN);

  constructor(private readonly data: SimpleFontData) {
    ({ ascent: this.ascent, descent: this.descent, capHeight: this.capHeight, key: this.key } = data);
    for (const [character, { code, width }] of data.glyphs)
      if (code === character && code >= 32 && code < 127) this.asciiWidths[code] = width;
  }

  covers(text: string): boolean {
    return !Number.isNaN(this.widthOf(text));
  }

  asciiWidthOf(text: string): number {
    let width = 0;
    for (let at = 0; at < text.length; at++) width += this.asciiWidths[text.charCodeAt(at)] ?? NaN;
    return width;
  }

  widthOf(text: string): number {
    let width = 0;
    for (let at = 0; at < text.length; at++) width += this.data.glyphs.get(text.charCodeAt(at))?.width ?? NaN;
    return width;
  }

  embedIn(sink: ObjectSink): FontUse {
    const { object } = this.data;
    return { ref: object instanceof Ref ? object : sink.add(object), show: (...args) => this.show(...args) };
  }

  private show(text: string, { isRightToLeft, wordSpacing }: ShowStyle): string {
    const bytes =
      isRightToLeft || Number.isNaN(this.asciiWidthOf(text)) ? this.encode(text, isRightToLeft) : text;
    const shown = `${serialize(new PdfString(bytes))} Tj`;
    return wordSpacing ? `${num(wordSpacing)} Tw ${shown} 0 Tw` : shown;
  }

  private encode(text: string, isRightToLeft = false): string {
    const bytes = Array.from(text, (character) =>
      String.fromCharCode(this.data.glyphs.get(character.charCodeAt(0))?.code ?? 0),
    );
    return (isRightToLeft ? bytes.reverse() : bytes).join("");
  }
}
