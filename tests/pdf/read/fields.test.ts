import { describe, expect, it } from "vitest";
import { formPdf, looks, script, stream, textField, widget } from "../../support/pdf-syntax.js";
import { fieldOf, readForm, valuesOf } from "../support.js";

describe("the tree of fields", () => {
  it("passes attributes down from parents and the AcroForm, unless a field has its own", async () => {
    const form = await readForm(
      formPdf(
        {
          10: "<</T (a) /FT /Tx /Ff 4097 /V (shared) /DV (first) /MaxLen 7 /Kids [11 0 R]>>",
          11: "<</T (b) /Parent 10 0 R /DA (/Cour 9 Tf 1 0 0 rg) /Kids [12 0 R 13 0 R]>>",
          12: widget("/T (heir) /Parent 11 0 R"),
          13: widget("/T (own) /Parent 11 0 R /Ff 2 /V (mine) /Q 1 /DA (/Helv 0 Tf 0.5 g)"),
        },
        { acroForm: "/Q 2" },
      ),
    );
    expect(form.fields).toMatchObject([
      {
        name: "a.b.heir",
        type: "text",
        value: "shared",
        defaultValue: "first",
        maxLength: 7,
        multiline: true,
      },
      { name: "a.b.own", value: "mine", required: true },
    ]);
    expect(form.fields[1].readOnly).toBeUndefined();
    expect(form.fields.map(({ widgets }) => widgets[0])).toMatchObject([
      { font: "Cour", fontSize: 9, textColor: [1, 0, 0], alignment: "right" },
      { font: "Helv", fontSize: 0, textColor: [0.5], alignment: "center" },
    ]);
  });

  it("makes one field of separate widgets, and of dictionaries that repeat a name", async () => {
    const form = await readForm(
      formPdf({
        10: "<</T (kids) /FT /Tx /V (one) /Kids [11 0 R 12 0 R]>>",
        11: widget("/Parent 10 0 R"),
        12: widget("/Parent 10 0 R", 1),
        13: textField("twin"),
        14: textField("twin", "/V (two)"),
      }),
    );
    expect(form.fields.map(({ name, value, widgets }) => [name, value, widgets.length])).toEqual([
      ["kids", "one", 2],
      ["twin", "two", 2],
    ]);
  });

  it.each([
    ["a widget that /Fields leaves out", { 4: "<</Fields []>>", 10: textField("a") }, ["a"]],
    ["a widget with no AcroForm", { 4: "null", 10: textField("a") }, ["a"]],
    ["a field written in place", { 4: `<</Fields [${textField("a")}]>>` }, ["a"]],
    [
      "a kid that its parent leaves out",
      { 10: "<</T (p) /Kids []>>", 11: textField("a", "/Parent 10 0 R") },
      ["p.a"],
    ],
    [
      "a kid with no /Parent",
      { 4: "<</Fields [10 0 R]>>", 10: "<</T (p) /Kids [11 0 R]>>", 11: textField("a") },
      ["p.a"],
    ],
    [
      "a nameless level",
      { 4: "<</Fields [10 0 R]>>", 10: "<</Kids [11 0 R]>>", 11: textField("a", "/Parent 10 0 R") },
      ["a"],
    ],
    [
      "a parent that is its own kid",
      { 10: "<</T (p) /Kids [10 0 R 11 0 R]>>", 11: textField("a", "/Parent 10 0 R") },
      ["p.a"],
    ],
    ["a field that is its own parent", { 10: textField("a", "/Parent 10 0 R") }, ["a"]],
    ["references to nothing", { 4: "<</Fields [99 0 R null 10 0 R]>>", 10: textField("a") }, ["a"]],
    ["a dot within one name", { 10: textField("p.a") }, ["p.a"]],
    ["a field of no known type", { 10: widget("/T (odd) /FT /Odd"), 11: textField("a") }, ["a"]],
  ])("finds the fields despite %s", async (_, objects, names) => {
    expect(Object.keys(valuesOf(await readForm(formPdf(objects))))).toEqual(names);
  });
});

