import { describe, expect, it } from "vitest";
import { readAnnotations } from "../../support/pdfjs.js";
import { attempt, build, drawnText, fieldFrom } from "./pdfkit-support.js";

const js = (JS) => ({ S: "/JavaScript", JS });

describe("options", () => {
  it.each([
    ["formText", "{ readOnly: true, required: true, noExport: true }", { FT: "/Tx", Ff: 7 }],
    ["formText", "{ multiline: true, noSpell: true, password: false }", { Ff: 0x401000 }],
    ["formText", "{ password: true, hidden: true }", { Ff: 0x2000, F: 6 }],
    ["formText", "{ value: 5, defaultValue: '/x', alternateName: 'Tip' }", { V: "5", DV: "/x", TU: "Tip" }],
    [
      "formText",
      "{ value: null, align: 'center', fontSize: 9 }",
      { Q: 1, DA: expect.stringContaining(" 9 Tf") },
    ],
    [
      "formText",
      "{ backgroundColor: [255, 0, 51], borderColor: '#00f' }",
      { MK: { BG: [1, 0, 0.2], BC: [0, 0, 1] } },
    ],
    ["formText", "{ borderColor: [0, 50, 100, 0] }", { MK: { BC: [0, 0.5, 1, 0] }, BS: { W: 1 } }],
    ["formCombo", "{ select: ['a'], edit: true, noSpell: true, value: 'own' }", { Ff: 0x460000, V: "own" }],
    [
      "formCombo",
      "{ select: [['pl', 'Poland'], 7], value: 'Poland' }",
      { Opt: [["pl", "Poland"], "7"], V: "pl" },
    ],
    ["formList", "{ select: ['b', 'a10', 'a9'], sort: true }", { Ff: 0x80000, Opt: ["a9", "a10", "b"] }],
    [
      "formList",
      "{ select: ['a', 'b', 'c'], multiSelect: true, value: ['a', 'c'] }",
      { V: ["a", "c"], I: [0, 2] },
    ],
    ["formCheckbox", "{ value: true, defaultValue: false }", { V: "/Yes", AS: "/Yes", DV: "/Off" }],
    [
      "formCheckbox",
      "{ exportValue: 'Agreed', value: 'x' }",
      { V: "/Agreed", AP: { N: { Agreed: {}, Off: {} } } },
    ],
    ["formCheckbox", "undefined", { AS: "/Off", MK: { BC: [0] } }],
    ["formRadioButton", "{ toggleToOffButton: true }", { Ff: 0xc000 }],
    ["formPushButton", "'Go', { readOnly: true }", { Ff: 0x10001, MK: { CA: "Go" } }],
  ])("%s takes %s", async (method, options, dictionary) => {
    expect(await fieldFrom(method, options)).toMatchObject(dictionary);
  });

  it("gives each handler its trigger", async () => {
    const names = ["onClick", "onMouseDown", "onMouseEnter", "onMouseExit", "onFocus", "onBlur"];
    const handlers = JSON.stringify(Object.fromEntries(names.map((name) => [name, `app.alert("${name}");`])));
    const { AA } = await fieldFrom("formText", handlers);
    expect(["U", "D", "E", "X", "Fo", "Bl"].map((key) => AA[key])).toEqual(
      names.map((name) => js(`app.alert("${name}");`)),
    );
  });

  it("takes a Date for a date", async () => {
    const field = await fieldFrom(
      "formText",
      "{ value: new Date(2025, 2, 4), format: { type: 'date', param: 'd mmm yyyy' } }",
    );
    expect(drawnText(field)).toBe("4 Mar 2025");
  });

  it("embeds the whole of a font that is not a standard one, for the viewer to type with", async () => {
    const { catalog, fields } = await build(
      '_pdf.font("Arimo-Bold").formText("f", 9, 9, 90, 20, { value: "Łódź" });',
    );
    expect(catalog.AcroForm.DR.Font[/^\/(\S+)/.exec(fields.f.DA)[1]].BaseFont).toMatch(/^\/Arimo.*Bold/);
  });

  it("warns of one that means nothing to the field, and of a field off its page", async () => {
    const { ok, diagnostics } = await attempt('\n_pdf.formList("f", 700, 10, 50, 50, { password: true });');
    expect(ok).toBe(true);
    expect(diagnostics).toMatchObject([
      { code: "unused-option", field: "f", line: 6 },
      { code: "off-page", field: "f", line: 6 },
    ]);
  });
});

