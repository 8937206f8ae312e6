import { describe, expect, onTestFinished, test } from "vitest";
import { createField, withFields } from "../../src/model/index.js";
import { formOfList } from "../../src/reader-shim/driver/field-list.js";
import { prepareScripts } from "../../src/reader-shim/index.js";
import { TimeBudget } from "../../src/sandbox/index.js";

const MONEY = { format: { type: "number", nDec: 2, sepStyle: 0, currency: "$", currencyPrepend: true } };
const calculated = (name, calculate, more = {}) => ({ name, reader: { calculate }, ...more });
const fieldIn = (form, name) => form.fields.find((field) => field.name === name);
const withValues = (form, values) =>
  withFields(
    form,
    Object.entries(values).map(([name, value]) => ({ ...fieldIn(form, name), value, formatted: undefined })),
  );

async function template(list, library = undefined) {
  const form = {
    ...formOfList(list),
    documentScripts: library ? [{ name: "lib", script: { source: library } }] : [],
  };
  const prepared = await prepareScripts(form);
  async function start(world = {}) {
    const scripts = await prepared.open(world);
    onTestFinished(() => scripts.close());
    return scripts;
  }
  return {
    form,
    prepared,
    start,
    settle: async (values, world = {}) => (await start(world)).settle(withValues(form, values)),
  };
}

const valuesOf = ({ form }) => Object.fromEntries(form.fields.map(({ name, value }) => [name, value]));

test("totals are stored and formatted, and what is untouched is shared (pypdf 2015)", async () => {
  const { form, settle } = await template([
    { name: "a", ...MONEY },
    "b",
    { name: "idle", ...MONEY },
    calculated("sum", 'AFSimple_Calculate("SUM", "a,b");', MONEY),
  ]);
  const settled = await settle({ a: "5", b: "2" });
  expect(settled.form.fields).toMatchObject([
    { formatted: "$5.00" },
    {},
    {},
    { value: "7", formatted: "$7.00" },
  ]);
  expect(settled.form.fields[2]).toBe(form.fields[2]);
  expect(settled.form.fields[3].widgets).toBe(form.fields[3].widgets);
  expect(settled.diagnostics).toEqual([]);
});

test("Validate sees all the new values, and a refusal names the field and quotes the alert", async () => {
  const validate =
    'if (+event.value > getField("most").value) { app.alert("Too\\nmany."); event.rc = false; }';
  const { settle } = await template([{ name: "n", reader: { validate, keystroke: "throw 1" } }, "most"]);
  expect((await settle({ n: "5", most: "6" })).diagnostics).toEqual([]);
  expect((await settle({ n: "5", most: "4" })).diagnostics).toEqual([
    { code: "value-refused", severity: "error", field: "n", message: 'The field "n" refused "5": Too many.' },
  ]);
});

describe("the calculation order", () => {
  test.each([
    ["a script", (from) => `event.value = getField("${from}").value * 2;`],
    ["a product", (from) => `AFSimple_Calculate("PRD", new Array ("${from}", "two"));`],
    [
      "simplified notation",
      (from) => `/** BVCALC ${from}*2 EVCALC **/event.value=AFMakeNumber(getField("${from}").value)*2`,
    ],
  ])("is repeated until it rests, for %s", async (_, double) => {
    const { settle } = await template([
      "a",
      { name: "two", value: 2 },
      calculated("d", double("c")),
      calculated("c", double("b")),
      calculated("b", double("a")),
    ]);
    expect(valuesOf(await settle({ a: "1" }))).toMatchObject({ b: "2", c: "4", d: "8" });
  });

  test("a sum is taken again when a Validate script changes its input", async () => {
    const sum = {
      name: "sum",
      reader: { calculate: 'AFSimple_Calculate("SUM", "row");', validate: 'getField("row.fee").value = 5;' },
    };
    expect(valuesOf(await (await template(["row.a", "row.fee", sum])).settle({ "row.a": "1" })).sum).toBe(
      "6",
    );
  });

  test.each([
    ["calculation-unsettled", { calculate: "event.value = +event.value + 1;" }, "100"],
    ["not-a-number", { calculate: 'event.value = 10 / getField("a").value;' }, ""],
    ["result-refused", { calculate: "event.value = 5;", validate: "event.rc = false;" }, ""],
    ["script-error", { calculate: "missing();" }, ""],
  ])("warns of %s once", async (code, reader, value) => {
    const settled = await (
      await template(["a", { name: "b", reader }, calculated("c", "event.value = 1;")])
    ).settle({});
    expect(settled.diagnostics).toMatchObject([{ code, severity: "warning", field: "b" }]);
    expect(valuesOf(settled)).toMatchObject({ b: value, c: "1" });
  });
});

