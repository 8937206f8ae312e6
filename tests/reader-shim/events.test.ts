import { describe, expect, test } from "vitest";
import { eventsOf, open, traced, traceOf } from "./forms.js";

const CYCLE = traced("keystroke", "validate", "format", "focus", "blur");
const MOUSE = traced("mouseEnter", "mouseDown", "focus", "onClick", "mouseExit", "blur");
const say = (...members: string[]) =>
  `console.println(JSON.stringify([${members.map((name) => `event.${name}`)}]));`;
const said = (form) => form.console.map((line) => JSON.parse(line));

describe("typing", () => {
  test("fires the events in Acrobat's order", async () => {
    const total = { ...traced("validate", "format"), calculate: 'event.value = getField("a").value * 2;' };
    const form = await open([
      { name: "a", reader: CYCLE },
      { name: "total", reader: total },
    ]);
    form.field("a").type("12");
    expect(traceOf(form).slice(2)).toEqual([
      'Focus a ""',
      'Keystroke a "" + "1"',
      'Keystroke a "1" + "2"',
      'Keystroke (commit) a "12"',
      'Validate a "12"',
      'Calculate total "" → "24"',
      'Validate total "24"',
      'Format total "24"',
      'Format a "12"',
      'Blur a "12"',
    ]);
  });

  test("tells each Keystroke the text, the change and the selection", async () => {
    const keystroke = say("value", "change", "selStart", "selEnd", "willCommit", "commitKey");
    const form = await open([{ name: "a", value: "old", reader: { keystroke } }]);
    form.field("a").type("xy\b");
    expect(said(form)).toEqual([
      ["old", "x", 0, 3, false, 0],
      ["x", "y", 1, 1, false, 0],
      ["xy", "", 1, 2, false, 0],
      ["x", "", -1, -1, true, 3],
    ]);
  });

  test.each([
    ["a refused key is dropped", 'if (event.change == "x") event.rc = false;', "1xa", "1a"],
    ["a script can replace the key", "event.change = event.change.toUpperCase();", "1xa", "1XA"],
    ["a script can move the selection", "event.selStart = event.selEnd = 0;", "a", "aold"],
    [
      "a script can replace the whole text at commit",
      'if (event.willCommit) event.value += "!";',
      "hi",
      "hi!",
    ],
    ["a refused commit keeps the old value", "event.rc = !event.willCommit;", "new", "old"],
    ["with every key refused, nothing is committed", "event.rc = event.willCommit;", "new", "old"],
    [
      "a character outside the basic plane is one key",
      "if (!event.willCommit) event.change += '.';",
      "😀a",
      "😀.a.",
    ],
  ])("%s", async (_, keystroke, typed, stored) => {
    const form = await open([{ name: "a", value: "old", reader: { keystroke } }]);
    expect(form.field("a").type(typed).value).toBe(stored);
  });

  test("a full field says what did not fit", async () => {
    const keystroke = `if (event.fieldFull) ${say("change", "changeEx")}`;
    const form = await open([{ name: "a", maxLength: 3, reader: { keystroke } }]);
    expect(form.field("a").type("abcd").value).toBe("abc");
    expect(form.field("a").paste("12345").value).toBe("123");
    expect(said(form)).toEqual([
      ["", "d"],
      ["123", "12345"],
    ]);
  });

  test.each([
    ["tab", 3, false],
    ["enter", 2, true],
    ["click", 1, false],
  ])("committing by %s", async (commit, key, keepsFocus) => {
    const form = await open([{ name: "a", reader: { validate: say("commitKey", "shift") } }]);
    expect(form.field("a").type("1", { commit, shift: true }).focused).toBe(keepsFocus);
    expect(said(form)).toEqual([[key, true]]);
  });

  test("what is pending shows, and is committed when the focus moves", async () => {
    const form = await open([{ name: "a", value: "5", format: { type: "number", nDec: 2 } }, "b"]);
    const a = form.field("a").type("1", { at: "end", commit: false });
    expect([a.value, a.text]).toEqual(["5", "51"]);
    form.field("b").focus();
    expect([a.value, a.text]).toEqual(["51", "51.00"]);
  });

  test("keys follow the focus when a script tabs on", async () => {
    const keystroke = 'if (!event.willCommit && AFMergeChange(event).length == 3) getField("b").setFocus();';
    const form = await open([{ name: "a", reader: { keystroke } }, "b"]);
    form.field("a").type("12345");
    expect(form.values).toEqual({ a: "123", b: "45" });
  });

  test("scripts that hand the focus back and forth are stopped", async () => {
    const to = (name) => ({ focus: `getField("${name}").setFocus();` });
    const form = await open([
      { name: "a", reader: to("b") },
      { name: "b", reader: to("a") },
    ]);
    expect(() => form.field("a").focus()).toThrow("keep passing the focus");
  });
});

