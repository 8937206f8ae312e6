import { type Drawing, FillwrightError, type Form, type Rect } from "../../model/index.js";
import { Assets, type PdfDocument, readPdf } from "../../pdf/index.js";

const FONT = { family: "Helvetica" };
const INK = [0.75, 0, 0.1];
const PAPER = [1, 0.97, 0.8];
const [SMALLEST, LARGEST] = [3.5, 8];

/** The form with each widget's box outlined and named. It is flattened first, so that no widget hides a label. */
export async function fieldMap(pdf: PdfDocument): Promise<Uint8Array> {
  const assets = new Assets({});
  const flat = await readPdf(pdf.write(pdf.form, { assets, flatten: true }));
  const pages = flat.form.pages.map((page, index) => ({
    ...page,
    drawings: labelsOn(pdf.form, index, assets),
  }));
  return flat.write({ ...flat.form, pages }, { assets });
}

function labelsOn({ fields }: Form, page: number, assets: Assets): Drawing[] {
  const labels = fields.flatMap(({ name, type, widgets }) =>
    widgets
      .filter((widget) => widget.page === page)
      .map(({ rect, exportValue }) =>
        label(type === "radiobutton" ? `${name}=${exportValue}` : name, rect, assets),
      ),
  );
  // A long name runs over its neighbours' boxes, so all the boxes go underneath.
  return [...labels.map(({ box }) => box), ...labels.map(({ text }) => text)];
}

function label(name: string, rect: Rect, assets: Assets): { box: Drawing; text: Drawing } {
  const text = drawable(name, assets);
  const fitting = (rect.width - 2) / assets.font(FONT).widthOf(text, 1);
  const size = Math.max(SMALLEST, Math.min(LARGEST, rect.height - 2, fitting));
  return {
    box: { type: "box", rect, fill: PAPER, stroke: INK, lineWidth: 0.4 },
    text: {
      type: "text",
      text,
      x: rect.x + 1,
      y: rect.y + (rect.height - size * 0.7) / 2,
      font: FONT,
      size,
      color: INK,
    },
  };
}

/** A name that our fonts cannot draw is shown with the escapes that a script could spell it with. */
function drawable(name: string, assets: Assets): string {
  try {
    assets.font(FONT).widthOf(name, 1);
    return name;
  } catch (error) {
    if (!(error instanceof FillwrightError)) throw error;
    return name.replace(
      /[^ -~]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  }
}
