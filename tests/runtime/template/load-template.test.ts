import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { publishedSchema, SCHEMA_FILE } from "../../../scripts/template-schema.js";
import { loadTemplate, merge } from "../../../src/entries/merge.js";
import { collect, logOf, project, run } from "../../support/merging.js";

async function refusal(template, files = {}, name = "t.form.yaml") {
  const { folder } = await project(template, { files });
  const error = await loadTemplate(join(folder, name)).then(
    () => expect.unreachable(),
    (thrown) => thrown,
  );
  const [{ code, file, line, message, hint }] = error.diagnostics;
  return `${basename(file)}:${line} ${code} ${message} ${hint}`;
}

const PDF = "version: 1\npdf: blank.pdf\n";
const PAGE = "version: 1\npages:\n  - page: P\n    children:\n";

test.each([
  ["pdf: blank.pdf", /:1 template-invalid .*version: 1/],
  ["version: 2\npdf: blank.pdf", /:1 .*needs a newer Fillwright/],
  ["version: 1", /needs `pdf`.*or `pages`/],
  ["version: 1\npdf: gone.pdf", /:2 file-not-found/],
  [`${PDF}merge:\n  dataMerge: x`, /:4 .*no key "dataMerge".*"dataMerged"/],
  [`${PDF}merge:\n  dataMerged: #include "a.js"`, /:4 .*`\|` block/],
  [`${PDF}merge:\n  dataMerged: |\n    var a;\n    var = 1;`, /:6 syntax-error/],
  [`${PDF}merge:\n  dataMerged: >\n    var a;\n    var b;\n\n    var = 1;`, /:8 syntax-error/],
  [`${PDF}merge:\n  dataMerged:\n    #include "a.js"\n    x = 1;`, /:5 .*#include for a comment/],
  [`${PDF}merge:\n  dataMerged:\n    x = 1; // one\n    y = 2;`, /:5 .*joins these lines/],
  [`${PDF}merge:\n  dataMerged: >\n    // one\n    y = 2;`, /:5 .*joins these lines/],
  [`${PDF}mail:\n  subject: Invoice #[name]`, /:4 .*whole text in quotes/],
  [`${PDF}merge:\n  dataMerged: for each (x in [1]) {}`, /:4 syntax-error .*of list/],
  [`${PDF}merge:\n  dataMerged: legacy();`, /:4 undefined-global/],
  [`${PDF}merge:\n  dataMerged: _document.gone._value = 1;`, /:4 unknown-field/],
  [`${PDF}reader: |\n  #include "gone.js"`, /:4 .*gone\.js/],
  [`${PDF}fields:\n  nmae: { data: a }`, /:4 unknown-field .*"name"/],
  [`${PDF}name: [a`, /template-syntax/],
  [`${PAGE}      - { field: a, widht: 3 }`, /:5 .*"widht".*"width"/],
  [`${PAGE}      - { field: a, width: 3px }`, /:5 .*2in/],
  [`${PAGE}      - { field: a, input: tetx }`, /:5 .*"multiline"/],
  [`${PAGE}      - { label: a, text: [name] }`, /:5 .*in quotes/],
  [`${PAGE}      - { field: a, choices: [x] }`, /:5 .*means nothing for a field with no input/],
  [`${PAGE}      - { field: a, font: Helvetca }`, /:5 unknown-font .*"Helvetica"/],
  [`${PAGE}      - { field: a, format: { type: money } }`, /:5 .*number/],
  [`${PAGE}      - { label: a, text: Hello, world }`, /:5 .*a comma ends a value/],
  [`${PAGE}      - { label: a, text: "{\\rtf1 \\b x}" }`, /:5 .*RTF in single quotes/],
  [`${PAGE}      - { label: a, text: "{\\rtf1 x\\par}" }`, /:5 .*RTF in single quotes/],
  [`${PAGE}      - label: Amount due`, /:5 .*text: "Amount due"/],
  [`${PAGE}      - { label: a, text: x, link: www.example.com }`, /:5 .*https:/],
  [`${PAGE}      - { text: a }`, /:5 .*needs one of these keys/],
])("%j is refused at its line", async (template, expected) => {
  expect(await refusal(template)).toMatch(expected);
});

test("an error in a script that is written as one quoted string points to that string", async () => {
  const json = JSON.stringify(
    { version: 1, pdf: "blank.pdf", merge: { dataMerged: "var a;\nvar b;\nvar = 1;" } },
    null,
    2,
  );
  expect(await refusal("", { "t.json": json }, "t.json")).toMatch(/^t.json:5 syntax-error/);
});

test.each([
  ["a byte-order mark and CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", (text) => iconv.encode(text, "utf16")],
  ["Windows-1252", (text) => iconv.encode(text, "windows-1252")],
])("a template and its files mean the same with %s", async (_, save) => {
  const texts = {
    "t.form.yaml": `${PDF}profile: p.ini\nmerge:\n  endDocument: |\n    _logf("Zoé");\n    #include "$$F\\lib\\a.js"\n`,
    "lib/a.js": `_logf("€ " + _profile.getValue("city"));\n_sendmail({ from: "a@example.com", to: "b@example.com", text: "@body.txt" });\n`,
    "p.ini": "city=Köln\n",
    "body.txt": "Grüße\nAnn\n",
  };
  const { path } = await project("", {
    files: Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, save(text)])),
  });
  const [result] = (await collect(merge(await loadTemplate(path), [{}]))).results;
  expect([...logOf(result), result.mail[0].text]).toEqual(["Zoé", "€ Köln", "Grüße\nAnn\n"]);
});

