import { describe, expect, it } from "vitest";
import { inScript } from "../../../support/xml.js";

/** Parses a text stream, after giving it `settings`. */
const parsed = (xml, { settings = {}, ...options } = {}) =>
  inScript(
    `var s = Object.assign(stream(given.xml), given.settings);
     return { text: s.xmlDocument?.evaluateXPath("string(/)"), parse: s.xmlParseError, valid: s.xmlValidError,
       message: s.xmlErrorMessage, streams: Object.keys(template.content.streams), validates: s.xmlValidate };`,
    { given: { xml, settings }, ...options },
  );

describe("streams", () => {
  it("treats a text as XML by its type, its declaration or isXML, and parses it again after a change", async () => {
    const result = await inScript(`
      var plain = stream("<a/>", fTag.TYPE_TEXT), declared = stream("<?xml version='1.0'?><b>", fTag.TYPE_TEXT);
      var before = [plain.isXML, plain.xmlDocument, plain.size, declared.isXML, declared.xmlParseError];
      plain.isXML = true;
      declared.write("</b>");
      return [before, plain.xmlDocument, declared.xmlDocument, declared.xmlParseError];`);
    expect(result).toEqual([[false, null, 4, true, 1], "<a/>", "<b/>", 0]);
  });

  it("reports a failed parse with its positions, in the xerror namespace, and wherever the tree is needed", async () => {
    const result = await inScript(`
      var s = stream("<r>\\n  <p>one</q>\\n</r>", fTag.TYPE_XML, "story"), streams = template.content.streams;
      var failed = [streams["xerror:story"].text, s.xmlDocument, s.xmlErrorPosLast, s.xmlErrorPosCurrent,
        thrown(() => tree("<x/>").evaluateXPath("story#/r"))];
      s.text = "<r/>";
      return [failed, !streams["xerror:story"]];`);
    const message = "line 2, column 9: </q> stands where </p> should.";
    expect(result).toEqual([[message, null, 12, 12, `The stream "story" fails at ${message}`], true]);
  });

  it.each([
    ["<r>a & b; c</r>", 'line 1, column 6: A "&" stands alone. Write it as &amp;.'],
    ["<r a='1' a='2'/>", "line 1, column 16: Duplicate attribute: a."],
    ["<r/><r/>", "line 1, column 7: Documents may contain only one root."],
    ["<r>\r\n<p>", "line 2, column 4: Unclosed tag: p."],
    ["<r>a&nbsp;</r>", "line 1, column 5: The entity &nbsp; is not declared."],
    [`<!DOCTYPE r [<!ENTITY e "<p>">]>\n<r>&e;</r>`, "line 2, column 4: In &e;: Unclosed tag: p."],
    [
      `<!DOCTYPE r [<!ENTITY e "&e;">]>\n<r>&e;</r>`,
      "line 2, column 4: In &e;: The entity &e; refers to itself.",
    ],
    [`<!DOCTYPE r [<!ENTITY e>]><r/>`, "line 1, column 1: <!ENTITY e> is not a declaration that XML allows."],
  ])("places the fault in %j", async (xml, message) => {
    expect(await parsed(xml)).toMatchObject({ parse: 1, message });
  });

  it("says what is wrong when a stream is misused", async () => {
    const messages = await inScript(`
      var s = stream("<r/>", fTag.TYPE_XML, "story");
      stream("words", fTag.TYPE_TEXT, "note");
      return [
        () => (s.xmlDocument = tree("<r/>")),
        () => tree("<x/>").evaluateXPath("stroy#/r"),
        () => tree("<x/>").evaluateXPath("note#/r"),
      ].map(thrown);`);
    expect(messages).toEqual([
      'The stream "story" is not a DOM stream, so no document can be attached to it.',
      'There is no stream named "stroy".',
      'The stream "note" is not XML.',
    ]);
  });

  it("loads a file in its own encoding, whose references then start beside it", async () => {
    const files = {
      "parts/book.xml": Buffer.from(
        `\ufeff<!DOCTYPE r [<!ENTITY one SYSTEM "chapter%201.xml">]><r>é&one;</r>`,
        "utf16le",
      ),
      "parts/chapter 1.xml": Buffer.from(`<?xml encoding="ISO-8859-1"?><p>ü\r\n</p>`, "latin1"),
    };
    const body = `var s = stream(""); s.load("parts/book.xml"); return s.xmlDocument.evaluateXPath("concat(/r/text(), /r/p)");`;
    expect(await inScript(body, { files })).toBe("éü\n");
  });
});

