import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { loadTemplate, merge, parseSubmission, readData } from "../../src/entries/merge.js";
import { collect, project } from "../support/merging.js";

test.each([
  [{ dateOrder: "DMY" }, 'dateOrder must be one of "dmy"'],
  [{ decimalMark: "comma" }, "decimalMark must be one of"],
  [{ overwrite: "false" }, "overwrite must be true or false"],
  [{ allowWrite: "logs" }, "allowWrite must be an array"],
  [{ cache: new Map() }, "cache must be an object"],
  [{ signal: new AbortController() }, "signal must be an AbortSignal"],
  [{ flaten: true }, 'Did you mean "flatten"?'],
  ["out", "options of merge must be an object"],
])("merge refuses the options %j", async (options, words) => {
  const template = await loadTemplate((await project({})).path);
  expect(() => merge(template, [], options)).toThrow(words);
});

test.each([
  ['no option "separator"', () => readData("d.csv", { separator: ";" })],
  ["format must be one of", () => readData("d.csv", { format: "CSV" })],
  ["readData takes a path", () => readData([{ name: "Ann" }])],
  ["allowRead must be an array", () => loadTemplate("t.form.yaml", { allowRead: "shared" })],
  ["takes the path of a file", () => loadTemplate(Buffer.from("%PDF-"))],
  ["express.raw", () => parseSubmission({ name: "Ann" })],
  ["express.raw", () => parseSubmission(undefined)],
])("a mistaken call says %s", async (words, call) => {
  await expect(Promise.resolve().then(call)).rejects.toThrow(words);
});

test("readData takes a file URL or a buffer", async () => {
  const csv = "name\nAnn\n";
  const { path, folder } = await project({}, { files: { "d.csv": csv } });
  const template = await loadTemplate(path);
  for (const source of [pathToFileURL(join(folder, "d.csv")), Buffer.from(csv)]) {
    const { results } = await collect(merge(template, readData(source)));
    expect(results).toMatchObject([{ values: { name: "Ann" } }]);
  }
});
