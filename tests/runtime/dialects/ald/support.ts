import { Readable } from "node:stream";
import { PDFArray, PDFBool, PDFDict, PDFDocument, PDFName, PDFNumber, PDFRawStream } from "pdf-lib";
import { PNG } from "pngjs";
import { expect } from "vitest";
import { readData } from "../../../../src/entries/merge.js";
import { logOf, run } from "../../../support/merging.js";
import { withPdfjs } from "../../../support/pdfjs.js";

export const MM = 72 / 25.4;

export function png(red, green, blue, size = 8) {
  const image = new PNG({ width: size, height: size });
  for (let at = 0; at < image.data.length; at += 4) image.data.set([red, green, blue, 255], at);
  return PNG.sync.write(image);
}

const FILES = { "red.png": png(255, 0, 0), "green.png": png(0, 160, 0), "blue.png": png(0, 0, 255) };

/** Shorthands for the tests' own tags. */
const COMMON = `
  var content = template.content;
  function item(type, name, properties) {
    return Object.assign(content.createPDFFormItem(name, fContent["PDFFORM_" + type]), properties);
  }
  function place(type, name, properties, width, height) {
    var made = item(type, name, properties);
    formatting.addPDFFormItem(name, fFormatting.PLACE_BLOCK, width || "30mm", height || "10mm");
    return made;
  }
  function action(type, properties) {
    var made = content.createPDFAction("action" + content.tags.length);
    made.actionType = fPDFAction["TYPE_" + type];
    return Object.assign(made, properties);
  }
  function link(name, type, remoteFile, remoteName) {
    Object.assign(content.createBookmark(name), { bookmarkType: fBookmark["TYPE_" + type], remoteFile, remoteName });
    formatting.bookmarkLinkStart(name, "blue");
    formatting.write(name);
    formatting.bookmarkLinkEnd();
  }`;

export const xmlRecord = (markup) => readData(Readable.from([Buffer.from(`<Document>${markup}</Document>`)]));

/** The result of one document whose flow `body` walks `markup`. A string for `tags` is the tag `body`. */
export async function tryFlow(
  tags,
  markup = "",
  { merge = {}, flow = {}, before = [], after = [], files = {}, top = {}, ...options } = {},
) {
  const children = [
    ...before,
    { flow: "body", tags: typeof tags === "string" ? { body: tags } : tags, ...flow },
    ...after,
  ];
  const template = { ...top, merge: { common: COMMON, ...merge }, pages: [{ page: "P", children }] };
  const records = typeof markup === "string" ? xmlRecord(`<body>${markup}</body>`) : [markup];
  return (await run(template, records, { files: { ...FILES, ...files }, ...options })).first;
}

/** A document that merges with no diagnostics but `warnings`, with its PDF as pdf-lib reads it. */
export async function flow(tags, markup = "", { warnings = [], ...options } = {}) {
  const result = await tryFlow(tags, markup, options);
  expect(result.diagnostics.filter(({ code }) => !warnings.includes(code))).toEqual([]);
  return { ...result, logged: logOf(result), ...(await objectsOf(result.pdf)) };
}

/** The first error of a document that fails. */
export async function refusal(tags, markup = "", options = {}) {
  const { ok, diagnostics } = await tryFlow(tags, markup, options);
  expect(ok).toBe(false);
  return diagnostics.find(({ severity }) => severity === "error");
}

/** What `expression` gives in a tag, through JSON. */
export async function valueOf(expression, options = {}) {
  const body = /\breturn\b/.test(expression) ? expression : `return ${expression}`;
  const { logged } = await flow(`console.log({ value: (function () { ${body} })() });`, "", options);
  return JSON.parse(logged.at(-1)).value;
}

/** Links back up the tree, which would make the copy endless. */
const UPWARD = ["/P", "/Parent", "/Kids", "/AN", "/TA", "/Resources"];

/** Names keep their slash. A page is its number, and a stream has its `bytes`. */
function plain(pdf, given) {
  const object = pdf.context.lookup(given);
  const page = pdf.getPages().findIndex(({ node }) => node === object);
  if (page >= 0) return `page ${page + 1}`;
  if (object instanceof PDFRawStream)
    return { ...plain(pdf, object.dict), bytes: Buffer.from(object.contents) };
  if (object instanceof PDFArray) return object.asArray().map((item) => plain(pdf, item));
  if (object instanceof PDFName) return `/${object.decodeText()}`;
  if (object instanceof PDFNumber) return object.asNumber();
  if (object instanceof PDFBool) return object.asBoolean();
  if (!(object instanceof PDFDict)) return object?.decodeText?.() ?? null;
  const entries = object
    .entries()
    .filter(([key]) => !UPWARD.includes(key.asString()) && key.asString() !== "/Pages");
  return Object.fromEntries(entries.map(([key, value]) => [key.decodeText(), plain(pdf, value)]));
}

/** An annotation with what it inherits, its full `name`, its `page` from 0 and its `size` in millimetres. */
function annotationOf(pdf, dict, page) {
  const line = [];
  for (let node = dict; node; node = node.lookup(PDFName.of("Parent"))) line.unshift(plain(pdf, node));
  const entries = Object.assign({}, ...line, { AA: Object.assign({}, ...line.map(({ AA }) => AA)) });
  const [left, bottom, right, top] = entries.Rect;
  const size = [right - left, top - bottom].map((points) => Math.round((points / MM) * 100) / 100);
  return { Ff: 0, ...entries, name: line.flatMap(({ T }) => T ?? []).join("."), page, size };
}

export async function objectsOf(bytes) {
  const pdf = await PDFDocument.load(bytes);
  const annotations = pdf.getPages().flatMap(
    ({ node }, page) =>
      node
        .Annots()
        ?.asArray()
        .map((ref) => annotationOf(pdf, pdf.context.lookup(ref), page)) ?? [],
  );
  const ofType = (type) => annotations.filter(({ Subtype }) => Subtype === type);
  return {
    annotations,
    widgets: ofType("/Widget"),
    links: ofType("/Link"),
    catalog: plain(pdf, pdf.catalog),
  };
}

/** The number that has these bits, counted from 1 as ISO 32000 counts them. */
export const bits = (...positions) => positions.reduce((sum, position) => sum + 2 ** (position - 1), 0);

/** Each piece of text that pdf.js finds, with its place and size. */
export const piecesOf = (bytes) =>
  withPdfjs(bytes, async (pdf) => {
    const pieces = [];
    for (let page = 0; page < pdf.numPages; page++) {
      const { items } = await (await pdf.getPage(page + 1)).getTextContent();
      for (const {
        str,
        width,
        transform: [size, , , , x, y],
      } of items)
        if (str.trim()) pieces.push({ text: str, page, x, y, size, width });
    }
    return pieces;
  });

/** The fill colours that the first page's text is drawn in, in order. */
export const colorsOf = (bytes) =>
  withPdfjs(bytes, async (pdf) => {
    const { argsArray } = await (await pdf.getPage(1)).getOperatorList({ annotationMode: 0 });
    return argsArray.flatMap((args) => (/^#[\da-f]{6}$/.test(args?.[0]) ? args[0] : []));
  });

export const widgetOf = async (type, properties, setUp = "") =>
  (await flow(`${setUp}; place("${type}", "x", { ${properties} });`)).widgets[0];

export const ICONS =
  '["red", "green", "blue"].forEach((name) => content.importRaster(name, new fPath(name + ".png"), fRaster.FT_AUTO, false))';

export const containing = (text) => expect.stringContaining(text);
