import { describe, expect, it } from "vitest";
import { inScript } from "../../support/xml.js";

const BOOK = `<!DOCTYPE book [<!ATTLIST p key ID #IMPLIED><!ENTITY co "Acme <b>Ltd</b>">]>
<book xmlns:m="urn:m" xml:lang="en-GB"><chapter type="intro"><title>One</title><p role="a" n="1">x<![CDATA[y]]>&co;</p><p role="b" n="2" key="k"/><p role="c" n="3.5">😀z</p><m:p/><div>7</div></chapter><!--c--><?t d?></book>`;

/** Each starts from the third `p`. */
const VALUES = [
  ["count(preceding-sibling::p)", 2],
  ["name(..)", "chapter"],
  ["other#count(/chapter)", 1],
  ["other#count(/book)", 0],
  ["count(other#/chapter/p) + count(../p)", 4],
  ["other#/chapter/o:q", "Q"],
  ["concat-nodes(../p, '/', '@role')", "a/b/c"],
  ["x3b2:concat-nodes(../p/@role, '/', '.')", "a/b/c"],
  [`concat-nodes(../p, ', ', 'concat(position(), " of ", last())')`, "1 of 3, 2 of 3, 3 of 3"],
  ["if(parent::chapter, ../@type)", "intro"],
  ["if(parent::section, ../@type)", ""],
  ["if-else(parent::chapter, ../@type, name(..))", "intro"],
  ["x3b2:if-else(parent::section, ../@type, name(..))", "chapter"],
  ["concat(if-not(0, 'a'), if-not(1, 'b'))", "a"],
  ["if-else(1, 'taken', $never)", "taken"],
  ["markup(../title)", "<title>One</title>"],
  ["content-markup(../p[1])", "x<![CDATA[y]]>&co;"],
  ["get-context(.)", "/book/chapter/p"],
  ["get-path(@n)", "/book[1]/chapter[1]/p[3]/@n"],
  ["../p[1]/text()", "xyAcme "],
  ["name(//b/..)", "p"],
  ["preceding-sibling::p[1]/@role", "b"],
  ["(preceding-sibling::p)[1]/@role", "a"],
  ["preceding-sibling::*[last()]", "One"],
  ["count(@n/following::node())", 6],
  ["count(//p[1]) + count(//p[1.5]) + count(//*[position() = 1])", 5],
  ["count(../m:*) + count(../P)", 1],
  ["count(namespace::*) + count(/*/@*)", 3],
  ["id('none k')/@n", "2"],
  ["lang('en') and not(lang('e'))", true],
  ["../div div ../div * 2 mod 3", 2],
  ["sum(../p/@n) - -1", 7.5],
  ["../p/@n > 3 and ../p/@n < 2 and ../p/@n != 1 and not(none != 1)", true],
  ["none = false()", true],
  ["string-length()", 2],
  ["substring(., 2)", "z"],
  ["substring('12345', 1.5, 2.6)", "234"],
  ["substring('12345', -1 div 0, 1 div 0)", ""],
  ["translate('--aaa--', 'abc-', 'ABC')", "AAA"],
  ["concat(1 div 0, ' ', 0 div 0, ' ', -0, ' ', round(-2.5))", "Infinity NaN 0 -2"],
  ["concat(1 div 10000000, ' ', 1000000000000 * 1500000000000)", "0.0000001 1500000000000000000000000"],
  ["concat(number(''), number('1e3'), number('0x1'), number(' -.5 '))", "NaNNaNNaN-0.5"],
  ["concat(//comment(), //processing-instruction('t'), //processing-instruction('u'))", "cd"],
  ["../p[@role = $role]/@n + count($self | .)", 3],
];

