import { describe, expect, it } from "vitest";
import { createField, createWidget, scriptAction, withFields } from "../../../src/model/index.js";
import { readPdf } from "../../../src/pdf/index.js";
import { readDictionaries } from "../../support/dictionaries.js";
import { formPdf, looks, refs, script, stream, textField, textOf, widget } from "../../support/pdf-syntax.js";
import { readAnnotations, readValues } from "../../support/pdfjs.js";
import { edited, fieldOf, readForm, rewrite } from "../support.js";

const BOX = { x: 50, y: 50, width: 100, height: 20 };
const newField = (name, more = {}) =>
  createField({ name, type: "text", widgets: [createWidget({ rect: BOX })], ...more });
const fieldsAfter = async (bytes, change) => (await readDictionaries(await rewrite(bytes, change))).fields;

const radioPdf = (entries, states) =>
  formPdf({
    10: `<</T (r) /FT /Btn /Ff 32768 ${entries} /Kids ${refs(states.map((_, at) => 11 + at))}>>`,
    ...Object.fromEntries(states.map((state, at) => [11 + at, widget(`/Parent 10 0 R ${looks(state)}`, at)])),
  });

describe("an update", () => {
  const many = formPdf(
    Object.fromEntries(Array.from({ length: 300 }, (_, at) => [10 + at, textField(`f${at}`)])),
  );

  it("of nothing is the file itself", async () => {
    expect(await rewrite(many, {}, { now: new Date() })).toEqual(many);
  });

  it("follows the file's own bytes, and holds only what changed", async () => {
    const written = await rewrite(many, { f7: "seven" });
    expect(written.subarray(0, many.length)).toEqual(many);
    expect(textOf(written.subarray(many.length)).match(/\/T \(\w+\)/g)).toEqual(["/T (f7)"]);
    expect(written.length - many.length).toBeLessThan(1000);
  });

  it("leaves no trace in the next one", async () => {
    const pdf = await readPdf(many);
    const first = pdf.write(edited(pdf.form, { f1: "one" }));
    pdf.write(edited(pdf.form, { f2: "Łódź" }), { flatten: true });
    expect(pdf.write(edited(pdf.form, { f1: "one" }))).toEqual(first);
  });

  it("is not written again by a revised document, whose new fields can be filled", async () => {
    const original = await readPdf(many);
    const pdf = await original.revise(withFields(original.form, [newField("added")]));
    const start = pdf.write(pdf.form);
    const filled = pdf.write(edited(pdf.form, { added: "x" }));
    expect(filled.subarray(0, start.length)).toEqual(start);
    const added = (await readAnnotations(filled)).filter(({ fieldName }) => fieldName === "added");
    expect(added).toMatchObject([{ fieldValue: "x" }]);
  });
});

