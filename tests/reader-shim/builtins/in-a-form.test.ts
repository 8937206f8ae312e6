import { expect, test } from "vitest";
import { run } from "../../support/merging.js";
import { readPageTexts } from "../../support/pdfjs.js";

const MONEY = 'AFNumber_Format(2, 0, 0, 0, "$", true);';

async function merged(fields, record) {
  const { first } = await run({}, [record], { fields, flatten: true });
  expect(first.ok).toBe(true);
  const [drawn] = await readPageTexts(first.pdf);
  return { values: first.values, drawn: drawn.replace(/\s/g, "") };
}

test.each([
  ['"SUM", "a, b"', "0.3"],
  ['"SUM", ["a", "gone"]', "0.1"],
  ['"SUM", new Array("row", "a")', "7.6"],
  ['"PRD", "row"', "12.5"],
  ['"PRD", "a, blank"', "0"],
  ['"AVG", "a, blank, blank"', "0.033333"],
  ['"MIN", "row, b"', "0.2"],
  ['"MAX", "row"', "5"],
  ['"MAX", "gone"', "0"],
])("AFSimple_Calculate(%s) is %s", async (args, total) => {
  const fields = ["a", "b", "blank", "row.x", "row.y", { name: "total", C: `AFSimple_Calculate(${args});` }];
  const { values } = await merged(fields, { a: "0.1", b: "0.2", row: { x: "5", y: "2,5" } });
  expect(values.total).toBe(total);
});

test("a sum of amounts is stored plain and drawn formatted", async () => {
  const total = { name: "total", F: MONEY, C: 'AFSimple_Calculate("SUM", ["a", "b"]);' };
  const fields = [{ name: "a", F: MONEY }, { name: "b", F: MONEY }, total];
  expect(await merged(fields, { a: "$1,005", b: 2 })).toEqual({
    values: { a: "1005", b: "2", total: "1007" },
    drawn: "$1,005.00$2.00$1,007.00",
  });
});

test("a quotient with a blank divisor is drawn blank", async () => {
  const ratio = { name: "ratio", F: MONEY, C: 'event.value = getField("a").value / getField("b").value;' };
  expect((await merged(["a", "b", ratio], { a: 10 })).drawn).toBe("10");
});

test("a date is read by its picture, never by the engine's guess", async () => {
  const fields = [
    { name: "day", F: 'AFDate_FormatEx("dd");' },
    { name: "date", F: 'AFDate_FormatEx("dd.mm.yyyy");' },
  ];
  expect((await merged(fields, { day: "16", date: "1.9.2022" })).drawn).toBe("16" + "01.09.2022");
});

test("RegExp.$1 outlives the viewer's own matching, and for each runs", async () => {
  const C = `/([a-z]+) ([a-z]+)/.test(getField("name").value);
    for each (var name in ["name"]) getField(name + ".0").value;
    event.value = RegExp.$2 + ", " + RegExp.$1;`;
  expect((await merged(["name", { name: "sorted", C }], { name: "one two" })).values.sorted).toBe("two, one");
});

test.each([
  ['"ALL"', "a b"],
  ['"THESE", "a"', "a"],
  ['"EXCEPT", ["a"]', "b"],
])("AFSignature_Format(%s) locks %s", async (args, locked) => {
  const C = `event.value = "signed"; AFSignature_Format(${args});
    event.value = ["a", "b"].filter(function (name) { return getField(name).readonly; }).join(" ");`;
  expect((await merged(["a", "b", { name: "locked", C }], { a: "1" })).values.locked).toBe(locked);
});
