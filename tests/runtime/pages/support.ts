import { run } from "../../support/merging.js";
import { readPageTexts } from "../../support/pdfjs.js";

/** A template of one page that holds `children`. */
export const onePage = (children, page = {}, rest = {}) => ({
  pages: [{ page: "P", children, ...page }],
  ...rest,
});

/** The one document that `record` gives, with the lines of text on each of its pages. */
export async function laidOut(template, record = {}, options = {}) {
  const { first } = await run(template, [record], options);
  if (!first.ok) return { ...first, pages: [], lines: [] };
  const pages = (await readPageTexts(first.pdf)).map((text) => text.split("\n").filter(Boolean));
  return { ...first, pages, lines: pages.flat() };
}

export const rows = (count, make = (number) => ({ name: `row${number}` })) =>
  Array.from({ length: count }, (_, number) => make(number));
