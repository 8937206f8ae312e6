import { fail } from "../../../model/index.js";
import { stretchesOf } from "./direction.js";
import { NEEDS_SHAPING } from "./file-font.js";
import type { Typeface } from "./typeface.js";

export interface FontMetrics {
  /** In points. */
  widthOf(text: string, size: number): number;
  /** As fractions of the size. */
  readonly ascent: number;
  readonly descent: number;
}

export interface Run {
  readonly face: Typeface;
  readonly text: string;
  readonly isRightToLeft: boolean;
}

const WORD_OR_CHARACTER = /\p{L}[\p{L}\p{M}\u200c\u200d]*|.\p{M}*/gsu;
const CHARACTER = /.[\p{M}\u200c\u200d]*/gsu;

/** A font, and those that draw what it lacks. They are loaded only when it does lack something. */
export class FontStack implements FontMetrics {
  readonly ascent: number;
  readonly descent: number;

  constructor(
    readonly primary: Typeface,
    private readonly fallbacks: readonly (() => Typeface)[],
  ) {
    ({ ascent: this.ascent, descent: this.descent } = primary);
  }

  widthOf(text: string, size: number): number {
    const plain = this.primary.asciiWidthOf(text);
    if (!Number.isNaN(plain)) return (plain * size) / 1000;
    const width = this.runsOf(text).reduce(
      (sum, run) => sum + run.face.widthOf(run.text, run.isRightToLeft),
      0,
    );
    return (width * size) / 1000;
  }

  /**
   * One line, from left to right. A word keeps to one font where it can.
   * @throws FillwrightError if no font has one of its characters.
   */
  runsOf(line: string): Run[] {
    if (this.isPlain(line)) return [{ face: this.primary, text: line, isRightToLeft: false }];
    return stretchesOf(drawable(line)).flatMap(({ text, isRightToLeft }) => {
      const runs: { face: Typeface; text: string; isRightToLeft: boolean }[] = [];
      const add = (face: Typeface, part: string): void => {
        const last = runs.at(-1);
        if (last?.face === face) last.text += part;
        else runs.push({ face, text: part, isRightToLeft });
      };
      for (const word of text.match(WORD_OR_CHARACTER) ?? []) {
        const face = this.faceFor(word);
        if (face) add(face, word);
        else
          for (const part of word.match(CHARACTER) ?? []) add(this.faceFor(part) ?? this.refuse(part), part);
      }
      return isRightToLeft ? runs.reverse() : runs;
    });
  }

  /** The same fonts, led by the first that has all of `text`, if there is one. */
  suitedTo(text: string): FontStack {
    const face = this.isPlain(text) ? this.primary : this.faceFor(drawable(text));
    return !face || face === this.primary ? this : new FontStack(face, this.fallbacks);
  }

  private isPlain(text: string): boolean {
    return !Number.isNaN(this.primary.asciiWidthOf(text));
  }

  private faceFor(text: string): Typeface | undefined {
    return this.primary.covers(text) ? this.primary : this.fallbacks.find((face) => face().covers(text))?.();
  }

  private refuse(text: string): never {
    const character = Array.from(text).find((part) => !this.faceFor(part)) ?? text;
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return fail("missing-glyph", `No font has the character "${character}" (U+${code}).`, {
      hint: "Name a font file that has it under `fonts` in the template.",
    });
  }
}

/** Composes accents, makes every space a plain one, and drops what is not meant to be seen. */
function drawable(text: string): string {
  const composed = text
    .normalize("NFC")
    .replace(/[^\S\u3000\ufeff]/g, " ")
    .replaceAll("\u2011", "-");
  const visible = composed.replace(/(?![\u200c\u200d])[\p{Cc}\p{DI}]/gu, "");
  return NEEDS_SHAPING.test(visible) ? visible : visible.replace(/\u200c|\u200d/g, "");
}
