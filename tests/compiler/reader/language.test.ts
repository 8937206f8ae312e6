import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { positionIn } from "../../../src/compiler/index.js";
import { createForm } from "../../../src/model/index.js";
import { inFile, reader, refusal, runAsEs5 } from "../support.js";
import { EXPRESSIONS } from "./expressions.js";

test.each(EXPRESSIONS)("ES5 gives V8's answer to %s", async (expression) => {
  const script = `var result = JSON.stringify(${expression});`;
  const { payload } = await reader(script);
  expect(runAsEs5([payload.source]).result).toBe(runInNewContext(`${script} result`));
});

test("Object.groupBy is supplied", async () => {
  const { payload } = await reader('var result = Object.groupBy([1, 2, 3], (n) => (n % 2 ? "odd" : "even"))');
  expect({ ...runAsEs5([payload.source]).result }).toEqual({ odd: [1, 3], even: [2] });
});

test("a polyfill comes only when used, is not enumerable, and leaves the viewer's own alone", async () => {
  const { payload } = await reader(
    "var has = [1].includes(1), keys = []; for (var key in []) keys.push(key);",
  );
  expect(payload.source).not.toMatch(/padStart|"find"|__items|Map/);
  expect(runAsEs5([payload.source])).toMatchObject({ has: true, keys: [] });
  expect(runInNewContext(`${payload.source}; String([].includes)`)).toContain("native code");
});

test("ES5 is passed on as it was written", async () => {
  const text = "// Mine.\nvar  a = 010 ;\nwith (Math) a = max(a, 1)\n";
  const { payload, handlers } = await reader(text, { handlers: ["AFNumber_Format(2, 0, 0, 0, '', true)"] });
  expect(payload.source).toContain(text);
  expect(handlers[0].source).toBe("AFNumber_Format(2, 0, 0, 0, '', true)");
});

test("top-level names stay global and unrenamed, and nothing else takes a plain name", async () => {
  const { payload } = await reader({
    "main.ts": `"use strict";
      import { total as imported } from "./lib";
      export const total = (): number => imported() + 1;
      const id = "mine", ownKeys = { ...{ a: 1 }, b: 2 };
      export default function _inherits() { return "mine too"; }
      class Base { #secret = 1; #m() {} }
      export class Derived extends Base {}
      for (const color of ["red"]) { const total = color; stray = total; }
      const self = this, viaArrow = (() => this)();
      export { id as alias };`,
    "lib.ts": "export function total() { return 1; }",
  });
  const realm = runAsEs5([payload.source, "var sameThis = self === this && viaArrow === this"], {
    color: "viewer's",
  });
  expect([realm.total(), realm.id, realm.alias, realm._inherits(), realm.ownKeys, realm.stray]).toEqual([
    2,
    "mine",
    "mine",
    "mine too",
    { a: 1, b: 2 },
    "red",
  ]);
  expect(realm).toMatchObject({ color: "viewer's", sameThis: true });
  expect(
    Object.keys(realm)
      .filter((name) => !name.includes("$"))
      .sort(),
  ).toEqual(
    "Base DO Derived _inherits alias color id imported ownKeys sameThis self stray total viaArrow".split(" "),
  );
  expect(payload.source).not.toContain("use strict");
});

test("a field's script keeps its locals to itself, may return, and gets its polyfills from the payload", async () => {
  const { payload, handlers } = await reader("function total() { return 1 }", {
    handlers: [
      'const total = "7".padStart(2, "0"); out = [total, this.numFields]; if (out) return; out = 0',
      "var shared = () => 1",
    ],
  });
  const realm = runAsEs5([payload.source, ...handlers.map(({ source }) => source)], { numFields: 3 });
  expect([realm.out, realm.total(), realm.shared()]).toEqual([["07", 3], 1, 1]);
  expect(positionIn(handlers[1], { line: 1, column: 5 })).toEqual({
    file: inFile("t.yaml"),
    line: 2,
    column: 5,
  });
});

test.each([
  ["async function f() {}", "An async function"],
  ["var f = async () => {}", "An async function"],
  ["function* g() {}", "A generator"],
  ["new Promise(f)", "Promise"],
  ['fetch("x")', "fetch"],
  ["setTimeout(f, 1)", "setTimeout"],
  ["x = 1n", "A BigInt"],
  ["x = /(?<=a)b/", "A lookbehind"],
  ['x = new RegExp("(?<!" + a + ")b")', "A lookbehind"],
  ["x = /(?<year>a)/", "A named group"],
  ["x = /\\p{L}/u", "The regular expression flag u"],
  ["x = Math.fround(1)", "Math.fround"],
])("%s is an error at the author's line", async (line, what) => {
  const files = { "main.js": 'import "./lib.js";', "lib.js": `// one\n${line}; use(typeof f, typeof g);` };
  expect(await refusal(() => reader(files))).toMatchObject([
    {
      code: "unsupported-in-viewer",
      message: expect.stringContaining(what),
      file: inFile("lib.js"),
      line: 2,
    },
  ]);
});

test.each([
  "x = /[(?<=]\\(?<=/",
  'if (typeof Symbol === "function") x = Symbol.iterator',
  "function fetch() {} fetch()",
  "x = { Promise: 1 }.Promise; x.fetch()",
])("%s is allowed", async (text) => {
  expect((await reader(text)).payload.source).toContain(text);
});

test("a name that the form's own scripts define is not the browser's", async () => {
  const target = createForm({
    documentScripts: [
      { name: "own", script: { source: "function fetch() {}" } },
      { name: "bad", script: { source: "for each (" } },
    ],
  });
  expect((await reader("fetch()", { target, handlers: ["fetch()"] })).handlers).toHaveLength(1);
});

test("a document script cannot return", async () => {
  expect(await refusal(() => reader("\nif (a) return;"))).toMatchObject([
    { code: "syntax-error", line: 2, column: 8 },
  ]);
});

test("the payload's map leads through lowering to the author's line", async () => {
  const { payload } = await reader({
    "main.ts": '#include "b.ts"',
    "b.ts": "class A {\n  run(n: number) {\n    return `${n}` + culprit.x?.y;\n  }\n}",
  });
  const lines = payload.source.split("\n");
  const line = lines.findIndex((text) => text.includes("culprit.x"));
  expect(positionIn(payload, { line: line + 1, column: lines[line].indexOf("culprit.x") + 1 })).toEqual({
    file: inFile("b.ts"),
    line: 3,
    column: 21,
  });
  expect(positionIn(payload, { line: 4, column: 1 })).toBeUndefined();
});

test.each([`x = ${"(".repeat(50_000)}`, `x = a${".b()".repeat(50_000)}`])(
  "vast nesting is refused (%#)",
  async (text) => {
    expect(await refusal(() => reader(text))).toMatchObject([{ code: "syntax-error" }]);
  },
);