describe("Validate and Format", () => {
  test("a refused value leaves the old one and its text, and calculates nothing", async () => {
    const a = {
      name: "a",
      value: "5",
      format: { type: "number", nDec: 1 },
      reader: { validate: "AFRange_Validate(true, 0, true, 10);" },
    };
    const form = await open([a, { name: "b", reader: { calculate: "event.value = 1;" } }]);
    expect(form.field("a").type("11").text).toBe("5.0");
    expect(form.values).toEqual({ a: "5", b: "" });
    expect(form.alerts).toHaveLength(1);
  });

  test("Validate sees the old value in the field, and may change the new one", async () => {
    const form = await open([
      { name: "a", value: "x", reader: { validate: "event.value += event.target.value;" } },
    ]);
    expect(form.field("a").type("y").value).toBe("yx");
  });

  test("Format changes only what shows, and runs on opening", async () => {
    const form = await open([{ name: "a", reader: { format: 'event.value = "<" + event.value + ">";' } }]);
    expect(form.field("a").text).toBe("<>");
    expect(form.field("a").type("1").toJSON()).toMatchObject({ value: "1", text: "<1>" });
  });
});

describe("Calculate", () => {
  const copy = (name, from) => ({ name, reader: { calculate: `event.value = getField("${from}").value;` } });

  test("does not run on opening, and names the field that started it", async () => {
    const form = await open(["a", { name: "b", reader: { calculate: "event.value = event.source.name;" } }]);
    expect(form.field("b").value).toBe("");
    form.field("a").type("1");
    expect(form.field("b").value).toBe("a");
  });

  test("waits while Doc.calculate is off", async () => {
    const form = await open(["a", copy("b", "a")]);
    form.evaluate("calculate = false");
    expect([form.field("a").type("1").value, form.field("b").value]).toEqual(["1", ""]);
    form.evaluate("this.calculate = true; calculateNow()");
    expect(form.field("b").value).toBe("1");
  });

  test("leaves the field alone when rc is cleared", async () => {
    const form = await open([{ name: "a", reader: { calculate: "event.value = 9; event.rc = false;" } }]);
    expect(form.field("a").type("1").value).toBe("1");
  });

  test("follows calcOrderIndex", async () => {
    const form = await open(["a", copy("c", "b"), copy("b", "a")]);
    form.evaluate('getField("b").calcOrderIndex = 0');
    form.field("a").type("7");
    expect(form.field("c").value).toBe("7");
  });
});

describe("assigning a value", () => {
  test("fires Validate, Calculate and Format, and nothing if it is the same", async () => {
    const form = await open([
      { name: "a", reader: CYCLE },
      { name: "b", reader: traced("calculate") },
    ]);
    form.evaluate('getField("a").value = 1; getField("a").value = "1";');
    expect(eventsOf(form).slice(2)).toEqual(["Validate a", "Calculate b", "Format a"]);
  });

  test("gives the running script its event back", async () => {
    const onClick = 'getField("a").value = 1; console.println(event.name + " " + event.targetName);';
    const form = await open([
      { name: "a", reader: CYCLE },
      { name: "go", type: "button", reader: { onClick } },
    ]);
    form.field("go").click();
    expect(form.console).toEqual(["Mouse Up go"]);
  });

  test("starts no pass within a pass", async () => {
    const form = await open([
      "a",
      "n",
      { name: "b", reader: { calculate: 'getField("n").value = +getField("n").value + 1;' } },
    ]);
    form.field("a").type("x");
    expect(form.field("n").value).toBe("1");
  });

  test("does not re-enter scripts that set each other, or themselves", async () => {
    const push = (name, to) => ({
      name,
      reader: { validate: `getField("${to}").value = +event.value + 1;` },
    });
    const form = await open([
      push("a", "b"),
      push("b", "a"),
      { name: "c", reader: { calculate: "event.target.value = 5;" } },
    ]);
    form.field("a").type("1");
    expect(form.values).toEqual({ a: "1", b: "2", c: "5" });
  });
});

