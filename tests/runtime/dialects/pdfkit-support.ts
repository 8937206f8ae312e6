import { expect } from "vitest";
import { readDictionaries } from "../../support/dictionaries.js";
import { run } from "../../support/merging.js";
import { formPdf } from "../../support/pdf-syntax.js";

export const flatPdf = (page = "") => formPdf({ 1: "<</Type /Catalog /Pages 2 0 R>>" }, { page });

/** The result of a dataMerged script on a PDF, which is flat unless another is given. */
export async function attempt(dataMerged, { pdf = flatPdf(), record = {}, template = {}, ...options } = {}) {
  const merge = { dataMerged, ...template.merge };
  return (await run({ ...template, merge }, [record], { files: { "blank.pdf": pdf }, ...options })).first;
}

/** The same for a script that must succeed without a word, with the dictionaries that pdf-lib finds. */
export async function build(dataMerged, options = {}) {
  const result = await attempt(dataMerged, options);
  expect(result.diagnostics).toEqual([]);
  return { pdf: result.pdf, values: result.values, ...(await readDictionaries(result.pdf)) };
}

/** The dictionary of the field "f" that one call makes. */
export const fieldFrom = async (method, options) =>
  (await build(`_pdf.${method}("f", 10, 10, 200, 40, ${options});`)).fields.f;

/** The text in a field's appearance. */
export const drawnText = ({ AP }) =>
  Array.from(AP.N.content.matchAll(/\(((?:\\.|[^\\)])*)\) ?Tj/g), ([, text]) =>
    text.replace(/\\(.)/g, "$1"),
  ).join("\n");
