// Linting a form, beside reading it.
import { readdirSync, readFileSync } from "node:fs";
import { lintForm } from "../dist/compiler/index.js";
import { readPdf } from "../dist/pdf/index.js";
import { interleave, realFormPath, report } from "./measure.js";

const names = readdirSync(realFormPath("")).filter((name) => name.endsWith(".pdf"));
const files = new Map(names.map((name) => [name, readFileSync(realFormPath(name))]));

for (const [title, chosen] of [
  [`all ${names.length} real forms`, names],
  ["160F-2019.pdf, which has the most script", ["160F-2019.pdf"]],
  ["az140-TY2024.pdf, which has the most fields", ["az140-TY2024.pdf"]],
]) {
  const readAll = () => Promise.all(chosen.map(async (name) => (await readPdf(files.get(name))).form));
  const forms = await readAll();
  const figures = await interleave(
    { linting: () => forms.forEach((form, at) => lintForm(form, chosen[at])), reading: readAll },
    { rounds: 31, warmUp: 10 },
  );
  report(`Linting ${title}, against reading`, {
    ratio: figures.linting / figures.reading,
    atMost: 2,
    figures,
  });
}
