import { join } from "node:path";
import { create } from "fontkit";
import { decodePDFRawStream, PDFDocument, PDFName } from "pdf-lib";
import { expect, test } from "vitest";
import { Assets } from "../../../src/pdf/index.js";
import { tempFolder } from "../../support/folders.js";
import { readAnnotations } from "../../support/pdfjs.js";
import { drawn, FONT_FILE, painted, piecesIn, shown } from "./support.js";

const lineOf = async (...args) => (await shown(...args)).map(({ text }) => text).join("");

/** The font program that a viewer would type with, found by pdf-lib. */
async function typingFont(bytes) {
  const [{ defaultAppearanceData }] = await readAnnotations(bytes);
  const path = [
    "AcroForm",
    "DR",
    "Font",
    defaultAppearanceData.fontName,
    "DescendantFonts",
    0,
    "FontDescriptor",
    "FontFile2",
  ];
  const { catalog } = await PDFDocument.load(bytes);
  const program = path.reduce((holder, key) => holder.lookup(key === 0 ? 0 : PDFName.of(key)), catalog);
  return create(decodePDFRawStream(program).decode());
}

test.each(["Łódź", "Ελλάδα", "Москва", "ă", "Việt Nam", "€ 5 – “ok”"])("%s is drawn", async (value) => {
  expect(await lineOf({ value })).toBe(value);
});

test("accents are composed, odd spaces are plain, and invisible characters are left out", async () => {
  expect(await lineOf({ value: "Cafe\u0301\u202f1\u200b\t2\ufeff\u00ad\0" })).toBe("Café 1 2");
});

test("text that runs from right to left is put in order around its numbers", async () => {
  const pieces = await piecesIn(
    drawn([
      {
        type: "text",
        x: 0,
        y: 9,
        text: "שלום 123",
        font: { family: "Helvetica" },
        size: 9,
        color: [0],
        wordSpacing: 50,
      },
    ]),
  );
  expect(pieces.toSorted((a, b) => a.x - b.x).map(({ text }) => text)).toEqual(["123", "שלום"]);
});

test("a character that no font has is an error that names it and the field", () => {
  const choices = [{ label: "東京", value: "t" }];
  for (const field of [
    { value: "a東" },
    { value: `${"\n".repeat(9)}東`, multiline: true },
    { type: "listbox", choices },
  ])
    expect(() => painted(field)).toThrow(/field "f".*"東" \(U\+6771\).*`fonts`/);
});

test("an editable field gets a whole font to type with, and a read-only one only what it shows", async () => {
  const editable = painted({ value: "Łódź" });
  expect((await typingFont(editable)).hasGlyphForCodePoint("Ж".codePointAt(0))).toBe(true);
  expect(painted({ value: "Łódź", readOnly: true }).length).toBeLessThan(editable.length / 20);
});

test("a template's font is used by its family's name, and measures as it draws", async () => {
  const assets = new Assets({ fonts: { House: { regular: FONT_FILE } } });
  expect((await typingFont(painted({ value: "a" }, { font: "House-Bold" }, { assets }))).postscriptName).toBe(
    "Arimo-SemiBold",
  );
  const [{ x, right }] = await shown({ value: "Wide words" }, { font: "House" }, { assets });
  expect(right - x).toBeCloseTo(assets.font({ family: "House" }).widthOf("Wide words", 10), 1);
});

test("a font that cannot be had is reported", () => {
  const warnings = [];
  painted({ value: "a" }, { font: "Garamond" }, { onWarning: (warning) => warnings.push(warning.message) });
  expect(warnings).toEqual(['There is no font named "Garamond", so the field "f" is drawn in Times.']);
  expect(() => new Assets({}).font({ family: "Helvetca" })).toThrow(/Did you mean "Helvetica"/);
  const regular = join(tempFolder({ "a.ttf": "not a font" }), "a.ttf");
  expect(() => new Assets({ fonts: { A: { regular } } }).font({ family: "A" })).toThrow(
    /a\.ttf cannot be used as a font/,
  );
});

test("what was drawn before makes no difference to the bytes", () => {
  const [used, fresh] = [1, 2].map(() => new Assets({ fonts: { House: { regular: FONT_FILE } } }));
  const write = (value, assets) =>
    Buffer.from(painted({ value }, { font: "House" }, { assets, flatten: true }));
  write("źdóŁ שָׁלוֹם", used);
  expect(write("Łódź שלום", used).equals(write("Łódź שלום", fresh))).toBe(true);
});
