// Filling a real form: with its scripts on our side, and none on pdf-lib's.
import { readFileSync } from "node:fs";
import { ParseSpeeds, PDFDocument } from "pdf-lib";
import { loadTemplate } from "../dist/entries/merge.js";
import { interleave, realFormPath, report } from "./measure.js";
import { mergeMany } from "./merging.js";

const entries = JSON.parse(readFileSync(realFormPath("expected.json"), "utf8"));

/** The quickest way that pdf-lib has: no pauses, no object streams, and appearances for the filled fields alone. */
async function fillWithPdfLib(bytes, record) {
  const pdf = await PDFDocument.load(bytes, { parseSpeed: ParseSpeeds.Fastest, updateMetadata: false });
  const form = pdf.getForm();
  const fields = new Map(form.getFields().map((field) => [field.getName(), field]));
  for (const [name, value] of Object.entries(record)) {
    fields.get(name).setText(value);
    fields.get(name).defaultUpdateAppearances(form.getDefaultFont());
  }
  await pdf.save({ useObjectStreams: false, objectsPerTick: Infinity, updateFieldAppearances: false });
}

for (const [name, atLeast] of [
  ["160F-2019.pdf", 20],
  ["az140-TY2024.pdf", 100],
]) {
  const [[firstField], ...rest] = entries[name].type;
  const recordFor = (number) => Object.fromEntries([[firstField, String(1000 + number)], ...rest]);
  const bytes = readFileSync(realFormPath(name));
  const template = await loadTemplate(realFormPath(name));
  const figures = await interleave(
    {
      Fillwright: () => mergeMany(template, 100, recordFor),
      "pdf-lib": async () => {
        for (let number = 0; number < 3; number++) await fillWithPdfLib(bytes, recordFor(number));
        return { operations: 3 };
      },
    },
    { rounds: 11, warmUp: 5 },
  );
  report(`Filling ${rest.length + 1} fields of ${name}`, {
    ratio: figures["pdf-lib"] / figures.Fillwright,
    atLeast,
    figures,
  });
}
