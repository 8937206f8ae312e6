import { ParseOption, XmlDocument } from "libxml2-wasm";
import { describe, expect, it } from "vitest";
import { seededRandom } from "../../src/model/index.js";
import { inScript } from "../support/xml.js";

const SEEDS = Number(process.env.FILLWRIGHT_XPATH_SEEDS ?? 12);
const EXPRESSIONS = 500;

const NAMES = ["a", "a", "b", "div", "n:a"];
// No text has an "e" after a digit, nor is a lone "-": libxml2 reads those as numbers, which XPath 1.0 does not.
const TEXTS = ["1", "2", " 3 ", "0.5", "-4", "x", "k1", "a  b", "é😀", "k2 k3"];
const AXES =
  `child child child descendant descendant-or-self parent ancestor ancestor-or-self following-sibling
  preceding-sibling preceding self attribute`.split(/\s+/);

/** Tells a node from all others in the same way in both engines. */
const SIGNATURE = "concat(name(), ':', count(ancestor::node()), ':', count(preceding::node()), ':', .)";

function generators(seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const pick = (items) => items[below(items.length)];
  const some = (most, make) => Array.from({ length: below(most + 1) }, make).join("");
  let ids = 0;

  function element(depth) {
    const name = pick(NAMES);
    const attributes = [
      `x="${pick(TEXTS)}"`,
      `n:y="${pick(TEXTS)}"`,
      `xml:id="k${ids++}"`,
      `xml:lang="${pick(["en", "en-US", "fr"])}"`,
    ];
    const inner = () => element(depth - 1);
    const asides = [
      () => "<!--2-->",
      () => "<?t 1?>",
      () => "<![CDATA[7]]>",
      () => "&#49;",
      () => pick(TEXTS),
    ];
    const content = some(depth === 3 ? 14 : 4, () =>
      pick(depth > 0 ? [...asides, inner, inner, inner, inner] : asides)(),
    );
    return `<${name} ${attributes.filter(() => below(3) === 0).join(" ")}>${content}</${name}>`;
  }

  /** Calls one of the forms, with `{kind}` standing for an expression of that kind. The first forms do not recurse. */
  const grammar = (leaves, forms) => (depth) =>
    pick(depth > 0 ? [...leaves, ...forms] : leaves).replace(/\{(\w+)\}/g, (_, kind) =>
      kinds[kind](depth - 1),
    );
  const oneOf =
    (...items) =>
    () =>
      pick(items);
  const kinds = {
    axis: oneOf(...AXES),
    test: oneOf(
      ...NAMES,
      "*",
      "*",
      "node()",
      "node()",
      "text()",
      "comment()",
      "processing-instruction('t')",
      "n:*",
    ),
    literal: () => `'${pick(["", ...TEXTS])}'`,
    comparison: oneOf("=", "=", "!=", "<", "<=", ">", ">="),
    predicate: grammar(
      ["[1]", "[2]", "[last()]", "[@x]", "[position() > 1]"],
      ["[{boolean}]", "[{nodes}]", "[{integer}]"],
    ),
    // From an attribute, libxml2's following axis leaves out its element's children, which the standard has there.
    step: grammar(
      ["{test}", "{axis}::{test}", "{axis}::{test}", "..", ".", "@*", "@x", "self::*/following::{test}"],
      ["{test}{predicate}", "{axis}::{test}{predicate}", "{axis}::{test}{predicate}{predicate}"],
    ),
    nodes: grammar(
      ["{step}", "//{test}", "../{step}", "/r/{step}"],
      [
        "{step}/{step}",
        "{step}//{step}",
        "//{step}",
        "({nodes} | {nodes})",
        "({nodes}){predicate}",
        "({nodes})/{step}",
        "id({literal})",
      ],
    ),
    integer: grammar(
      ["0", "1", "2", "3"],
      ["count({nodes})", "string-length({text})", "({integer} + {integer})", "({integer} mod 3)"],
    ),
    number: grammar(
      ["{integer}", "1.5", ".25", "number()"],
      [
        "sum({nodes})",
        "number({any})",
        "-{number}",
        "round({number})",
        "floor({number})",
        "ceiling({number})",
        "{number} + {any}",
        "{number} - {number}",
        "{number} * {number}",
        "{number} div {number}",
        "{number} mod {number}",
      ],
    ),
    // libxml2 writes fractions to 15 digits, so only integers become text.
    text: grammar(
      ["{literal}", "string()", "name()", "normalize-space()"],
      [
        "string({nodes})",
        "string({integer})",
        "string({boolean})",
        "name({nodes})",
        "local-name({nodes})",
        "namespace-uri({nodes})",
        "concat({text}, {nodes}, {text})",
        "substring({text}, {number})",
        "substring({text}, {number}, {number})",
        "substring-before({text}, {text})",
        "substring-after({text}, {text})",
        "translate({text}, {text}, {text})",
        "normalize-space({text})",
      ],
    ),
    boolean: grammar(
      ["true()", "false()", "lang('en')"],
      [
        "({any} {comparison} {any})",
        "{nodes} {comparison} {any}",
        "{nodes} {comparison} {nodes}",
        "not({any})",
        "{any} and {any}",
        "{any} or {any}",
        "contains({text}, {text})",
        "starts-with({text}, {text})",
      ],
    ),
    any: (depth) => kinds[pick(["nodes", "nodes", "number", "text", "boolean"])](depth),
  };
  return {
    below,
    expression: () => kinds.any(2 + below(3)),
    xml: `<!--1--><r xmlns:n="urn:n">${element(3)}${element(2)}</r>`,
  };
}

const plain = (value) => (typeof value === "number" ? `number ${value + 0}` : value);

describe("XPath beside libxml2", () => {
  it.each(Array.from({ length: SEEDS }, (_, index) => index + 1))("agrees on seed %i", async (seed) => {
    const { xml, expression, below } = generators(seed);
    const reference = XmlDocument.fromString(xml, { option: ParseOption.XML_PARSE_NOCDATA });
    const starts = "//* | //text() | //comment() | //@*";
    const contexts = reference.find(starts);
    const cases = Array.from({ length: EXPRESSIONS }, () => [expression(), below(contexts.length)]);
    const expected = cases.map(([source, at]) => {
      const value = contexts[at].eval(source, { n: "urn:n" });
      return [source, at, Array.isArray(value) ? value.map((node) => node.eval(SIGNATURE)) : plain(value)];
    });
    reference.dispose();

    const answers = await inScript(
      `var contexts = [...stream(given.xml).xmlDocument.evaluateXPath(given.starts)], signatures = new Map();
       var sign = (node) => signatures.get(node) ?? signatures.set(node, node.evaluateXPath(given.signature)).get(node);
       return given.cases.map(([source, at]) => {
         var result = contexts[at].evaluateXPath(source, { namespaces: { n: "urn:n" } });
         if (result.resultType === XPathResult.NUMBER_TYPE) return [source, at, "number " + result.numberValue];
         return [source, at, result.resultType > XPathResult.BOOLEAN_TYPE ? [...result].map(sign) : result];
       });`,
      { given: { xml, starts, cases, signature: SIGNATURE }, load: { limits: { timeoutMs: 200_000 } } },
    );
    answers.forEach((answer, index) => expect.soft(answer, xml).toEqual(expected[index]));
    expect(answers).toHaveLength(EXPRESSIONS);
    // Expressions that all found nothing would agree too.
    expect(new Set(answers.map(([, , value]) => String(value))).size).toBeGreaterThan(30);
  });
});
