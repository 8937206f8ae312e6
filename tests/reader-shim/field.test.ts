import { describe, expect, test } from "vitest";
import { readPdf } from "../../src/pdf/index.js";
import { formPdf, widget } from "../support/pdf-syntax.js";
import { open, run } from "./forms.js";

const FIELDS = [
  "a",
  "row.x",
  "row.y",
  { name: "box", type: "checkbox", choices: ["On"] },
  { name: "set", type: "radiobutton", choices: ["1", "02", "same", "same"] },
  { name: "combo", type: "combobox", choices: [{ label: "One", value: "1" }, "Two"] },
  { name: "list", type: "listbox", multiSelect: true, choices: ["p", "q", "r"] },
  { name: "go", type: "button" },
  { name: "sig", type: "signature" },
];
const PRELUDE =
  'var a = getField("a"), box = getField("box"), set = getField("set"), combo = getField("combo"), list = getField("list"), go = getField("go");';
const evaluate = (code: string) => run(PRELUDE + code, FIELDS);

test.each([
  ["020", 20],
  [" 12 ", 12],
  ["1e3", 1000],
  [".5", 0.5],
  ["-7.", -7],
  ["", ""],
  [" ", " "],
  ["1,5", "1,5"],
  ["12abc", "12abc"],
  ["0x1F", "0x1F"],
  ["Infinity", "Infinity"],
])("the text %j reads as %j, and is kept as it is", async (text, value) => {
  expect(await evaluate(`a.value = ${JSON.stringify(text)}; [a.value, a.valueAsString]`)).toEqual([
    value,
    text,
  ]);
});

