// Makes examples/renewal/blank.pdf, which stands for a form that was made elsewhere, with scripts of its own.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createField, createPage, createWidget, formatActions, scriptAction } from "../dist/model/index.js";
import { blankPdf } from "../dist/pdf/index.js";

const example = (name) => fileURLToPath(new URL(`../examples/${name}`, import.meta.url));

const [LEFT, BOXES, RIGHT] = [54, 190, 558];
const [INK, MUTED, BRAND] = [
  [0.12, 0.16, 0.2],
  [0.38, 0.43, 0.49],
  [0.11, 0.31, 0.42],
];

const money = formatActions({
  type: "number",
  nDec: 2,
  sepComma: true,
  currency: "$",
  currencyPrepend: true,
});
const script = (source) => [scriptAction({ source })];
const seats = {
  ...formatActions({ type: "number", nDec: 0 }),
  validate: script("AFRange_Validate(true, 1, true, 10000);"),
};
const total = {
  ...money,
  calculate: script(
    'event.value = getField("seats").value * getField("price").value * (1 - getField("discount").value);',
  ),
};

const ROWS = [
  ["Licence", { name: "licence", readOnly: true }, 120],
  ["Company", { name: "customer.name" }, RIGHT - BOXES],
  ["Email", { name: "customer.email" }, RIGHT - BOXES],
  ["City", { name: "city" }, 200],
  [
    "Expires on",
    { name: "expires", readOnly: true, actions: formatActions({ type: "date", param: "mmmm d, yyyy" }) },
    120,
  ],
  ["Seats", { name: "seats", actions: seats }, 120, "right"],
  ["Price per seat", { name: "price", readOnly: true, actions: money }, 120, "right"],
  [
    "Volume discount",
    { name: "discount", readOnly: true, actions: formatActions({ type: "percent", nDec: 0 }) },
    120,
    "right",
  ],
  ["Total for the year", { name: "total", readOnly: true, actions: total }, 120, "right"],
  ["Renew every year", { name: "autoRenew", type: "checkbox" }, 20],
];

const text = (words, x, y, size, color, bold) => ({
  type: "text",
  text: words,
  x,
  y,
  size,
  color,
  font: { family: "Helvetica", bold },
});
const rowBottom = (row) => 620 - row * 32;

const fields = ROWS.map(([tooltip, field, width, alignment = "left"], row) => {
  const widget = createWidget({
    rect: { x: BOXES, y: rowBottom(row), width, height: 20 },
    fontSize: field.type ? 0 : 10,
    textColor: INK,
    alignment,
    ...(field.readOnly ? { fillColor: [0.93, 0.96, 0.97] } : { borderColor: [0.6, 0.65, 0.69] }),
    ...(field.type && { exportValue: "Yes" }),
  });
  return createField({ type: "text", tooltip, ...field, widgets: [widget] });
});

const drawings = [
  { type: "image", file: example("statement/logo.png"), rect: { x: LEFT, y: 704, width: 157.5, height: 33 } },
  text("Licence renewal", 375, 713, 24, BRAND, true),
  text("Check your details, and change the number of seats if you need to.", LEFT, 666, 10, INK),
  ...ROWS.map(([label], row) => text(label, LEFT, rowBottom(row) + 6.5, 10, MUTED)),
];

const pdf = blankPdf();
const form = {
  ...pdf.form,
  info: { Title: "Licence renewal" },
  pages: [createPage({ drawings })],
  fields,
  calculationOrder: ["total"],
};
writeFileSync(example("renewal/blank.pdf"), pdf.write(form));
