// Filling a real form: with its scripts on our side, and none on pdf-lib's.
import { readFileSync } from "node:fs";
import { ParseSpeeds, PDFDocument } from "pdf-lib";
import { loadTemplate } from "../dist/entries/merge.js";
import { interleave, realFormPath, report } from "./measure.js";
import { mergeMany } from "./merging.js";

const entries = JSON.parse(readFileSync(realFormPath("expected.json"), "utf8"));

/**
 * pdf-lib, tuned: it never pauses, and writes no object streams. When it saves, it looks at every field for a missing
 * appearance, unless it is told `byHand` which ones to draw.
 */
async function fillWithPdfLib(bytes, record, byHand) {
  const pdf = await PDFDocument.load(bytes, { parseSpeed: ParseSpeeds.Fastest, updateMetadata: false });
  const form = pdf.getForm();
  const fields = new Map(form.getFields().map((field) => [field.getName(), field]));
  for (const [name, value] of Object.entries(record)) {
    fields.get(name).setText(value);
    if (byHand) fields.get(name).defaultUpdateAppearances(form.getDefaultFont());
  }
  await pdf.save({ useObjectStreams: false, objectsPerTick: Infinity, updateFieldAppearances: !byHand });
}

for (const [name, atLeast] of [
  ["160F-2019.pdf", 20],
  ["az140-TY2024.pdf", 100],
]) {
  const [[firstField], ...rest] = entries[name].type;
  const recordFor = (number) => Object.fromEntries([[firstField, String(1000 + number)], ...rest]);
  const bytes = readFileSync(realFormPath(name));
  const template = await loadTemplate(realFormPath(name));
  const withPdfLib = (byHand) => async () => {
    for (let number = 0; number < 2; number++) await fillWithPdfLib(bytes, recordFor(number), byHand);
    return { operations: 2 };
  };
  const figures = await interleave(
    {
      Fillwright: () => mergeMany(template, 200, recordFor),
      "pdf-lib": withPdfLib(false),
      "pdf-lib by hand": withPdfLib(true),
    },
    { rounds: 11, warmUp: 5 },
  );
  const ratio = figures["pdf-lib"] / figures.Fillwright;
  report(`Filling ${rest.length + 1} fields of ${name}`, { ratio, atLeast, figures });
}