describe("the mouse and lists", () => {
  test("a click fires the mouse events around the change of value", async () => {
    const form = await open([
      { name: "a", type: "checkbox", reader: { ...MOUSE, validate: ";", onClick: say("target.value") } },
    ]);
    form.field("a").check().check();
    expect(eventsOf(form)).toEqual([
      "Mouse Enter a",
      "Mouse Down a",
      "Focus a",
      "Validate a",
      "Mouse Up a",
      "console.println",
      "Mouse Exit a",
      "Blur a",
    ]);
    expect(said(form)).toEqual([["Yes"]]);
  });

  test("a second click clears a check box but not a radio button", async () => {
    const form = await open([
      { name: "box", type: "checkbox" },
      { name: "set", type: "radiobutton", choices: ["x", "y"] },
    ]);
    form.field("box").click().click();
    form.field("set").select("y").click({ widget: 1 });
    expect(form.values).toEqual({ box: "Off", set: "y" });
  });

  const choices = [
    { label: "France", value: "FR" },
    { label: "Spain", value: "ES" },
  ];

  test("picking an item is a Keystroke with its label and export value", async () => {
    const reader = {
      keystroke: say("value", "change", "changeEx", "willCommit", "keyDown"),
      validate: say("value"),
    };
    const form = await open([{ name: "a", type: "combobox", choices, value: "FR", reader }]);
    expect(form.field("a").select("Spain", { keyDown: true }).toJSON()).toMatchObject({
      value: "ES",
      text: "Spain",
    });
    expect(said(form)).toEqual([
      ["France", "Spain", "ES", false, true],
      ["Spain", "", "", true, true],
      ["Spain"],
    ]);
  });

  test.each([
    [true, "ES"],
    [false, ""],
  ])("with commitOnSelChange %s, a choice not yet left stores %j", async (commitOnSelect, value) => {
    const form = await open([{ name: "a", type: "listbox", choices, commitOnSelect }]);
    expect(form.field("a").select("ES", { commit: false }).value).toBe(value);
  });

  test("a label typed into an editable combo box stores its export value", async () => {
    const form = await open([{ name: "a", type: "combobox", editable: true, choices }]);
    expect([form.field("a").type("Spain").value, form.field("a").type("Peru").value]).toEqual(["ES", "Peru"]);
  });
});

test("all scripts share one global scope, in which this is the document", async () => {
  const declare =
    "var count = (count || 0) + 1; function twice(n) { return 2 * n; } let own = this.numFields;";
  const form = await open([{ name: "a", type: "button", reader: { onClick: declare } }]);
  form.field("a").click().click();
  expect(form.evaluate("[twice(count), typeof own, String(this), getField('a').doc === this]")).toEqual([
    4,
    "undefined",
    "[object Doc]",
    true,
  ]);
});

test("a sum of Acrobat's own making misses no change, though it is run only when it has to be", async () => {
  const form = await open([
    "other",
    "row.a",
    { name: "sum", reader: { calculate: 'AFSimple_Calculate("SUM", "row");' } },
  ]);
  const sumAfter = (code: string) => (
    form.evaluate(`${code}; getField("other").value += "x"`),
    form.field("sum").value
  );
  expect(sumAfter('getField("row.a").value = 1')).toBe("1");
  expect(sumAfter('getField("sum").value = 9')).toBe("1");
  expect(eventsOf(form).at(-1)).toBe("Calculate sum");
  expect(sumAfter('addField("row.b", "text", 0, [0, 9, 9, 0]).value = 2')).toBe("3");
  expect(sumAfter('removeField("row.a")')).toBe("2");
  expect(sumAfter('getField("sum").setAction("Calculate", "event.value = 7")')).toBe("7");
});
