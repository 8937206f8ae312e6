import { createContext, runInContext } from "node:vm";
import { expect, test } from "vitest";
import { compileMergeScript, positionIn } from "../../src/compiler/index.js";
import { type Files, inFile, project, refusal } from "./support.js";

async function load(files: Files, jobLevel = false) {
  const { source, context } = project(files);
  const script = await compileMergeScript(source, { ...context, jobLevel });
  const seen = { published: {}, thrown: [], watched: [] };
  const runtime = {
    publish: (name, get, set) => Object.defineProperty(seen.published, name, { get, set, enumerable: true }),
    thrown: (value) => (seen.thrown.push(value), value),
    watch: (value) => (seen.watched.push(value), value),
  };
  const body = runInContext(script.source, createContext(), "script")({ qty: 3 }, runtime);
  return { script, seen, run: () => body.call({ name: "carrier" }) };
}

test.each<[string, Files, unknown]>([
  ["sloppy code", { "a.js": "made = 010; with ({ x: 1 }) return made + x + qty // end" }, 12],
  ["this", { "a.ts": "export const name: string = this.name; return name" }, "carrier"],
  [
    "an enum and parameter properties",
    { "a.ts": "enum E { A = 4 }\nclass K { constructor(public e: E) {} }\nreturn new K(E.A).e" },
    4,
  ],
  [
    "each kind of import",
    {
      "a.ts":
        'import d, { n as m, type T } from "./b";\nimport * as all from "./b.js";\nimport data from "./c.json";\nreturn [d, m, all.n, data.x] as T',
      "b.ts": "export default 1; export const n: number = 2; export type T = unknown",
      "c.json": '{"x":3}',
    },
    [1, 2, 2, 3],
  ],
  [
    "an import from an included file's own folder",
    {
      "a.js": '#include "lib/b.js"\nreturn c',
      "lib/b.js": 'import { c } from "./c.js"',
      "lib/c.js": "export const c = 1",
      "c.js": "export const c = 2",
    },
    1,
  ],
  [
    "an import whose value changes",
    {
      "a.js": 'import { n, up } from "./b.js"; return [n, up(), n]',
      "b.js": "export let n = 0; export function up() { return n++ }",
    },
    [0, 0, 1],
  ],
  [
    "a module with a name of the script's",
    {
      "a.js": 'import { f as g } from "$L/b.js"; function f() { return 1 } return f() + g()',
      "lib/b.js": "export function f() { return 2 }",
    },
    3,
  ],
  [
    "imports that their module names in shorthand and in a class",
    {
      "a.js": 'import { K, n, all } from "./b.js"; return [K.make() instanceof K, n, all.n]',
      "b.js":
        "export class K { static make() { return new K() } } export const { n = 1 } = {}; export function f(f) {} export const all = { n };",
    },
    [true, 1, 1],
  ],
  [
    "a CommonJS package",
    {
      "a.js": 'import twice from "twice"; return twice(2)',
      "node_modules/twice/index.js": "module.exports = (n) => n * 2",
    },
    4,
  ],
  [
    "statements without semicolons",
    { "a.js": 'let a = 1\nimport "./b.js"\n[a] = [2]\nString(a)\nreturn a', "b.js": "" },
    2,
  ],
])("runs %s", async (_, files, expected) => {
  expect((await load(files)).run()).toEqual(expected);
});

test("a job-level script publishes its top-level names, live", async () => {
  const text =
    "let a = 1; const { b } = { b: 2 }; if (a) { var c = 3; let inner; function d() {} } class E {} function f(p) { var local; return a }";
  const { run, seen } = await load({ "a.js": text }, true);
  run();
  expect(Object.keys(seen.published).sort()).toEqual(["E", "a", "b", "c", "d", "f"]);
  Object.assign(seen.published, { a: 5 });
  expect(seen.published["f"]()).toBe(5);
});

test("publishing leaves a script strict, and a namespace leaves it its this", async () => {
  expect((await load({ "a.js": '"use strict"\nvar a; stray = 1' }, true)).run).toThrow(
    "stray is not defined",
  );
  const { run, seen } = await load(
    { "a.ts": "export namespace N { export const a = 1 }\nexport const b = this.name + N.a" },
    true,
  );
  run();
  expect(seen.published["b"]).toBe("carrier1");
});

test("thrown values and discarded results pass through the runtime", async () => {
  const { run, seen } = await load({
    "a.js": 'String(1); qty && void String(2); try { throw"a", "b" } catch {}',
  });
  run();
  expect(seen).toMatchObject({ watched: ["1", "2"], thrown: ["b"] });
});

test("a place in the output leads to the included or imported file", async () => {
  const { script } = await load({
    "a.js": '// one\n#include "b.ts"',
    "b.ts": 'import { f } from "./ö %41/c.ts";\nconst x: number = f(inB);',
    "ö %41/c.ts": "export function f(p: number): number {\n  return p + inC;\n}",
  });
  const lines = script.source.split("\n");
  const find = (word: string) => {
    const line = lines.findIndex((text) => text.includes(word));
    return positionIn(script, { line: line + 1, column: lines[line].indexOf(word) + 1 });
  };
  expect(find("inB")).toEqual({ file: inFile("b.ts"), line: 2, column: 21 });
  expect(find("inC")).toEqual({ file: inFile("c.ts"), line: 2, column: 14 });
  expect(find("__scope")).toBeUndefined();
  expect(script.files).toEqual([inFile("b.ts"), inFile("c.ts")]);
  expect(script.source).not.toContain("c.ts");
});

test.each<[Files, object]>([
  [{ "a.js": "ok();\n  }); (function () {" }, { code: "syntax-error", line: 2, column: 3 }],
  [{ "a.js": "if (a) {\n  b();\n" }, { message: "The script ends too soon.", line: 2 }],
  [{ "a.js": ' #include "b.js"' }, { hint: expect.stringContaining("first column") }],
  [{ "a.js": "let a: number" }, { hint: expect.stringContaining(".ts") }],
  [{ "a.ts": "\nlet é: = 1" }, { code: "syntax-error", line: 2, column: 8 }],
  [{ "a.js": '\nimport("./b.js")' }, { code: "syntax-error", line: 2 }],
  [{ "a.js": '\nimport "./gone.js"' }, { code: "import-not-found", file: inFile("a.js"), line: 2 }],
  [{ "a.js": 'import fs from "node:fs"' }, { hint: expect.stringContaining("Node") }],
  [
    { "a.js": '\nimport { no } from "./b.js"', "b.js": "export {}" },
    { code: "import-not-found", line: 2, column: 10 },
  ],
  [
    { "a.js": 'import "./b.js"', "b.js": '\n"é"; )' },
    { code: "syntax-error", file: inFile("b.js"), line: 2, column: 6 },
  ],
])("refuses %j", async (files, expected) => {
  expect(await refusal(() => load(files))).toMatchObject([expected]);
});

test("an import cannot leave the allowed folders", async () => {
  const { folder } = project({ "outside.json": "1" });
  const files = {
    "a.js": 'import "./b.js"',
    "b.js": `\nimport x from ${JSON.stringify(`${folder}/outside.json`)}`,
  };
  expect(await refusal(() => load(files))).toMatchObject([
    { code: "file-forbidden", file: inFile("b.js"), line: 2 },
  ]);
});
