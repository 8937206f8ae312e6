import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";

/** The PDF that the real PDFKit makes of what `draw` does to its document. */
export async function drawWithPdfKit(draw, options = {}) {
  const doc = new PDFDocument(options);
  draw(doc);
  doc.end();
  return new Uint8Array(await buffer(doc));
}
