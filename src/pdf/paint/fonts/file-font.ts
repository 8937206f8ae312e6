import type * as Fontkit from "fontkit";
import { readBytes } from "../../../files/index.js";
import { fail, messageOf } from "../../../model/index.js";
import type { ObjectSink } from "../../objects/index.js";
import { onDemand } from "../on-demand.js";
import { num } from "../operators.js";
import { FontEmbedder } from "./font-embedder.js";
import type { FontUse, ShowStyle, Typeface } from "./typeface.js";

const fontkit = onDemand<typeof Fontkit>("fontkit");

/** Beyond this, as with most Chinese and Japanese fonts, a copy in every document would be a burden. */
const MOST_BYTES_TO_EMBED_WHOLE = 2 * 2 ** 20;

/** Marks, and the scripts from Hebrew to Myanmar and Khmer, whose letters change with their neighbours. */
export const NEEDS_SHAPING = /[\p{M}\u0590-\u109f\u1780-\u18af]/u;

/** Lengths are in thousandths of the size. */
interface PlacedGlyph {
  readonly id: number;
  readonly text: string;
  readonly width: number;
  readonly advance: number;
  readonly right: number;
  readonly up: number;
}

/** A TrueType, OpenType or WOFF file. */
export class FileFont implements Typeface {
  readonly ascent: number;
  readonly descent: number;
  readonly capHeight: number;
  readonly key: string;
  readonly canEmbedWhole: boolean;
  private readonly font: Fontkit.Font;
  private readonly embedder: FontEmbedder;
  private readonly unshaped = new Map<string, PlacedGlyph>();

  constructor(file: string) {
    const bytes = readBytes(file);
    const { font, isAlone } = open(file, bytes);
    this.font = font;
    this.ascent = font.ascent / font.unitsPerEm;
    this.descent = -Math.abs(font.descent) / font.unitsPerEm;
    this.capHeight = font.capHeight / font.unitsPerEm || 0.7;
    this.key = font.postscriptName?.replace(/[^\w-]/g, "") || "Font";
    this.canEmbedWhole = isAlone && font.type === "TTF" && bytes.length <= MOST_BYTES_TO_EMBED_WHOLE;
    // fontkit remembers the characters that each glyph was first fetched for, which would mislead shaping.
    this.embedder = new FontEmbedder(open(file, bytes).font, this.key, bytes);
  }

  covers(text: string): boolean {
    for (const character of text)
      if (this.glyphOf(character).id === 0 && !JOINERS.includes(character)) return false;
    return true;
  }

  asciiWidthOf(text: string): number {
    return /^[ -~]*$/.test(text) && this.covers(text) ? this.widthOf(text) : NaN;
  }

  widthOf(text: string, isRightToLeft?: boolean): number {
    return this.shape(text, isRightToLeft).reduce((sum, { advance }) => sum + advance, 0);
  }

  embedIn(sink: ObjectSink, whole: boolean): FontUse {
    const { ref, codeOf, finish } = this.embedder.embedIn(sink, whole);
    return { ref, finish, show: (text, style) => show(this.shape(text, style.isRightToLeft), codeOf, style) };
  }

  private shape(text: string, isRightToLeft = false): PlacedGlyph[] {
    if (!NEEDS_SHAPING.test(text)) {
      const glyphs = Array.from(text, (character) => this.glyphOf(character));
      return isRightToLeft ? glyphs.reverse() : glyphs;
    }
    const scale = 1000 / this.font.unitsPerEm;
    const { glyphs, positions } = this.font.layout(
      text,
      { kern: false },
      null,
      null,
      isRightToLeft ? "rtl" : "ltr",
    );
    return glyphs.map(({ id, codePoints, advanceWidth }, at) => ({
      id,
      text: String.fromCodePoint(...codePoints),
      width: advanceWidth * scale,
      advance: (positions[at]?.xAdvance ?? 0) * scale,
      right: (positions[at]?.xOffset ?? 0) * scale,
      up: (positions[at]?.yOffset ?? 0) * scale,
    }));
  }

  private glyphOf(text: string): PlacedGlyph {
    let glyph = this.unshaped.get(text);
    if (!glyph) {
      const { id, advanceWidth } = this.font.glyphForCodePoint(text.codePointAt(0) ?? 0);
      const width = (advanceWidth * 1000) / this.font.unitsPerEm;
      this.unshaped.set(text, (glyph = { id, text, width, advance: width, right: 0, up: 0 }));
    }
    return glyph;
  }
}

/** These guide shaping, and need no glyph. */
const JOINERS = "\u200c\u200d";

function open(file: string, bytes: Buffer): { font: Fontkit.Font; isAlone: boolean } {
  try {
    const opened = fontkit().create(bytes);
    const font = "fonts" in opened ? opened.fonts[0] : opened;
    // Tables are read when first used, so a damaged file would otherwise fail in the middle of a job.
    if (!font?.characterSet.length || !(font.unitsPerEm > 0)) throw new Error("it has no characters");
    font.createSubset().encode();
    return { font, isAlone: font === opened };
  } catch (error) {
    return fail("font-invalid", `${file} cannot be used as a font: ${messageOf(error)}.`, {
      hint: "Give a TrueType, OpenType or WOFF file.",
    });
  }
}

/** Two-byte codes take no notice of `Tw`, so every gap is written out (ISO 32000-1, 9.4.3). */
function show(
  glyphs: readonly PlacedGlyph[],
  codeOf: (id: number, text: string) => number,
  { size, wordSpacing = 0 }: ShowStyle,
): string {
  let shown = "";
  let rise = 0;
  const move = (by: number): string => (Math.abs(by) < 0.01 ? "" : `>${num(-by)}<`);
  for (const { id, text, width, advance, right, up } of glyphs) {
    if (up !== rise) shown += `>] TJ ${num((up * size) / 1000)} Ts [<`;
    rise = up;
    const gap = advance - width - right + (text === " " ? (wordSpacing * 1000) / size : 0);
    shown += move(right) + codeOf(id, text).toString(16).padStart(4, "0") + move(gap);
  }
  return `[<${shown}>] TJ${rise === 0 ? "" : " 0 Ts"}`;
}
