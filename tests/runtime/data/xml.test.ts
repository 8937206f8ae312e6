import fc from "fast-check";
import { expect, it } from "vitest";
import { dataFileXml, recordOf, recordXml } from "../../../src/runtime/data/index.js";
import { pairsOf, read } from "./support.js";

const GOOD = "<Document><a>1</a></Document>";

it("finds records at any depth, as the root, or under another tag", async () => {
  expect((await read(`<x><skip>no</skip><y>${GOOD}</y>${GOOD}</x>`)).rows).toEqual([{ a: "1" }, { a: "1" }]);
  expect((await read(`\n<?xml version="1.0"?>\n${GOOD}`)).records).toMatchObject([{ line: 3 }]);
  const { records } = await read('<x xmlns:p="u"><p:Bill><p:a>1</p:a></p:Bill></x>', { documentTag: "Bill" });
  expect(records[0].root).toEqual({ name: "Document", value: "", children: [{ name: "a", value: "1" }] });
});

it("names the option when there is no record", async () => {
  expect((await read("<Bills><Bill/></Bills>")).error.hint).toMatch(/<Bills>, <Bill>.*--document-tag/);
  expect((await read("<document/>")).error.hint).toContain('Did you mean "document"?');
});

it("makes leaves of a structure's attributes, but not of a leaf's", async () => {
  const { records } = await read(
    '<Document id="7" xmlns="u" xml:lang="en"><sum unit="EUR">5</sum></Document>',
  );
  expect(records[0].root.children).toEqual([
    { name: "id", value: "7" },
    { name: "sum", value: "5", attributes: { unit: "EUR" } },
  ]);
});

it("reads CDATA, mixed content and text that a formatter has set off", async () => {
  const { records } = await read(
    "<Document><a><![CDATA[<&>]]> R&#38;D</a><b>Pay <i>now</i>!</b><c>\n  x\n</c><d> y </d><!-- a & b --></Document>",
  );
  expect(records[0].root.children.map(({ value }) => value)).toEqual(["<&> R&D", "Pay now!", "x", " y "]);
});

it("keeps markup that stands on its own", async () => {
  const text = `<!DOCTYPE x [<!ENTITY co "A &amp; &b;"><!ENTITY b '&#66;'>]>
    <x xmlns:p="u"><Document n="&co;"><p:a>&co;</p:a><?pi x?><!--c--></Document></x>`;
  const { records } = await read(text, { keepXml: true });
  expect(recordXml(records[0])).toBe(
    '<Document xmlns:p="u" n="A &amp; B"><p:a>A &amp; B</p:a><?pi x?><!--c--></Document>',
  );
  expect((await read(text)).records[0]).not.toHaveProperty("xml");
});

const LAUGHS = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join("");
it.each([
  ["a bare ampersand", "", "Smith & Sons", "stands alone"],
  ["an unknown entity", "", "&nbsp;", "not declared"],
  ["a control character", "", "\x01", "disallowed character"],
  ["an external entity", '<!ENTITY e SYSTEM "other.txt">', "&e;", "never loaded"],
  ["an entity in a loop", '<!ENTITY e "&e;">', "&e;", "refers to itself"],
  ["an entity that doubles", `<!ENTITY e0 "ha">${LAUGHS}`, "&e30;", "recordSize"],
  ["an entity used too often", `<!ENTITY e "${"x".repeat(900)}">`, "&e;".repeat(20), "10,000 characters"],
  ["deep nesting", "", "<a>".repeat(300) + "</a>".repeat(300), "200 levels"],
  ["a great size", "", "<b>1</b>".repeat(2000), "10,000 characters"],
])("fails only the record that has %s", async (_, subset, content, message) => {
  const text = `<!DOCTYPE x [${subset}]><x>${GOOD}\n<Document><a>${content}</a></Document>\n${GOOD}<y>&amp;</y></x>`;
  const { records, rows, error } = await read(text, { limits: { recordSize: 10_000 }, chunkSize: 100 });
  expect([rows[0], rows[2], error]).toEqual([{ a: "1" }, { a: "1" }, undefined]);
  expect(records[1].fault).toMatchObject({ line: 2, message: expect.stringContaining(message) });
});

it.each(["<Document><a>2</Document></x>", "<Document><a>2</a></x>", "<Document><a>2"])(
  "gives only the whole records before %s",
  async (rest) => {
    expect(await read(`<x>${GOOD}\n${rest}`)).toMatchObject({
      rows: [{ a: "1" }],
      error: { code: "invalid-xml", line: 2 },
    });
  },
);

it("writes other formats as XML that reads back alike", async () => {
  const { data } = recordOf({ Item: [{ "unit price": "<1>" }, { qty: "\n2\n" }], field: { name: "x" } });
  expect(pairsOf((await read(recordXml(data))).records[0].root)).toEqual(pairsOf(data.root));
});

it("saves any names and values so that they read back alike", async () => {
  const text = fc.string({ unit: fc.constantFrom(..."a1 .:[]$#<>&\"'\n\r\té😀") });
  const property = fc.asyncProperty(fc.dictionary(text, fc.oneof(text, fc.array(text))), async (items) => {
    expect((await read(dataFileXml(items))).records[0].root).toEqual(recordOf(items).data.root);
  });
  await fc.assert(property, { seed: 3, numRuns: 100 });
});
