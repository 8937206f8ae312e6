import type * as StandardFonts from "@pdf-lib/standard-fonts";
import type { FontChoice } from "../../../model/index.js";
import { onDemand } from "../on-demand.js";
import { SimpleFont, type SimpleGlyph } from "./simple-font.js";

const library = onDemand<typeof StandardFonts>("@pdf-lib/standard-fonts");

type Face = readonly [name: `${StandardFonts.FontNames}`, key: string];

/** The fourteen fonts that every viewer has, with Acrobat's keys: regular, bold, italic and bold italic. */
const FAMILIES = {
  Helvetica: [
    ["Helvetica", "Helv"],
    ["Helvetica-Bold", "HeBo"],
    ["Helvetica-Oblique", "HeOb"],
    ["Helvetica-BoldOblique", "HeBO"],
  ],
  Times: [
    ["Times-Roman", "TiRo"],
    ["Times-Bold", "TiBo"],
    ["Times-Italic", "TiIt"],
    ["Times-BoldItalic", "TiBI"],
  ],
  Courier: [
    ["Courier", "Cour"],
    ["Courier-Bold", "CoBo"],
    ["Courier-Oblique", "CoOb"],
    ["Courier-BoldOblique", "CoBO"],
  ],
  Symbol: [["Symbol", "Symb"]],
  ZapfDingbats: [["ZapfDingbats", "ZaDb"]],
} as const satisfies Record<string, readonly [Face, ...Face[]]>;

export type StandardFamily = keyof typeof FAMILIES;
export const STANDARD_FAMILIES = Object.keys(FAMILIES) as readonly StandardFamily[];

export interface StandardChoice extends FontChoice {
  readonly family: StandardFamily;
}

/** Fonts that have the same widths as a standard one. */
const ALIASES: Readonly<Record<string, StandardFamily>> = {
  Arial: "Helvetica",
  "Times New Roman": "Times",
  "Courier New": "Courier",
};

const plain = (name: string): string => name.replaceAll(" ", "").toLowerCase();

const CHOICES = new Map<string, StandardChoice>([
  ...Object.entries(ALIASES).map(([alias, family]) => [plain(alias), { family }] as const),
  ...STANDARD_FAMILIES.flatMap((family) => [
    [plain(family), { family }] as const,
    ...FAMILIES[family].flatMap(([name, key], style) => {
      const choice = { family, bold: style % 2 === 1, italic: style >= 2 };
      return [[plain(name), choice] as const, [key, choice] as const];
    }),
  ]),
]);

/** Reads a family's name, a face's name such as `Times-Bold`, or its key such as `TiBo`. */
export function standardChoice(name: string): StandardChoice | undefined {
  return CHOICES.get(name) ?? CHOICES.get(plain(name));
}

/** The standard font that looks most like one that we cannot draw with, going by its name. */
export function nearestStandard(name: string): StandardChoice {
  const isSerif = /times|roman|serif|georgia|garamond|minion|cambria|palatino|book/i.test(name);
  return {
    family: /cour|mono|consol|ocr/i.test(name)
      ? "Courier"
      : isSerif && !/sans/i.test(name)
        ? "Times"
        : "Helvetica",
    bold: /bold|black|heavy/i.test(name),
    italic: /italic|oblique|-It$/i.test(name),
  };
}

export function styleNumber({ bold, italic }: Omit<FontChoice, "family">): number {
  return (bold ? 1 : 0) + (italic ? 2 : 0);
}

const loaded = new Map<Face, SimpleFont>();

export function standardFont(choice: StandardChoice): SimpleFont {
  const faces: readonly [Face, ...Face[]] = FAMILIES[choice.family];
  const face = faces[styleNumber(choice)] ?? faces[0];
  const font = loaded.get(face) ?? load(face);
  loaded.set(face, font);
  return font;
}

function load([name, key]: Face): SimpleFont {
  const { Font, Encodings } = library();
  const metrics = Font.load(name);
  const isSymbolic = name === "Symbol" || name === "ZapfDingbats";
  const encoding = Encodings[isSymbolic ? name : "WinAnsi"];
  const glyphs = new Map<number, SimpleGlyph>();
  for (const character of encoding.supportedCodePoints) {
    const { code, name: glyph } = encoding.encodeUnicodeCodePoint(character);
    glyphs.set(character, { code, width: metrics.getWidthOfGlyph(glyph) || 0 });
  }
  // A form that names one of these two spells its symbols with the letters that share their codes.
  if (isSymbolic)
    for (const glyph of [...glyphs.values()]) if (!glyphs.has(glyph.code)) glyphs.set(glyph.code, glyph);
  return new SimpleFont({
    key,
    glyphs,
    ascent: (metrics.Ascender || metrics.FontBBox[3]) / 1000,
    descent: (metrics.Descender || metrics.FontBBox[1]) / 1000,
    capHeight: (metrics.CapHeight || 700) / 1000,
    object: {
      Type: "Font",
      Subtype: "Type1",
      BaseFont: name,
      Encoding: isSymbolic ? undefined : "WinAnsiEncoding",
    },
  });
}

/** WinAnsi's characters, each with its code and its glyph's name. */
export function winAnsi(): { character: number; code: number; name: string }[] {
  const { WinAnsi } = library().Encodings;
  return WinAnsi.supportedCodePoints.map((character) => ({
    character,
    ...WinAnsi.encodeUnicodeCodePoint(character),
  }));
}
