// PDFs spelled out object by object, for the shapes that no library will write.
import { deflateSync } from "node:zlib";

type Objects = Record<number, string>;

export const bytesOf = (text: string) => new Uint8Array(Buffer.from(text, "latin1"));

export const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString("latin1");

export const stream = (content: string, entries = "") =>
  `<<${entries} /Length ${content.length}>>\nstream\n${content}\nendstream`;

export const deflated = (content: string, entries = "") =>
  stream(textOf(deflateSync(bytesOf(content))), `/Filter /FlateDecode ${entries}`);

/** `start`, then `objects` with a cross-reference table of their own. */
function withSection(start: string, objects: Objects, trailer: string) {
  let text = start;
  let table = "xref\n0 1\n0000000000 65535 f \n";
  for (const [id, body] of Object.entries(objects)) {
    table += `${id} 1\n${String(text.length).padStart(10, "0")} 00000 n \n`;
    text += `${id} 0 obj\n${body}\nendobj\n`;
  }
  const size = Math.max(...Array.from(text.matchAll(/^(\d+) 0 obj$/gm), ([, id]) => Number(id))) + 1;
  return bytesOf(
    `${text}${table}trailer\n<</Size ${size} /Root 1 0 R ${trailer}>>\nstartxref\n${text.length}\n%%EOF\n`,
  );
}

export function updated(bytes: Uint8Array, objects: Objects) {
  const text = textOf(bytes);
  return withSection(text, objects, `/Prev ${/(\d+)\s+%%EOF\s*$/.exec(text)[1]}`);
}

export const refs = (ids: (number | string)[]) => `[${ids.map((id) => `${id} 0 R`).join(" ")}]`;

/**
 * A one-page form: catalog 1, page tree 2, page 3, AcroForm 4, Helvetica 5, and then `objects`, from 10.
 * The page lists every widget, and `/Fields` every object that has a `/T` and no `/Parent`.
 */
export function formPdf(objects: Objects, { catalog = "", page = "", acroForm = "", trailer = "" } = {}) {
  const ids = (test) => refs(Object.keys(objects).filter((id) => Number(id) >= 10 && test(objects[id])));
  const roots = ids((body) => /\/T ?[(<]/.test(body) && !/\/Parent|\/S ?\/Hide/.test(body));
  const widgets = ids((body) => /\/Subtype \/(Widget|Link|Text)/.test(body));
  const base = {
    1: `<</Type /Catalog /Pages 2 0 R /AcroForm 4 0 R ${catalog}>>`,
    2: "<</Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [0 0 612 792]>>",
    3: `<</Type /Page /Parent 2 0 R /Resources <<>> /Annots ${widgets} ${page}>>`,
    4: `<</Fields ${roots} /DA (/Helv 10 Tf 0 g) /DR <</Font <</Helv 5 0 R>>>> ${acroForm}>>`,
    5: "<</Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding>>",
    6: stream("0 0 8 8 re f", "/Type /XObject /Subtype /Form /BBox [0 0 10 10]"),
    7: stream("0 0 8 8 re S", "/Type /XObject /Subtype /Form /BBox [0 0 10 10]"),
  };
  return withSection("%PDF-1.7\n", { ...base, ...objects }, trailer);
}

/** A widget in the `row`th of a page's rows. */
export const widget = (entries: string, row = 0) =>
  `<</Type /Annot /Subtype /Widget /F 4 /Rect [50 ${740 - 30 * row} 250 ${760 - 30 * row}] ${entries}>>`;

export const textField = (name: string, entries = "", row = 0) =>
  widget(`/FT /Tx /T (${name}) ${entries}`, row);

/** The entries of a check box or radio button whose on state is `state`. */
export const looks = (state: string, shown = "Off") =>
  `/AP <</N <</${state} 6 0 R /Off 7 0 R>>>> /AS /${shown}`;

export const script = (source: string, entries = "") => `<</S /JavaScript /JS (${source}) ${entries}>>`;