test("a later change settles the same way, and keeps what scripts did", async () => {
  const a = {
    name: "a",
    reader: { validate: 'getField("b").display = display.hidden; count = (this.count || 0) + 1;' },
  };
  const { form, start } = await template([
    a,
    "other",
    calculated("b", 'event.value = getField("other").value + "/" + count;'),
  ]);
  const scripts = await start();
  const first = await scripts.settle(withValues(form, { a: "1" }));
  expect((await scripts.settle(first.form)).form).toBe(first.form);
  const second = await scripts.settle(withValues(first.form, { other: "x" }));
  expect(fieldIn(second.form, "b")).toMatchObject({ value: "x/1", widgets: [{ display: "hidden" }] });
});

describe("document scripts", () => {
  const USES = ["a", calculated("b", "event.value = result();")];

  test("are loaded for their functions only, and nothing leaks from one document to the next", async () => {
    const library =
      'var seen = {}, a = getField("a"); a.readonly = true; a.value = "set"; function result() { seen[a.value] = 1; return Object.keys(seen) + FILLWRIGHT_MERGING; }';
    const { settle } = await template(USES, library);
    expect(valuesOf(await settle({ a: "x" })).b).toBe("xtrue");
    expect(valuesOf(await settle({ a: "y" })).b).toBe("ytrue");
    const { form } = await settle({});
    expect([form.fields[0].readOnly, form.fields[0].value, form.fields[1].value]).toEqual([
      undefined,
      "",
      "true",
    ]);
  });

  test.each([
    ['getField("a").value', "7"],
    ["Date.now()", "1000"],
    ["Math.random()", "0.5"],
    ["new Date(0).getHours()", "9"],
  ])("top-level code sees the document's own %s", async (expression, value) => {
    const { settle } = await template(
      USES,
      `var early = ${expression}; getField("a").hidden = true; function result() { return early; }`,
    );
    const { form } = await settle({ a: "7" }, { now: () => 1000, random: () => 0.5, timeZone: "Asia/Tokyo" });
    expect([form.fields[1].value, form.fields[0].widgets[0].display]).toEqual([value, "visible"]);
  });

  test("fields that top-level code adds or removes do not reach the output", async () => {
    const { settle } = await template(
      USES,
      'addField("new", "text", 0, [0, 9, 9, 0]); removeField("a"); function result() { return getField("a").value; }',
    );
    expect(valuesOf(await settle({ a: "7" }))).toEqual({ a: "7", b: "7" });
  });

  test("one that fails is a warning, once for the template", async () => {
    const { prepared, settle } = await template(USES, "function result() { return 1; } missing();");
    expect(prepared.diagnostics).toMatchObject([
      { severity: "warning", message: expect.stringContaining('"lib"') },
    ]);
    expect((await settle({})).diagnostics).toEqual([]);
  });
});

test("a document may bring fields and scripts of its own; a blank one is not validated", async () => {
  const { form, start } = await template([]);
  const rows = Array.from({ length: 5000 }, (_, row) =>
    createField({ name: `row.${row}`, type: "text", value: "2" }),
  );
  const own = formOfList([
    { name: "blank", reader: { validate: "event.rc = false;" } },
    calculated("sum", 'total("row");', MONEY),
  ]);
  const documentScripts = [
    { name: "late", script: { source: 'function total(name) { AFSimple_Calculate("SUM", name); }' } },
  ];
  const scripts = await start();
  const settled = await scripts.settle({
    ...form,
    ...own,
    documentScripts,
    fields: [...rows, ...own.fields],
  });
  expect([fieldIn(settled.form, "sum").formatted, settled.diagnostics]).toEqual(["$10,000.00", []]);
  const shorter = await scripts.settle({ ...settled.form, fields: settled.form.fields.slice(4000) });
  expect(fieldIn(shorter.form, "sum").value).toBe("2000");
});

test("a runaway script fails its own document only", async () => {
  const { form, start, settle } = await template([
    { name: "a", reader: { validate: 'while (event.value == "loop") {}' } },
  ]);
  const scripts = await start();
  scripts.reset(new TimeBudget(200));
  expect((await scripts.settle(withValues(form, { a: "loop" }))).diagnostics).toMatchObject([
    { code: "script-timeout", severity: "error" },
  ]);
  expect((await settle({ a: "fine" })).diagnostics).toEqual([]);
});

test.each([
  ["100", ["value-overruled"]],
  ["n/a", ["value-overruled"]],
  ["3.30", ["value-overruled"]],
  ["3.33", []],
  ["0.00", []],
  ["", []],
])("a calculated field of 10 / 3 that is given %j", async (third, codes) => {
  const { settle } = await template(["a", calculated("third", "event.value = getField('a').value / 3;")]);
  const { diagnostics } = await settle({ a: "10", third });
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
});

test("a calculation that removes a field leaves the untouched ones after it unformatted", async () => {
  const idle = { name: "idle", reader: { format: "event.value = 'placeholder';" } };
  const { settle } = await template(["spare", "a", calculated("b", "removeField('spare');"), idle]);
  const { form } = await settle({ a: "1" });
  expect(form.fields.map(({ name }) => name)).toEqual(["a", "b", "idle"]);
  expect(fieldIn(form, "idle").formatted).toBeUndefined();
});
