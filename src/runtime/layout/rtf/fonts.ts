import { decodeCodePage } from "../../../files/index.js";
import { FillwrightError } from "../../../model/index.js";
import { CHARSET_CODE_PAGES, encodingOf, fromSymbolFont } from "./characters.js";
import type { Destination } from "./group.js";
import type { Source } from "./source.js";

interface Font {
  name: string;
  /** The standard family that its class and pitch suggest. */
  likeness?: string;
  codePage?: number;
  hasSymbolCharset?: boolean;
  /** Worked out when text first uses the font. */
  family?: string;
}

const SANS = "Helvetica";
const SERIF = "Times-Roman";
const MONO = "Courier";

const CLASSES = new Map(Object.entries({ fswiss: SANS, froman: SERIF, fmodern: MONO }));

/** These have the widths of a standard font, so that putting it in their place moves nothing. */
const SAME_WIDTHS = [
  [/^(arial|helvetica|liberationsans|arimo)$/, SANS],
  [/^(times(newroman)?|liberationserif|tinos)$/, SERIF],
  [/^(courier(new)?|liberationmono|cousine)$/, MONO],
] as const;

/** A name says more than a class: several writers call every font "nil" or "roman". */
const TELLING_NAMES = [
  [/mono(?!type)|courier|consol|menlo|monaco|typewriter/, MONO],
  [/sans|arial|helvet|calibri|carlito|aptos|verdana|tahoma|segoe|roboto|trebuchet|gothic|lato/, SANS],
  [/serif|times|georgia|garamond|cambria|caladea|palatino|book|baskerville|mincho/, SERIF],
] as const;

/** Windows adds a script to a family's name, and PostScript a foundry and a weight. */
const NAME_SUFFIX =
  / (CE|Cyr|Greek|Tur|Baltic|\(.{1,20}\))$|(PS)?(-(Bold|Italic|Oblique|Regular|Roman)+)?(MT)?$/;

const keyOf = (name: string): string =>
  name
    .replace(NAME_SUFFIX, "")
    .replace(/[\s_-]/g, "")
    .toLowerCase();

/** LibreOffice gives its font of bullets the symbol charset, though it holds ordinary Unicode. */
const UNICODE_SYMBOLS = /^\s*(open|star)symbol/i;

const LONGEST_NAME = 100;
const WINDOWS_LATIN = 1252;

export class FontTable {
  defaultFont = 0;
  codePage = WINDOWS_LATIN;
  private readonly fonts = new Map<number, Font>();
  private readonly replaced = new Set<string>();
  private firstReplacedAt: number | undefined;

  constructor(
    private readonly source: Source,
    private readonly families: readonly string[],
  ) {}

  destination(): Destination {
    let font: Font = { name: "" };
    return {
      word: (name, value = 0) => {
        if (name === "f") this.fonts.set(value, (font = { name: "" }));
        else if (name === "cpg") font.codePage = value || undefined;
        else if (name === "fcharset") {
          font.codePage = CHARSET_CODE_PAGES[value];
          font.hasSymbolCharset = value === 2;
        } else font.likeness = CLASSES.get(name) ?? font.likeness;
      },
      text: (text) => {
        font.name = (font.name + text.replace(/;.*/s, "")).slice(0, LONGEST_NAME);
        if (text.includes(";")) font = { name: "" };
      },
    };
  }

  decode(bytes: string, index = this.defaultFont): string {
    const font = this.fonts.get(index);
    const codePage = font?.codePage ?? this.codePage;
    const sameAsUnicode =
      codePage === WINDOWS_LATIN ? !/[\x80-\x9f]/.test(bytes) : !/[\x80-\xff]/.test(bytes);
    if (sameAsUnicode || (font && isSymbolFont(font))) return bytes;
    try {
      return decodeCodePage(Buffer.from(bytes, "latin1"), encodingOf(codePage));
    } catch (error) {
      if (!(error instanceof FillwrightError)) throw error;
      const hint = "Save the file again from a current word processor, which writes Unicode.";
      return this.source.fail(
        "rtf-code-page",
        `This text is in code page ${codePage}, which is not supported.`,
        hint,
      );
    }
  }

  /** The characters that `text` shows in a font, and the family to draw them in. */
  show(text: string, index = this.defaultFont): { text: string; family?: string } {
    const font = this.fonts.get(index);
    if (!font) return { text };
    const isSymbol = isSymbolFont(font);
    font.family ??= isSymbol || UNICODE_SYMBOLS.test(font.name) ? SANS : this.familyFor(font);
    return {
      text: isSymbol ? fromSymbolFont(text, font.name.trim()) : text,
      family: font.family,
    };
  }

  warnOfReplacements(): void {
    if (this.replaced.size === 0) return;
    const message = `The RTF uses fonts that the template does not have: ${[...this.replaced].join(", ")}.`;
    const hint = "Add them to the template's fonts, or use Arial, Times New Roman or Courier New.";
    this.source.warn("rtf-font", message, hint, this.firstReplacedAt);
  }

  private familyFor({ name, likeness }: Font): string {
    const key = keyOf(name.trim());
    const known =
      this.families.find((family) => keyOf(family) === key) ??
      SAME_WIDTHS.find(([names]) => names.test(key))?.[1];
    if (known) return known;
    const family = TELLING_NAMES.find(([names]) => names.test(key))?.[1] ?? likeness ?? SANS;
    if (key === "") return family;
    this.firstReplacedAt ??= this.source.offset;
    this.replaced.add(`${name.trim()} (drawn in ${family})`);
    return family;
  }
}

function isSymbolFont({ name, hasSymbolCharset }: Font): boolean {
  if (/^\s*(symbol(mt)?\s*$|wingdings|webdings)/i.test(name)) return true;
  return hasSymbolCharset === true && !UNICODE_SYMBOLS.test(name);
}