describe("DTDs and external entities", () => {
  const USES_FILE = (file) => `<!DOCTYPE r [<!ENTITY e SYSTEM "${file}">]><r>&e;</r>`;

  it("works out parameter entities and conditional sections, each file from its own folder", async () => {
    const files = {
      "dtd/main.dtd": `<!ENTITY % draft "IGNORE"><!ENTITY % names SYSTEM "more/names.ent">%names;
        <![%draft;[ <![INCLUDE[ ]]> <!ENTITY state "draft"> ]]><![INCLUDE[<!ENTITY state "final &#38;#60;%who;">]]>`,
      "dtd/more/names.ent": `<!ENTITY % who "&co;"><!ENTITY co "Default"><!-- it's > -->`,
    };
    const xml = `<!DOCTYPE r SYSTEM "main.dtd" [<!ENTITY co "Acme">]><r>&state;</r>`;
    expect(await parsed(xml, { files, settings: { xmlBaseURI: "dtd" } })).toMatchObject({
      text: "final <Acme",
    });
  });

  it("copies what it reads into streams only under xmlLoadExternal", async () => {
    const files = { "part.xml": "<p>x</p>" };
    expect((await parsed(USES_FILE("part.xml"), { files })).streams).toEqual(["s1"]);
    const copied = await parsed(USES_FILE("part.xml"), { files, settings: { xmlLoadExternal: true } });
    expect(copied.streams).toEqual(["s1", "part.xml"]);
  });

  it.each([
    ["../outside.xml", /outside the folders/],
    [".hidden", /dot file/],
    ["mail.ini", /settings file/],
  ])("fails the document for an entity in %s", async (file, message) => {
    const files = { ".hidden": "secret", "mail.ini": "secret" };
    await expect(parsed(USES_FILE(file), { files })).rejects.toThrow(message);
  });

  it("does without a DTD that is not at hand, until something in it is needed", async () => {
    const doctype = `<!DOCTYPE r SYSTEM "urn:example:r.dtd">`;
    expect(await parsed(`${doctype}<r>x</r>`)).toMatchObject({ text: "x", parse: 0 });
    expect(await parsed(`${doctype}<r>&co;</r>`)).toMatchObject({
      parse: 2,
      message: expect.stringContaining(
        "urn:example:r.dtd is never fetched. Map it to a local file with xmlCatalog.",
      ),
    });
    expect(await parsed(USES_FILE("none.xml"))).toMatchObject({
      parse: 2,
      message: expect.stringContaining("no file"),
    });
  });

  it.each([
    [
      "public",
      `<catalog><group xml:base="../dtd/"><public publicId="-//Acme//DTD  R//EN" uri="r.dtd"/></group></catalog>`,
    ],
    ["system", `<catalog><system systemId="urn:example:r.dtd" uri="../dtd/r.dtd"/></catalog>`],
    [
      "rewriteSystem",
      `<catalog><rewriteSystem systemIdStartString="urn:example:" rewritePrefix="../dtd/"/></catalog>`,
    ],
    [
      "nextCatalog",
      `<catalog><nextCatalog catalog="main"/><nextCatalog catalog="../dtd/catalog"/></catalog>`,
    ],
    ["a text catalog", `-- PUBLIC "x" y --\nOVERRIDE YES\nCATALOG "../dtd/catalog"`],
  ])("finds a DTD through %s", async (_, catalog) => {
    const files = {
      "catalogs/main": catalog,
      "dtd/catalog": `PUBLIC "-//Acme//DTD R//EN" r.dtd`,
      "dtd/r.dtd": `<!ENTITY co "Acme">`,
    };
    const xml = `<!DOCTYPE r PUBLIC "-//Acme//DTD R//EN" "urn:example:r.dtd"><r>&co;</r>`;
    expect(await parsed(xml, { files, settings: { xmlCatalog: "catalogs/main" } })).toMatchObject({
      text: "Acme",
    });
  });

  it.each([
    ["content", "&", "<r>&e4;</r>"],
    ["an attribute", "&", "<r a='&e4;'/>"],
    ["the DTD", "%", "<r/>"],
  ])("stops entities that multiply in %s at the limit", async (_, mark, root) => {
    const kind = mark === "%" ? "% " : "";
    const levels = [1, 2, 3, 4].map(
      (level) => `<!ENTITY ${kind}e${level} "${`${mark}e${level - 1};`.repeat(10)}">`,
    );
    const xml = `<!DOCTYPE r [<!ENTITY ${kind}e0 "some text">${levels.join("")}]>${root}`;
    await expect(parsed(xml, { load: { limits: { entityExpansion: 50_000 } } })).rejects.toThrow(
      /more than 50,000 characters/,
    );
  });
});

describe("validation", () => {
  const files = {
    "r.dtd": `<!ENTITY % text "(#PCDATA)">\n<!ELEMENT r (p+)>\n<!ELEMENT p %text;>\n<!ATTLIST p kind (a|b) "a">\n<!ENTITY part SYSTEM "part.xml">`,
    "part.xml": `<p kind="b">50% &amp; "é"</p>`,
  };
  const validated = (root) =>
    parsed(`<!DOCTYPE r SYSTEM "r.dtd">\n${root}`, { files, settings: { xmlValidate: true } });

  it("passes a valid document, with what its entities bring", async () => {
    expect(await validated("<r>&part;</r>")).toMatchObject({ valid: 0, message: "", text: '50% & "é"' });
  });

  it("places what is invalid, and still gives the tree", async () => {
    expect(await validated(`<r>\n<p kind="c">x</p></r>`)).toMatchObject({
      parse: 0,
      valid: 3,
      text: "\nx",
      message: expect.stringMatching(/^line 3, column \d+: Value "c" for attribute kind of p/),
    });
  });

  it("is off by default, and cannot pass without a DTD", async () => {
    expect(await parsed(`<!DOCTYPE r SYSTEM "r.dtd"><r><q/></r>`, { files })).toMatchObject({ valid: 0 });
    expect(await parsed("<r/>", { settings: { xmlValidate: true } })).toMatchObject({ valid: 3 });
    expect(
      await parsed(`<!DOCTYPE r SYSTEM "r.dtd"><r/>`, { settings: { xmlValidate: true } }),
    ).toMatchObject({
      valid: 3,
      message: expect.stringContaining("There is no file"),
    });
  });

  it("checks a DOM stream as it now stands", async () => {
    const body = `
      var s = stream('<!DOCTYPE r SYSTEM "r.dtd"><r><p/></r>', fTag.TYPE_XML_TREE);
      s.xmlValidate = true;
      var before = s.xmlValidError, root = s.xmlDocument.documentElement;
      root.removeChild(root.firstChild);
      return [before, s.xmlValidError];`;
    expect(await inScript(body, { files })).toEqual([0, 3]);
  });
});