describe("formats", () => {
  it.each([
    ["{ type: 'number' }", 1234.5, 'AFNumber_Format(0, 1, 0, 0, "", true);', "1235"],
    [
      "{ type: 'number', nDec: 1, currency: ' kr', currencyPrepend: false }",
      -2,
      'AFNumber_Format(1, 1, 0, 0, " kr", false);',
      "-2.0 kr",
    ],
    ["{ type: 'percent', nDec: 1 }", 0.125, "AFPercent_Format(1, 1);", "12.5%"],
    ["{ type: 'date', param: 'yyyy-mm-dd' }", "2025-03-04", 'AFDate_FormatEx("yyyy-mm-dd");', "2025-03-04"],
    ["{ type: 'time', param: 1 }", "14:30", "AFTime_Format(1);", "2:30 pm"],
    ["{ type: 'zip' }", "01234", "AFSpecial_Format(0);", "01234"],
    ["{ type: 'zipPlus4' }", "012345678", "AFSpecial_Format(1);", "01234-5678"],
    ["{ type: 'phone' }", "5550100199", "AFSpecial_Format(2);", "(555) 010-0199"],
    ["{ type: 'ssn' }", "123456789", "AFSpecial_Format(3);", "123-45-6789"],
  ])("%s shows %j", async (format, value, call, text) => {
    const field = await fieldFrom("formText", `{ format: ${format}, value: ${JSON.stringify(value)} }`);
    expect(field.AA).toEqual({ F: js(call), K: js(call.replace("Format", "Keystroke")) });
    expect(drawnText(field)).toBe(text);
  });
});

describe("dictionary keys", () => {
  it.each([
    [
      "{ MaxLen: 6, Ff: 1 << 24, required: true, TU: '/tip', TM: 'm' }",
      { MaxLen: 6, Ff: 0x1000002, TU: "/tip", TM: "m" },
    ],
    ["{ Q: 2, align: 'center', F: 0, V: 'v', DV: 'd' }", { Q: 1, F: 0, V: "v", DV: "d" }],
    [
      "{ BS: { W: 2, S: 'D', D: [4, 1] }, MK: { BC: [1, 0, 0] } }",
      { BS: { W: 2, S: "/D", D: [4, 1] }, MK: { BC: [1, 0, 0] } },
    ],
    [
      "{ NM: '/id', Mine: { A: 'name', B: new String('text'), C: [1, true, '/n'] } }",
      { NM: "/id", Mine: { A: "/name", B: "text", C: [1, true, "/n"] } },
    ],
    [
      "{ A: { S: 'URI', URI: 'https://example.com/', Next: { S: 'Named', N: 'Print' } } }",
      { A: { URI: "https://example.com/", Next: { N: "/Print" } } },
    ],
    [
      "{ A: { S: 'SubmitForm', F: 'https://example.com/', Flags: 4 } }",
      { A: { F: { F: "https://example.com/" }, Flags: 4 } },
    ],
    [
      "{ format: { type: 'zip' }, AA: { V: { S: 'JavaScript', JS: 'event.rc = true;' } } }",
      { AA: { V: js("event.rc = true;"), F: {} } },
    ],
  ])("%s are written", async (options, dictionary) => {
    expect(await fieldFrom("formText", options)).toMatchObject(dictionary);
  });

  it("shape the appearance", async () => {
    const field = await fieldFrom("formText", "{ DA: '/Courier 14 Tf 1 0 0 rg', value: 'x' }");
    expect(Object.values(field.AP.N.Resources.Font)).toMatchObject([{ BaseFont: "/Courier" }]);
    expect(field.AP.N.content).toMatch(/1 0 0 rg/);
  });

  it("may name a button's state and style, or make a signature", async () => {
    const { pdf } = await build(`
      _pdf.formCheckbox("box", 10, 10, 20, 20, { AS: "On", MK: { CA: "8" } });
      _pdf.formText("sign", 10, 40, 90, 20, { FT: "Sig" });`);
    expect(await readAnnotations(pdf)).toMatchObject([
      { exportValue: "On", fieldValue: "On" },
      { fieldType: "Sig" },
    ]);
  });
});

