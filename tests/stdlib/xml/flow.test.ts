import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { loadTemplate, merge, readData } from "../../../src/entries/merge.js";
import { collect, logOf, project } from "../../support/merging.js";
import { readPageTexts } from "../../support/pdfjs.js";

/** Runs `<Document><body>...</body></Document>` through a flow with these tags. */
async function flowed(body, tags, events = {}) {
  const template = { merge: events, pages: [{ page: "P", children: [{ flow: "body", tags }] }] };
  const { path, folder } = await project(template, {
    files: { "d.xml": `<Document><body>${body}</body></Document>` },
  });
  const [result] = (await collect(merge(await loadTemplate(path), readData(join(folder, "d.xml"))))).results;
  return result;
}

/** The text that pdf.js finds in the result. */
async function printed(...args) {
  const result = await flowed(...args);
  expect(result.diagnostics).toEqual([]);
  return (await readPageTexts(result.pdf)).join(" ").trim();
}

const writing = (path) => `formatting.write(formatting.evaluateXPath(${JSON.stringify(path)}));`;

const CHAPTER = `<chapter type="intro"><p role="a"/><p role="b"/><p role="c"/></chapter>`;

describe("XPath in a flow", () => {
  it("counts earlier p siblings, and writes the parent's name", async () => {
    const tags = {
      p: writing("count(preceding-sibling::p)"),
      "/p": `${writing("name(..)")} formatting.write(";");`,
    };
    expect(await printed(CHAPTER, tags)).toBe("0chapter;1chapter;2chapter;");
  });

  it("counts /chapter in another stream", async () => {
    const startJob = `template.content.createStream("myContentStream", fTag.TYPE_XML).write("<chapter/>");`;
    const tags = { p: writing("myContentStream#count(/chapter)") + writing("count(/chapter)") };
    expect(await printed("<p/>", tags, { startJob })).toBe("10");
  });

  it("joins role attributes with concat-nodes", async () => {
    expect(await printed(CHAPTER, { chapter: writing("x3b2:concat-nodes(p, '/', '@role')") })).toBe("a/b/c");
  });

  it("tests for a chapter parent with if and if-else", async () => {
    const body = `<chapter type="intro"><p/></chapter><section type="other"><p/></section>`;
    const path =
      "concat('[', if(parent::chapter, ../@type), '|', if-else(parent::chapter, ../@type, name(..)), ']')";
    expect(await printed(body, { p: writing(path) })).toBe("[intro|intro][|section]");
  });

  it("formats what a tag adds, through the added elements' own tags", async () => {
    const tags = {
      p: `formatting.evaluateXPath("concat(add-before('<n/>'), add-after('.'))");`,
      n: writing("count(../preceding-sibling::p) + 1"),
    };
    expect(await printed("<p>a</p><p>b</p>", tags)).toBe("1a.2b.");
  });

  it.each([
    ["set-formatpos(., 1)", "a]cd"],
    ["set-formatpos(following-sibling::last, 0)", "ad"],
    ["set-formatpos(., 2)", "a"],
  ])("moves on with %s", async (path, text) => {
    const tags = { skip: writing(path), "/skip": `formatting.write("]");` };
    expect(await printed("a<skip>b</skip>c<last>d</last>", tags)).toBe(text);
  });

  it("refuses a position outside the flow", async () => {
    const result = await flowed("<p/>", { p: writing("set-formatpos(/Document)") });
    expect(result.diagnostics).toMatchObject([{ code: "xml-position" }]);
  });

  it("tells the page that a node landed on", async () => {
    const tags = { p: `(globalThis.nodes ??= []).push(arguments[0].node); formatting.write("line\\n");` };
    const endDocument = "console.log(nodes[0].getPage(), nodes.at(-1).getPage());";
    const result = await flowed("<p/>".repeat(80), tags, { endDocument });
    expect(logOf(result)).toEqual(["1 2"]);
  });
});
