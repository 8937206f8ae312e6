import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, it } from "vitest";
import { compile, lint } from "../../../src/entries/compiler.js";
import { loadTemplate } from "../../../src/entries/merge.js";
import { tempFolder } from "../../support/folders.js";
import { makeForm, project, run } from "../../support/merging.js";

const brief = (diagnostics) =>
  diagnostics.map(({ file, line, column, code }) => `${basename(file)}:${line}:${column} ${code}`);

/** Lints the first of `files` against a form with the fields `qty` and `total`. */
async function lintFirst(files, options = {}) {
  const form = await makeForm(["qty", "total"], { documentScript: "function own() { broken(); }" });
  return brief(await lint(join(tempFolder(files), Object.keys(files)[0]), { form, ...options }));
}

describe("script files", () => {
  it("places findings in TypeScript, in includes and in imports", async () => {
    const found = await lintFirst({
      "main.ts": [
        'import { amount } from "./amounts";',
        '#include "part.js"',
        "enum Kind { A }",
        'const n: Array<Kind> = [amount<Kind>("qtty" as string), own()];',
        `app.setTimeOut(<string>"a = 1; nope()", 5);`,
      ].join("\r\n"),
      "part.js": "\n  console.log(1);",
      "amounts.ts": "export const amount = <T>(name: string): T => DO.doc.getField(name)!.valu;",
    });
    expect(found.sort()).toEqual([
      "amounts.ts:1:70 unknown-member",
      "main.ts:4:38 unknown-field",
      "main.ts:5:32 undefined-global",
      "part.js:2:11 unknown-member",
    ]);
  });

  it("keeps a module's names to itself, and survives modules that import each other", async () => {
    const files = {
      "a.js": 'import "./b.js";\nsecret();',
      "b.js": 'import "./c.js"; function secret() {}',
      "c.js": 'import "./b.js";',
    };
    expect(await lintFirst(files)).toEqual(["a.js:2:1 undefined-global"]);
  });

  it("lets files that are given together share their names", async () => {
    const folder = tempFolder({ "a.js": "helper();", "b.js": "function helper() {}" });
    expect(await lint([join(folder, "a.js"), join(folder, "b.js")])).toEqual([]);
  });

  it.each([
    ["a.js", "const a = 1;", ["a.js:1:1 es-version"]],
    ["a.js", "export const a = 1;", []],
    ["a.ts", "const a = 1;", []],
    ["a.ts", "const a: = 1;", ["a.ts:1:10 syntax-error"]],
    ["a.js", '#include "none.js"', ["a.js:1:1 file-not-found"]],
    ["a.js", "", []],
    ["a.js", `x = ${Array(3000).fill(1).join("+")};`, ["a.js:1:1 syntax-error"]],
  ])("judges %s, case %#", async (name, text, expected) => {
    expect(await lintFirst({ [name]: text })).toEqual(expected);
  });

  it("obeys comments, settings and globals", async () => {
    const comments = /## Comments[^]*?```js\n([^]*?)```/.exec(
      readFileSync(new URL("../../../docs/lint.md", import.meta.url), "utf8"),
    )[1];
    const text = `${comments}after(); // fillwright-disable-line es-version\nhosts(); console.log(1);`;
    const path = join(tempFolder({ "a.js": text }), "a.js");
    const found = await lint(path, {
      globals: ["hosts"],
      rules: { "undefined-global": "warning", "unknown-member": "off" },
    });
    expect(found).toMatchObject([{ severity: "warning", message: "after is not defined." }]);
  });

  it.each([
    [{ viewers: ["chrom"] }, 'Did you mean "chrome"?'],
    [{ rules: { "unknown-feild": "off" } }, 'Did you mean "unknown-field"?'],
    [{ rules: { "unknown-field": "loud" } }, "error, warning, off"],
    [{ viewers: "chrome" }, "must be an array"],
    [{ viewer: [] }, "viewers"],
  ])("refuses the options %j", async (options, message) => {
    await expect(lint([], options)).rejects.toThrow(message);
  });
});

