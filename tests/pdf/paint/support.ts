import { createRequire } from "node:module";
import { createField, createPage, createWidget } from "../../../src/model/index.js";
import { blankPdf } from "../../../src/pdf/index.js";
import { piecesOnPages } from "../../support/pdfjs.js";

export const BOX = { x: 100, y: 500, width: 200, height: 20 };

export const FONT_FILE = createRequire(import.meta.url).resolve(
  "@expo-google-fonts/arimo/600SemiBold/Arimo_600SemiBold.ttf",
);

/** A PDF with one field, named `f`. */
export function painted(field, widget = {}, options = {}) {
  const pdf = blankPdf();
  const widgets = [createWidget({ rect: BOX, fontSize: 10, ...widget })];
  const fields = [createField({ name: "f", type: "text", widgets, ...field })];
  return pdf.write({ ...pdf.form, pages: [createPage()], fields }, options);
}

export function drawn(drawings, options = {}) {
  const pdf = blankPdf();
  return pdf.write({ ...pdf.form, pages: [createPage({ drawings })] }, options);
}

export const piecesIn = async (bytes) => (await piecesOnPages(bytes))[0];

/** The text that the field draws. */
export const shown = (field, widget, options) =>
  piecesIn(painted(field, widget, { ...options, flatten: true }));
