import fc from "fast-check";
import { expect, test } from "vitest";
import { piecesOnPages } from "../../support/pdfjs.js";
import { codesOf } from "../../support/merging.js";
import { laidOut, onePage, rows } from "./support.js";

const SMALL = { size: [200, 150], margin: 10 };
const table = [
  { label: "head", text: "Heading", heading: true },
  { pane: "R", repeat: true, children: [{ field: "name" }] },
];

test("each page has its header, its footer and the table's heading", async () => {
  const header = [
    { label: "first", text: "Start", showOn: "first" },
    { label: "rest", text: "Continued", showOn: "rest" },
  ];
  const footer = [{ label: "folio", text: "[!PN] of [!PC]" }];
  const { pages } = await laidOut(onePage(table, { ...SMALL, header, footer }), { R: rows(60) });
  expect(pages.length).toBeGreaterThan(9);
  pages.forEach((lines, index) => {
    expect([lines[0], lines[1], lines.at(-1)]).toEqual([
      index ? "Continued" : "Start",
      "Heading",
      `${index + 1} of ${pages.length}`,
    ]);
  });
  expect(pages.flatMap((lines) => lines.slice(2, -1))).toEqual(rows(60).map(({ name }) => name));
});

test("keepTogether, keepWithNext and breakBefore move things to the next page", async () => {
  const filler = { label: "filler", text: "filler", height: 95 };
  const pagesOf = async (...rest) => (await laidOut(onePage([filler, ...rest], SMALL))).pages;
  const three = { label: "three", text: "a\nb\nc\nd\ne" };
  expect((await pagesOf(three))[0]).toContain("a");
  expect(await pagesOf({ ...three, keepTogether: true })).toEqual([["filler"], [..."abcde"]]);
  expect(
    await pagesOf(
      { label: "t", text: "title", keepWithNext: true },
      { label: "u", text: "under", height: 30 },
    ),
  ).toEqual([["filler"], ["title", "under"]]);
  expect(await pagesOf({ label: "t", text: "new", breakBefore: true })).toEqual([["filler"], ["new"]]);
});

test("an object placed below the page is told so", async () => {
  const { diagnostics } = await laidOut(onePage([{ label: "far", text: "far", x: 10, y: 2000 }]));
  expect(diagnostics).toMatchObject([{ message: '"far" would start below the end of the page.' }]);
});

test("what no page could hold is an error at its line, and so is a document past the page limit", async () => {
  const tall = await laidOut(onePage([{ field: "big", input: "multiline", height: 500 }], SMALL));
  expect(tall.diagnostics).toMatchObject([
    { code: "page-overflow", line: expect.any(Number), message: expect.stringContaining('"big"') },
  ]);
  expect(
    codesOf(await laidOut(onePage(table, SMALL), { R: rows(60) }, { load: { limits: { pages: 3 } } })),
  ).toEqual(["page-limit"]);
});

test("an input's name does not depend on its page", async () => {
  const { values } = await laidOut(
    onePage([{ pane: "R", repeat: true, children: [{ field: "name", input: "text" }] }], SMALL),
    { R: rows(20) },
  );
  expect(values["P.R[19].name"]).toBe("row19");
});

const flags = {
  keepTogether: fc.boolean(),
  keepWithNext: fc.boolean(),
  padding: fc.nat(4),
  spaceBefore: fc.nat(12),
};
const { object } = fc.letrec((tie) => ({
  object: fc.oneof(
    { maxDepth: 3 },
    fc.record(
      {
        ...flags,
        words: fc.integer({ min: 1, max: 70 }),
        size: fc.integer({ min: 6, max: 12 }),
        breakBefore: fc.constantFrom(false, false, false, true),
      },
      { requiredKeys: ["words"] },
    ),
    fc.record(
      { ...flags, isRow: fc.boolean(), children: fc.array(tie("object"), { minLength: 1, maxLength: 3 }) },
      { requiredKeys: ["children"] },
    ),
  ),
}));

test("pagination loses, repeats and overlaps nothing", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(object, { minLength: 1, maxLength: 6 }),
      fc.integer({ min: 150, max: 400 }),
      async (objects, height) => {
        let [words, names] = [0, 0];
        const build = ({ words: count, size = 9, children, isRow, ...look }, inRow = false) =>
          children
            ? {
                pane: `p${names++}`,
                ...look,
                layout: isRow && !inRow ? "row" : "column",
                children: children.map((child) => build(child, inRow || isRow)),
              }
            : {
                label: `l${names++}`,
                ...look,
                font: { size },
                text: rows(count, () => `w${words++}`).join(" "),
              };
        const bands = { header: [{ label: "top", text: "top" }], footer: [{ label: "end", text: "end" }] };
        const result = await laidOut(
          onePage(
            objects.map((each) => build(each)),
            { size: [400, height], margin: 15, ...bands },
          ),
        );
        expect(result.diagnostics).toEqual([]);

        const pages = await piecesOnPages(result.pdf);
        const found = pages.flat().flatMap(({ text }) => text.match(/w\d+/g) ?? []);
        expect(found.toSorted()).toEqual(rows(words, (number) => `w${number}`).toSorted());
        for (const pieces of pages) {
          expect(pieces.length).toBeGreaterThan(2);
          expect(
            pieces.filter(
              ({ x, y, right, size }) => x < 14.9 || right > 385.1 || y < 15 || y + size * 0.7 > height - 15,
            ),
          ).toEqual([]);
          const overlap = (a, b) =>
            a.x < b.right - 0.1 &&
            b.x < a.right - 0.1 &&
            a.y - a.size * 0.2 < b.y + b.size * 0.7 &&
            b.y - b.size * 0.2 < a.y + a.size * 0.7;
          expect(pieces.filter((a, at) => pieces.slice(0, at).some((b) => overlap(a, b)))).toEqual([]);
        }
      },
    ),
    { seed: 5, numRuns: Number(process.env.RUNS ?? 40) },
  );
});