test("a misspelt option is refused", async () => {
  const { path } = await project({});
  await expect(loadTemplate(path, { limits: { timeout: 5 } })).rejects.toThrow(/"timeoutMs"/);
  const template = await loadTemplate(path);
  expect(() => merge(template, [], { output: "out" })).toThrow(/no option "output"/);
});

test("the published schema is current (npm run generate:schema)", () => {
  expect(JSON.parse(readFileSync(SCHEMA_FILE, "utf8"))).toEqual(publishedSchema());
});

test("a template in a project's subfolder imports the project's packages, and nothing else above it", async () => {
  const template = (script) => `version: 1\npdf: ../blank.pdf\nmerge:\n  dataMerged: |\n    ${script}\n`;
  const files = {
    "node_modules/greeting/index.js": 'export const word = "hello";',
    "secret.js": 'export const word = "secret";',
    "forms/good.yaml": template('import { word } from "greeting"; name._value = word;'),
    "forms/bad.yaml": template('import { word } from "../secret.js"; name._value = word;'),
  };
  const { folder } = await project({}, { files });
  const { results } = await collect(merge(await loadTemplate(join(folder, "forms/good.yaml")), [{}]));
  expect(results[0].values).toEqual({ name: "hello" });
  await expect(loadTemplate(join(folder, "forms/bad.yaml"))).rejects.toMatchObject({
    code: "file-forbidden",
  });
});

test("numbers that stand for text keep their digits, and ordinary comments are left alone", async () => {
  const { first } = await run(`${PAGE}      - { field: a, input: text, value: 007, width: 72.0 } #1
      #2
      - field: b # the rate
        input: dropdown
        choices: [1.10, 2.50]
        value: 2.50
merge:
  dataMerged: >
    x = "https://example.com";
    y = 1; // last

    z = 2;`);
  expect(first.values).toEqual({ "P.a": "007", "P.b": "2.50" });
});

test("an unknown name stops the merge from starting, unless it is in a function that nothing calls", async () => {
  const common = "function legacy() { return _os.name + _document.gone._value; }";
  expect((await run({ merge: { common } })).first.ok).toBe(true);
  await expect(run({ merge: { common, dataMerged: 'if (name._value == "odd") legacy();' } })).rejects.toThrow(
    "_os",
  );
});

test("names that were written on Windows are found in any case", async () => {
  const template = {
    pdf: "Blank.PDF",
    merge: { dataMerged: '#include "$$F\\LIB\\Hello.wjsinc"\n_logf(_file.readFile("$$F/Lib/NOTE.txt"));' },
  };
  const files = { "lib/hello.wjsinc": '_logf("hello");', "lib/note.txt": "note" };
  expect(logOf((await run(template, [{}], { files })).first)).toEqual(["hello", "note"]);
});
