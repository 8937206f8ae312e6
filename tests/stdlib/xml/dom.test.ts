import { describe, expect, it } from "vitest";
import { inScript } from "../../support/xml.js";

const inDocument = (xml, body) =>
  inScript(`var doc = tree(given), root = doc.documentElement;\n${body}`, { given: xml });

describe("DOM Level 2 Core", () => {
  it("gives a new DOM stream a fresh, writable document rooted at article", async () => {
    const result = await inScript(`
      var made = template.content.createStream("story", fTag.TYPE_XML_TREE);
      made.xmlDocument = application.domImplementation.createDocument("", "article", null);
      var doc = template.content.streams["story"].xmlDocument;
      doc.documentElement.appendChild(doc.createElement("p")).appendChild(doc.createTextNode("a < b"));
      return [doc.documentElement.nodeName, made.text, doc.evaluateXPath("story#count(/article/p)")];`);
    expect(result).toEqual(["article", "<article><p>a &lt; b</p></article>", 1]);
  });

  it("names, types and classes every kind of node", async () => {
    const xml = `<!DOCTYPE r [<!ENTITY e "x">]><r>t<![CDATA[c]]>&e;<?p d?><!--n--><k/></r>`;
    const result = await inDocument(
      xml,
      `var classes = [fxDocument, fxDTD, fxText, fxCDATASection, fxEntityReference, fxProcessingInstruction, fxComment, fxElement];
       return [doc, doc.doctype, ...root.childNodes].map((node, at) =>
         [node.nodeType, node.nodeName, node.nodeValue, node instanceof classes[at] && node instanceof fxNode]);`,
    );
    expect(result).toEqual([
      [9, "#document", null, true],
      [10, "r", null, true],
      [3, "#text", "t", true],
      [4, "#cdata-section", "c", true],
      [5, "e", null, true],
      [7, "p", "d", true],
      [8, "#comment", "n", true],
      [1, "k", null, true],
    ]);
  });

  it("inserts, moves, replaces and removes children", async () => {
    const steps = await inDocument(
      "<r><a/><b/><c/></r>",
      `var [a, b, c] = root.childNodes, fragment = doc.createDocumentFragment();
       fragment.appendChild(doc.createElement("x"));
       fragment.appendChild(doc.createElement("y"));
       return [
         () => root.insertBefore(c, a),
         () => root.insertBefore(a, a),
         () => root.replaceChild(fragment, a),
         () => root.replaceChild(c, b),
         () => root.removeChild(root.firstChild),
       ].map((step) => (step(), Array.from(root.childNodes, (node) => node.nodeName).join("")));`,
    );
    expect(steps).toEqual(["cab", "cab", "cxyb", "xyc", "yc"]);
  });

  it("keeps its lists live", async () => {
    const result = await inDocument(
      "<r a='1'><p/><q><p/></q></r>",
      `var children = root.childNodes, found = doc.getElementsByTagName("p"), attributes = root.attributes;
       var read = () => [children.length, found.length, attributes.length, children[1].nodeName];
       var before = read();
       root.insertBefore(doc.createElement("p"), root.firstChild);
       root.setAttribute("b", 2);
       return [before, read(), children.item(9), attributes[1].value];`,
    );
    expect(result).toEqual([[2, 2, 1, "q"], [3, 3, 2, "p"], null, "2"]);
  });

  it("edits, splits and joins text", async () => {
    const result = await inDocument(
      "<r>abcdef</r>",
      `var text = root.firstChild;
       text.insertData(1, "+"); text.deleteData(3, 1); text.replaceData(0, 1, "A"); text.appendData("!");
       var rest = text.splitText(3), parts = [text.data, rest.data, rest.substringData(1, 99)];
       root.appendChild(doc.createTextNode(""));
       var seen = root.evaluateXPath("concat(count(text()), text())").stringValue;
       root.normalize();
       return [parts, seen, root.childNodes.length, root.firstChild.data];`,
    );
    expect(result).toEqual([["A+b", "def!", "ef!"], "1A+bdef!", 1, "A+bdef!"]);
  });

  it("keeps an attribute's value in a text node of its own", async () => {
    const result = await inDocument(
      "<r a='1'/>",
      `var attribute = root.getAttributeNode("a");
       attribute.firstChild.data = "2";
       attribute.appendChild(doc.createTextNode("3"));
       return [root.getAttribute("a"), attribute.parentNode, attribute.ownerElement === root, root.getAttribute("no")];`,
    );
    expect(result).toEqual(["23", null, true, ""]);
  });

  it("brings back a DTD's default when an attribute is removed, and finds IDs", async () => {
    const result = await inDocument(
      `<!DOCTYPE r [<!ATTLIST p kind CDATA "plain" key ID #IMPLIED>]><r><p kind="odd" key=" k "/></r>`,
      `var p = doc.getElementById("k");
       p.removeAttribute("kind");
       return [p.getAttribute("kind"), p.getAttributeNode("kind").specified, doc.createElement("p").getAttribute("kind")];`,
    );
    expect(result).toEqual(["plain", false, "plain"]);
  });

  it("lists a DTD's entities and notations", async () => {
    const result = await inDocument(
      `<!DOCTYPE r [<!NOTATION png PUBLIC "PNG"><!ENTITY logo SYSTEM "logo.png" NDATA png><!ENTITY co "Acme">]><r/>`,
      `var { entities, notations } = doc.doctype, logo = entities.getNamedItem("logo");
       root.appendChild(doc.createEntityReference("co"));
       return [entities.length, logo.systemId, logo.notationName, notations[0].publicId, root.textContent, root.serialize()];`,
    );
    expect(result).toEqual([2, "logo.png", "png", "PNG", "Acme", "<r>&co;</r>"]);
  });

  it("works with namespaces, and declares them when it writes", async () => {
    const result = await inDocument(
      `<r xmlns="urn:a" xmlns:b="urn:b"><b:x b:k="1"/></r>`,
      `var x = doc.getElementsByTagNameNS("urn:b", "*")[0];
       x.setAttributeNS("urn:c", "b:other", "2");
       x.appendChild(doc.createElementNS("urn:a", "y")).appendChild(doc.createElement("z"));
       return [x.prefix, x.localName, x.getAttributeNS("urn:b", "k"), x.serialize()];`,
    );
    expect(result).toEqual([
      "b",
      "x",
      "1",
      `<b:x xmlns:b="urn:b" xmlns:ns1="urn:c" b:k="1" ns1:other="2"><y xmlns="urn:a"><z xmlns=""/></y></b:x>`,
    ]);
  });

  it("clones and imports into writable copies", async () => {
    const result = await inDocument(
      "<r/>",
      `var source = stream("<!DOCTYPE s [<!ENTITY e 'x'>]><s a='1'><t>&e;</t></s>").xmlDocument.documentElement;
       root.appendChild(doc.importNode(source, true)).setAttribute("a", "2");
       root.appendChild(root.firstChild.cloneNode(false));
       return [doc.cloneNode(true).serialize(), source.serialize()];`,
    );
    expect(result).toEqual([`<r><s a="2"><t>x</t></s><s a="2"/></r>`, `<s a="1"><t>&e;</t></s>`]);
  });

  it("throws the standard's exceptions", async () => {
    const cases = {
      "doc.createTextNode('a').splitText(2)": 1,
      "root.firstChild.appendChild(root)": 3,
      "doc.appendChild(doc.createElement('second'))": 3,
      "doc.appendChild(doc.createTextNode('t'))": 3,
      "root.appendChild(tree('<o/>').documentElement)": 4,
      "doc.createElement('a b')": 5,
      "root.setAttribute('a=\"1\" b', '')": 5,
      "root.lastChild.firstChild.data = 'y'": 7,
      "doc.doctype.entities.removeNamedItem('e')": 7,
      "root.removeChild(doc.createElement('p'))": 8,
      "root.attributes.removeNamedItem('none')": 8,
      "doc.importNode(tree('<o/>'), true)": 9,
      "root.firstChild.setAttributeNode(root.attributes[0])": 10,
      "doc.createComment('--><p/>').serialize()": 11,
      "doc.createElementNS(null, 'a:b')": 14,
      "doc.createAttributeNS('urn:x', 'xmlns')": 14,
      "root.appendChild('<p/>')": "An XML node is needed here, not string.",
    };
    const attempts = Object.keys(cases).map((code) => `thrown(() => ${code})`);
    const xml = `<!DOCTYPE r [<!ENTITY e "x">]><r a="1"><p/>&e;</r>`;
    expect(await inDocument(xml, `return [${attempts}];`)).toEqual(Object.values(cases));
  });

  it("refuses every change to a text stream's DOM", async () => {
    const codes = await inScript(`
      var doc = stream("<r a='1'>t</r>").xmlDocument, root = doc.documentElement;
      return [
        () => root.appendChild(doc.createElement("p")),
        () => root.removeChild(root.firstChild),
        () => doc.createElement("p").appendChild(root.firstChild),
        () => root.setAttribute("a", "2"),
        () => root.removeAttribute("a"),
        () => (root.attributes[0].value = "2"),
        () => (root.firstChild.nodeValue = "u"),
        () => (root.textContent = "u"),
        () => root.setUserString("k", "v"),
        () => root.augmentBefore("x"),
      ].map(thrown);`);
    expect(codes).toEqual(Array(10).fill(7));
  });
});