describe("PDFs", () => {
  it("names the field and the script, with document scripts as the shared scope", async () => {
    const pdf = await makeForm([{ name: "qty", K: "known();\r  tab_next();" }], {
      documentScript: "function known() {}",
    });
    expect(await lint(join(tempFolder({ "f.pdf": pdf }), "f.pdf"))).toMatchObject([
      {
        code: "undefined-global",
        field: "qty",
        line: 2,
        column: 3,
        message: "tab_next is not defined (in the keystroke script).",
      },
    ]);
  });

  it("finds nothing in what the build makes of sound code", async () => {
    const folder = tempFolder({
      "money.ts": "export const cents = (n: number) => Math.trunc(n * 100);",
      "a.ts": `import { cents } from "./money";
        class Base { read(name: string) { return Number(DO.doc.getField(name)?.value ?? 0); } }
        class Sum extends Base { get all() { return [...new Set(["qty"])].map((name) => this.read(name)); } }
        export function Initialize() {
          DO.doc.getField("qty")!.setAction("OnBlur", () => {
            const { all: [first, ...rest] } = new Sum();
            for (const each of rest) app.alert(\`\${{ ...app, each }.each}\`.padStart(cents(first)));
          });
        }`,
    });
    const { pdf } = await compile(join(folder, "a.ts"), { into: await makeForm(["qty"]) });
    expect(await lint(join(tempFolder({ "f.pdf": pdf }), "f.pdf"))).toEqual([]);
  });
});

describe("templates", () => {
  const TEMPLATE = `version: 1
pages:
  - page: P
    children:
      - pane: Item
        repeat: true
        children:
          - { field: qty, input: text, reader: { blur: "getField('P.Item[7].qty').setFocus(); nope();" } }
      - { field: due, input: text, format: { type: date, param: MM/dd/yyyy } }
reader: |
  const rows = () => 1;
  getField("P.dew").setFocus();
merge:
  dataMerged: |
    #include "m.ts"
`;
  const files = { "m.ts": "const n: number = taxRate(_document.Item[0].qtty._value);" };

  it("checks Reader scripts, formats and merge scripts, each in its place", async () => {
    const { path } = await project(TEMPLATE, { files });
    expect(brief(await lint(path, { globals: ["taxRate"] })).sort()).toEqual([
      "m.ts:1:45 unknown-field",
      "t.form.yaml:12:12 unknown-field",
      "t.form.yaml:8:95 undefined-global",
      "t.form.yaml:undefined:undefined date-format",
    ]);
  });

  it("takes a file for the kind of script that the template makes of it", async () => {
    const { path, folder } = await project(TEMPLATE, { files });
    expect(brief(await lint(join(folder, "m.ts"), { form: path }))).toEqual([
      "m.ts:1:19 undefined-global",
      "m.ts:1:45 unknown-field",
    ]);
  });

  it.each([
    [{ reader: "async function f() {}" }, "unsupported-in-viewer"],
    [{ reader: 'import "./none.js";' }, "import-not-found"],
    [{ colour: 1 }, "template-invalid"],
  ])("reports what else would stop a merge of %j", async (template, code) => {
    expect(await lint((await project(template)).path)).toMatchObject([{ code, severity: "error" }]);
  });
});

describe("a merge", () => {
  it.each([
    [{ reader: 'getField("nmae").value = 1;' }, "unknown-field"],
    [{ fields: { name: { reader: { validate: "console.log(1);" } } } }, "unknown-member"],
    [
      { merge: { startJob: "var rows = [];", dataMerged: "rows.push(1);", endJob: "_logf(rows);" } },
      "lost-job-state",
    ],
  ])("refuses to start on %j", async (template, code) => {
    await expect(loadTemplate((await project(template)).path)).rejects.toMatchObject({ code });
  });

  it("starts in spite of warnings, and of faults in the PDF's own scripts", async () => {
    const { path } = await project(
      { reader: "function initialize() { own(); }", merge: { dataMerged: "name._value = rate;" } },
      {
        fields: [{ name: "name", K: "tab_next()" }],
        documentScript: 'function own() { getField("gone").value; }',
      },
    );
    const { diagnostics } = await loadTemplate(path, { globals: { rate: 2 } });
    expect(diagnostics.map(({ code }) => code)).toContain("special-function-case");
  });

  it("knows every global that a merge script really has", async () => {
    const list = { merge: { dataMerged: "name._value = Object.getOwnPropertyNames(globalThis).join();" } };
    const names = (await run(list)).first.values.name.split(",").filter((name) => !name.startsWith("__"));
    expect(names).toContain("Promise");
    expect(await lint((await project({ merge: { dataMerged: `[${names}];` } })).path)).toEqual([]);
  });
});
