import fc from "fast-check";
import { expect, test } from "vitest";
import { CalculationOrder } from "../../../src/compiler/index.js";
import { scriptAction } from "../../../src/model/index.js";
import { holdsFor } from "../../support/properties.js";
import { formOf, inFile, reader, refusal, textField } from "../support.js";

const calculated = (name: string, script) =>
  textField(name, { actions: { calculate: [scriptAction(script)] } });
const reading = (...names: string[]) =>
  `event.value = 0${names.map((name) => ` + this.getField("${name}").value`).join("")};`;

/** `added` and `own` give each field's Calculate script. Fields with the same text share a handler. */
async function orderOf(
  added: Record<string, string>,
  { payload = "" as string | Record<string, string>, own = {} } = {},
) {
  const texts = [...new Set(Object.values(added))];
  const program = await reader(payload, { handlers: texts });
  const fields = [
    ...Object.entries(own).map(([name, source]) => calculated(name, { source })),
    ...Object.entries(added).map(([name, text]) => calculated(name, program.handlers[texts.indexOf(text)])),
  ];
  return program.addTo({ ...formOf(...fields), calculationOrder: Object.keys(own) }).calculationOrder;
}

test.each<[string, string, (string | Record<string, string>)?]>([
  ["a name", reading("row.net")],
  ["a list", 'AFSimple_Calculate("SUM", ["input", "row.net"])'],
  ["a parent", 'AFSimple_Calculate("SUM", "row")'],
  ["a variable", 'const field = DO.doc.getField("row.net"); event.value = field?.valueAsString ?? 0'],
  [
    "a function's argument",
    'event.value = valueOf("row.net")',
    "const valueOf = (name) => DO.doc.getField(name)?.value",
  ],
  ["a loop", 'for (const part of ["net", "x"]) event.value += getField(`row.${part}`).value'],
  ["a name that cannot be told", "event.value = getField(app.response()).value"],
  ["a method", "event.value = new Sum().get()", 'class Sum { get() { return getField("row.net").value } }'],
  [
    "a getter",
    "event.value = sum.net",
    'class Sum { get net() { return getField("row.net").value } } const sum = new Sum()',
  ],
  [
    "an import",
    "event.value = net()",
    {
      "a.js": 'import { net } from "./b.js"',
      "b.js": 'export const net = () => DO.doc.getField("row.net").value',
    },
  ],
])("a total follows what it reads by %s", async (_, total, payload) => {
  expect(await orderOf({ total, "row.net": reading("input") }, { payload })).toEqual(["row.net", "total"]);
});

test("reads are followed into imports, loops and default arguments, so that no guess is needed", async () => {
  const payload = {
    "a.ts": 'export { num } from "./b";\nconst PARTS = ["tax", "net"];',
    "b.ts": "export const num = (name: string, blank = 0) => Number(DO.doc.getField(name)?.value || blank);",
  };
  const total = "event.value = 0; for (const part of PARTS) event.value += num(part)";
  const added = { total, tax: 'event.value = num("net") / 5', net: 'event.value = num("qty")' };
  expect(await orderOf(added, { payload })).toEqual(["net", "tax", "total"]);
});

test("scripts that cannot be followed are ordered by the names that they mention", async () => {
  const payload = {
    "a.js": 'export { Sum } from "./b.js"; export { total } from "./b.js";',
    "b.js": `export class Sum { of(...names) { return names.reduce((all, name) => all + getField(name).value, 0) } }
      export const total = () => new Sum().of("net", "tax");`,
  };
  const added = {
    total: "event.value = total()",
    tax: 'event.value = new Sum().of("net")',
    net: 'event.value = new Sum().of("qty")',
  };
  expect(await orderOf(added, { payload })).toEqual(["net", "tax", "total"]);
});

test("setting a field, showing it, or reading oneself is no cycle", async () => {
  const a = `${reading("a", "b")}`;
  const b = 'getField("a").display = display.visible; getField("a").value = 1; event.value = 2';
  expect(await orderOf({ a, b })).toEqual(["b", "a"]);
});

