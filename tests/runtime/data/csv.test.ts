import { expect, it } from "vitest";
import { read } from "./support.js";

const ROWS = [
  { name: "Ann", amount: "1,50" },
  { name: "Bo", amount: "2" },
];

it.each([
  ["commas", 'name,amount\nAnn,"1,50"\nBo,2'],
  ["semicolons", "name;amount\nAnn;1,50\nBo;2"],
  ["tabs", "name\tamount\nAnn\t1,50\nBo\t2"],
  ["a sep= line", "sep=:\nname:amount\nAnn:1,50\nBo:2"],
  ["a title", "Customers, March\n\nname;amount\nAnn;1,50\nBo;2"],
  ["a padded title", "Customers;\n;\nname;amount\nAnn;1,50\nBo;2"],
  ["a title as wide as the table", "Printed:;Monday\nname;amount\nAnn;1,50\nBo;2"],
  ["a title that is a field's name", "Amount\nname;amount\nAnn;1,50\nBo;2"],
  ["empty rows", "\nname;amount\n\nAnn;1,50\n;\n \nBo;2\n\n"],
  ["stray spaces", ' name , "amount" \n Ann , "1,50" \nBo,2 '],
  ["a delimiter ending each line", "name;amount;\nAnn;1,50;\nBo;2;"],
  ["a delimiter ending each row", "name;amount\nAnn;1,50;\nBo;2;"],
])("reads %s", async (_, text) => {
  const knownNames = ["Page1.NAME", "amount"];
  expect(await read(text, { knownNames })).toMatchObject({ rows: ROWS, warnings: [], error: undefined });
});

it("says when only its shape marks a title", async () => {
  expect(await read("Customers\nname;amount\nAnn;1,50\nBo;2")).toMatchObject({
    rows: ROWS,
    warnings: [{ code: "csv-title", line: 2 }],
  });
});

it("does not take a row that is too wide for the header", async () => {
  expect((await read("name,amount\nAnn,1,50\nBo,2,50")).rows).toEqual(["invalid-csv:2", "invalid-csv:3"]);
});

it("keeps commas in a table of one column", async () => {
  expect((await read("amount\n1,5\n2,5")).rows).toEqual([{ amount: "1,5" }, { amount: "2,5" }]);
});

it("asks when two delimiters fit alike", async () => {
  const text = "a,b;c\n1,2;3";
  expect((await read(text)).error).toMatchObject({
    code: "ambiguous-delimiter",
    hint: expect.stringContaining("--delimiter"),
  });
  expect((await read(text, { delimiter: ";" })).rows).toEqual([{ "a,b": "1,2", c: "3" }]);
  expect((await read(text, { knownNames: ["a"] })).rows).toEqual([{ a: "1", "b;c": "2;3" }]);
});

it("reads quotes as spreadsheets write them", async () => {
  const { rows } = await read('a,b,c,d,e,f\n="007","=""08""",5" nail," pad ","""x""\ny",=1+1');
  expect(rows).toEqual([{ a: "007", b: "08", c: '5" nail', d: " pad ", e: '"x"\ny', f: "=1+1" }]);
});

it("keeps headings flat, in their own case, and marks them", async () => {
  const { records } = await read('sep=,\n\nN.Rem1,__proto__\n"1\n1",2\n\n3,4');
  expect(records.map(({ line }) => line)).toEqual([4, 7]);
  expect(records[1]).toMatchObject({
    ignoreCase: true,
    root: { children: [{ name: "N.Rem1" }, { name: "__proto__", value: "4" }] },
  });
});

it("fails a row that is too long or a lone note, and warns of a short one", async () => {
  const { rows, warnings } = await read("a,b,c\n1,2,3\n1,2,3,4\n1,2\n1,2,3\nEnd of report");
  const whole = { a: "1", b: "2", c: "3" };
  expect(rows).toEqual([whole, "invalid-csv:3", { ...whole, c: "" }, whole, "invalid-csv:6"]);
  expect(warnings).toMatchObject([{ code: "csv-short-row", line: 4 }]);
});

it("warns of repeated and missing headings", async () => {
  const { records, warnings } = await read("a,,a\n1,2,3");
  expect(records[0].root.children.map(({ value }) => value)).toEqual(["1", "3"]);
  expect(warnings.map(({ code }) => code)).toEqual(["csv-repeated-column", "csv-unnamed-column"]);
});

it("does not let an open quote join rows silently", async () => {
  expect((await read('a,b\n1,"x\n2,"y"\n3,z')).rows).toEqual(["invalid-csv:2", { a: "3", b: "z" }]);
  expect(await read('a,b\n1,x\n2,"y\n3,z')).toMatchObject({
    rows: [{ a: "1", b: "x" }],
    error: { code: "invalid-csv", line: 3 },
  });
});

it("stops at a row past the size limit", async () => {
  const { rows, error } = await read(`a,b\n1,2\n${"x".repeat(500)},3`, { limits: { recordSize: 100 } });
  expect(rows).toHaveLength(1);
  expect(error).toMatchObject({
    code: "record-too-large",
    line: 3,
    hint: expect.stringContaining("recordSize"),
  });
});

it("warns of a row of totals", async () => {
  expect((await read("a,b\nAnn,1\nTotal,1")).warnings).toMatchObject([{ code: "csv-total-row", line: 3 }]);
});

it("skips the header of a second file that was joined to the first", async () => {
  expect(await read("a,b\n1,2\n\ufeffa,b\n3,4")).toMatchObject({
    rows: [{ a: "1" }, { a: "3" }],
    warnings: [{ code: "csv-repeated-header", line: 3 }],
  });
});

it("warns of a long number that a spreadsheet has rounded", async () => {
  const { warnings } = await read("a;b\n1.23457E+11;1.2E+3\n4,11111E+15;1.23456789012E+11");
  expect(warnings).toMatchObject([2, 3].map((line) => ({ code: "csv-rounded-number", line })));
});
