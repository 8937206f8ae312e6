import { ParseOption, XmlDocument } from "libxml2-wasm";
import { describe, expect, it } from "vitest";
import { seededRandom } from "../../src/model/index.js";
import { inScript } from "../support/xml.js";

const CASES = Number(process.env.FUZZ_RUNS ?? 1500);

// The entity's element declares its own namespace, since libxml2 does not give it the one in force around it.
const PROLOG = `<?xml version="1.0"?>\r\n<!DOCTYPE r [
  <!ENTITY t "a&#9;b &#38;lt;"> <!ENTITY m "<i xmlns='urn:i' k='&t;'>&t;</i><!--c-->">
  <!ATTLIST p d CDATA "x&t;" n NMTOKENS #IMPLIED> <!-- ] ' -->
]>`;
const BODY = `<!--a--><r xmlns="urn:a"><p n=" 1  2 " v='"&t;&#10;\r\n>'>é😀\r\n&m;&#x41;&amp;</p><![CDATA[<&]]]><e xmlns=""/><?t d ?></r>\n`;
const INSERTIONS = [
  "<",
  ">",
  "&",
  ";",
  "/",
  '"',
  "'",
  " ",
  "\r",
  "\n",
  "=",
  "]]>",
  "--",
  "&t;",
  "&m;",
  "<p/>",
  "</p>",
  "<!--",
  "x",
  "\u0001",
];

const NODES = "//* | //@* | //text() | //comment()[not(contains(., ']'))] | //processing-instruction()";
const SIGNATURE = "concat(count(ancestor::*), '|', name(), '|', namespace-uri(), '|', .)";

/** The body with a few characters added or dropped. */
function mutated(random) {
  const below = (count) => Math.floor(random() * count);
  const characters = [...BODY];
  for (let edits = below(3); edits > 0; edits--) {
    const added = below(3) > 0 ? [INSERTIONS[below(INSERTIONS.length)]] : [];
    characters.splice(below(characters.length), 1 - added.length, ...added);
  }
  return PROLOG + characters.join("");
}

function readByLibxml2(xml) {
  const option = ParseOption.XML_PARSE_NOENT | ParseOption.XML_PARSE_DTDATTR | ParseOption.XML_PARSE_NOCDATA;
  let document;
  try {
    document = XmlDocument.fromString(xml, { option });
    return document.find(NODES).map((node) => node.eval(SIGNATURE));
  } catch {
    return "not well-formed";
  } finally {
    document?.dispose();
  }
}

describe("parsing beside libxml2", () => {
  it("accepts the same texts, reads the same nodes from them, and writes them back", async () => {
    const random = seededRandom(1);
    // libxml2 also checks that a namespace is a URI, which is no part of being well-formed.
    const texts = [...new Set(Array.from({ length: CASES }, () => mutated(random)))].filter(
      (text) => !/xmlns\s*=\s*"(?!urn:a"|")/.test(text),
    );
    const results = await inScript(
      `var s = stream("");
       return given.texts.map((text) => {
         s.text = text;
         if (!s.xmlDocument) return ["not well-formed", text];
         var nodes = [...s.xmlDocument.evaluateXPath(given.nodes)];
         return [nodes.map((node) => node.evaluateXPath(given.signature)), s.xmlDocument.serialize()];
       });`,
      { given: { texts, nodes: NODES, signature: SIGNATURE }, load: { limits: { timeoutMs: 200_000 } } },
    );
    results.forEach(([nodes, written], index) => {
      expect.soft(nodes, texts[index]).toEqual(readByLibxml2(texts[index]));
      expect.soft(readByLibxml2(written), written).toEqual(nodes);
    });
    expect(results.filter(([nodes]) => Array.isArray(nodes)).length).toBeGreaterThan(texts.length / 10);
  });
});