describe("a value", () => {
  it.each(["a(b", "back\\slash)", "two\rlines\n", "/Name", "þÿ", "Ελλάδα"])(
    "stays the text %j",
    async (text) => {
      expect(await readValues(await rewrite(formPdf({ 10: textField("a") }), { a: text }))).toEqual({
        a: text,
      });
    },
  );

  it("reaches every dictionary and widget of its name, and no sibling that shares a parent's", async () => {
    const bytes = formPdf({
      10: textField("twin", "/V (old)"),
      11: textField("twin", "/V (old)", 1),
      12: "<</T (p) /FT /Tx /V (old) /Kids [13 0 R 14 0 R]>>",
      13: widget("/T (a) /Parent 12 0 R"),
      14: widget("/T (b) /Parent 12 0 R"),
      15: "<</T (kids) /FT /Tx /Kids [16 0 R]>>",
      16: widget("/Parent 15 0 R /V (old)"),
    });
    const widgets = await readAnnotations(await rewrite(bytes, { twin: "new", "p.a": "", kids: "new" }));
    expect(widgets.map(({ fieldValue }) => fieldValue)).toEqual(["new", "new", "", "old", "new"]);
  });

  it("takes the place of the rich value that went with the old one", async () => {
    const { a } = await fieldsAfter(formPdf({ 10: textField("a", "/V (old) /RV (<p>old</p>)") }), {
      a: "new",
    });
    expect(a).not.toHaveProperty("RV");
  });

  it("of a list is written with its indices", async () => {
    const bytes = formPdf({ 10: widget("/T (l) /FT /Ch /Ff 2097152 /Opt [(a) [(b) (Bee)] (c)] /I [0]") });
    expect((await fieldsAfter(bytes, { l: ["c", "b"] })).l).toMatchObject({ V: ["c", "b"], I: [1, 2] });
  });

  it("leaves the keys and flags that the model does not hold", async () => {
    const bytes = formPdf({ 10: textField("a", "/Ff 1073741824 /Private <</Key (kept)>>") });
    const { a } = await fieldsAfter(bytes, { a: { value: "x", readOnly: true } });
    expect(a).toMatchObject({ Ff: 1073741825, Private: { Key: "kept" } });
  });

  it("clears a flag or limit that the field inherited", async () => {
    const bytes = formPdf({
      10: "<</T (p) /FT /Tx /Ff 1 /MaxLen 3 /Kids [11 0 R]>>",
      11: widget("/T (a) /Parent 10 0 R"),
    });
    const [field] = (
      await readForm(await rewrite(bytes, { "p.a": { readOnly: false, maxLength: undefined } }))
    ).fields;
    expect([field.readOnly, field.maxLength]).toEqual([undefined, undefined]);
  });
});

describe("check boxes and radio buttons", () => {
  it.each([
    ["by name", "", ["x", "y"], "y", "/y", ["/Off", "/y"]],
    ["through /Opt", "/Opt [(p) (q)]", ["0", "1"], "q", "/1", ["/Off", "/1"]],
    ["off", "/V /x", ["x", "y"], "Off", "/Off", ["/Off", "/Off"]],
    ["in the file's own spelling", "", ["S#ED", "No"], "Sí", "/Sí", ["/Sí", "/Off"]],
  ])("are set %s, in /V and every /AS", async (_, entries, states, value, stored, shown) => {
    const { r } = await fieldsAfter(radioPdf(entries, states), { r: value });
    expect([r.V, r.widgets.map(({ AS }) => AS)]).toEqual([stored, shown]);
    expect(r.widgets[1].AP.N.Off.content).toBe("0 0 8 8 re S");
  });

  it("are given the looks that they lack", async () => {
    const { box } = await fieldsAfter(formPdf({ 10: widget("/T (box) /FT /Btn") }), { box: "Yes" });
    expect([box.AS, Object.keys(box.AP.N)]).toEqual(["/Yes", ["Yes", "Off"]]);
  });

  it("refuse a value that none of them has", async () => {
    await expect(rewrite(radioPdf("", ["x"]), { r: "z" })).rejects.toThrow(/r cannot hold "z".*"x", "Off"/);
  });

  it("may have any export value", async () => {
    const widgets = ["Łódź", "Off ", "a/b"].map((exportValue) => createWidget({ rect: BOX, exportValue }));
    const field = createField({ name: "r", type: "radiobutton", value: "Łódź", widgets });
    const [read] = (await readForm(await rewrite(formPdf({}), (form) => withFields(form, [field])))).fields;
    expect([read.value, ...read.widgets.map(({ exportValue }) => exportValue)]).toEqual([
      "Łódź",
      "Łódź",
      "Off ",
      "a/b",
    ]);
  });
});

