import { type ParagraphFormat, type RichText, richTextOf, type TextStyle } from "../../../model/index.js";
import { isPlain } from "./atoms.js";
import { definedIn, Face, type FontSource } from "./face.js";
import { heightOfLine, heightOfLines, shiftFor, type TextLine } from "./line.js";
import { wrapParagraph } from "./paragraph.js";
import { Ruler, TOLERANCE } from "./ruler.js";

/** How a text looks wherever its own runs and paragraphs do not say. */
export interface TextSetting {
  readonly fonts: FontSource;
  readonly style: TextStyle;
  readonly format?: ParagraphFormat;
}

export interface TextLayout {
  /** Even an empty string has one. */
  readonly lines: readonly TextLine[];
  readonly height: number;
}

/** The cells of a table's column share their setting. */
const faces = new WeakMap<TextSetting, Face>();
const NO_FORMAT: ParagraphFormat = {};

/** Wraps a text to `width` points. With `Infinity`, lines end only where the text says. */
export function layoutText(text: string | RichText, width: number, setting: TextSetting): TextLayout {
  let face = faces.get(setting);
  if (!face) faces.set(setting, (face = new Face(setting.style, setting.fonts)));
  const shared = setting.format ?? NO_FORMAT;
  const only = typeof text === "string" && singleLine(text, face, new Ruler(shared, width));
  if (only) return { lines: [only], height: only.height };

  const lines: TextLine[] = [];
  let gap = 0;
  for (const [index, paragraph] of richTextOf(text).paragraphs.entries()) {
    const format = paragraph.format ? { ...shared, ...definedIn(paragraph.format) } : shared;
    gap += format.spaceBefore ?? 0;
    for (const line of wrapParagraph(paragraph, face, new Ruler(format, width))) {
      lines.push({ paragraph: index, spaceBefore: gap, ...line });
      gap = 0;
    }
    gap = format.spaceAfter ?? 0;
  }
  return { lines, height: heightOfLines(lines) };
}

/** The least width at which no line of the text wraps. */
export function naturalWidth(text: string | RichText, setting: TextSetting): number {
  return layoutText(text, Infinity, setting).lines.reduce((most, line) => Math.max(most, line.width), 0);
}

/** The short way for a table's cell: a few plain words that fit. */
function singleLine(text: string, face: Face, ruler: Ruler): TextLine | undefined {
  if (face.style.caps || !isPlain(text)) return undefined;
  const width = face.widthOf(text);
  const right = ruler.firstLeft + width;
  if (right > ruler.right + TOLERANCE) return undefined;
  const { align, lineSpacing, spaceBefore = 0 } = ruler.format;
  const x = ruler.firstLeft + shiftFor(align, ruler.right - right);
  const pieces = text === "" ? [] : [{ x, width, text, face }];
  const { height, baseline } = heightOfLine(pieces, face, lineSpacing);
  return { paragraph: 0, spaceBefore, height, baseline, width: right + ruler.rightIndent, pieces };
}
