import { describe, expect, it } from "vitest";
import { codesOf, logOf, run } from "../../../support/merging.js";
import { readPageTexts } from "../../../support/pdfjs.js";
import { colorsOf, flow, MM, objectsOf, piecesOf, refusal, tryFlow, valueOf, xmlRecord } from "./support.js";

const textOf = async (...args) => (await readPageTexts((await flow(...args)).pdf)).join("\f");

const PARAGRAPHS = { "/p": 'formatting.write("\\n");' };

describe("the walk", () => {
  it("writes text, and runs a tag at the start and the end of each element", async () => {
    const tags = {
      remark: 'formatting.write(arguments[0].attributes.by + " wrote (");',
      "/remark": 'formatting.write(")");',
    };
    expect(await textOf(tags, 'A <remark by="Ann">hi <b>there</b></remark> <remark/>')).toBe(
      "A Ann wrote (hi there) undefined wrote ()",
    );
  });

  it("needs no tags and no other script", async () => {
    const { first } = await run(
      { pages: [{ page: "P", children: [{ flow: "body" }] }] },
      xmlRecord("<body>One <b>two</b></body>"),
    );
    expect([first.diagnostics, await readPageTexts(first.pdf)]).toEqual([[], ["One two"]]);
  });

  it("collapses the layout of an XML file, unless xml:space keeps it", async () => {
    const markup = '\n  <p>\n one\n  two </p>\n  <p xml:space="preserve">a\nb</p>\n';
    expect(await textOf(PARAGRAPHS, markup)).toBe("one two\na\nb");
  });

  it("walks a JSON record, whose text stays text and keeps its lines", async () => {
    const record = { body: { p: ["one\ntwo", "<p>[x]</p>"] } };
    expect(await textOf(PARAGRAPHS, record)).toBe("one\ntwo\n<p>[x]</p>");
  });

  it("keeps a tag's variables to itself, and has the flow as this", async () => {
    const { logged } = await flow(
      { a: "var own = 1;", b: "console.log(typeof own, this._name);" },
      "<a/><b/>",
    );
    expect(logged).toEqual(["undefined body"]);
  });

  it("shows the open elements in streamHierarchy, the innermost first", async () => {
    const tags = {
      b: "console.log(formatting.streamHierarchy.map((at) => at.name + at.attributes.n).join());",
    };
    expect((await flow(tags, '<a n="1"><b n="2"/></a>')).logged).toEqual(["b2,a1,bodyundefined"]);
  });

  it("keeps streamHierarchy true when a tag moves the formatter", async () => {
    const tags = {
      skip: 'formatting.evaluateXPath("set-formatpos(//c, 0)");',
      c: "console.log(formatting.streamHierarchy.map((at) => at.name).join());",
    };
    expect((await flow(tags, "<a><skip/></a><b><c/></b>")).logged).toEqual(["c,b,body"]);
  });

  it("runs after dataMerged, and not at all while it is hidden", async () => {
    expect(await textOf("formatting.write(word);", "", { merge: { dataMerged: 'word = "late";' } })).toBe(
      "late",
    );
    expect(await textOf("throw 1;", "x", { merge: { dataMerged: "body._visible = false;" } })).toBe("");
    expect(
      await textOf({}, "x", { flow: { visible: false }, merge: { paginated: "body._visible = true;" } }),
    ).toBe("x");
  });

  it("goes on over pages, and getPage says where each element landed", async () => {
    const markup = Array.from({ length: 100 }, (_, index) => `<p>Line ${index}</p>`).join("");
    const tags = { ...PARAGRAPHS, p: "nodes.push(arguments[0].node);" };
    const merge = {
      dataMerged: "nodes = [];",
      paginated: "console.log(nodes.map((node) => node.getPage()).join());",
    };
    const { pdf, logged } = await flow(tags, markup, { merge });
    const pages = (await piecesOf(pdf)).map(({ page }) => page + 1);
    expect(pages.at(-1)).toBe(3);
    expect(logged).toEqual([pages.join()]);
  });

  it("formats again on template.format(), when pages are known", async () => {
    const tags = {
      ...PARAGRAPHS,
      toc: 'formatting.write("End on page " + (end ? end.getPage() : "?") + "\\n");',
      end: "end = arguments[0].node;",
    };
    const merge = { dataMerged: "end = null;", paginated: "template.format();" };
    const text = await textOf(tags, `<toc/>${"<p>x</p>".repeat(60)}<end>The end</end>`, { merge });
    expect(text).toMatch(/^End on page 2\n/);
    expect(text.match(/The end/g)).toHaveLength(1);
  });

  it("walks a stream", async () => {
    const dataMerged = 'content.createStream("made", fTag.TYPE_XML).write("<a>one\\n <p>two</p>three</a>");';
    expect(await textOf(PARAGRAPHS, {}, { flow: { stream: "made" }, merge: { dataMerged } })).toBe(
      "one two\nthree",
    );
  });
});

