import { describe, expect, it } from "vitest";
import { inScript } from "../../support/xml.js";

describe("positions", () => {
  it("places each node and its content in the stream's text", async () => {
    const xml = `<?xml version="1.0"?>\r\n<!DOCTYPE r [<!ENTITY e "<i/>">]><r k = 'a&amp;b'>😀\r\n&lt;<e/>&e;<![CDATA[<c>]]><!--n--><?p  d?></r >`;
    const places = await inScript(
      `var root = stream(given).xmlDocument.documentElement;
       return [root.attributes[0], ...root.childNodes, root.childNodes[2].firstChild].map((node) =>
         [given.slice(node.startPosition, node.endPosition), given.slice(node.startContent, node.endContent)])
         .concat([[given.slice(root.startPosition, root.startContent), given.slice(root.endContent, root.endPosition)]]);`,
      { given: xml },
    );
    expect(places).toEqual([
      ["k = 'a&amp;b'", "a&amp;b"],
      ["😀\r\n&lt;", "😀\r\n&lt;"],
      ["<e/>", ""],
      ["&e;", "e"],
      ["<![CDATA[<c>]]>", "<c>"],
      ["<!--n-->", "n"],
      ["<?p  d?>", "d"],
      ["&e;", "e"],
      ["<r k = 'a&amp;b'>", "</r >"],
    ]);
  });

  it("gives -1 for a node that a script made", async () => {
    expect(await inScript(`return tree("<r/>").createElement("p").startPosition;`)).toBe(-1);
  });
});

describe("paths and kinds", () => {
  it("gives every node a path that finds it again", async () => {
    const xml = `<r xmlns:a="urn:a"><p/>t<p a:k="1" k="2"><!--c--><?x?>u</p><a:p/><p xmlns="urn:b"><a:p xmlns:a="urn:c" a:k=""/></p></r>`;
    const { paths, lost } = await inScript(
      `var doc = tree(given), nodes = [...doc.evaluateXPath("/ | //node() | //@*")];
       var found = (node) => [...doc.evaluateXPath(node.getNodePath())];
       return {
         paths: nodes.map((node) => node.getNodePath()),
         lost: nodes.filter((node) => found(node).length !== 1 || found(node)[0] !== node),
       };`,
      { given: xml },
    );
    expect(lost).toEqual([]);
    expect(paths).toHaveLength(14);
    expect(paths).toEqual(
      expect.arrayContaining(["/", "/r[1]/p[2]/@a:k", "/r[1]/p[2]/text()[1]", "/r[1]/a:p[1]"]),
    );
  });

  it("tells white space, the DTD and XInclude apart", async () => {
    const kinds = await inScript(
      `var doc = tree(given), [space, include, text] = doc.documentElement.childNodes;
       return [space.extendedNodeType === fxNode.WHITESPACE_NODE, include.extendedNodeType === fxNode.XINCLUDE_NODE,
         doc.doctype.extendedNodeType === fxNode.DTD_NODE, text.extendedNodeType === fxNode.TEXT_NODE];`,
      { given: `<!DOCTYPE r><r> <include xmlns="http://www.w3.org/2001/XInclude"/>t</r>` },
    );
    expect(kinds).toEqual([true, true, true, true]);
  });
});

describe("user strings", () => {
  it("are shared by the methods and the XPath functions, and stay out of the markup", async () => {
    const result = await inScript(`
      var root = tree("<r><p/><p/></r>").documentElement, ask = (path) => root.evaluateXPath(path).valueOf();
      root.setUserString("seen", "yes");
      ask("set-userdata(p, 'n', 1 + 1)");
      var before = [ask("get-userdata('seen')"), root.lastChild.getUserString("n"), ask("count(p[has-userdata('n')])")];
      ask("x3b2:clear-userdata(p[1], 'n')");
      return [before, ask("count(p[has-userdata('n')])"), root.getUserString("none"), root.serialize()];`);
    expect(result).toEqual([["yes", "2", 2], 1, "", "<r><p/><p/></r>"]);
  });
});