describe("the tree of fields", () => {
  const bytes = formPdf(
    {
      10: "<</T (p) /Kids [11 0 R]>>",
      11: textField("a", `/Parent 10 0 R /V (one) /AA <</C ${script("c")}>>`),
    },
    { acroForm: "/CO [11 0 R]" },
  );
  const adding =
    (...fields) =>
    (form) =>
      withFields(form, fields);

  it("takes new fields under old parents and new", async () => {
    const { catalog, fields } = await readDictionaries(
      await rewrite(bytes, adding(newField("p.b"), newField("q.r.s"))),
    );
    expect(Object.keys(fields)).toEqual(["p.a", "p.b", "q.r.s"]);
    expect(catalog.AcroForm.Fields).toHaveLength(2);
  });

  it("loses a removed field, with its widget and its emptied parent", async () => {
    const written = await rewrite(bytes, (form) => ({ ...form, fields: [], calculationOrder: [] }));
    expect((await readDictionaries(written)).catalog.AcroForm).toMatchObject({ Fields: [] });
    expect(await readAnnotations(written)).toEqual([]);
  });

  it("parts a field from its widget to give it a second", async () => {
    const written = await rewrite(bytes, (form) =>
      edited(form, { "p.a": { widgets: [...fieldOf(form, "p.a").widgets, createWidget({ rect: BOX })] } }),
    );
    const widgets = await readAnnotations(written);
    expect(widgets.map(({ fieldName, fieldValue }) => `${fieldName}=${fieldValue}`)).toEqual([
      "p.a=one",
      "p.a=one",
    ]);
    expect((await readDictionaries(written)).catalog.AcroForm.CO).toMatchObject([
      { T: "a", AA: { C: { JS: "c" } } },
    ]);
  });

  it.each([
    ["p", /both a field and the parent/],
    ["p.a.b", /both a field and the parent/],
    ["x..y", /a part of it is empty/],
  ])("refuses the name %s", async (name, message) => {
    await expect(rewrite(bytes, adding(newField(name)))).rejects.toThrow(message);
  });

  it("is made, with a default font, in a PDF that had none", async () => {
    const flat = formPdf({ 1: "<</Type /Catalog /Pages 2 0 R>>" });
    const { AcroForm } = (await readDictionaries(await rewrite(flat, adding(newField("a"))))).catalog;
    expect(AcroForm.DR.Font[/^\/(\S+)/.exec(AcroForm.DA)[1]]).toMatchObject({ BaseFont: "/Helvetica" });
  });

  it("orders a page's widgets for the Tab key", async () => {
    const ranked = (name, tabOrder) => newField(name, { widgets: [createWidget({ rect: BOX, tabOrder })] });
    const written = await rewrite(formPdf({}, { page: "/Tabs /R" }), adding(ranked("b", 2), ranked("a", 1)));
    expect(Object.keys(await readValues(written))).toEqual(["a", "b"]);
  });
});

describe("scripts", () => {
  it("are chained behind an action that the model does not hold, which is kept", async () => {
    const bytes = formPdf({ 10: textField("a", "/A <</S /ImportData /F (d.fdf)>>") });
    const { a } = await fieldsAfter(bytes, (form) => {
      const [own] = form.fields[0].widgets;
      const click = [...own.actions.click, scriptAction({ source: "after" })];
      return edited(form, { a: { widgets: [{ ...own, actions: { click } }] } });
    });
    expect(a.A).toEqual({ S: "/ImportData", F: "d.fdf", Next: { S: "/JavaScript", JS: "after" } });
  });

  it("do not change for a field that shared the dictionary of triggers", async () => {
    const bytes = formPdf({
      10: textField("a", "/AA 12 0 R"),
      11: textField("b", "/AA 12 0 R"),
      12: `<</F ${script("old")}>>`,
    });
    const { a, b } = await fieldsAfter(bytes, {
      a: { actions: { format: [scriptAction({ source: "new" })] } },
    });
    expect([a.AA.F.JS, b.AA.F.JS]).toEqual(["new", "old"]);
  });

  it("of the document are sorted by name, and a long one goes in a stream", async () => {
    const long = `// ${"x".repeat(40_000)}`;
    const bytes = formPdf(
      { 10: stream("old") },
      { catalog: "/Names <</JavaScript <</Names [(m) <</S /JavaScript /JS 10 0 R>>]>>>>" },
    );
    const written = await rewrite(bytes, (form) => ({
      ...form,
      documentScripts: [...form.documentScripts, { name: "a", script: { source: long } }],
    }));
    const [first, added, second, kept] = (await readDictionaries(written)).catalog.Names.JavaScript.Names;
    expect([first, added.JS.content, second, kept.JS.content]).toEqual(["a", long, "m", "old"]);
  });
});
