// The statement as other libraries would draw it. They are told where everything goes, and run no scripts.
import { buffer } from "node:stream/consumers";
import { measureText, PDF } from "@libpdf/core";
import PDFKit from "pdfkit";

const [LEFT, RIGHT, TOP, BOTTOM, HEIGHT] = [54, 558, 54, 716, 792];
const money = new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** Heights are from the top of the page. */
function draw({ name, Entry, Payment }, pen) {
  let [page, y] = [0, 0];
  const newPage = () => {
    pen.page();
    pen.text(`Page ${++page} of 2`, RIGHT, 726, { right: true });
    y = TOP;
  };
  const row = ([date, description, amount], bold) => {
    pen.text(date, LEFT, y + 3, { bold });
    pen.text(description, LEFT + 88, y + 3, { bold });
    pen.text(amount, RIGHT, y + 3, { bold, right: true });
    y += 18.5;
  };
  const heading = () => row(["Date", "Description", "Amount"], true);

  newPage();
  pen.text(`Statement for ${name}`, LEFT, y, { bold: true, size: 18 });
  y += 32;
  heading();
  for (const { date, description, amount } of Entry) {
    if (y + 18.5 > BOTTOM) {
      newPage();
      heading();
    }
    row([date, description, money.format(amount)]);
    pen.rule(y);
  }
  pen.text(money.format(Entry.reduce((sum, { amount }) => sum + Number(amount), 0)), RIGHT, y + 10, {
    bold: true,
    right: true,
  });
  Payment.forEach(({ reference, paid }, at) => {
    pen.input(`reference${at}`, reference, LEFT, y + 32 + at * 20);
    pen.input(`paid${at}`, money.format(paid), 310, y + 32 + at * 20);
  });
}

const fontFor = (bold) => (bold ? "Helvetica-Bold" : "Helvetica");

/** PDFKit draws no appearances for its fields. */
export function drawWithPdfKit(record) {
  const pdf = new PDFKit({ autoFirstPage: false });
  pdf.font("Helvetica").initForm();
  draw(record, {
    page: () => pdf.addPage(),
    text(text, x, y, { bold, size = 10, right }) {
      pdf.font(fontFor(bold), size);
      pdf.text(text, right ? x - pdf.widthOfString(text) : x, y, { lineBreak: false });
    },
    rule: (y) => pdf.moveTo(LEFT, y).lineTo(RIGHT, y).stroke(),
    input: (name, value, x, y) => pdf.formText(name, x, y, 248, 18, { value }),
  });
  pdf.end();
  return buffer(pdf);
}

export function drawWithLibPdf(record) {
  const pdf = PDF.create();
  const form = pdf.getOrCreateForm();
  let page;
  draw(record, {
    page: () => (page = pdf.addPage({ size: "letter" })),
    text(text, x, y, { bold, size = 10, right }) {
      const font = fontFor(bold);
      page.drawText(text, {
        x: right ? x - measureText(text, font, size) : x,
        y: HEIGHT - y - size,
        size,
        font,
      });
    },
    rule: (y) => page.drawLine({ start: { x: LEFT, y: HEIGHT - y }, end: { x: RIGHT, y: HEIGHT - y } }),
    input: (name, defaultValue, x, y) =>
      page.drawField(form.createTextField(name, { fontSize: 10, defaultValue }), {
        x,
        y: HEIGHT - y - 18,
        width: 248,
        height: 18,
      }),
  });
  return pdf.save();
}
