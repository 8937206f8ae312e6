// Faults that people have reported in other tools. Where the mistake is the author's, the shim shows it as a viewer would.
import { expect, test } from "vitest";
import { open, run, withDocumentScripts } from "./forms.js";

const calculated = (name: string, calculate: string, more = {}) => ({ name, reader: { calculate }, ...more });
const MONEY = { format: { type: "number", nDec: 2 } };

test("a sum logs a name that does not exist, and carries on (pdf.js 15270)", async () => {
  const form = await open(["a", calculated("sum", 'AFSimple_Calculate("SUM", ["a", "gone"]);')]);
  form.field("a").type("4");
  expect([form.field("sum").value, form.console]).toEqual(["4", [expect.stringContaining("gone")]]);
});

test("bad names and bad syntax in some calculations do not stop the others (pdf.js 18561)", async () => {
  const fields = [
    "a",
    calculated("b", 'event.value = getField("typo").value;'),
    calculated("c", "event.value = ;"),
    calculated("d", "event.value = 1;"),
  ];
  const form = await open(fields, { onError: "collect" });
  form.field("a").type("4");
  expect([form.field("d").value, form.errors.map(({ field }) => field)]).toEqual(["1", ["b", "c"]]);
});

test("an open script that sets display on null fails (pdf.js 16805)", async () => {
  await expect(
    open(withDocumentScripts({ hide: 'getField("nope").display = display.hidden;' })),
  ).rejects.toThrow(/TypeError.*display.*null/);
});

test("typing works although a field script uses an undefined global (pdf.js 19505)", async () => {
  const form = await open([{ name: "a", reader: { keystroke: "tab_next()" } }], { onError: "collect" });
  expect(form.field("a").type("abc").value).toBe("abc");
  expect(form.errors[0].message).toContain("tab_next");
});

test("+ joins values when one is blank, and AFSimple_Calculate does not", async () => {
  const joined = calculated(
    "joined",
    'event.value = getField("a").value + getField("b").value + getField("c").value;',
  );
  const form = await open([
    { name: "a", value: 4 },
    "b",
    "c",
    joined,
    calculated("sum", 'AFSimple_Calculate("SUM", "a, b, c");'),
  ]);
  form.field("c").type("4");
  expect(form.values).toMatchObject({ joined: "44", sum: "8" });
});

test("a blank divisor stores Infinity, which shows as blank with no alert", async () => {
  const form = await open([
    "a",
    "b",
    calculated("ratio", 'event.value = getField("a").value / getField("b").value;', MONEY),
  ]);
  form.field("a").type("10");
  expect([form.field("ratio").value, form.field("ratio").text, form.alerts]).toEqual(["Infinity", "", []]);
});

test("a computed string keeps its trailing zeros (pdf.js 17540)", async () => {
  const form = await open(["a", calculated("b", "event.value = (0.3).toFixed(3);")]);
  form.field("a").type("1");
  expect(form.field("b").text).toBe("0.300");
});

test("a box ticks with its own on-state (docassemble 285)", async () => {
  const form = await open([{ name: "box", type: "checkbox", choices: ["On"] }]);
  expect([form.field("box").check().value, form.field("box").uncheck().value]).toEqual(["On", "Off"]);
});

test("a total listed ahead of its input runs one edit behind", async () => {
  const form = await open([
    "a",
    calculated("total", 'event.value = getField("sub").value;'),
    calculated("sub", 'event.value = getField("a").value;'),
  ]);
  form.field("a").type("1").type("2");
  expect(form.values).toEqual({ a: "2", sub: "2", total: "1" });
});

test("typing in a calculated field is thrown away", async () => {
  const form = await open([calculated("total", "event.value = 5;")]);
  expect(form.field("total").type("9").value).toBe("5");
});

test("going back to the saved value calculates again (pdf.js 15753)", async () => {
  const form = await open([
    { name: "a", value: 24 },
    calculated("b", 'event.value = getField("a").value;', { value: 24 }),
  ]);
  expect(["48", "24"].map((text) => form.field("a").type(text) && form.field("b").value)).toEqual([
    "48",
    "24",
  ]);
});

test.each([
  ['/(a)/.test("a"); getField("a").value; RegExp.$1', "a"],
  ["({ a: 1 }).toSource()", "({a:1})"],
  ['AFExactMatch(/^\\d+$/, "12")', true],
])("%s works (pdf.js 15529, 12593, 15523)", async (code, value) => {
  expect(await run(code)).toBe(value);
});

test.each([
  ["dd", "16", "16"],
  ["dd.mm.yyyy", "1.9.2022", "01.09.2022"],
])("the picture %s reads %s by itself (pdf.js 14672)", async (param, typed, shown) => {
  const form = await open([{ name: "a", format: { type: "date", param } }]);
  expect(form.field("a").type(typed).text).toBe(shown);
});