describe("mistakes", () => {
  const text = (options) => `_pdf.formText("f", 1, 1, 50, 20, ${options});`;

  it.each([
    [text("{ readonly: true }"), "unknown-option", /readOnly/],
    [text("{ align: 'middle' }"), "bad-value", /left, center or right/],
    [text("{ borderColor: [300, 0, 0] }"), "bad-value", /0 to 255/],
    [text("{ backgroundColor: 'blurple' }"), "bad-value", /CSS name/],
    [text("{ format: { type: 'money' } }"), expect.any(String), /number/],
    [text("{ parent: 'p' }"), "bad-value", /formField/],
    [text("{ onClick: 5 }"), "bad-value", /function/],
    [text("{ onClick: 'app.alert(' }"), "syntax-error", /./],
    [text("{ onClick: '#include \"t.form.yaml\"' }"), "syntax-error", /./],
    [`var rate = 2; ${text("{ onClick() { app.alert(rate); } }")}`, "captured-variable", /rate/],
    [text("{ Rect: [0, 0, 1, 1] }"), "bad-value", /Rect/],
    [text("{ FT: 'Odd' }"), "bad-value", /Tx, Btn/],
    [text("{ AA: { Calc: {} } }"), "bad-value", /Calc/],
    [text("{ A: { S: 'Launch', F: 'x.exe' } }"), "bad-value", /Launch/],
    [text("'left'"), "bad-value", /options/],
    [text("{ value: 'a' }") + text("{ value: 'b' }"), "bad-value", /share one value/],
    [text("{}") + '_pdf.formList("f", 1, 1, 9, 9);', "field-name", /cannot also be/],
    ['_pdf.formText("a..b", 1, 1, 9, 9);', "field-name", /empty/],
    ['_pdf.formText("f", 1, 1, 9 / 0, 9);', "bad-value", /width/],
    ['_pdf.formText("f", 1, 1);', "bad-value", /width/],
    ['_pdf.formCombo("f", 1, 1, 9, 9, { select: ["a"], value: "z" });', "bad-value", /no option "z"/],
    ['_pdf.formAnnotation("f", "radiobutton", 1, 1, 9, 9);', "bad-value", /radioButton/],
    ['_pdf.font("Helvetika");', "unknown-font", /Helvetica/],
    ["_pdf.switchToPage(-1);", "bad-value", /from 0/],
    [`_pdf.switchToPage(1); ${text("{}")}`, "unknown-page", /from 0/],
    ['_pdf.text("Hello");', "unknown-member", /no member text/],
  ])("%s fails at its line", async (script, code, words) => {
    const { ok, diagnostics } = await attempt(`\n${script}`);
    expect(ok).toBe(false);
    expect(diagnostics).toMatchObject([{ code, file: expect.stringContaining("t.form.yaml"), line: 6 }]);
    expect(`${diagnostics[0].message} ${diagnostics[0].hint}`).toMatch(words);
  });

  it("a field cannot be the parent of another", async () => {
    const { diagnostics } = await attempt(`${text("{}")} _pdf.formText("f.g", 1, 1, 9, 9);`);
    expect(diagnostics).toMatchObject([{ code: "field-name", field: "f.g" }]);
  });

  it.each([
    ["startDocument", "too-early"],
    ["startPrinter", "too-late"],
  ])("a call in %s is %s", async (event, code) => {
    const { diagnostics } = await attempt("", { template: { merge: { [event]: text("{}") } } });
    expect(diagnostics).toMatchObject([{ code }]);
  });
});

it.each([
  ['{ value: Number("1,200") }', "error", "bad-value"],
  ['{ value: "abcdef", MaxLen: 3 }', "warning", "value-too-long"],
])("does not lose the value of %s silently", async (options, severity, code) => {
  const { diagnostics } = await attempt(`_pdf.formText("f", 10, 10, 200, 40, ${options});`);
  expect(diagnostics).toMatchObject([{ severity, code, line: expect.any(Number) }]);
});
