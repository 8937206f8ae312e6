import { describe, expect, it } from "vitest";
import { createField, createForm, createPage, createWidget } from "../../../src/model/index.js";
import { blankPdf } from "../../../src/pdf/index.js";
import { readDictionaries } from "../../support/dictionaries.js";
import { formPdf, looks, script, stream, textField, textOf, widget } from "../../support/pdf-syntax.js";
import { readAnnotations, readPageTexts, withPdfjs } from "../../support/pdfjs.js";
import { readForm, rewrite } from "../support.js";

const RECT = { x: 50, y: 50, width: 100, height: 20 };
const catalogAfter = async (...args) =>
  (await readDictionaries(await rewrite(args[0], args[1], args[2]))).catalog;

describe("a changed file", () => {
  it("loses its XFA and usage rights, so that Acrobat shows our values and Reader still fills it", async () => {
    const bytes = formPdf(
      { 10: textField("a"), 11: stream("<a>stale</a>") },
      { acroForm: "/XFA [(datasets) 11 0 R]", catalog: "/Perms <</UR3 <</Type /Sig>>>>" },
    );
    const catalog = await catalogAfter(bytes, { a: "fresh" });
    expect([catalog.AcroForm.XFA, catalog.Perms]).toEqual([undefined, undefined]);
  });

  it("has every appearance that it left to the viewer, which is no longer asked", async () => {
    const bytes = formPdf(
      { 10: textField("a", "/V (kept)"), 11: textField("b") },
      { acroForm: "/NeedAppearances true" },
    );
    const { AcroForm } = await catalogAfter(bytes, { b: "new" });
    expect(AcroForm.NeedAppearances).toBeUndefined();
    expect(AcroForm.Fields.map(({ AP }) => /\((\w+)\)/.exec(AP.N.content)[1])).toEqual(["kept", "new"]);
  });

  it("records when it changed, and keeps the rest of its information", async () => {
    const bytes = formPdf({ 10: textField("a"), 11: "<</Author (Someone)>>" }, { trailer: "/Info 11 0 R" });
    const { info } = await readDictionaries(
      await rewrite(bytes, { a: "x" }, { now: new Date("2026-03-01T09:00Z") }),
    );
    expect(info).toEqual({ Author: "Someone", ModDate: "D:20260301090000Z" });
  });
});

describe("a new file", () => {
  const click = [
    { type: "javascript", script: { source: 'app.alert("Łódź (\\\\");' } },
    { type: "submit", url: "https://example.com/a", format: "html", fields: { names: ["a"] }, useGet: true },
    { type: "reset", fields: { names: ["a"], exclude: true } },
    { type: "hide", fields: ["a"], hide: true },
    { type: "uri", uri: "https://example.com/" },
    { type: "goto", destination: "end" },
    { type: "gotoFile", file: "b.pdf", destination: { page: 2 }, newWindow: true },
    { type: "named", name: "Print" },
    { type: "layers", changes: [{ layer: "Notes", state: "toggle" }] },
  ];
  const look = {
    rect: RECT,
    page: 1,
    rotation: 90,
    layer: "Notes",
    borderStyle: "dashed",
    locked: true,
    actions: { click },
  };
  const described = {
    layers: [{ name: "Notes", visible: false }],
    destinations: { end: { page: 1, left: 0, top: 700 } },
    info: { Title: "Zażółć" },
    language: "pl",
    calculationOrder: ["a"],
  };
  const form = createForm({
    ...described,
    pages: [
      createPage({ links: [{ rect: RECT, actions: [click[4]] }] }),
      createPage({ rotation: 90, label: "ii" }),
    ],
    fields: [createField({ name: "a", type: "text", tooltip: "Tip", widgets: [createWidget(look)] })],
  });

  it("reads back as the form that it was written from", async () => {
    const read = await readForm(blankPdf().write(form));
    expect(read).toMatchObject({ ...described, fields: [{ tooltip: "Tip", widgets: [look] }] });
    expect(read.pages).toMatchObject([{ links: [{ rect: RECT }] }, { rotation: 90, label: "ii" }]);
  });

  it("says the same to pdf.js", async () => {
    const written = blankPdf().write(form);
    expect(await readAnnotations(written)).toMatchObject([
      { url: "https://example.com/" },
      { fieldName: "a", page: 1 },
    ]);
    await withPdfjs(written, async (pdf) => {
      expect(await pdf.getPageLabels()).toEqual(["1", "ii"]);
      expect((await pdf.getMetadata()).info).toMatchObject({ Title: "Zażółć", Language: "pl" });
      expect([...(await pdf.getOptionalContentConfig())]).toMatchObject([
        [expect.any(String), { name: "Notes", visible: false }],
      ]);
    });
  });

  it.each([
    ["page", { page: 5 }],
    ["layer", { layer: "Note" }],
  ])("refuses a widget on a %s that it does not have", (kind, place) => {
    const fields = [{ ...form.fields[0], widgets: [createWidget({ rect: RECT, ...place })] }];
    expect(() => blankPdf().write({ ...form, fields })).toThrow(
      expect.objectContaining({ code: `unknown-${kind}` }),
    );
  });
});