test.each([
  ['[getField("nope"), getField(""), getField("x"), getField("a.1")]', [null, null, null, null]],
  ['getField("row").getArray().map(function (f) { return f.name; })', ["row.x", "row.y"]],
  ['getField("row").readonly = true; [getField("row.y").readonly, a.readonly]', [true, false]],
  ['a.mine = 3; [getField("a") === a, getField({ cName: "a" }).mine]', [true, 3]],
  [
    'getField("set.1").display = display.hidden; [set.display, getField("set.1").display, getField("set.1").name]',
    [0, 1, "set.1"],
  ],
  ['set.fillColor = color.red; getField("set.3").fillColor', ["RGB", 1, 0, 0]],
  ["[a.page, set.page, a.type, set.type]", [0, [0, 0, 0, 0], "text", "radiobutton"]],
  ["a.value = null; var blank = a.value; a.value = true; [blank, a.value]", ["", "true"]],
  ["a.hidden = true; var shown = a.display; a.hidden = false; a.print = false; [shown, a.display]", [1, 2]],
  ["a.comb = true; a.doNotScroll", true],

  [
    'box.value = "Yes"; var wrong = box.value; box.value = "On"; [wrong, box.value, box.isBoxChecked(0)]',
    ["Off", "On", true],
  ],
  ["box.checkThisBox(0); box.checkThisBox({ nWidget: 0, bCheckIt: false }); box.value", "Off"],
  [
    'set.checkThisBox(0); set.checkThisBox(0, false); var kept = set.value; set.value = ""; [kept, set.value]',
    [1, "Off"],
  ],
  ["set.value = 2; set.valueAsString", "02"],
  ["set.checkThisBox(3); [set.isBoxChecked(2), set.isBoxChecked(3)]", [false, true]],
  [
    "set.radiosInUnison = true; set.checkThisBox(3); [set.isBoxChecked(2), set.isBoxChecked(3)]",
    [true, true],
  ],
  ['box.checkThisBox(0); box.exportValues = ["Oui"]; [box.value, box.exportValues]', ["Oui", ["Oui"]]],
  ["set.defaultIsChecked(1); resetForm(); [set.isDefaultChecked(1), set.valueAsString]", [true, "02"]],

  ['combo.value = "One"; [combo.value, combo.currentValueIndices]', [1, 0]],
  ['combo.value = "other"; combo.currentValueIndices', -1],
  [
    "[combo.numItems, combo.getItemAt(0), combo.getItemAt(0, false), combo.getItemAt(-1)]",
    [2, "1", "One", "Two"],
  ],
  [
    'combo.insertItemAt("Zero"); combo.insertItemAt("Last", "9", -1); [combo.getItemAt(0), combo.getItemAt(3)]',
    ["Zero", "9"],
  ],
  ['combo.setItems(["x", ["Why", "y"]]); [combo.value, combo.getItemAt(1)]', ["x", "y"]],
  [
    "list.currentValueIndices = [2, 0]; [list.value, list.currentValueIndices]",
    [
      ["p", "r"],
      [0, 2],
    ],
  ],
  ['list.value = ["q"]; list.value = "missing"; list.value', "q"],
  ['list.value = "q"; list.deleteItemAt(); [list.value, list.numItems]', ["", 2]],
  ['list.value = "q"; list.clearItems(); [list.value, list.numItems]', ["", 0]],

  ['go.buttonSetCaption("Down", 1); [go.buttonGetCaption(), go.buttonGetCaption(1)]', ["", "Down"]],
  [
    'addIcon("i", go.buttonGetIcon()); go.buttonSetIcon(getIcon("i"), 2); [go.buttonGetIcon(2).name, icons.length]',
    ["i", 1],
  ],
  ["go.buttonImportIcon()", 1],
  [
    'var sig = getField("sig"); [sig.signatureValidate(), sig.signatureInfo().status, sig.getLock()]',
    [0, 0, null],
  ],

  [
    'a.richText = true; a.richValue = [{ text: "x<", fontWeight: 700 }, { text: "y" }]; [a.value, a.richValue[0].fontWeight, a.richValue[1].fontWeight]',
    ["x<y", 700, 400],
  ],
  [
    'a.richText = true; a.richValue = [{ text: "x", underline: true }]; a.value = "z"; a.richValue[0].underline',
    false,
  ],
  [
    "a.defaultStyle = { textSize: 9, underline: true }; [a.textSize, a.defaultStyle.underline, a.richValue]",
    [9, true, undefined],
  ],
])("%s", async (code, expected) => {
  expect(await evaluate(code)).toEqual(expected);
});

describe("a property keeps what it is given, also in the saved PDF", () => {
  test.each([
    [
      "a",
      {
        alignment: "right",
        borderStyle: "dashed",
        charLimit: 4,
        defaultValue: "d",
        display: 3,
        doNotScroll: true,
        doNotSpellCheck: true,
      },
    ],
    [
      "a",
      {
        fillColor: ["G", 0.5],
        strokeColor: ["CMYK", 1, 0, 0, 0],
        textColor: ["RGB", 0, 0, 1],
        lineWidth: 2,
        textSize: 9,
        textFont: "Courier",
      },
    ],
    [
      "a",
      {
        multiline: true,
        readonly: true,
        required: true,
        rect: [10, 50, 90, 20],
        rotation: 90,
        submitName: "s",
        userName: "Tip",
      },
    ],
    ["box", { style: "star", exportValues: ["Oui"] }],
    ["combo", { editable: true, commitOnSelChange: true }],
    [
      "go",
      {
        highlight: "push",
        buttonPosition: 6,
        buttonAlignX: 10,
        buttonAlignY: 90,
        buttonFitBounds: true,
        buttonScaleHow: 1,
        buttonScaleWhen: 2,
      },
    ],
  ])("%s %j", async (name, properties) => {
    const form = await open(FIELDS);
    const read = `Object.fromEntries(${JSON.stringify(Object.keys(properties))}.map((key) => [key, getField("${name}")[key]]))`;
    form.evaluate(`Object.assign(getField("${name}"), ${JSON.stringify(properties)}), 0`);
    expect(form.evaluate(read)).toEqual(properties);
    expect((await open(form.save())).evaluate(read)).toEqual(properties);
  });
});

