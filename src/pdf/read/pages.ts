import { createPage, type Link, type Page } from "../../model/index.js";
import type { Revision } from "../file/index.js";
import { PAGE_TRIGGER_KEYS } from "../spelling.js";
import type { ActionReader } from "./actions.js";
import type { Structure } from "./structure.js";
import { NO_RECT, readRect, readRotation, treeEntries, withoutUndefined } from "./values.js";

export function readPages({ pdf, pages }: Structure, actions: ActionReader): Page[] {
  const labels = readLabels(pdf, pages.length);
  return pages.map(({ ref, attributes, annotations }, number) => {
    const links = annotations.flatMap((annotation): Link[] => {
      const { Subtype, Rect, A, Dest } = pdf.at(annotation);
      if (Subtype !== "Link") return [];
      return [{ id: annotation.id, rect: readRect(pdf, Rect) ?? NO_RECT, actions: actions.chain(A ?? Dest) }];
    });
    return createPage(
      withoutUndefined({
        mediaBox: readRect(pdf, attributes.MediaBox),
        cropBox: readRect(pdf, attributes.CropBox),
        rotation: readRotation(pdf, attributes.Rotate),
        label: labels[number],
        actions: actions.triggers(PAGE_TRIGGER_KEYS, pdf.at(ref).AA),
        links,
      }),
    );
  });
}

const ROMAN_DIGITS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(number: number): string {
  let rest = number;
  return ROMAN_DIGITS.reduce((text, [digits, worth]) => {
    const times = Math.floor(rest / worth);
    rest -= times * worth;
    return text + digits.repeat(times);
  }, "");
}

/** a to z, then aa to zz. */
function letters(number: number): string {
  return String.fromCharCode(97 + ((number - 1) % 26)).repeat(Math.ceil(number / 26));
}

const NUMBERING = new Map<string | undefined, (number: number) => string>([
  ["D", String],
  ["r", roman],
  ["R", (number) => roman(number).toUpperCase()],
  ["a", letters],
  ["A", (number) => letters(number).toUpperCase()],
]);

/** Beyond this, letters and Roman numerals grow absurdly long. */
const HIGHEST_SPELLED = 10_000;

/** ISO 32000-1, 12.4.2. */
function readLabels(pdf: Revision, count: number): string[] {
  const ranges = new Map(treeEntries(pdf, pdf.catalog.PageLabels));
  const labels: string[] = [];
  for (let page = 0, first = 0; page < count && ranges.size > 0; page++) {
    if (ranges.has(page)) first = page;
    const { P, S, St } = pdf.at(ranges.get(first) ?? { S: "D" });
    const number = Math.max(1, pdf.number(St) ?? 1) + page - first;
    const spell = NUMBERING.get(number > HIGHEST_SPELLED ? "D" : pdf.name(S));
    labels.push((pdf.text(P) ?? "") + (spell?.(number) ?? ""));
  }
  return labels;
}