describe("binding", () => {
  const merged = async (page, markup) =>
    (await run({ pages: [{ page: "P", ...page }] }, xmlRecord(markup))).first;

  it("gives each instance of a pane its own element", async () => {
    const children = [{ pane: "Item", repeat: true, children: [{ field: "id" }, { flow: "note" }] }];
    const result = await merged(
      { children },
      "<Item><id>1</id><note>a<b>b</b></note></Item><Item><id>2</id><note><i>c</i></note></Item>",
    );
    expect([result.diagnostics, await readPageTexts(result.pdf)]).toEqual([[], ["1\nab\n2\nc"]]);
  });

  it("follows `data`, and takes the whole record as Document", async () => {
    const markup = '<a k="v"><b><c>deep</c></b></a>';
    expect(
      await readPageTexts((await merged({ children: [{ flow: "x", data: "a.b" }] }, markup)).pdf),
    ).toEqual(["deep"]);
    const whole = await merged({ children: [{ flow: "Document" }] }, markup);
    expect([whole.diagnostics, await readPageTexts(whole.pdf)]).toEqual([[], ["deep"]]);
  });

  it("does not call data unbound when a tag reads it by XPath", async () => {
    const children = [{ flow: "x", tags: { x: 'formatting.write(formatting.evaluateXPath("../who"));' } }];
    const result = await merged({ children }, "<who>Ann</who><x/>");
    expect([result.diagnostics, await readPageTexts(result.pdf)]).toEqual([[], ["Ann"]]);
  });

  it("is empty without data, and warns of a second element", async () => {
    expect((await merged({ children: [{ flow: "x" }] }, "")).ok).toBe(true);
    expect(codesOf(await merged({ children: [{ flow: "x" }] }, "<x>1</x><x>2</x>"))).toEqual([
      "repeated-data",
    ]);
  });

  it("repeats a header's items on every page as one field", async () => {
    const button = `template.content.createPDFFormItem("top", fContent.PDFFORM_PUSHBUTTON);
      formatting.addPDFFormItem("top", fFormatting.PLACE_INLINE, "10mm", "5mm");`;
    const page = {
      header: [{ flow: "head", tags: { head: button } }],
      children: [{ flow: "body", tags: PARAGRAPHS }],
    };
    const { pdf } = await merged(page, `<head/><body>${"<p>x</p>".repeat(60)}</body>`);
    expect((await objectsOf(pdf)).widgets.map(({ name, page }) => [name, page])).toEqual([
      ["top", 0],
      ["top", 1],
    ]);
  });

  it("starts each document from what startJob left", async () => {
    const startJob = 'template.content.createPDFFormItem("t", fContent.PDFFORM_TEXTFIELD).maxChar = 5;';
    const body = `var t = template.content.getPDFFormItem("t");
      console.log(t.maxChar++, formatting.counters[0]++);
      formatting.addPDFFormItem("t", fFormatting.PLACE_BLOCK, "20mm", "5mm");`;
    const template = {
      merge: { startJob },
      pages: [{ page: "P", children: [{ flow: "body", tags: { body } }] }],
    };
    const { results } = await run(template, [{ body: "a" }, { body: "b" }]);
    expect(results.map(logOf)).toEqual([["5 0"], ["5 0"]]);
  });

  it("refuses a tag's name that no element could have", async () => {
    await expect(tryFlow({ "two words": "" })).rejects.toThrow(/named like an XML element/);
  });
});

