import type { Action } from "./action.js";
import type { FontChoice } from "./drawing.js";
import type { Color } from "./geometry.js";

/** All lengths in this file are in points. */
export interface TextStyle extends FontChoice {
  readonly size: number;
  readonly color: Color;
  readonly background?: Color;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
  /** Shown in capitals. The text itself keeps its case, and so do the references in it. */
  readonly caps?: boolean;
  readonly script?: "super" | "sub";
  readonly link?: readonly Action[];
}

/** What a run changes in the style of the label, field or flow that shows it. */
export type RunStyle = Partial<TextStyle>;

/** "\n" in the text is a line break and "\t" a tab. An empty run gives an empty paragraph its height. */
export interface TextRun {
  readonly type: "text";
  readonly text: string;
  readonly style?: RunStyle;
}

/** Moves what follows to the right, or back if the width is negative. */
export interface Kern {
  readonly type: "kern";
  readonly width: number;
}

/** Room in a line, standing on the baseline, for something that the caller draws. */
export interface InlineBox {
  readonly type: "box";
  readonly id: string | number;
  readonly width: number;
  readonly height: number;
  /** How far its bottom lies below the baseline. */
  readonly drop?: number;
}

export type Inline = TextRun | Kern | InlineBox;

export interface TabStop {
  /** From the left edge of the text's box. */
  readonly position: number;
  readonly align?: "left" | "center" | "right" | "decimal";
  /** The character that fills the gap, such as "." or "_". */
  readonly leader?: string;
}

export interface LineSpacing {
  /** With `multiple`, the value is a number of single lines. */
  readonly rule: "multiple" | "atLeast" | "exactly";
  readonly value: number;
}

export interface ParagraphFormat {
  readonly align?: "left" | "center" | "right" | "justify";
  readonly leftIndent?: number;
  readonly rightIndent?: number;
  /** Added to the left indent on the first line. Negative for a hanging indent. */
  readonly firstLineIndent?: number;
  readonly spaceBefore?: number;
  readonly spaceAfter?: number;
  readonly lineSpacing?: LineSpacing;
  /** In rising order of position. */
  readonly tabs?: readonly TabStop[];
  /** The distance between the stops that follow the last of `tabs`. Half an inch by default. */
  readonly tabInterval?: number;
}

/** A bullet or number, drawn where the first line starts. The text follows at the next tab stop. */
export interface ListMarker {
  readonly text: string;
  readonly style?: RunStyle;
}

export interface Paragraph {
  readonly items: readonly Inline[];
  /** What this paragraph changes in the format of the label, field or flow that shows it. */
  readonly format?: ParagraphFormat;
  readonly marker?: ListMarker;
}

export interface RichText {
  readonly paragraphs: readonly Paragraph[];
}

/** Each line of a plain text becomes a paragraph. Rich text stays as it is. */
export function richTextOf(text: string | RichText): RichText {
  if (typeof text !== "string") return text;
  return { paragraphs: text.split(/\r\n?|\n/).map((line) => ({ items: [{ type: "text", text: line }] })) };
}

/** The characters alone, with a line to each paragraph and a tab after each list marker. */
export function plainText(text: string | RichText): string {
  if (typeof text === "string") return text;
  const lines = text.paragraphs.map(({ items, marker }) => {
    const body = items.map((item) => (item.type === "text" ? item.text : "")).join("");
    return marker ? `${marker.text}\t${body}` : body;
  });
  return lines.join("\n");
}