describe("values", () => {
  it.each([
    ["escapes", String.raw`(a\(b\)\\\101\n(c)d` + "\\\ne)", "a(b)\\A\n(c)de"],
    ["hexadecimal with an odd digit", "<41 42 5>", "ABP"],
    ["PDFDocEncoding", "(\x95\xf3d\x9e \xa0)", "Łódž €"],
    ["UTF-16", "<FEFF0141D83DDE00>", "Ł😀"],
    ["UTF-8", "(\xef\xbb\xbf\xc5\x81)", "Ł"],
    ["a stream", "11 0 R", "from a stream"],
    ["a number", "12.5", "12.5"],
  ])("reads text spelled as %s", async (_, spelling, text) => {
    const bytes = formPdf({ 10: textField("a", `/V ${spelling}`), 11: stream("from a stream") });
    expect(valuesOf(await readForm(bytes))).toEqual({ a: text });
  });

  it("reads the options and choices of lists", async () => {
    const form = await readForm(
      formPdf({
        10: widget("/T (list) /FT /Ch /Ff 2097152 /Opt [(a) [(b) (Bee)] [(c)]] /V [(a) (b)] /TI 1"),
        11: widget("/T (combo) /FT /Ch /Ff 393216 /Opt [(x)] /V [(x)]"),
      }),
    );
    expect(form.fields).toMatchObject([
      { type: "listbox", multiSelect: true, value: ["a", "b"], topIndex: 1 },
      { type: "combobox", editable: true, value: "x" },
    ]);
    expect(form.fields[0].choices.map(({ value, label }) => `${value}=${label}`)).toEqual([
      "a=a",
      "b=Bee",
      "c=c",
    ]);
  });

  it.each([
    ["its own on state", `/V /On ${looks("On", "On")}`, "On", "On"],
    ["/AS, where /V disagrees", `/V /Off ${looks("On", "On")}`, "On", "On"],
    ["a value that is a string", `/V (On) ${looks("On")}`, "On", "On"],
    ["a value that is no state", `/V /Gone ${looks("On")}`, "Off", "On"],
    ["a state in PDFDocEncoding", looks("S#ED"), "Off", "Sí"],
    ["a state in UTF-8", looks("S#C3#AD"), "Off", "Sí"],
    ["no appearance", "", "Off", "Yes"],
  ])("reads a check box by %s", async (_, entries, value, exportValue) => {
    const { fields } = await readForm(formPdf({ 10: widget(`/T (box) /FT /Btn ${entries}`) }));
    expect(fields).toMatchObject([{ type: "checkbox", value, widgets: [{ exportValue }] }]);
  });

  it("takes the export values of radio buttons from /Opt, and tells twins apart", async () => {
    const kids = ["Off", "Off", "2"].map((shown, at) => [
      11 + at,
      widget(`/Parent 10 0 R ${looks(`${at}`, shown)}`),
    ]);
    const radio =
      "<</T (r) /FT /Btn /Ff 49152 /V /2 /DV /1 /Opt [(a) <FEFF0141> (a)] /Kids [11 0 R 12 0 R 13 0 R]>>";
    const [field] = (await readForm(formPdf({ 10: radio, ...Object.fromEntries(kids) }))).fields;
    expect(field).toMatchObject({ type: "radiobutton", value: "a", defaultValue: "Ł", noToggleToOff: true });
    expect(field.widgets).toMatchObject([{ checked: false }, { exportValue: "Ł" }, { checked: true }]);
  });
});

describe("widgets", () => {
  it.each([
    [4, "visible"],
    [0, "noPrint"],
    [2, "hidden"],
    [36, "noView"],
    [32, "hidden"],
  ])("takes the flags %i for %s", async (flags, display) => {
    const { fields } = await readForm(formPdf({ 10: textField("a", `/F ${flags}`) }));
    expect(fields[0].widgets[0].display).toBe(display);
  });

  it("reads a button's look, with its corners in any order", async () => {
    const look = "/MK <</R -90 /BG [1 0 0] /BC [0] /CA (Go) /AC (Down) /TP 2 /IF <</SW /B /S /A /A [0 1]>>>>";
    const entries = `/T (go) /FT /Btn /Ff 65536 /Rect [30 40 10 20] /H /P /BS <</W 2 /S /B>> ${look}`;
    expect((await readForm(formPdf({ 10: widget(entries) }))).fields[0].widgets[0]).toMatchObject({
      rect: { x: 10, y: 20, width: 20, height: 20 },
      rotation: 270,
      fillColor: [1, 0, 0],
      borderWidth: 2,
      borderStyle: "beveled",
      highlight: "push",
      captions: { normal: "Go", down: "Down" },
      buttonLayout: "below",
      iconFit: { when: "tooBig", proportional: false, left: 0, bottom: 1 },
    });
  });

  it.each([
    ["", [0, 1]],
    ["/Tabs /R", [1, 0]],
  ])("ranks them for the Tab key on a page with %j", async (page, ranks) => {
    const form = await readForm(formPdf({ 10: textField("low", "", 5), 11: textField("high") }, { page }));
    expect(form.fields.map(({ widgets }) => widgets[0].tabOrder)).toEqual(ranks);
  });

  it("gives a field the scripts that its widget carries", async () => {
    const kid = widget(`/Parent 10 0 R /AA <</F ${script("format")} /Fo ${script("focus")}>>`);
    const form = await readForm(formPdf({ 10: "<</T (a) /FT /Tx /Kids [11 0 R]>>", 11: kid }));
    expect(Object.keys(fieldOf(form, "a").actions)).toEqual(["format"]);
    expect(Object.keys(fieldOf(form, "a").widgets[0].actions)).toEqual(["focus"]);
  });
});