describe("augmentation", () => {
  const AUGMENTED = `
    var doc = tree("<r><h>Title</h><p>own</p></r>"), [h, p] = doc.documentElement.childNodes;
    p.augmentAfter(doc.createTextNode("<end>"));
    p.augmentBefore("<n>1</n>. ");
    p.augmentReference(h);`;

  it("is seen only by the aug members", async () => {
    const result = await inScript(`${AUGMENTED}
      return [p.serialize(), p.augSerialize(), p.childNodes.length, doc.evaluateXPath("count(//*)"), p.hasAugmentation, h.hasAugmentation];`);
    expect(result).toEqual(["<p>own</p>", "<p><n>1</n>. own<h>Title</h>&lt;end&gt;</p>", 1, 3, 7, 0]);
  });

  it("can be walked both ways, and leads back to where it came from", async () => {
    const result = await inScript(`${AUGMENTED}
      var forward = [], backward = [];
      for (var node = p.augFirstChild; node; node = node.augNextSibling)
        forward.push([node.textContent, node.withinAugmentation, node.augRefererNode?.nodeName, node.augParentNode === p]);
      for (node = p.augLastChild; node; node = node.augPreviousSibling) backward.push(node.textContent);
      return [forward, backward, p.augFirstChild.evaluateXPath("concat(name(..), count(ancestor::*), /r/h)")];`);
    expect(result).toEqual([
      [
        ["1", true, "p", true],
        [". ", true, "p", true],
        ["own", false, null, true],
        ["Title", true, "h", true],
        ["<end>", true, "p", true],
      ],
      ["<end>", "Title", "own", ". ", "1"],
      "p2Title",
    ]);
  });

  it("is added and cleared from XPath", async () => {
    const result = await inScript(`
      var doc = tree("<r t='T'><p>a</p><p>b</p></r>");
      doc.evaluateXPath("concat(add-before(//p, '<b>*</b>'), add-after(//p, /r/@t))");
      var added = doc.augSerialize();
      doc.evaluateXPath("concat(clear-before(//p[1]), clear-after(//p[2]))");
      return [added, doc.augSerialize()];`);
    expect(result).toEqual([
      `<r t="T"><p><b>*</b>aT</p><p><b>*</b>bT</p></r>`,
      `<r t="T"><p>aT</p><p><b>*</b>b</p></r>`,
    ]);
  });

  it("follows a control stream's rules, once", async () => {
    const rules = `# notes\nmatch note[@type='a' or b|c] | warning\n  addBefore label\n  addAfter "<end/>"\nmatch /r\naddAfter label#/b/text()`;
    const result = await inScript(
      `stream("<b>Note</b>", fTag.TYPE_XML, "label");
       stream(given, fTag.TYPE_CONTEXT, "rules");
       var story = stream("<r><s><note type='a'>x</note><note/></s><warning/></r>", fTag.TYPE_XML_TREE);
       story.augmentationCtrl = "rules";
       return [story.xmlDocument.augSerialize(), story.xmlDocument.augSerialize()];`,
      { given: rules },
    );
    const expected = `<r><s><note type="a"><b>Note</b>x<end/></note><note/></s><warning><b>Note</b><end/></warning>Note</r>`;
    expect(result).toEqual([expected, expected]);
  });

  it("names the line of a rule that it cannot read, and the place in markup that it cannot parse", async () => {
    const messages = await inScript(`
      var story = stream("<r/>", fTag.TYPE_XML_TREE);
      story.augmentationCtrl = stream("match r\\nonEnter x", fTag.TYPE_CONTEXT, "rules");
      return [thrown(() => story.xmlDocument.augSerialize()), thrown(() => tree("<r/>").firstChild.augmentAfter("a & b"))];`);
    expect(messages).toEqual([
      'Line 2 of the control stream "rules" is no rule: onEnter x',
      'The markup to add fails at line 1, column 3: A "&" stands alone. Write it as &amp;.',
    ]);
  });
});

describe("serialization", () => {
  it("indents only where no text would change", async () => {
    const xml = `<!--c--><r> <a><b/></a><p>x<i><j/></i></p><s> </s><k xml:space="preserve"><l/></k></r>`;
    expect(await inScript(`return tree(given).serialize(true);`, { given: xml })).toBe(
      `<!--c-->\n<r>\n  <a>\n    <b/>\n  </a>\n  <p>x<i><j/></i></p>\n  <s> </s>\n  <k xml:space="preserve"><l/></k>\n</r>`,
    );
  });

  it("writes any text so that it reads back the same", async () => {
    const text = `<&>"']]>\t\r\n &amp;`;
    const result = await inScript(
      `var doc = tree("<r/>"), root = doc.documentElement;
       root.setAttribute("a", given);
       root.appendChild(doc.createTextNode(given));
       root.appendChild(doc.createCDATASection("]]>"));
       var again = tree(doc.serialize()).documentElement;
       return [again.getAttribute("a"), again.textContent];`,
      { given: text },
    );
    expect(result).toEqual([text, `${text}]]>`]);
  });
});
