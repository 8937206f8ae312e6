import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { recordOf } from "../../../src/runtime/data/index.js";
import { pairsOf, read } from "./support.js";

describe("JSON", () => {
  it("keeps numbers as they are written", async () => {
    const { records } = await read('{"a": 12345678901234567890, "b": 1.10, "c": -1E3, "d": "1.10"}');
    expect(records[0].root.children).toEqual([
      { name: "a", value: "12345678901234567890", numeric: true },
      { name: "b", value: "1.10", numeric: true },
      { name: "c", value: "-1E3", numeric: true },
      { name: "d", value: "1.10" },
    ]);
  });

  it("reads an array as a repeated element", async () => {
    const { records } = await read('{"Item": [{"q": 1}, {"q": null}], "none": [], "__proto__": true}');
    expect(pairsOf(records[0].root)).toEqual([
      ["Item", [["q", "1"]]],
      ["Item", [["q", ""]]],
      ["__proto__", "true"],
    ]);
  });

  it("gives the tree that JSON.parse leads to", async () => {
    const objects = fc.array(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 })), { maxLength: 3 });
    const property = fc.asyncProperty(objects, fc.nat(2), async (objects, indent) => {
      const text = JSON.stringify(objects, null, indent);
      const { records } = await read(text, { chunkSize: 5 });
      expect(records.map(({ root }) => root)).toEqual(
        JSON.parse(text).map((object) => recordOf(object).data.root),
      );
    });
    await fc.assert(property, { seed: 2, numRuns: 100 });
  });

  it.each([
    ['{"Document": [{"a": 1}, {"a": 2}]}', {}],
    ['[{"Document": {"a": 1}}, {"a": 2}]', {}],
    ['{\n"a": 1\n}\n{\n"a": 2\n}', {}],
    ['{"count": 2, "page": {"rows": [{"a": 1}, {"a": 2}]}}', { documentTag: "rows" }],
  ])("finds two records in %j", async (text, options) => {
    expect((await read(text, options)).rows).toEqual([{ a: "1" }, { a: "2" }]);
  });

  it("fails a bad element alone, at its line", async () => {
    const { rows } = await read('[{"a": 1},\n{"a":\n oops},\n"text", 5,\n{"a": "C:\\dir"},\n{"a": 2}]');
    expect(rows).toEqual([
      { a: "1" },
      "invalid-json:3",
      "invalid-json:4",
      "invalid-json:4",
      "invalid-json:5",
      { a: "2" },
    ]);
  });

  it("fails a bad line alone", async () => {
    expect((await read('{"a": 1}\n{"a": "x\n{"a": 2}')).rows).toEqual([
      { a: "1" },
      "invalid-json:2",
      { a: "2" },
    ]);
  });

  it.each(['[{"a": 1},\n{"a": 2', '[{"a": 1},\n', '[{"a": 1}\n{"a": 2}]', '[{"a": 1},\n{"a": "x\n}]'])(
    "gives what comes before the break in %j",
    async (text) => {
      expect(await read(text)).toMatchObject({
        rows: [{ a: "1" }],
        error: { code: "invalid-json", line: 2 },
      });
    },
  );

  it("fails only the records that are past a limit", async () => {
    const deep = `{"a":${"[".repeat(20_000)}${"]".repeat(20_000)}}`;
    const { rows } = await read(`[${deep},\n{"a":"${"x".repeat(60_000)}"},\n{"a":1}]`, {
      limits: { recordSize: 50_000 },
      chunkSize: 1000,
    });
    expect(rows).toEqual(["record-too-deep:1", "record-too-large:2", { a: "1" }]);
  });
});

describe("recordOf", () => {
  it("turns values into text", () => {
    const shared = { x: 1 };
    const { root } = recordOf({
      big: 10n ** 20n,
      when: new Date("2026-03-01T09:00:00Z"),
      money: { toJSON: () => "1.50" },
      absent: undefined,
      tags: new Set(["a", false]),
      map: new Map([["k", null]]),
      twice: [shared, shared],
    }).data;
    expect(pairsOf(root)).toEqual([
      ["big", "100000000000000000000"],
      ["when", "2026-03-01T09:00:00.000Z"],
      ["money", "1.50"],
      ["tags", "a"],
      ["tags", "false"],
      ["map", [["k", ""]]],
      ["twice", [["x", "1"]]],
      ["twice", [["x", "1"]]],
    ]);
  });

  it("unwraps a Document object, but not a field of that name", () => {
    expect(pairsOf(recordOf({ Document: { a: "1" } }).data.root)).toEqual([["a", "1"]]);
    expect(pairsOf(recordOf({ Document: "passport" }).data.root)).toEqual([["Document", "passport"]]);
  });

  const loop = { a: {} };
  loop.a.b = loop;
  it.each([
    [loop, '"a.b" is an object that holds itself'],
    [{ a: { f() {} } }, '"a.f" is a function'],
    [{ a: NaN }, '"a" is NaN'],
    [{ a: new Date("x") }, "an invalid Date"],
    [{ a: Promise.resolve() }, "a promise"],
    [{ a: Buffer.from("x") }, "binary data"],
    [[{ a: 1 }], "must be one object"],
    [{ Document: [{}, {}] }, "must be one object"],
    ["text", "must be one object"],
    [null, "must be one object"],
  ])("makes a fault of case %#", (object, message) => {
    expect(recordOf(object).data.fault.message).toContain(message);
  });

  it("keeps to the limits", () => {
    expect(recordOf({ a: { b: {} } }, { recordDepth: 2 }).data.fault.code).toBe("record-too-deep");
    expect(recordOf({ a: "x".repeat(99) }, { recordSize: 50 }).data.fault.code).toBe("record-too-large");
  });
});
