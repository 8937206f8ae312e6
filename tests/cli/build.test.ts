import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, onTestFinished, test, vi } from "vitest";
import { compile, lint } from "../../src/entries/compiler.js";
import { createPage, scriptsOf } from "../../src/model/index.js";
import { blankPdf, readPdf } from "../../src/pdf/index.js";
import { formOf, runAsEs5 } from "../compiler/support.js";
import { COMMAND, fillwright } from "../support/cli.js";
import { tempFolder } from "../support/folders.js";

const blank = () =>
  blankPdf().write({
    ...formOf("a", "total"),
    pages: [createPage()],
    documentScripts: [{ name: "own", script: { source: "function own() {}" } }],
  });

test("writes ES5 and its map, with packages from above the script's folder", async () => {
  const cwd = tempFolder({
    "src/my form.ts": 'import twice from "twice";\nexport const answer: number = twice(21);\n',
    "node_modules/twice/package.json": '{ "exports": { "import": "./esm.js" } }',
    "node_modules/twice/esm.js": "export default (n) => n * 2;",
  });
  const result = await fillwright(["build", "my form.ts", "--out", "../out/form.js"], {
    cwd: join(cwd, "src"),
  });
  expect(result).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Wrote .*form\.js\.\n$/),
    stderr: "",
  });
  const code = readFileSync(join(cwd, "out/form.js"), "utf8");
  expect(runAsEs5([code]).answer).toBe(42);
  expect(code).toMatch(/sourceMappingURL=form\.js\.map\n$/);
  const map = new TraceMap(readFileSync(join(cwd, "out/form.js.map"), "utf8"));
  const line = code.split("\n").findIndex((text) => text.startsWith("var answer")) + 1;
  expect(originalPositionFor(map, { line, column: 4 })).toMatchObject({
    source: "../src/my%20form.ts",
    line: 2,
    column: 13,
  });
});

test("--into keeps the form's scripts, and a second build replaces the first", async () => {
  const cwd = tempFolder({
    "form.pdf": blank(),
    "one.js": 'var earlier = 1; this.getField("a").setAction("Format", "own()");',
    "two.js": 'this.getField("total").setAction("Calculate", "event.value = 2");',
  });
  await fillwright(["build", "one.js", "--into", "form.pdf", "--out", "out.pdf"], { cwd });
  expect((await fillwright(["build", "two.js", "--into", "out.pdf", "--out", "out.pdf"], { cwd })).code).toBe(
    0,
  );
  const { form } = await readPdf(readFileSync(join(cwd, "out.pdf")));
  expect(form.documentScripts.map(({ name }) => name)).toEqual(["own", "~fillwright"]);
  expect(form.documentScripts[1].script.source).not.toContain("earlier");
  expect(form.fields.map(({ actions }) => Object.keys(actions))).toEqual([[], ["calculate"]]);
  expect(form.calculationOrder).toEqual(["total"]);
});

test.each([
  ["bad.ts --out o.js", 1, /bad\.ts:2:1: error: An async function.*\n {2}2 \| async function/],
  ["gone.js --out o.js", 2, /no such file/],
  ["ok.js --out ok.js", 2, /would replace ok\.js/],
  ["ok.js --out o.pdf", 2, /--into/],
  ["ok.js --into form.pdf --out o.js", 2, /ends in \.pdf/],
  ["ok.js --into ok.js --out o.pdf", 2, /PDF/],
  ["form.pdf --out o.js", 2, /not a script/],
])("build %s exits with %i and writes nothing", async (args, code, message) => {
  const cwd = tempFolder({ "ok.js": "var a;", "bad.ts": "\nasync function f() {}", "form.pdf": blank() });
  expect(await fillwright(["build", ...args.split(" ")], { cwd })).toMatchObject({
    code,
    stderr: expect.stringMatching(message),
  });
  expect([
    existsSync(join(cwd, "o.js")),
    existsSync(join(cwd, "o.pdf")),
    readFileSync(join(cwd, "ok.js"), "utf8"),
  ]).toEqual([false, false, "var a;"]);
});

test("--watch follows includes and imports, even those that are missing, and outlives errors", async () => {
  const cwd = tempFolder({ "main.js": '#include "a.js"\n' });
  const child = spawn(process.execPath, [COMMAND, "build", "main.js", "--out", "o.js", "--watch"], { cwd });
  onTestFinished(() => void child.kill());
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (printed += text));
  const waitFor = (check) => vi.waitFor(check, { timeout: 30_000 });
  const built = () => runAsEs5([readFileSync(join(cwd, "o.js"), "utf8")]).n;

  await waitFor(() => expect(printed).toContain("file-not-found"));
  writeFileSync(join(cwd, "a.js"), 'import { n } from "./b";');
  await waitFor(() => expect(printed).toContain("import-not-found"));
  for (const n of [1, 2]) {
    writeFileSync(join(cwd, "b.ts"), `export const n = ${n};`);
    await waitFor(() => expect(built()).toBe(n));
  }
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("compile() takes a form's bytes, and refuses what a JavaScript caller gets wrong", async () => {
  const script = join(tempFolder({ "a.js": 'this.getField("a").setAction("Validate", "own()");' }), "a.js");
  const { pdf, files, map } = await compile(script, { into: blank() });
  expect(scriptsOf((await readPdf(pdf)).form.fields[0].actions.validate)[0].source).toMatch(/^own\(\)/);
  expect([files, map.sources]).toEqual([[script], [script]]);
  await expect(compile(script, { intoo: "x" })).rejects.toThrow('Did you mean "into"?');
  await expect(compile({ text: "1" })).rejects.toThrow("path or file URL");
});

test("the linter stops a build into a form, and warns of a setAction call that stays", async () => {
  const cwd = tempFolder({
    "form.pdf": blank(),
    "typo.js": 'this.getField("totl").display = display.hidden;',
    "set.js": 'this.getField("a").setAction("Format", "");',
    "maybe.js": 'if (this.dirty) this.getField("a").setAction("Format", "");',
  });
  const into = join(cwd, "form.pdf");
  const warnings = async (name, options?) =>
    (await compile(join(cwd, name), options)).diagnostics.map(({ code }) => code);
  await expect(warnings("typo.js", { into })).rejects.toThrow('Did you mean "total"?');
  expect(await warnings("set.js", { into })).toEqual([]);
  expect(await warnings("set.js")).toEqual(["non-portable-api"]);
  expect(await warnings("maybe.js", { into })).toEqual(["non-portable-api"]);
});

test("the linter finds no fault in the code that a build adds", async () => {
  const script = `class A extends Error { #n = 1; static s = new Set([...[1].keys()]) }
    export function Initialize() { const { a, ...rest } = { a: new A(), b: 2 }; const [c, ...d] = "ab".padEnd(3); app.alert(JSON.stringify({ ...rest, a, c, d })); }`;
  const folder = tempFolder({ "a.js": script });
  writeFileSync(join(folder, "out.pdf"), (await compile(join(folder, "a.js"), { into: blank() })).pdf);
  expect(await lint(join(folder, "out.pdf"))).toEqual([]);
});