test.each([
  ["go.alignment", /InvalidGetError: Field.alignment is for text fields, but "go" is a button/],
  ["go.required = true", /InvalidSetError/],
  ['a.name = "b"', /InvalidSetError: Field.name is read-only/],
  ['a.alignment = "middle"', /takes one of "left", "center", "right"/],
  ["a.display = undefined", /Field.display takes one of 0, 1, 2, 3/],
  ['a.fillColor = "red"', /takes a colour/],
  ["a.textColor = color.transparent", /cannot be transparent/],
  ["a.multiline = true; a.comb = true", /cannot be set on a multiline/],
  ["a.getItemAt(0)", /is for combobox and listbox fields/],
  ["combo.getItemAt(2)", /RangeError/],
  ["box.isBoxChecked()", /MissingArgError: Field.isBoxChecked needs its argument nWidget/],
  ['a.setAction("Click", "")', /cTrigger takes one of "MouseUp"/],
  ['removeField("a"); a.value', /The field "a" has been removed/],
])("%s throws", async (code, message) => {
  await expect(evaluate(code)).rejects.toThrow(message);
});

test("a property in the wrong case is kept, as in Acrobat, but the console says so", async () => {
  const form = await open(["a"]);
  expect(
    form.evaluate('var f = getField("a"); f.readOnly = true; f.mine = 1; [f.readOnly, f.readonly]'),
  ).toEqual([true, false]);
  expect(form.console).toEqual([
    'Field has no property readOnly, so setting it changes nothing. Did you mean "readonly"?',
  ]);
});

test("setAction replaces a script, and a calculation joins the order", async () => {
  const form = await open([
    "a",
    "b",
    { name: "go", type: "button", reader: { onClick: "app.alert('old');" } },
  ]);
  form.evaluate(
    `getField("b").setAction("Calculate", 'event.value = getField("a").value + 1'); getField("go").setAction("MouseUp", "app.alert('new')")`,
  );
  const saved = await open(form.save());
  for (const each of [form, saved]) {
    each.field("a").type("1");
    each.field("go").click();
    expect([each.field("b").value, each.alerts.map(({ message }) => message)]).toEqual(["2", ["new"]]);
  }
});

test("rect is in the space of the page as it is shown", async () => {
  const form = await open(formPdf({ 10: widget("/FT /Tx /T (a)") }, { page: "/Rotate 90" }));
  expect(form.evaluate('[getPageBox(), getField("a").rect]')).toEqual([
    [0, 612, 792, 0],
    [740, 562, 760, 362],
  ]);
  form.evaluate('getField("a").rect = [700, 562, 760, 362]');
  expect((await readPdf(form.save())).form.fields[0].widgets[0].rect).toEqual({
    x: 50,
    y: 700,
    width: 200,
    height: 60,
  });
});

test("a signed field is not passed off as valid or as blank", async () => {
  const form = await open(
    formPdf({ 10: widget("/FT /Sig /T (s) /V <</Type /Sig>> /Lock <</Action /Include /Fields [(a)]>>") }),
  );
  expect(form.evaluate('getField("s").getLock()')).toEqual({ action: "Include", fields: ["a"] });
  expect(() => form.evaluate('getField("s").signatureValidate()')).toThrow("does not model");
});

test("a rich text field's Keystroke can style what is committed", async () => {
  const keystroke =
    "if (event.willCommit) event.richValue[0].fontStyle = 'italic'; else event.richChange[0].text += '.';";
  const form = await open([{ name: "a", reader: { keystroke } }]);
  form.evaluate('getField("a").richText = true');
  form.field("a").type("xy");
  expect(form.evaluate('getField("a").richValue')).toMatchObject([{ text: "x.y.", fontStyle: "italic" }]);
});