const FAULTS = [
  ["count(../p", '")" is missing at the end.'],
  ["p[@a == 1]", 'a value or a path should stand at character 7, not "=".'],
  ["p q", 'an operator should stand at character 3, not "q".'],
  ["'open", "the string at character 1 is not closed."],
  ["a && b", '"&" at character 3 has no meaning.'],
  ["", "a value or a path is missing at the end."],
  ["cuont(p)", "there is no function cuont()."],
  ["constructor()", "there is no function constructor()."],
  ["x3b2:count(p)", "there is no function x3b2:count()."],
  ["substring('a')", "substring() takes 2 to 3 arguments, not 1."],
  ["count('a')", 'count() needs nodes, not the string "a".'],
  ["'a'/b", '"/" needs nodes, not the string "a".'],
  ["sibling::p", "there is no axis sibling::."],
  ["z:p", "the prefix z: is not declared at p."],
  ["$none", "there is no variable $none."],
];

/** Each source with its value, or with the message that it fails with. */
const answersTo = (cases) =>
  inScript(
    `stream("<chapter xmlns:o='urn:o'><p/><o:q>Q</o:q></chapter>", fTag.TYPE_XML, "other");
     var p = stream(given.xml).xmlDocument.getElementsByTagName("p")[2];
     return given.cases.map(([source]) => {
       try { return [source, p.evaluateXPath(source, { variables: { role: "b", self: p } })]; }
       catch (error) { return [source, error.message]; }
     });`,
    { given: { xml: BOOK, cases } },
  );

describe("XPath 1.0 and ALD's functions", () => {
  it("gives the values that the standard and ALD define", async () => {
    expect(await answersTo(VALUES)).toEqual(VALUES);
  });

  it("says what is wrong with an expression, and where", async () => {
    const expected = FAULTS.map(([source, message]) => [source, `In the XPath "${source}": ${message}`]);
    expect(await answersTo(FAULTS)).toEqual(expected);
  });

  it("gives an XPathResult", async () => {
    const result = await inScript(`
      var doc = tree("<r><p>1</p><p>2</p></r>"), nodes = doc.evaluateXPath("//p"), count = doc.evaluateXPath("count(//p)");
      return [nodes instanceof XPathResult, nodes.snapshotLength, nodes.snapshotItem(1), nodes.singleNodeValue,
        [nodes.iterateNext(), nodes.iterateNext(), nodes.iterateNext()], nodes.numberValue, "" + nodes,
        count.resultType === XPathResult.NUMBER_TYPE, count + 1, thrown(() => count.iterateNext())];`);
    const [one, two] = ["<p>1</p>", "<p>2</p>"];
    expect(result).toEqual([
      true,
      2,
      two,
      one,
      [one, two, null],
      1,
      "1",
      true,
      3,
      "The XPath gave a number, not nodes.",
    ]);
  });

  it("takes prefixes from the script, and keeps a default namespace apart from none", async () => {
    const counts = await inScript(`
      var doc = tree("<r xmlns='urn:a'><p/></r>");
      var count = (path, d) => doc.evaluateXPath("count(" + path + ")", { namespaces: { d } });
      return [count("//p"), count("//d:p", "urn:a"), count("//d:p", "urn:b")];`);
    expect(counts).toEqual([0, 1, 0]);
  });

  it("never answers from before a change", async () => {
    const sums = await inScript(`
      var doc = tree("<r>" + "<p n='1'>1</p>".repeat(10) + "</r>"), root = doc.documentElement, p = root.lastChild;
      return [
        () => {},
        () => root.firstChild.setAttribute("n", 5),
        () => (root.firstChild.firstChild.data = "3"),
        () => root.removeChild(root.firstChild),
        () => root.insertBefore(p, root.firstChild),
        () => p.removeAttribute("n"),
      ].map((change) => (change(), p.evaluateXPath("concat(sum(../p/@n), ' ', sum(//p), ' ', count(preceding-sibling::p[@n = 1]))")));`);
    expect(sums).toEqual(["10 10 9", "14 10 8", "14 12 8", "9 9 8", "9 9 0", "8 9 0"]);
  });
});
