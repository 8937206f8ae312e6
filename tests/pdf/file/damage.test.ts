import { PDFDocument } from "pdf-lib";
import { describe, expect, it } from "vitest";
import { FillwrightError, seededRandom } from "../../../src/model/index.js";
import { PdfCombiner, readPdf } from "../../../src/pdf/index.js";
import {
  bytesOf,
  deflated,
  formPdf,
  looks,
  script,
  textField,
  textOf,
  updated,
  widget,
} from "../../support/pdf-syntax.js";
import { readValues } from "../../support/pdfjs.js";
import { edited, readForm, refusalOf, rewrite, valuesOf } from "../support.js";

const SOUND = formPdf({ 10: textField("a", "/V (one)") });
const spoiled = (from, to, bytes = SOUND) => bytesOf(textOf(bytes).replace(from, to));

describe("files as they are saved", () => {
  it("reads the newest of several revisions", async () => {
    const twice = updated(updated(SOUND, { 10: textField("a", "/V (two)") }), {
      10: textField("a", "/V (three)"),
    });
    expect(valuesOf(await readForm(twice))).toEqual({ a: "three" });
  });

  it.each([true, false])("fills a form whose objects are in streams: %s", async (useObjectStreams) => {
    const bytes = await (
      await PDFDocument.load(formPdf({ 10: textField("a"), 11: textField("b") }))
    ).save({ useObjectStreams });
    const once = await rewrite(bytes, { a: "one" });
    expect(await readValues(await rewrite(once, { b: "two" }))).toEqual({ a: "one", b: "two" });
  });

  it.each([
    ["text ahead of the header", /^/, "HTTP/1.1 200 OK\r\n\r\n", []],
    ["text after the end", /$/, "\0\0<html>1 2</html>", []],
    ["no %%EOF", "%%EOF", "", []],
    ["a /Size that is too small", /\/Size \d+/, "/Size 2", []],
    ["a wrong stream length", "/Length 12", "/Length 99", []],
    ["a wrong startxref", /startxref\n\d+/, "startxref\n7", ["pdf-repaired"]],
    ["objects that have moved", "2 0 obj", "% a comment\n2 0 obj", ["pdf-repaired"]],
    ["line ends turned into CRLF", /\n/g, "\r\n", ["pdf-repaired"]],
    ["no cross-references", /xref[^]*trailer/, "trailer", ["pdf-repaired"]],
    ["a trailer with no /Root", "/Root 1 0 R", "", ["pdf-repaired"]],
    [
      "a /Prev that leads in a circle",
      /(\/Root 1 0 R )(>>\nstartxref\n(\d+))/,
      "$1/Prev $3$2",
      ["pdf-repaired"],
    ],
  ])("fills a form with %s", async (_, from, to, warnings) => {
    const pdf = await readPdf(spoiled(from, to));
    expect(pdf.diagnostics.map(({ code }) => code)).toEqual(warnings);
    const written = pdf.write(edited(pdf.form, { a: "two" }));
    expect(await readValues(written)).toEqual({ a: "two" });
    expect((await readPdf(written)).diagnostics).toEqual([]);
  });

  it.each([
    ["not-a-pdf", new Uint8Array(), /empty/],
    ["not-a-pdf", bytesOf("<html>Sign in</html>"), /%PDF-/],
    ["pdf-truncated", SOUND.subarray(0, 400), /truncated/],
    ["pdf-truncated", updated(SOUND, { 10: textField("a") }).subarray(0, SOUND.length + 40), /truncated/],
    ["pdf-damaged", spoiled("/Pages 2 0 R", "/Pages 9 0 R"), /pages are missing/],
    ["pdf-damaged", spoiled("/Type /Catalog /Pages 2 0 R", ""), /no catalog/],
  ])("refuses with %s (%#)", async (code, bytes, message) => {
    expect(await refusalOf(bytes, { file: "f.pdf" })).toMatchObject({
      code,
      file: "f.pdf",
      message: expect.stringMatching(message),
      hint: expect.any(String),
    });
  });
});

