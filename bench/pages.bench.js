// Laying out pages: beside two drawing libraries, and as the rows grow.
import { interleave, report } from "./measure.js";
import { mergeMany } from "./merging.js";
import { drawWithLibPdf, drawWithPdfKit } from "./statement/peers.js";
import { loadStatement, statementRecord } from "./statement/record.js";

const BATCH = 40;
const template = await loadStatement();

const batchWith = (draw) => async () => {
  for (let number = 0; number < BATCH; number++) await draw(statementRecord(number));
  return { operations: BATCH };
};

const figures = await interleave(
  {
    Fillwright: () => mergeMany(template, BATCH, (number) => statementRecord(number)),
    PDFKit: batchWith(drawWithPdfKit),
    "@libpdf/core": batchWith(drawWithLibPdf),
  },
  { warmUp: 40 },
);
const ratio = Math.min(figures.PDFKit, figures["@libpdf/core"]) / figures.Fillwright;
report("A two-page statement with 40 rows and 20 inputs", { ratio, atLeast: 2, figures });

const withRows = (rows, count) => () => mergeMany(template, count, (number) => statementRecord(number, rows));
const growth = await interleave(
  { "1,000 rows": withRows(1000, 10), "10,000 rows": withRows(10_000, 1) },
  { rounds: 7, warmUp: 1 },
);
report("Ten times the rows", {
  ratio: growth["10,000 rows"] / growth["1,000 rows"],
  atMost: 12,
  figures: growth,
});
