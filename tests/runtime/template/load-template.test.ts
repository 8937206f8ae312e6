import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { publishedSchema, SCHEMA_FILE } from "../../../scripts/template-schema.js";
import { loadTemplate, merge } from "../../../src/entries/merge.js";
import { collect, logOf, project } from "../../support/merging.js";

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