describe("flattening", () => {
  const flatten = { flatten: true };
  const pageOf = (catalog) => catalog.Pages.Kids[0];

  it("paints what shows, and leaves no field, script or earlier value in the file", async () => {
    const bytes = formPdf(
      {
        10: textField("a", `/V (earlier) /AA <</F ${script("format")}>>`),
        11: textField("undrawn", "/V (stored)", 1),
        12: textField("hidden", "/V (secret) /F 6", 2),
        13: textField("pin", "/Ff 8192", 3),
        14: "<</Subtype /Link /Rect [0 0 9 9] /A <</S /URI /URI (https://example.com/)>>>>",
      },
      {
        catalog: `/OpenAction ${script("open")} /Names <</JavaScript <</Names [(n) ${script("library")}]>>>>`,
      },
    );
    const flat = await rewrite(bytes, { a: "later", pin: "4711" }, flatten);
    expect((await readPageTexts(flat))[0]).toMatch(/^later\s*stored\s*\W{4}$/);
    expect(await readAnnotations(flat)).toMatchObject([{ subtype: "Link" }]);
    expect(textOf(flat)).not.toMatch(/earlier|secret|\(4711|JavaScript|AcroForm/);
  });

  it("paints the look that /AS selects, fitted to the widget", async () => {
    const box = (name, row) => widget(`/T (${name}) /FT /Btn ${looks("On")}`, row);
    const page = pageOf(
      await catalogAfter(formPdf({ 10: box("on", 0), 11: box("off", 1) }), { on: "On" }, flatten),
    );
    const painted = [...page.Contents.content.matchAll(/q (.*) cm \/(\w+) Do/g)];
    expect(painted.map(([, matrix, name]) => [matrix, page.Resources.XObject[name].content])).toEqual([
      ["20 0 0 2 50 740", "0 0 8 8 re f"],
      ["20 0 0 2 50 710", "0 0 8 8 re S"],
    ]);
  });

  it.each(["2 0 0 2 0 0 cm", "q 2 0 0 2 0 0 cm", "Q 2 0 0 2 0 0 cm q % Q", "BT (q) Tj ET 2 0 0 2 0 0 cm"])(
    "puts the text in its place after the page content %j",
    async (content) => {
      const bytes = formPdf({ 10: textField("a"), 11: stream(content) }, { page: "/Contents 11 0 R" });
      const { items } = await withPdfjs(await rewrite(bytes, { a: "here" }, flatten), async (pdf) =>
        (await pdf.getPage(1)).getTextContent(),
      );
      const [x, y] = items.find(({ str }) => str === "here").transform.slice(4);
      expect([Math.floor(x / 10), Math.floor(y / 20)]).toEqual([5, 37]);
    },
  );

  it("keeps a screen-only field off the paper, and a print-only one off the screen", async () => {
    const bytes = formPdf({ 10: textField("screen", "/V (s) /F 0"), 11: textField("paper", "/V (p) /F 36") });
    await withPdfjs(await rewrite(bytes, {}, flatten), async (pdf) => {
      const { argsArray } = await (await pdf.getPage(1)).getOperatorList();
      const groups = argsArray.flatMap((args) => (args?.[0] === "OC" ? args[1] : []));
      const shownFor = async (intent) => {
        const configuration = await pdf.getOptionalContentConfig({ intent });
        return groups.map((group) => configuration.isVisible(group));
      };
      expect(await shownFor("display")).toEqual([true, false]);
      expect(await shownFor("print")).toEqual([false, true]);
    });
  });

  it("takes the widgets out of a tagged file's structure", async () => {
    const bytes = formPdf(
      { 10: textField("a", "/StructParent 0"), 11: "<</S /Form /K <</Type /OBJR /Obj 10 0 R>>>>" },
      { catalog: "/StructTreeRoot <</K 11 0 R /ParentTree <</Nums [0 11 0 R]>>>>" },
    );
    expect((await catalogAfter(bytes, { a: "x" }, flatten)).StructTreeRoot.K).toEqual({ S: "/Form", K: [] });
  });
});
