import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { FillwrightError } from "../../../src/model/index.js";
import { parseSubmission } from "../../../src/runtime/submission/index.js";

const fdf = (fields, objects = "", more = "") =>
  Buffer.from(
    `%FDF-1.2\r%\xe2\xe3\xcf\xd3\r\n1 0 obj\r<</FDF<</F(a.pdf)${more}/Fields[${fields}]>>/Type/Catalog>>\rendobj\r${objects}\rtrailer\r<</Root 1 0 R>>\r%%EOF\r`,
    "latin1",
  );

const RECORD = {
  "Page1.Item[0].qty": "3",
  "Page1.$DO_Card": "Visa",
  note: "Zoë\n€ 5",
  tags: ["a", "b"],
  blank: "",
};
const BODIES = {
  FDF: fdf(
    "<</T(Page1)/Kids[<</T(Item[0])/Kids[2 0 R]>><</T($DO_Card)/V/Visa>>]>><</T(note)/V(Zo\\353\\r\xa0 5)>><</T(tags)/V[(a)<62>]>><</T(blank)>>",
    "2 0 obj<</T(qty)/V(3)>>endobj",
  ),
  XFDF: Buffer.from(`<?xml version="1.0"?><xfdf xmlns="http://ns.adobe.com/xfdf/"><f href="a.pdf"/><fields>
    <field name="Page1"><field name="Item[0].qty"><value>3</value></field><field name="$DO_Card"><value>Visa</value></field></field>
    <field name="note"><value-richtext><body><p>Zo<b>ë</b></p><p>€ 5</p></body></value-richtext></field>
    <field name="tags"><value>a</value><value><![CDATA[b]]></value></field><field name="blank"/></fields><ids original="1"/></xfdf>`),
  "URL-encoded": Buffer.from(
    "Page1.Item%5B0%5D.qty=3&Page1.%24DO_Card=Visa&note=Zo%C3%AB%0D%0A%E2%82%AC+5&tags=a&tags=b&blank=",
  ),
};

describe.each(Object.entries(BODIES))("%s", (format, body) => {
  it("gives full names, as bytes or as a string, whatever a client calls it", () => {
    expect(
      parseSubmission(new Uint8Array(body), { contentType: "application/x-www-form-urlencoded" }),
    ).toEqual(RECORD);
    expect(parseSubmission(body.toString(format === "FDF" ? "latin1" : "utf8"))).toEqual(RECORD);
  });

  it("gives a record or a diagnostic for any damage", () => {
    const put = fc.constantFrom(
      ..."()<>[]/\\%#&=\0\xff",
      "",
      "<<",
      ">>",
      "1 0 R",
      "stream\n",
      "/Kids",
      "\xfe\xff",
      "</field>",
    );
    const edits = fc.array(fc.tuple(fc.nat(body.length), fc.nat(6), put), { maxLength: 5 });
    const property = fc.property(edits, (edits) => {
      const text = edits.reduce(
        (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
        body.toString("latin1"),
      );
      try {
        return Object.values(parseSubmission(Buffer.from(text, "latin1")))
          .flat()
          .every((value) => typeof value === "string");
      } catch (error) {
        return error instanceof FillwrightError;
      }
    });
    fc.assert(property, { seed: 5, numRuns: 2000 });
  });
});

describe("FDF", () => {
  it.each([
    ["(a\\(b (c) \\\\ \\\r\nd\\7e)", "a(b (c) \\ d\x07e"],
    ["<FEFF 0141 D83DDE00>", "Ł😀"],
    ["(\xfe\xff\x01\x0d)", "č"],
    ["<414>", "A@"],
    ["(\xef\xbb\xbf\xc5\x81)", "Ł"],
    ["(\xc5\x81)", "Ł"],
    ["(\x95\x84\x18)", "Ł—˘"],
    ["/Caf#C3#A9#20noir", "Café noir"],
    ["1.50 % a comment\n", "1.50"],
    ["null", ""],
    ["<</Type/Sig>>", ""],
  ])("reads the value %j", (value, expected) => {
    expect(parseSubmission(fdf(`<</T(a)/V ${value}>>`))).toEqual({ a: expected });
  });

  it("follows /Encoding", () => {
    expect(parseSubmission(fdf("<</T(a)/V<93fa967b>>>", "", "/Encoding/Shift_JIS"))).toEqual({ a: "日本" });
  });

  const withStream = (data) =>
    fdf(
      "<</T(a)/V 2 0 R>>",
      `2 0 obj<</Filter/FlateDecode/Length 3 0 R>>stream\n${deflateSync(data).toString("latin1")}\nendstream endobj`,
    );

  it("reads a value from a stream, up to a limit", () => {
    expect(parseSubmission(withStream("long text"))).toEqual({ a: "long text" });
    expect(() => parseSubmission(withStream(Buffer.alloc(33 << 20)))).toThrow("expands to more than 32 MB");
  });

  it.each([
    ["a loop", fdf("2 0 R", "2 0 obj<</T(a)/Kids[2 0 R]>>endobj")],
    ["too deeply", fdf("[".repeat(100_000))],
    ["object 9 is missing", fdf("9 0 R")],
    ["cut short", BODIES.FDF.subarray(0, 80)],
    ["no /FDF", "%FDF-1.2"],
    ["32 MB", fdf("<</T(a)/V 2 0 R>>".repeat(40), `2 0 obj(${"x".repeat(1 << 20)})endobj`)],
  ])("refuses with %j", (message, body) => {
    expect(() => parseSubmission(body)).toThrow(message);
  });
});

it("reads URL-encoded text in older encodings", () => {
  expect(parseSubmission("a=Zo%EB+%80&b=%FE%FF%01%41&c=100%")).toEqual({ a: "Zoë €", b: "Ł", c: "100%" });
  const contentType = "application/x-www-form-urlencoded; charset=iso-8859-2";
  expect(parseSubmission("a=%A3", { contentType })).toEqual({ a: "Ł" });
});

it("keeps __proto__ as a name", () => {
  expect(Object.entries(parseSubmission("__proto__=a&__proto__=b"))).toEqual([["__proto__", ["a", "b"]]]);
});

it.each([
  ["%PDF-1.7", "a whole PDF"],
  ['{"a":"b=c"}', "not FDF"],
  ["<html/>", "not <xfdf>"],
  ['<!DOCTYPE xfdf [<!ENTITY e SYSTEM "x">]><xfdf>&e;</xfdf>', "undefined entity"],
])("refuses %s", (body, message) => {
  expect(() => parseSubmission(body)).toThrow(message);
});
