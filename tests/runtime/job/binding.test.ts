import { join } from "node:path";
import { expect, test } from "vitest";
import { loadTemplate, merge, readData } from "../../../src/entries/merge.js";
import { codesOf, collect, logOf, project, run } from "../../support/merging.js";
import { readPageTexts, readValues } from "../../support/pdfjs.js";

const valuesFor = async (fields, record, template = {}) =>
  (await run(template, [record], { fields })).first.values;

test("an item binds by its full name, flat or nested, or else by a unique ending", async () => {
  const fields = ["N.REM1", "N.REM2", "a.b.city", "a.total", "b.total"];
  const { first } = await run({}, [{ "N.REM1": "1", N: { REM2: 2 }, b: { city: "Łódź" }, total: 9 }], {
    fields,
  });
  expect(await readValues(first.pdf)).toMatchObject({
    "N.REM1": "1",
    "N.REM2": "2",
    "a.b.city": "Łódź",
    "a.total": "",
    "b.total": "",
  });
  expect(first.diagnostics).toMatchObject([
    { code: "unbound-data", message: expect.stringContaining('"a.total", "b.total"') },
  ]);
});

test("`data` maps a path to a field", async () => {
  const template = { fields: { "N.REM1": { data: "pay.gross" }, copy: { data: "pay.gross" } } };
  expect(await valuesFor(["N.REM1", "copy"], { pay: { gross: 5 } }, template)).toEqual({
    "N.REM1": "5",
    copy: "5",
  });
});

test("arrays fill indexed fields, and an index of 0 may be left out", async () => {
  const fields = ["form[0].page[0].f1[0]", "row.0.a", "row.1.a", "cell[0]", "cell[1]"];
  const values = await valuesFor(fields, { f1: "x", row: [{ a: 1 }, { a: 2 }], cell: [3, 4] });
  expect(Object.values(values)).toEqual(["x", "1", "2", "3", "4"]);
});

test("null is blank, and numbers and booleans are their text", async () => {
  expect(await valuesFor(["a", "b", "c"], { a: null, b: 1.5, c: false })).toEqual({
    a: "",
    b: "1.5",
    c: "false",
  });
});

test("two items for one field are an error, unless it takes several", async () => {
  const fields = ["x.name", { name: "tags", type: "list", options: ["a", "b", "c"] }];
  const { results } = await run(
    {},
    [{ name: "a", "x.name": "b" }, { name: ["a", "b"] }, { tags: ["a", "c"] }],
    { fields },
  );
  expect(results.map(codesOf)).toEqual([["duplicate-data"], ["duplicate-data"], []]);
  expect(results[2].values.tags).toEqual(["a", "c"]);
});

test("a check box takes its own state and the usual words, and refuses others", async () => {
  const given = ["Yes", true, "yes", 1, "x", "X", false, "no", 0, "", null, "Off", "maybe"];
  const { results } = await run(
    {},
    given.map((box) => ({ box })),
    { fields: [{ name: "box", type: "checkbox" }] },
  );
  expect(results.map((result) => result.values?.box)).toEqual([
    ...Array(6).fill("Yes"),
    ...Array(6).fill("Off"),
    undefined,
  ]);
  expect(results.at(-1).diagnostics).toMatchObject([{ code: "bad-value", field: "box", document: 13 }]);
});

test("radios and lists take an option in any case, and name the nearest to one that they lack", async () => {
  const fields = [
    { name: "card", type: "radio", options: ["Visa", "Mastercard"] },
    { name: "agree", type: "radio", options: ["Yes", "No"] },
    { name: "state", type: "dropdown", options: ["Ohio", "Utah"] },
  ];
  const { results } = await run(
    {},
    [
      { card: "visa", agree: false, state: "UTAH" },
      { card: "Visaa", state: "Ohoi" },
    ],
    { fields },
  );
  expect(results[0].values).toEqual({ card: "Visa", agree: "No", state: "Utah" });
  expect(results[1].diagnostics.map(({ hint }) => hint)).toEqual([
    expect.stringContaining('Did you mean "Visa"?'),
    expect.stringContaining('Did you mean "Ohio"?'),
  ]);
});

test("an item that binds to nothing is reported once, with the nearest name, unless a script reads it", async () => {
  const template = { merge: { dataMerged: "_logf(_data.Document.bonus._value)" } };
  const { results } = await run(template, [
    { nmae: "a", bonus: 1 },
    { nmae: "b", bonus: 2 },
  ]);
  expect(results.map(({ diagnostics }) => diagnostics)).toMatchObject([
    [{ severity: "warning", hint: 'Did you mean "name"?' }],
    [],
  ]);
});

test("a value that is too long is kept, with a warning", async () => {
  const { first } = await run({}, [{ zip: "123456" }], { fields: [{ name: "zip", maxLength: 5 }] });
  expect([first.values.zip, codesOf(first)]).toEqual(["123456", ["value-too-long"]]);
});