describe("formatting", () => {
  it("is an error outside a flow, at the script's line", async () => {
    const error = await refusal({}, "", { merge: { dataMerged: 'formatting.write("x");' } });
    expect(error).toMatchObject({ code: "not-formatting", file: expect.stringMatching(/t\.form\.yaml$/) });
  });

  it("changes the style until it is restored", async () => {
    const tags = {
      big: 'formatting.styleSave(); formatting.currentStyle.height = "200%h"; formatting.currentStyle.color = "red";',
      "/big": "formatting.styleRestore();",
    };
    const { pdf } = await flow(tags, "a <big>b <big>c</big></big> d");
    expect((await piecesOf(pdf)).map(({ text, size }) => text.trim() + size)).toEqual([
      "a10",
      "b20",
      "c40",
      "d10",
    ]);
    expect(await colorsOf(pdf)).toContain("#ff0000");
  });

  it("reads the style back", async () => {
    const script = `var style = formatting.currentStyle;
      style.font = "Courier"; style.weight = "bold"; style.height = 12; style.italic = true; style.italic = undefined;
      return [style.font, style.weight, String(style.height), style.italic, String(style.color)];`;
    expect(await valueOf(script)).toEqual(["Courier", 700, "12pt", false, "rgb(0%,0%,0%)"]);
  });

  it("saves 25 styles and no more", async () => {
    await flow("for (var n = 0; n < 25; n++) formatting.styleSave();");
    expect((await refusal("for (var n = 0; n < 26; n++) formatting.styleSave();")).code).toBe("style-stack");
    expect((await refusal("formatting.styleRestore();")).code).toBe("style-stack");
  });

  it("kerns forward and back", async () => {
    const { pdf } = await flow(
      { k: "formatting.addHorizontalKern(new fLength(arguments[0].attributes.by));" },
      '<k by="30mm"/>a<k by="-20mm"/>b',
    );
    const [a, b] = await piecesOf(pdf);
    expect(a.x).toBeCloseTo(54 + 30 * MM, 1);
    expect(b.x).toBeCloseTo(a.x + a.width - 20 * MM, 1);
  });

  it("has 200 counters of whole numbers", async () => {
    expect(
      await valueOf(
        "var c = formatting.counters; c[199] += 2.7; return [c.length, c[0], c[199], template.nextCounter++, template.nextCounter];",
      ),
    ).toEqual([200, 0, 2, 0, 1]);
    expect((await refusal("formatting.counters[200] = 1;")).message).toBe("There is no counter 200.");
  });

  it("evaluates XPath at the element of the tag", async () => {
    const p = `formatting.write(formatting.evaluateXPath("count(preceding-sibling::p)") + formatting.evaluateXPath("name(..)") + " ");`;
    expect(await textOf({ p }, "<s><p/><p/><p/></s>")).toBe("0s 1s 2s");
  });
});

describe("fLength", () => {
  it.each([
    ['"1mm"', 10_000],
    ['"1in"', 254_000],
    ['"-2.5 cm"', -250_000],
    ["1234", 1234],
    ['"7.2h"', 254_000],
    ['"720%h"', 254_000],
    ['"7.2em"', 254_000],
    ['"7.2w"', 254_000],
    ['"7.2s"', 254_000],
    ['"6l"', 254_000],
    ['"62+h"', 254_000],
    ['"62pt+em"', 254_000],
  ])("makes %s absolute", async (given, decimicrons) => {
    expect(await valueOf(`new fLength(${given}).makeAbsolute() + 0`)).toBeCloseTo(decimicrons, 3);
  });

  it("has ALD's numbers for its types", async () => {
    const types =
      '["1mm", "1+h", "1+w", "1h", "1w", "1+s", "1+l", "1s", "1l", "1+em", "1em"].map((text) => new fLength(text).type)';
    expect(await valueOf(types)).toEqual([0, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]);
  });

  it("measures a text in the present font", async () => {
    const script = `formatting.currentStyle.font = "Courier";
      var whole = new fLength(), half = new fLength("50%w"); whole.text = half.text = "twelve chars";
      return [whole.makeAbsolute().value, half.makeAbsolute().value].map(Math.round);`;
    expect(await valueOf(script)).toEqual([254_000, 127_000]);
  });

  it.each(['"wide"', '"1 parsec"', '"5mm%h"', "NaN"])("refuses %s", async (given) => {
    expect((await refusal(`new fLength(${given});`)).code).toBe("bad-value");
  });
});

describe("fColor", () => {
  it("has components, and a type that follows them", async () => {
    const script = `var c = new fColor(), seen = [c.colorType];
      c.blue = 1; seen.push(c.colorType, c.red, c.blue); c.black = 0.5; seen.push(c.colorType, c.cyan, c.yellow); return seen;`;
    expect(await valueOf(script)).toEqual([0, 1, 0, 1, 2, 1, 0]);
  });

  it("reads back each text that it writes", async () => {
    const texts = await valueOf('[0, 1, 2, 3].map((mode) => new fColor("Red").toString(mode))');
    expect(texts).toEqual(["{100,0,0}", "rgb(255,0,0)", "rgb(100%,0%,0%)", "#ff0000"]);
    expect(await valueOf(`${JSON.stringify(texts)}.map((text) => new fColor(text).red)`)).toEqual([
      1, 1, 1, 1,
    ]);
  });

  it.each([
    'new fColor("reddish")',
    "new fColor(2, 0, 0)",
    "new fColor().red = 255",
    "new fColor().colorType = 3",
  ])("refuses %s", async (script) => {
    expect((await refusal(script)).code).toMatch(/bad-value|read-only/);
  });
});
