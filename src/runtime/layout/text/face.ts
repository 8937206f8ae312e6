import type { FontChoice, RunStyle, TextStyle } from "../../../model/index.js";

export interface FontMetrics {
  widthOf(text: string, size: number): number;
  /** As fractions of the size. */
  readonly ascent: number;
  readonly descent: number;
}

export interface FontSource {
  font(choice: FontChoice): FontMetrics;
}

/** The standard fonts state no line gap, so single spacing is never tighter than the customary 1.2 sizes. */
const LEAST_ABOVE = 0.95;
const LEAST_BELOW = 0.25;

const SCRIPT_SCALE = 0.65;
const SCRIPT_RISE = { super: 0.33, sub: -0.12 };

/** A style together with its font's measurements, in points. */
export class Face {
  /** The size that is drawn, which is smaller than the style's in a superscript or subscript. */
  readonly size: number;
  readonly rise: number;
  /** The room that a line needs on each side of its baseline. */
  readonly above: number;
  readonly below: number;
  readonly font: FontChoice;
  private readonly metrics: FontMetrics;

  constructor(
    readonly style: TextStyle,
    private readonly fonts: FontSource,
  ) {
    const { family, bold, italic, size, script } = style;
    this.font = { family, bold, italic };
    this.metrics = fonts.font(style);
    this.size = script ? size * SCRIPT_SCALE : size;
    this.rise = script ? size * SCRIPT_RISE[script] : 0;
    this.above = size * Math.max(this.metrics.ascent, LEAST_ABOVE);
    this.below = size * Math.max(Math.abs(this.metrics.descent), LEAST_BELOW);
  }

  widthOf(text: string): number {
    return this.metrics.widthOf(text, this.size);
  }

  with(changes: RunStyle | undefined): Face {
    return changes ? new Face({ ...this.style, ...definedIn(changes) }, this.fonts) : this;
  }
}

/** Without the keys that are set to undefined, which would otherwise erase what they are spread over. */
export function definedIn<T extends object>(changes: T): Partial<T> {
  const defined: Partial<T> = {};
  for (const key in changes) if (changes[key] !== undefined) defined[key] = changes[key];
  return defined;
}