test.each(["d.xml", "d.json", "d.jsonl", "d.csv"])(
  "%s binds, and reads as _data.Document, like every other format",
  async (file) => {
    const files = {
      "d.xml": "<r><Document><pay><gross>5</gross></pay><name>A</name></Document></r>",
      "d.json": '[{ "pay": { "gross": 5 }, "name": "A" }]',
      "d.jsonl": '{ "pay.gross": 5, "name": "A" }\n',
      "d.csv": "\ufeffNAME ; Pay.Gross\r\nA;5\r\n",
    };
    const { folder, path } = await project(
      { merge: { dataMerged: "_logf(_data.Document.pay.gross._value)" } },
      { fields: ["name", "pay.gross"], files },
    );
    const [result] = (await collect(merge(await loadTemplate(path), readData(join(folder, file))))).results;
    expect([result.values, logOf(result), result.diagnostics]).toEqual([
      { name: "A", "pay.gross": "5" },
      ["5"],
      [],
    ]);
  },
);

const EURO = 'AFNumber_Format(2, 2, 0, 0, "", true);';

test("the form's own totals are stored and its formats drawn, whatever its calculation order", async () => {
  const fields = [
    { name: "total", C: 'event.value = twice(this.getField("sum").value);', F: EURO },
    { name: "sum", C: 'AFSimple_Calculate("SUM", ["a", "b"]);' },
    "a",
    "b",
  ];
  const template = {
    merge: {
      readyToPrint: "b._value = Number(b._value) + Number(sum._value)",
      endDocument: "_logf(total._value)",
    },
  };
  const options = { fields, flatten: true, documentScript: "function twice(n) { return 2 * n; }" };
  const { first } = await run(template, [{ a: 300, b: 8.5 }], options);
  expect([first.values.sum, first.values.total, logOf(first)]).toEqual(["617", "1234", ["1234"]]);
  expect((await readPageTexts(first.pdf))[0]).toContain("1.234,00");
});

test("a value that the form refuses fails its document and names the field", async () => {
  const { results } = await run({}, [{ age: 200 }, { age: 20 }], {
    fields: [{ name: "age", V: "AFRange_Validate(true, 0, true, 120);" }],
  });
  expect(results).toMatchObject([
    { ok: false, diagnostics: [{ field: "age", severity: "error" }] },
    { ok: true },
  ]);
});

test("a fault in the PDF's own script is a warning, an error when strict, and always one in the template's", async () => {
  const fields = ["a", { name: "b", C: 'event.value = this.getField("typo").value;' }];
  expect((await run({}, [{ a: 1 }], { fields })).first).toMatchObject({
    ok: true,
    diagnostics: [{ severity: "warning", field: "b" }],
  });
  expect((await run({}, [{ a: 1 }], { fields, strict: true })).first.ok).toBe(false);
  const own = { fields: { b: { reader: { calculate: 'throw new Error("no");' } } } };
  expect((await run(own, [{ a: 1 }], { fields })).first).toMatchObject({
    ok: false,
    diagnostics: [{ file: expect.stringContaining("t.form.yaml"), line: 6 }],
  });
});

test("Initialize() and Keystroke scripts are for the recipient, and do not run in a merge", async () => {
  const reader = 'function Initialize() { DO.doc.getField("name").value = "opened"; }';
  const { first } = await run({ reader }, [{ name: "data" }], {
    fields: [{ name: "name", K: "event.rc = false;", F: "event.value += '!';" }],
  });
  expect([first.values.name, first.diagnostics]).toEqual(["data", []]);
});

test("a character that no font has fails the document, naming it and the field", async () => {
  const { first } = await run({}, [{ name: "漢" }]);
  expect(first).toMatchObject({
    ok: false,
    diagnostics: [{ field: "name", message: expect.stringContaining("漢") }],
  });
});

test("a date that could be read two ways is remarked on once, and the option settles it", async () => {
  const options = { fields: [{ name: "due", F: 'AFDate_FormatEx("mm/dd/yyyy");' }] };
  const records = [{ due: "03/04/2026" }, { due: "05/06/2026" }];
  const guessed = await run({}, records, options);
  expect(guessed.results.flatMap(({ diagnostics }) => diagnostics)).toMatchObject([
    { hint: expect.stringContaining("--date-order") },
  ]);
  const { first } = await run({}, records, { ...options, dateOrder: "dmy" });
  expect([first.values.due, first.diagnostics]).toEqual(["04/03/2026", []]);
});

test("a grouped number in a field that has no format, and that a calculation reads, is remarked on", async () => {
  const fields = ["a", "b", { name: "sum", C: 'AFSimple_Calculate("SUM", ["a"]);' }];
  const { results } = await run({}, [{ a: "1,234.50" }, { a: "1234,5", b: "1,234.50" }], { fields });
  expect(results.map(({ diagnostics }) => diagnostics.map(({ field }) => field))).toEqual([["a"], []]);
});
