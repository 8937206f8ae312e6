import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { fillwright } from "../support/cli.js";
import { tempFolder } from "../support/folders.js";
import { makeForm } from "../support/merging.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const blocks = (language: string) =>
  [...readFileSync(join(ROOT, "docs/lint.md"), "utf8").matchAll(/```(\w+)\n([^]*?)```/g)].flatMap(
    ([, kind, text]) => (kind === language ? text : []),
  );

const orderFolder = async (more = {}) =>
  tempFolder({
    "order.ts": '\nconst total = this.getField("totl")!.value;',
    "order.pdf": await makeForm(["total", ...["a", "b"].map((name) => ({ name, K: "next()" }))]),
    ...more,
  });

it("prints what the manual shows, and exits with 1", async () => {
  const { code, stdout } = await fillwright(["lint", "order.ts", "--form", "order.pdf"], {
    cwd: await orderFolder(),
  });
  expect([code, stdout]).toEqual([1, `${blocks("text")[0]}\n1 error, 0 warnings.\n`]);
});

it("runs the manual's program and its ESLint config", async () => {
  const [program, , config] = blocks("js");
  const cwd = await orderFolder({
    "main.mjs": program,
    "eslint.config.mjs": config,
    "order.js": 'getField("total").value = 1;',
  });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/fillwright"), "junction");
  const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: "utf8" });
  expect(node("main.mjs")).toBe('2 unknown-field The form has no field "totl".\n');
  expect(node(join(ROOT, "node_modules/eslint/bin/eslint.js"), "order.js")).toBe("");
});

it("shows a PDF's script in its frame, once for all the fields that share it", async () => {
  const { stdout } = await fillwright(["lint", "order.pdf"], { cwd: await orderFolder() });
  expect(stdout).toMatch(/^order.pdf:1:1: .*\n {2}1 \| next\(\)\n[^]*The same in "b"\.\n\n2 errors/);
});

it("writes JSON and SARIF", async () => {
  const cwd = await orderFolder();
  const args = ["lint", "order.ts", "order.pdf", "--form", "order.pdf", "--format"];
  const [json, sarif] = await Promise.all(
    ["json", "sarif"].map(async (format) =>
      JSON.parse((await fillwright([...args, format], { cwd })).stdout),
    ),
  );
  expect(json.map(({ code, field }) => [code, field])).toEqual([
    ["undefined-global", "a"],
    ["undefined-global", "b"],
    ["unknown-field", undefined],
  ]);
  const [inPdf, , inScript] = sarif.runs[0].results;
  expect(inPdf.locations).toEqual([
    {
      physicalLocation: { artifactLocation: { uri: "order.pdf" } },
      logicalLocations: [{ fullyQualifiedName: "a", kind: "element" }],
    },
  ]);
  expect(inScript.locations[0].physicalLocation.region).toEqual({
    startLine: 2,
    startColumn: 29,
    endLine: 2,
    endColumn: 35,
  });
});

it.each([
  [["a.js"], 0],
  [["a.js", "--max-warnings", "0"], 1],
  [["a.js", "--rule", "es-version=error"], 1],
  [["a.js", "--viewer", "acrobat,edge"], 2],
  [["none.js"], 2],
  [["a.js", "--form", "a.js"], 2],
])("given %j exits with %i", async (args, expected) => {
  const { code } = await fillwright(["lint", ...args], { cwd: tempFolder({ "a.js": "let a;" }) });
  expect(code).toBe(expected);
});

it("fixes scripts and templates in place, keeping their encoding and line ends", async () => {
  const template = (log) => `version: 1
pdf: order.pdf
reader: |
  #include "wide.js"

  console.${log}(1);
fields:
  total: { reader: { blur: 'console.${log}(1);', focus: "app.alert(\\"a\\"); console.log(2);" } }
`;
  const wide = (name) => Buffer.from(`\uFEFF// é\r\nfunction ${name}() {}\r\n`, "utf16le");
  const cwd = await orderFolder({ "t.yaml": template("log"), "wide.js": wide("initialize") });
  const { stdout } = await fillwright(["lint", "t.yaml", "--fix"], { cwd });
  expect(stdout).toContain("Fixed 3 problems. 1 error");
  expect(readFileSync(join(cwd, "t.yaml"), "utf8")).toBe(template("println"));
  expect(readFileSync(join(cwd, "wide.js"))).toEqual(wide("Initialize"));
});

it.each([
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
])("fixes a file in %s", async (_, encode) => {
  const script = (log) => encode(`/* é😀 */ console.${log}(1);\r\n\r\nconsole.${log}(2);`);
  const cwd = tempFolder({ "a.js": script("log") });
  await fillwright(["lint", "a.js", "--fix"], { cwd });
  expect(readFileSync(join(cwd, "a.js"))).toEqual(script("println"));
});
