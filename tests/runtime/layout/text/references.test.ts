import { expect, test } from "vitest";
import { plainText } from "../../../../src/model/index.js";
import { referencesIn, replaceReferences } from "../../../../src/runtime/layout/text/index.js";
import { paragraph, run } from "./support.js";

const bold = { bold: true };
const bracketed = (reference) => `<${reference}>`;

test.each([
  ["Dear [name],", "Dear <name>,"],
  ["[!Date d MMMM][@$$F/a b.rtf]", "<!Date d MMMM><@$$F/a b.rtf>"],
  ["[Item[0].qty]", "<Item[0].qty>"],
  ["[[sic] [[[name]]", "[sic] [<name>]"],
  ["[ ] [] a] [b\nc] [d", "[ ] [] a] [b\nc] [d"],
])("replaces in %j, however it is split into runs", (text, expected) => {
  expect(replaceReferences(text, bracketed)).toBe(expected);
  expect(plainText(replaceReferences(paragraph(...text), bracketed))).toBe(expected);
});

test("gives a value the style of its opening bracket", () => {
  const text = paragraph("a ", run("[na", bold), "me] b");
  expect(replaceReferences(text, () => "Ann")).toEqual(paragraph("a ", run("Ann", bold), " b"));
});

test("leaves a value's own brackets alone", () => {
  expect(replaceReferences("[a]", () => "[b] [[ $&")).toBe("[b] [[ $&");
  expect(plainText(replaceReferences("[a]", () => paragraph("[b] [[")))).toBe("[b] [[");
});

test("fills one text many times", () => {
  const text = paragraph("[a]", { type: "kern", width: 1 }, "[a]");
  expect(["x", "y"].map((value) => plainText(replaceReferences(text, () => value)))).toEqual(["xx", "yy"]);
});

test("splices in paragraphs, whose styles go over that of the reference", () => {
  const centred = { align: "center" };
  const value = {
    paragraphs: [
      { items: [run("one")], format: centred },
      { items: [run("two", { italic: true })], format: centred, marker: { text: "•" } },
    ],
  };
  expect(replaceReferences(paragraph("a ", run("[@f.rtf]", bold), " b"), () => value).paragraphs).toEqual([
    { items: [run("a "), run("one", bold)] },
    { items: [run("two", { bold: true, italic: true }), run(" b")], format: centred, marker: { text: "•" } },
  ]);
});

const linked = (uri) => paragraph(run("[text]", { link: [{ type: "uri", uri }] }));

test.each([
  ["https://example.com/?id=[v]&a=1", "a&b /é", ["https://example.com/?id=a%26b%20%2F%C3%A9&a=1"]],
  ["https://example.com/[v]", "\ud800", ["https://example.com/%EF%BF%BD"]],
  ["mailto:[v]", "ann@example.com?bcc=x", ["mailto:ann@example.com%3Fbcc%3Dx"]],
  ["[v]", "https://example.com/?a=1&b=2", ["https://example.com/?a=1&b=2"]],
  ["[v]", "javascript:alert(1)", []],
  ["[v]", "", []],
])("fills the link %s with %j", (uri, value, expected) => {
  const { link } = replaceReferences(linked(uri), () => value).paragraphs[0].items[0].style;
  expect(link.map((action) => action.uri)).toEqual(expected);
});

test("lists the references of text and links", () => {
  expect(referencesIn("[a] [[b] [!PN]")).toEqual(["a", "!PN"]);
  expect(referencesIn(linked("https://example.com/[id]"))).toEqual(["text", "id"]);
});
