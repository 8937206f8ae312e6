import { createHash } from "node:crypto";
import type { Font } from "fontkit";
import { compressed } from "../../file/index.js";
import { type Dict, type ObjectSink, PdfString, type Ref, type Stream } from "../../objects/index.js";
import { Recent } from "../recent.js";

/** What is costly to make of a font, and does not depend on the file that it goes into. */
interface Prepared {
  readonly name: string;
  readonly program: Stream;
  /** By code, from 0. */
  readonly widths: readonly number[];
  readonly toUnicode: Stream;
}

export interface Embedding {
  readonly ref: Ref;
  /** The code that shows a glyph, which stands for `text`. */
  readonly codeOf: (id: number, text: string) => number;
  readonly finish: () => void;
}

const SYMBOLIC = 4;
const SUBSETS_KEPT = 32;

/** Writes a font file as a composite font whose codes are glyph numbers (ISO 32000-1, 9.7). */
export class FontEmbedder {
  private wholeFont: Prepared | undefined;
  private readonly subsets = new Recent<Prepared>(SUBSETS_KEPT);
  private readonly hasPostScriptOutlines: boolean;

  constructor(
    private readonly font: Font,
    private readonly name: string,
    private readonly bytes: Uint8Array,
  ) {
    this.hasPostScriptOutlines = font.getGlyph(0).type === "CFF";
  }

  embedIn(sink: ObjectSink, whole: boolean): Embedding {
    const ref = sink.reserve();
    if (whole) return { ref, codeOf: (id) => id, finish: () => this.write(sink, ref, this.whole()) };
    const codes = new Map([[0, 0]]);
    const texts = [""];
    return {
      ref,
      codeOf(id, text) {
        if (!codes.has(id)) codes.set(id, texts.push(text) - 1);
        return codes.get(id) ?? 0;
      },
      finish: () => this.write(sink, ref, this.subset([...codes.keys()], texts)),
    };
  }

  private whole(): Prepared {
    if (this.wholeFont) return this.wholeFont;
    const { font, bytes, name } = this;
    const ids = Array.from({ length: font.numGlyphs }, (_, id) => id);
    const texts: string[] = [];
    for (const character of font.characterSet.toSorted((a, b) => a - b))
      if (character >= 0x20) texts[font.glyphForCodePoint(character).id] ??= String.fromCodePoint(character);
    texts[0] = "";
    const program = compressed(
      this.hasPostScriptOutlines ? { Subtype: "OpenType" } : { Length1: bytes.length },
      bytes,
    );
    return (this.wholeFont = { name, program, widths: this.widthsOf(ids), toUnicode: toUnicode(texts) });
  }

  private subset(ids: readonly number[], texts: readonly string[]): Prepared {
    const key = `${ids.join()} ${texts.join("\0")}`;
    return this.subsets.get(key, () => {
      const subset = this.font.createSubset();
      for (const id of ids) subset.includeGlyph(this.font.getGlyph(id));
      const bytes = subset.encode();
      const digest = createHash("md5").update(key).digest().subarray(0, 6);
      const tag = String.fromCharCode(...digest.map((byte) => 65 + (byte % 26)));
      return {
        name: `${tag}+${this.name}`,
        program: compressed(
          this.hasPostScriptOutlines ? { Subtype: "CIDFontType0C" } : { Length1: bytes.length },
          bytes,
        ),
        widths: this.widthsOf(ids),
        toUnicode: toUnicode(texts),
      };
    });
  }

  private widthsOf(ids: readonly number[]): number[] {
    return ids.map((id) => this.scaled(this.font.getGlyph(id).advanceWidth));
  }

  private scaled(units: number): number {
    return Math.round((units * 10_000) / this.font.unitsPerEm) / 10;
  }

  private write(sink: ObjectSink, ref: Ref, { name, program, widths, toUnicode }: Prepared): void {
    const { bbox, italicAngle, ascent, descent, capHeight } = this.font;
    const descriptor: Dict = {
      Type: "FontDescriptor",
      FontName: name,
      Flags: SYMBOLIC,
      FontBBox: [bbox.minX, bbox.minY, bbox.maxX, bbox.maxY].map((edge) => this.scaled(edge)),
      ItalicAngle: italicAngle,
      Ascent: this.scaled(ascent),
      Descent: this.scaled(descent),
      CapHeight: this.scaled(capHeight || ascent),
      StemV: 0,
      [this.hasPostScriptOutlines ? "FontFile3" : "FontFile2"]: sink.add(program),
    };
    const glyphs: Dict = {
      Type: "Font",
      Subtype: this.hasPostScriptOutlines ? "CIDFontType0" : "CIDFontType2",
      BaseFont: name,
      CIDSystemInfo: { Registry: new PdfString("Adobe"), Ordering: new PdfString("Identity"), Supplement: 0 },
      CIDToGIDMap: this.hasPostScriptOutlines ? undefined : "Identity",
      FontDescriptor: sink.add(descriptor),
      W: [0, widths],
    };
    sink.set(ref, {
      Type: "Font",
      Subtype: "Type0",
      BaseFont: name,
      Encoding: "Identity-H",
      DescendantFonts: [sink.add(glyphs)],
      ToUnicode: sink.add(toUnicode),
    });
  }
}

const MOST_ENTRIES_IN_A_BLOCK = 100;

/** Lets the text be searched and copied (ISO 32000-1, 9.10.3). */
function toUnicode(texts: readonly string[]): Stream {
  const entries = texts.flatMap((text, code) => {
    const units = Buffer.from(text, "utf16le").swap16().toString("hex");
    return text === "" ? [] : `<${code.toString(16).padStart(4, "0")}><${units}>`;
  });
  const lines = [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <0000><ffff> endcodespacerange",
  ];
  for (let at = 0; at < entries.length; at += MOST_ENTRIES_IN_A_BLOCK) {
    const block = entries.slice(at, at + MOST_ENTRIES_IN_A_BLOCK);
    lines.push(`${block.length} beginbfchar`, ...block, "endbfchar");
  }
  lines.push("endcmap CMapName currentdict /CMap defineresource pop end end");
  return compressed({}, Buffer.from(lines.join("\n")));
}
