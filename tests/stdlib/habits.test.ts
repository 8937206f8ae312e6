import { expect, test } from "vitest";
import { loadTemplate } from "../../src/entries/merge.js";
import { codesOf, evaluate, project, run } from "../support/merging.js";

test.each([
  ['/(b+)/.test("abbc"); DOM("name[0]"); return RegExp.$1', "bb"],
  ["({ a: [1] }).toSource()", "({a:[1]})"],
  ["(1234567.891).toLocaleString()", "1,234,567.891"],
  ['(1234.5).toLocaleString("de-DE", { minimumFractionDigits: 2 })', "1.234,50"],
  ['(1234.5).toLocaleString("fr-FR")', "1\u00a0234,5"],
  ['new Date(2026, 2, 1).toLocaleDateString("en-GB", { dateStyle: "long" })', "1 March 2026"],
  ["new Date(NaN).toLocaleString()", "Invalid Date"],
  ['["b", "É", "a", "Z"].sort((a, b) => a.localeCompare(b)).join("")', "abÉZ"],
  ['_sprintf("%u %.1e %d", 1, 250, 3)', "1 2.5e+2 3"],
])("%s", async (script, expected) => {
  expect(await evaluate(script, {}, {}, { timeZone: "Asia/Tokyo" })).toBe(expected);
});

test("a locale that is malformed fails the document", async () => {
  await expect(evaluate('(1).toLocaleString("en_US")')).rejects.toThrow(/locale|language tag/i);
});

test.each([[["30"]], [["30", "40"]]])("rows with the lengths %j can be counted and read", async (lengths) => {
  const pages = [{ page: "P", children: [{ pane: "Item", repeat: true, children: [{ field: "length" }] }] }];
  const script = `return [Item, _document.Item, _data.Document.Item].map(function (rows) {
    for (var found = [], i = 0; i < rows.length; i++) found.push(rows[i].length._value);
    return found;
  })`;
  const record = { Item: lengths.map((length) => ({ length })) };
  expect(await evaluate(script, { pages }, record)).toEqual([lengths, lengths, lengths]);
});

test("a lone element's child named length is reached without an index", async () => {
  expect(await evaluate("_data.Document.box.length._value", {}, { box: { length: 30 } })).toBe("30");
});

test.each(['"x" * 2', '"$" + undefined * 2', "1 / 0", "{}"])(
  "a value of %s gives a warning",
  async (value) => {
    const { first } = await run({ merge: { dataMerged: `name._value = ${value};` } });
    expect(first.diagnostics).toMatchObject([{ code: "suspect-value", severity: "warning", line: 4 }]);
  },
);

test("counting up an entry of _cache that was never set gives a warning", async () => {
  const { first } = await run({ merge: { dataMerged: "_cache.count++;" } });
  expect(first.diagnostics).toMatchObject([
    { code: "suspect-value", message: "_cache.count is set to NaN." },
  ]);
});

test.each([[[]], [["1"]], [["1", "2"]]])("the rows %j have an array's methods", async (values) => {
  const pages = [{ page: "P", children: [{ pane: "Item", repeat: true, children: [{ field: "qty" }] }] }];
  const script = "[Item, _data.Document.Item || []].map((rows) => rows.map((row) => row.qty._value))";
  expect(await evaluate(script, { pages }, { Item: values.map((qty) => ({ qty })) })).toEqual([
    values,
    values,
  ]);
});

test("geometry and fonts can be set without `this.`", async () => {
  const field = { field: "name", merge: { startDocument: "_fontSize = 20; _width = '2in';" } };
  const pages = [{ page: "P", children: [field] }];
  expect(await evaluate("[name._fontSize, name._width]", { pages })).toEqual([20, 2_000_000]);
});

test("a value over a laid-out input's maxLength gives a warning", async () => {
  const pages = [{ page: "P", children: [{ field: "pin", input: "text", maxLength: 3 }] }];
  const { first } = await run({ pages }, [{ pin: "1234" }]);
  expect(first.diagnostics).toMatchObject([{ code: "value-too-long", field: "P.pin" }]);
});

test.each([
  ["Note._visible = false", /optional pane.*DOM\("Note"\)/],
  ["$X", /--define/],
])("the failure of %s says what to do", async (script, hint) => {
  const pages = [
    { page: "Sheet", children: [{ pane: "Note", optional: true, children: [{ field: "text" }] }] },
  ];
  await expect(evaluate(script, { pages })).rejects.toThrow(hint);
});

test.each([
  ["name = 5;", ["shadowed-field"]],
  ["name = name._value; _logf(name);", ["shadowed-field"]],
  ["name = 5; _document.name._value = name;", []],
  ["(function (name) { name = name._value; })(name);", []],
])("a variable with a field's name, in %s", async (dataMerged, codes) => {
  const { diagnostics } = await loadTemplate((await project({ merge: { dataMerged } })).path);
  expect(codesOf({ diagnostics })).toEqual(codes);
});