test("a function that branches on its caller is no cycle", async () => {
  const payload = `function calculate() { if (event.targetName == "a") { ${reading("b")} } else if (event.targetName == "b") { ${reading("c")} } else { ${reading("input")} } }
    function other() { if (event.targetName == "x") { ${reading("y")} } else { ${reading("x")} } }`;
  expect(
    (await orderOf({ a: "calculate()", b: "calculate()", x: "other()", y: "other()" }, { payload })).sort(),
  ).toEqual(["a", "b", "x", "y"]);
});

test("the form's own calculations keep their order around ours", async () => {
  const own = { late: reading("early"), early: "1", total: reading("ours"), input: "1" };
  expect(await orderOf({ ours: reading("input"), last: "1" }, { own })).toEqual([
    "late",
    "early",
    "input",
    "ours",
    "total",
    "last",
  ]);
});

test("twenty thousand rows that share scripts come before their total, and running balances stay in row order", async () => {
  const rows = Array.from({ length: 20_000 }, (_, row) => row);
  const payload =
    "const at = (row, leaf) => Number(getField(`Item[${row}].${leaf}`)?.value), row = () => +/\\d+/.exec(event.targetName)[0];";
  const added = Object.fromEntries([
    ["total", 'event.value = 0; for (let i = 0; i < 9; i++) event.value += at(i, "balance")'],
    ...rows.flatMap((row) => [
      [`Item[${row}].balance`, 'event.value = at(row() - 1, "balance") + at(row(), "amount")'],
      [`Item[${row}].amount`, 'event.value = at(row(), "qty") * 2'],
    ]),
  ]);
  const column = (leaf: string) => rows.map((row) => `Item[${row}].${leaf}`);
  expect(await orderOf(added, { payload })).toEqual([...column("amount"), ...column("balance"), "total"]);
});

test.each([
  [{ x: "1", a: reading("b"), b: reading("c"), c: reading("x", "a") }, {}, "a -> b -> c -> a", 2],
  [{ ours: reading("own") }, { own: reading("ours") }, "ours -> own -> ours", 1],
  [
    { total: 'AFSimple_Calculate("SUM", "row")', "row.a": reading("total") },
    {},
    "total -> row.a -> total",
    1,
  ],
])("a cycle is an error that shows its path", async (added, own, path, line) => {
  expect(await refusal(() => orderOf(added, { own }))).toMatchObject([
    { code: "calculation-cycle", message: expect.stringContaining(path), file: inFile("t.yaml"), line },
  ]);
});

test("a cycle among the form's own calculations is not ours to refuse", async () => {
  expect(await orderOf({ ours: reading("a") }, { own: { a: reading("b"), b: reading("a") } })).toEqual([
    "a",
    "b",
    "ours",
  ]);
});

test("in any form without a cycle, each field follows all that it reads, whatever else it might read", () => {
  const field = fc.record({
    reads: fc.array(fc.nat(7), { maxLength: 3 }),
    isVague: fc.boolean(),
    place: fc.nat(),
  });
  holdsFor(fc.array(field, { minLength: 1, maxLength: 8 }), (given) => {
    const fields = given.map((each, n) => ({
      ...each,
      name: `f${n}`,
      reads: each.reads.filter((m) => m < n).map((m) => `f${m}`),
    }));
    const scripted = fields
      .toSorted((a, b) => a.place - b.place)
      .map(({ name, reads, isVague }) =>
        calculated(name, { source: reading(...reads) + (isVague ? 'x = getField("f" + y).value' : "") }),
      );
    const order = new CalculationOrder([], () => true).applyTo(formOf(...scripted)).calculationOrder;
    expect(order).toHaveLength(fields.length);
    for (const { name, reads } of fields)
      for (const input of reads) expect(order.indexOf(input)).toBeLessThan(order.indexOf(name));
  });
});
