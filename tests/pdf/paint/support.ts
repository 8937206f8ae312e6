import { createRequire } from "node:module";
import { createField, createPage, createWidget } from "../../../src/model/index.js";
import { blankPdf } from "../../../src/pdf/index.js";
import { withPdfjs } from "../../support/pdfjs.js";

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

/** Where pdf.js finds each piece of text on the first page. */
export const piecesIn = (bytes) =>
  withPdfjs(bytes, async (pdf) => {
    const { items } = await (await pdf.getPage(1)).getTextContent();
    return items
      .filter(({ str }) => str.trim())
      .map(({ str, width, height, transform: [a, b, , , x, y] }) => {
        const angle = Math.round((Math.atan2(b, a) * 180) / Math.PI);
        return { text: str, x, y, right: x + width, size: height, angle };
      });
  });

/** The text that the field draws. */
export const shown = (field, widget, options) =>
  piecesIn(painted(field, widget, { ...options, flatten: true }));
