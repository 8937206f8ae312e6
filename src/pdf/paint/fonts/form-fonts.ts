import { type Dict, type Lookup, type PdfValue, Ref } from "../../objects/index.js";
import { SimpleFont, type SimpleGlyph } from "./simple-font.js";
import {
  nearestStandard,
  standardChoice,
  type StandardChoice,
  standardFont,
  winAnsi,
} from "./standard-fonts.js";
import type { Typeface } from "./typeface.js";

/** A font of a form's `/DR`, or our stand-in for it, and the style in which to draw what it lacks. */
export interface FormFont {
  readonly face: Typeface;
  readonly look: StandardChoice;
}

const SUBSET_TAG = /^[A-Z]{6}\+/;

const known = new WeakMap<Dict, FormFont>();

export function formFont(pdf: Lookup, key: string, entry: PdfValue): FormFont {
  const dict = pdf.at(entry);
  let font = known.get(dict);
  if (!font) {
    const name = pdf.name(dict.BaseFont) ?? "";
    const look = standardChoice(name) ?? nearestStandard(name);
    // A subset may lack any glyph, and only a simple font says which character each code stands for.
    const isUsable = !SUBSET_TAG.test(name) && /^(Type1|TrueType)$/.test(pdf.name(dict.Subtype) ?? "");
    const own = isUsable ? readSimpleFont(pdf, key, entry) : undefined;
    known.set(dict, (font = { face: own ?? standardFont(look), look }));
  }
  return font;
}

function readSimpleFont(pdf: Lookup, key: string, entry: PdfValue): SimpleFont | undefined {
  const dict = pdf.at(entry);
  const widths = pdf.numbers(dict.Widths);
  if (widths.length === 0) return undefined;
  const first = pdf.number(dict.FirstChar) ?? 0;
  const glyphs = new Map<number, SimpleGlyph>();
  for (const [code, character] of charactersOf(pdf, dict.Encoding)) {
    const width = widths[code - first];
    if (width && !glyphs.has(character)) glyphs.set(character, { code, width });
  }
  const descriptor = pdf.at(dict.FontDescriptor);
  const height = (name: string, least: number, most: number, usual: number): number => {
    const stated = (pdf.number(descriptor[name]) ?? 0) / 1000;
    return stated >= least && stated <= most ? stated : usual;
  };
  return new SimpleFont({
    key,
    glyphs,
    ascent: height("Ascent", 0.5, 1.2, 0.9),
    descent: height("Descent", -0.35, -0.1, -0.21),
    capHeight: height("CapHeight", 0.5, 0.8, 0.7),
    object: entry instanceof Ref ? entry : dict,
  });
}

/** The character for each code (ISO 32000-1, 9.6.6). Of a font's built-in encoding, only ASCII is trusted. */
function charactersOf(pdf: Lookup, encoding: PdfValue | undefined): Map<number, number> {
  const base = pdf.name(encoding) ?? pdf.name(pdf.at(encoding).BaseEncoding);
  const latin = winAnsi();
  const characters = new Map<number, number>();
  for (const { code, character } of latin)
    if (code < 127 || base === "WinAnsiEncoding") characters.set(code, character);
  if (base === "MacRomanEncoding") {
    const mac = new TextDecoder("macintosh");
    for (let code = 128; code < 256; code++)
      characters.set(code, mac.decode(Uint8Array.of(code)).charCodeAt(0));
  }
  let code = 0;
  for (const item of pdf.array(pdf.at(encoding).Differences)) {
    const name = pdf.name(item);
    if (name === undefined) code = pdf.number(item) ?? code;
    else {
      const hex = /^uni([\dA-F]{4})$/.exec(name)?.[1];
      const character = hex ? parseInt(hex, 16) : latin.find((glyph) => glyph.name === name)?.character;
      if (character === undefined) characters.delete(code);
      else characters.set(code, character);
      code++;
    }
  }
  return characters;
}
