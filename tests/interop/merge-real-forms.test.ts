import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadTemplate, merge } from "../../src/entries/merge.js";
import { tempFolder } from "../support/folders.js";
import { collect } from "../support/merging.js";
import { readAnnotations, readValues } from "../support/pdfjs.js";
import { expectedResults, realFormNames, realFormPath } from "../support/real-forms.js";

async function merged(name, record, options = {}) {
  const [result] = (await collect(merge(await loadTemplate(realFormPath(name)), [record], options))).results;
  expect(result.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return result;
}

function qpdfFindings(path) {
  const { stderr } = spawnSync("qpdf", ["--check", path], { encoding: "utf8" });
  return stderr.replaceAll(path, "").replace(/\d+/g, "").split("\n");
}

test.each(realFormNames())("%s merges into a sound file whose values pdf.js reads back", async (name) => {
  const widgets = await readAnnotations((await merged(name, {})).pdf);
  const isFree = ({ fieldName, fieldType, readOnly, actions }) =>
    fieldName && fieldType === "Tx" && !readOnly && !actions;
  const record = Object.fromEntries(
    widgets
      .filter(isFree)
      .slice(0, 30)
      .map(({ fieldName, maxLen }) => [fieldName, "Łódź 1".slice(0, maxLen || undefined)]),
  );

  for (const flatten of [false, true]) {
    const { pdf, values } = await merged(name, record, { flatten });
    const path = join(tempFolder(), name);
    writeFileSync(path, pdf);
    const known = qpdfFindings(realFormPath(name));
    expect(qpdfFindings(path).filter((finding) => !known.includes(finding))).toEqual([]);
    const stored = Object.fromEntries(Object.keys(record).map((field) => [field, values[field]]));
    if (flatten) expect(await readValues(pdf)).toEqual({});
    else expect(await readValues(pdf)).toMatchObject(stored);
  }
});

test.each(Object.entries(expectedResults()))(
  "merging the entries of %s stores and draws what viewers do",
  async (name, { type, value, text }) => {
    const { pdf } = await merged(name, Object.fromEntries(type));
    const stored = await readValues(pdf);
    expect(
      Object.fromEntries(Object.keys(value).map((field) => [field, String(stored[field] ?? "")])),
    ).toEqual(value);

    const widgets = (await readAnnotations(pdf)).filter(
      ({ fieldName, hidden }) => fieldName in text && !hidden,
    );
    const squeezed = (words) => words.replace(/\s/g, "");
    const drawn = widgets.map(({ fieldName, textContent = [] }) => [
      fieldName,
      squeezed(textContent.join("")),
    ]);
    expect(drawn).toEqual(widgets.map(({ fieldName }) => [fieldName, squeezed(text[fieldName])]));
  },
);
