// A PDF's own dictionaries as pdf-lib reads them, for checks that must not lean on our reader.
import {
  decodePDFRawStream,
  PDFArray,
  PDFBool,
  PDFDict,
  PDFDocument,
  PDFName,
  PDFNull,
  PDFNumber,
  PDFRawStream,
} from "pdf-lib";

/** The keys that lead back up the file. */
const UPWARD = ["Parent", "P", "AN", "TA"];

/** Names keep their `/`, strings are their text, and a stream is its dictionary with `content`. */
function plain(context, value, above = []) {
  const object = context.lookup(value);
  if (object === undefined || object === PDFNull) return null;
  if (above.includes(object)) return "(circular)";
  const below = (inner) => plain(context, inner, [...above, object]);
  if (object instanceof PDFName) return `/${object.decodeText()}`;
  if (object instanceof PDFNumber) return object.asNumber();
  if (object instanceof PDFBool) return object.asBoolean();
  if (object instanceof PDFArray) return object.asArray().map(below);
  if (object instanceof PDFRawStream) {
    const content = () => Buffer.from(decodePDFRawStream(object).decode()).toString("latin1");
    return Object.defineProperty(below(object.dict), "content", { get: content });
  }
  if (!(object instanceof PDFDict)) return object.decodeText();
  const entries = object.entries().map(([key, inner]) => [key.decodeText(), inner]);
  const isLink = ([key, inner]) => UPWARD.includes(key) && context.lookup(inner)?.has?.(PDFName.of("Type"));
  const kept = entries.filter((entry) => entry[0] !== "Parent" && !isLink(entry));
  return Object.fromEntries(kept.map(([key, inner]) => [key, below(inner)]));
}

/** The catalog, and each terminal field by full name with its `widgets`, which hold it too if they are one. */
export async function readDictionaries(bytes: Uint8Array) {
  const pdf = await PDFDocument.load(bytes, { updateMetadata: false });
  const catalog = plain(pdf.context, pdf.catalog);
  const fields = {};
  const visit = (node, prefix) => {
    const name = prefix + node.T;
    if (node.Kids?.some((kid) => kid.T !== undefined)) node.Kids.forEach((kid) => visit(kid, `${name}.`));
    else fields[name] = { ...node, widgets: node.Kids ?? [node] };
  };
  for (const root of catalog.AcroForm?.Fields ?? []) visit(root, "");
  return { catalog, fields, info: plain(pdf.context, pdf.context.trailerInfo.Info) };
}
