import { DOMParser } from "@xmldom/xmldom";
import { expect, test } from "vitest";
import { toHtml, toXhtml } from "../../../../src/runtime/layout/text/index.js";
import { paragraph, run } from "./support.js";

const parse = (markup) => new DOMParser().parseFromString(markup, "text/xml").documentElement;
const first = (markup, tag) => parse(markup).getElementsByTagName(tag)[0];
const link = (uri) => ({ link: [{ type: "uri", uri }] });

test.each([toHtml, toXhtml])("%o keeps text and font names from becoming markup", (write) => {
  const text = `<script>"a" & 'b'</script>`;
  const markup = write(paragraph(run(`${text}\0`, { family: `x';top:0"><b>` })));
  expect(parse(markup).textContent).toBe(text);
  expect(first(markup, "span").getAttribute("style")).toBe("font-family:'xtop0b',sans-serif");
});

test("writes styles inline", () => {
  const style = {
    size: 9,
    bold: true,
    color: [0, 1, 1, 0],
    background: [0.5],
    underline: true,
    script: "super",
  };
  const span = first(toHtml(paragraph(run("a", style))), "span");
  expect(span.getAttribute("style")).toBe(
    "font-size:9pt;font-weight:bold;color:#ff0000;background-color:#808080;text-decoration:underline",
  );
  expect(span.firstChild.tagName).toBe("sup");
});

test("links only to safe addresses", () => {
  const uri = 'https://example.com/?a="1"&b=2';
  expect(first(toHtml(paragraph(run("a", link(uri)))), "a").getAttribute("href")).toBe(uri);
  expect(toHtml(paragraph(run("a", link("javascript:alert(1)"))))).not.toContain("javascript");
});

test("keeps a list's numbers and indents", () => {
  const item = {
    items: [run("a")],
    marker: { text: "iv." },
    format: { leftIndent: 36, firstLineIndent: -18 },
  };
  const p = first(toHtml({ paragraphs: [item] }), "p");
  expect(p.textContent).toBe("iv.\u00a0a");
  expect(p.getAttribute("style")).toBe("margin:0pt 0pt 0pt 36pt;text-indent:-18pt");
});

test("keeps empty lines and runs of spaces", () => {
  expect(parse(toHtml("a  b\n\nc")).textContent).toBe("a \u00a0b\n\u00a0\nc");
});

test("writes a field's value as XHTML", () => {
  const body = parse(toXhtml(paragraph(run("2", { script: "sub" })), { size: 10 }));
  expect([body.namespaceURI, body.getAttribute("style")]).toEqual([
    "http://www.w3.org/1999/xhtml",
    "font-size:10pt",
  ]);
  expect(body.getElementsByTagName("span")[0].getAttribute("style")).toBe("vertical-align:sub");
});