describe("limits", () => {
  const withScript = (body) =>
    formPdf({ 10: textField("a", "/AA <</F <</S /JavaScript /JS 11 0 R>>>>"), 11: body });
  const chain = (link) =>
    Object.fromEntries(Array.from({ length: 5000 }, (_, at) => [10 + at, link(11 + at)]));

  it.each([
    ["pdfBytes", SOUND, { pdfBytes: 100 }],
    ["pdfObjects", SOUND, { pdfObjects: 5 }],
    ["pdfObjects", formPdf({ 9_000_000: "null" }), {}],
    ["pdfExpandedBytes", withScript(deflated(" ".repeat(100_000))), { pdfExpandedBytes: 50_000 }],
    ["pdfDepth", formPdf({}, { catalog: `/Deep ${"[".repeat(100_000)}` }), {}],
    [
      "pdfDepth",
      formPdf({ 4: "<</Fields [10 0 R]>>", ...chain((id) => `<</T (a) /Kids [${id} 0 R]>>`) }),
      {},
    ],
    ["pdfDepth", formPdf({ 4: "10 0 R", ...chain((id) => `${id} 0 R`) }), {}],
  ])("refuses a file past %s by name (%#)", async (name, bytes, limits) => {
    expect(await refusalOf(bytes, { limits })).toMatchObject({
      code: "pdf-limit",
      message: expect.stringContaining(name),
    });
  });

  it("follows a /Next chain of any length", async () => {
    const actions = chain((id) => script("a", `/Next ${id} 0 R`));
    const form = await readForm(formPdf(actions, { catalog: "/OpenAction 10 0 R" }));
    expect(form.actions.open).toHaveLength(5000);
  });
});

describe("fuzzing", () => {
  const RICH = formPdf(
    {
      10: textField(
        "a",
        `/V (one) /MaxLen 9 /MK <</R 90 /BC [0]>> /AA <</C ${script("1", "/Next 16 0 R")}>>`,
      ),
      11: "<</T (r) /FT /Btn /Ff 32768 /V /x /Opt [(p) (q)] /Kids [12 0 R 13 0 R]>>",
      12: widget(`/Parent 11 0 R ${looks("x", "x")}`, 1),
      13: widget(`/Parent 11 0 R ${looks("y")} /OC 17 0 R`, 2),
      14: widget("/T (c) /FT /Ch /Opt [(a) [(b) (B)]] /TI 1 /BS <</W 1 /S /D /D [2 1]>>", 3),
      15: deflated("q BT (a) Tj ET"),
      16: "<</S /GoTo /D [3 0 R /Fit]>>",
      17: "<</Type /OCG /Name (L)>>",
    },
    {
      page: "/Contents 15 0 R /Rotate 90",
      acroForm: "/CO [10 0 R] /NeedAppearances true",
      catalog: "/OCProperties <</OCGs [17 0 R] /D <<>>>> /PageLabels <</Nums [0 <</S /A /St 3>>]>>",
    },
  );
  const TOKENS =
    "null true -1 0 1.5 1e30 99999999999 /Off /Kids /Parent /constructor /__proto__ (x) [] <<>> [ ] << >> (".split(
      " ",
    );
  const NO_REFUSALS = [undefined, undefined, undefined];
  const ROUNDS = Number(process.env.FILLWRIGHT_FUZZ_ROUNDS ?? 400);

  function mutate(bytes, random) {
    const pick = (count) => Math.floor(random() * count);
    const parts = textOf(bytes).split(/(\d+ 0 R|\/\w+|\([^()]*\)|[\d.]+)/);
    for (let edits = 1 + pick(4); edits > 0; edits--) {
      const replacements = [TOKENS[pick(TOKENS.length)], `${pick(19)} 0 R`, parts[pick(parts.length)], ""];
      const at = pick(parts.length) | Number(random() < 0.9);
      parts[at] = replacements[pick(replacements.length)].padEnd(parts[at]?.length ?? 0);
    }
    return bytesOf(parts.join(""));
  }

  async function useFully(bytes) {
    const pdf = await readPdf(bytes);
    const texts = pdf.form.fields.filter(({ type }) => type === "text").map(({ name }) => [name, "two"]);
    const form = edited(pdf.form, Object.fromEntries(texts));
    const written = [pdf.write(form), pdf.write(form, { flatten: true })];
    const combiner = new PdfCombiner();
    written.push(Buffer.concat([await combiner.add(written[0]), combiner.finish()]));
    return { written, texts: Object.fromEntries(texts) };
  }

  it.each([
    ["plain", () => RICH],
    ["compressed", async () => (await PDFDocument.load(RICH)).save({ updateFieldAppearances: false })],
    ["rewritten", () => rewrite(RICH, { a: "Łódź", r: "q" })],
  ])("gives a sound PDF or a diagnostic for a spoiled %s file", { timeout: 600_000 }, async (_, make) => {
    const original = await make();
    let survivors = 0;
    for (let seed = 1; seed <= ROUNDS; seed++) {
      const used = await useFully(mutate(original, seededRandom(seed))).catch((error) => {
        if (!(error instanceof FillwrightError)) throw new Error(`Seed ${seed} crashed.`, { cause: error });
      });
      if (!used) continue;
      survivors++;
      expect(await Promise.all(used.written.map((bytes) => refusalOf(bytes))), `seed ${seed}`).toEqual(
        NO_REFUSALS,
      );
      expect(valuesOf(await readForm(used.written[0])), `seed ${seed}`).toMatchObject(used.texts);
    }
    expect(survivors).toBeGreaterThan(ROUNDS / 20);
  });
});
