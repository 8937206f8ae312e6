import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { loadTemplate, merge, readData } from "../../../src/entries/merge.js";
import { collect, logOf, project, run } from "../../support/merging.js";

/** The results of a data file under one dataMerged script. */
async function merged(dataMerged, name, data, events = {}) {
  const { path, folder } = await project({ merge: { ...events, dataMerged } }, { files: { [name]: data } });
  return (await collect(merge(await loadTemplate(path), readData(join(folder, name))))).results;
}

async function valueOf(expression, name, data) {
  const [result] = await merged(
    `var d = _data.Document; console.log(JSON.stringify(${expression}));`,
    name,
    data,
  );
  expect(result.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return JSON.parse(logOf(result)[0]);
}

describe("XPath on _data", () => {
  it("warns once for a document of numbers that it cannot read", async () => {
    const prices = [["1,020.00", "$5"], ["12,5"], ["n/a", "2026-03-04", "12.5"]];
    const script = '_data.Document.selectNodes("price[. > 10]");';
    const results = await merged(script, "d.json", JSON.stringify(prices.map((price) => ({ price }))));
    const warnings = results.map(({ diagnostics }) =>
      diagnostics.filter(({ code }) => code === "xpath-number"),
    );
    expect(warnings).toMatchObject([
      [{ message: expect.stringContaining("1,020.00"), line: expect.any(Number) }],
      [{ message: expect.stringContaining("12,5") }],
      [],
    ]);
  });

  it.each([
    ["d.xml", `<All xmlns="urn:x"><Document><qty>2</qty><qty>3</qty></Document></All>`],
    [
      "d.xml",
      `<p:Document xmlns:p="urn:x"><p:qty>2</p:qty><!-- c --><p:qty><![CDATA[3]]></p:qty></p:Document>`,
    ],
    ["d.json", `{ "odd": "\\u0000\\ud800", "qty": [2, 3] }`],
    ["d.jsonl", `{ "qty": [2, 3] }\n`],
    ["d.csv", "name,qty\nAda,5\n"],
  ])("reads %s: %s", async (name, data) => {
    expect(await valueOf(`d.evaluateXPath("sum(/Document/qty)")`, name, data)).toBe(5);
  });

  it("gives the very elements of _data, and starts from any of them", async () => {
    const xml = `<Document id="7"><Item sku="A"><qty unit="kg">2</qty></Item><Item sku="B"><qty>3</qty></Item></Document>`;
    const values = await valueOf(
      `[d.selectSingleNode("Item[qty = 3]") === d.Item[1], d.selectSingleNode("Item/@sku") === d.Item.sku,
        d.Item[1].qty.evaluateXPath("../preceding-sibling::Item/@sku"), _data._evaluateXPath("Document/@id"),
        d.selectNodes("//@unit | //qty/text()").map((node) => [node._name, node._value]), d.selectSingleNode("none")]`,
      "d.xml",
      xml,
    );
    expect(values).toEqual([
      true,
      true,
      "A",
      "7",
      [
        ["unit", "kg"],
        ["#text", "2"],
        ["#text", "3"],
      ],
      null,
    ]);
  });

  it("reaches names that XML does not allow, and keeps a variable's value from being XPath", async () => {
    const record = { "First name": "' or '1' = '1", "pay.gross": 9, Item: [{ sku: "a" }] };
    const values = await valueOf(
      `[d.evaluateXPath("*[@name = 'First name']"), d.evaluateXPath("pay.gross + 1"),
        d.selectNodes("Item[sku = $sku]", { variables: { sku: d["First name"] } }).length]`,
      "d.json",
      JSON.stringify(record),
    );
    expect(values).toEqual([record["First name"], 10, 0]);
  });

  it("reports a bad expression at the script's line, with a hint", async () => {
    const { first } = await run({
      merge: { dataMerged: `var a;\n_data.Document.evaluateXPath("cont(*)");` },
    });
    expect(first.diagnostics).toMatchObject([
      { code: "xpath", line: 6, hint: expect.stringContaining("count") },
    ]);
  });

  it("gives each document its own record, and the streams as startJob left them", async () => {
    const startJob = `template.content.createStream("seen", fTag.TYPE_XML_TREE).write("<seen/>");`;
    const dataMerged = `
      var doc = template.content.streams.seen.xmlDocument;
      doc.documentElement.appendChild(doc.createElement("one"));
      console.log(_data.evaluateXPath("concat(//name, count(seen#//one))"));`;
    const results = await merged(dataMerged, "d.csv", "name\nAda\nBo\n", { startJob });
    expect(results.map(logOf)).toEqual([["Ada1"], ["Bo1"]]);
  });
});

describe("docs/xml.md", () => {
  const page = readFileSync(new URL("../../../docs/xml.md", import.meta.url), "utf8");
  const blocks = (language) =>
    [...page.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, "g"))].map(([, code]) => code);
  const SHOWN = /^(.*); \/\/ => (.*)$/gm;

  it.each(blocks("js").map((code, index) => [index + 1, code]))(
    "example %i gives what it shows",
    async (_, code) => {
      const [result] = await merged(
        code.replace(SHOWN, "console.log(JSON.stringify($1));"),
        "d.xml",
        blocks("xml")[0],
      );
      expect(logOf(result)).toEqual([...code.matchAll(SHOWN)].map(([, , value]) => value));
    },
  );
});
