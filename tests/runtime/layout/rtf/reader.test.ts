import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FillwrightError, plainText } from "../../../../src/model/index.js";
import { isRtf, readRtf } from "../../../../src/runtime/layout/rtf/index.js";
import { replaceReferences, toHtml } from "../../../../src/runtime/layout/text/index.js";
import { draw } from "../text/support.js";

const r = String.raw;
/** Spells `\uN`, which a template literal's tooling would take for an escape of its own. */
const u = (value) => `\\u${value}`;

const HEAD = r`{\rtf1\ansi\ansicpg1252\deff0{\fonttbl{\f0\fswiss\fcharset0{\*\panose 020b06}Arial{\*\falt X};}
{\f1\froman\fcharset204 Times New Roman Cyr;}{\f2\fnil\fcharset128 \'82\'6c\'82\'72;}{\f3\fcharset2 Symbol;}
{\f4\fcharset2 Wingdings;}{\f5\fmodern Pica;}{\flominor\f31506\froman\fcharset0 Calibri;}}
{\colortbl;\red255\green0\blue0;\red255\green255\blue255;}{\stylesheet{\s1\b heading 1;}}{\info{\title T}}`;

const read = (body, options?) => readRtf(`${HEAD}${body}}`, options);
const textOf = (body) => plainText(read(body).text);
const paragraphsOf = (body) => read(body).text.paragraphs;
const runsOf = (body) => paragraphsOf(body)[0].items;
const codesOf = (body) => read(body).diagnostics.map(({ code }) => code);
const field = (instruction, result = "x") => r`{\field{\*\fldinst{${instruction}}}{\fldrslt{${result}}}}`;

describe("text", () => {
  test.each([
    [r`a\par b\line c\tab d\par`, "a\nb\nc\td"],
    ["a\\\nb\r\nc", "a\nbc"],
    [r`\{\\\}\~\emdash\ldblquote a\rdblquote`, "{\\}\u00a0—“a”"],
    [r`caf\'e9 \'80`, "café €"],
    [r`{\f1\'c4\'e0}\'c4`, "ДаÄ"],
    [r`\f2\'82\'a0\'83A\'95\\`, "あア表"],
    [r`${u(8364)}?${u(8364)}\'80 ${u(-3)} x`, "€€ \ufffd"],
    [r`{\uc2${u(12354)}\'82\'a0a}{\uc0${u(233)} b}${u(233)}?c`, "あaébéc"],
    [r`{${u(233)}}a${u(233)}\par b`, "éaé\nb"],
    [r`${u(-10179)}?{${u(-8704)}?}${u(-10179)}?`, "😀\ufffd"],
    [r`{\upr{?}{\*\ud{${u(937)}?}}}a`, "Ωa"],
    [r`a{\*\unknown b{\par c}}{\unknown d}{\constructor e}`, "ade"],
    [r`a{\*\blob\bin4 }}{\}b`, "ab"],
    [r`a{\v b\par}{\deleted c}{\revised d}\v e\v0 f`, "adf"],
    [r`{\f3 a\'b3${u(-3913)}?}{\f4\'fc}`, "α≥•✓"],
    [r`a{\super\chftn}{\footnote\pard{\super\chftn} note} b\par c`, "a1 b\nc\n1 note"],
    [r`a\page b\par\sect c`, "a\nb\nc"],
    [field("PAGE", "7"), "7"],
  ])("%s", (body, expected) => expect(textOf(body)).toBe(expected));

  test("follows the document's code page", () => {
    expect(plainText(readRtf(r`{\rtf1\ansi\ansicpg1250 \'f8}`).text)).toBe("ř");
    expect(plainText(readRtf(r`{\rtf1\mac \'8e}`).text)).toBe("é");
  });

  const source = "{\\rtf1\\ansi\r\ncafé\\par\r\n}\r\n";
  test.each([
    ["Windows-1252 with a final NUL", Buffer.from(`${source}\0`, "latin1")],
    ["UTF-8", Buffer.from(source)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${source}`)],
    ["UTF-16", Buffer.from(`\ufeff${source}`, "utf16le")],
    ["an INI value", source.replaceAll("\\", "\\\\")],
  ])("reads %s", (_title, input) => expect(plainText(readRtf(input).text)).toBe("café"));

  test("tells RTF from other text", () => {
    expect([r` {\rtf1}`, r`{\\rtf1}`, "{}", r`a {\rtf1}`].map(isRtf)).toEqual([true, true, false, false]);
  });

  test("resolves a reference that formatting splits or shows in capitals", () => {
    const filled = replaceReferences(read(r`\caps [{\b na}{\insrsid1 me}]`).text, (name) => `${name}!`);
    expect(draw(filled, 99).drawings).toMatchObject([{ text: "NAME!" }]);
    expect(plainText(filled)).toBe("name!");
  });
});

describe("formatting", () => {
  test.each([
    [r`\b\i\ul\strike\fs21`, { bold: true, italic: true, underline: true, strikethrough: true, size: 10.5 }],
    [r`\b\b0\uldb\ulnone`, { bold: false, underline: false }],
    [r`\cf1\highlight2`, { color: [1, 0, 0], background: [1, 1, 1] }],
    [r`\cf0\highlight0\super\nosupersub\ulc1`, {}],
    [r`\sub\up0`, { script: "sub" }],
    [r`\up6`, { script: "super" }],
    [r`\dn1`, {}],
    [r`{\*\updnprop8000}\dn2`, { script: "sub" }],
    [r`\f1`, { family: "Times-Roman" }],
    [r`\f1\b\cf1\plain`, {}],
    [r`\rtlch\ab\af1\afs40\ltrch`, {}],
  ])("%s", (words, style) =>
    expect(runsOf(`${words} a`)[0].style).toEqual({ family: "Helvetica", ...style }),
  );

  test("leaves to the label what the RTF does not state", () => {
    expect(readRtf(r`{\rtf1 a}`).text.paragraphs).toEqual([
      { items: [{ type: "text", text: "a", style: {} }], format: {} },
    ]);
  });

  test("draws small capitals smaller", () => {
    expect(draw(read(r`\scaps\fs20 Ab`).text, 99).drawings).toMatchObject([
      { text: "A", size: 10 },
      { text: "B", size: 8 },
    ]);
  });

  test.each([
    [r`\qj\li720\ri200\fi-360`, { align: "justify", leftIndent: 36, rightIndent: 10, firstLineIndent: -18 }],
    [
      r`\sb120\sa240\sl360\slmult1`,
      { spaceBefore: 6, spaceAfter: 12, lineSpacing: { rule: "multiple", value: 1.5 } },
    ],
    [r`\sl-200\slmult0`, { lineSpacing: { rule: "exactly", value: 10 } }],
    [r`\sl300`, { lineSpacing: { rule: "atLeast", value: 15 } }],
    [
      r`\tqr\tldot\tx2000\tx200`,
      { tabs: [{ position: 10 }, { position: 100, align: "right", leader: "." }] },
    ],
    [r`\deftab400\qc\li20\pard`, { tabInterval: 20 }],
  ])("%s", (words, format) => expect(paragraphsOf(r`${words} a\par`)[0].format).toEqual(format));

  test("closes up paragraphs of one style that ask for it", () => {
    const paragraphs = paragraphsOf(r`\s1\sa200\contextualspace a\par b\par\pard c`);
    expect(paragraphs.map(({ format }) => format.spaceAfter)).toEqual([0, 10, undefined]);
  });

  test("replaces the fonts that it lacks by their kind, with one warning", () => {
    const { text, diagnostics } = read(r`{\f5 a}{\f31506 b}`);
    expect(text.paragraphs[0].items.map(({ style }) => style.family)).toEqual(["Courier", "Helvetica"]);
    expect(diagnostics).toMatchObject([
      { message: expect.stringMatching(/Pica \(drawn in Courier\), Calibri/) },
    ]);
  });

  test("uses the template's own fonts", () => {
    const { text, diagnostics } = read(r`\f31506 a`, { families: ["calibri"] });
    expect([text.paragraphs[0].items[0].style.family, diagnostics]).toEqual(["calibri", []]);
  });
});

describe("links", () => {
  test.each([
    [r`HYPERLINK "https://example.com/a" \\o "tip"`, "https://example.com/a"],
    [r`HYPERLINK \\t "_blank" "https://example.com" \\l "top" \\h`, "https://example.com#top"],
    [r` HYPER}{\b LINK mailto:ann@example.com `, "mailto:ann@example.com"],
    [r`HYPERLINK "www.example.com"`, "http://www.example.com"],
    [r`HYPERLINK "https://example.com/?id=%5bid%5d&a%5B0%5D=1"`, "https://example.com/?id=[id]&a%5B0%5D=1"],
    [r`HYPERLINK "[url]"`, "[url]"],
  ])("%s", (instruction, uri) => {
    const runs = runsOf(`${field(instruction, r`\plain x`)}y`);
    expect(runs.map(({ style }) => style.link)).toEqual([[{ type: "uri", uri }], undefined]);
  });

  test.each([
    [r`HYPERLINK "javascript:alert(1)"`, ["rtf-link"]],
    [r`HYPERLINK "file:///c:/a.exe"`, ["rtf-link"]],
    [r`HYPERLINK \\l "_Toc1"`, []],
  ])("%s is only text", (instruction, codes) => {
    expect(runsOf(field(instruction))).toEqual([{ type: "text", text: "x", style: { family: "Helvetica" } }]);
    expect(codesOf(field(instruction))).toEqual(codes);
  });
});

describe("lists", () => {
  const level = (numbering, text, more = "") =>
    r`{\listlevel\levelnfc${numbering}\levelstartat1{\leveltext\leveltemplateid1${text};}{\levelnumbers\'01;}${more}}`;
  const TABLES = r`{\*\listtable
    {\list${level(0, r`\'02\'00.`, r`\fi-360\li720`)}${level(4, r`\'04\'00.\'01)`)}${level(1, r`\'01\'02`)}\listid7}
    {\list${level(23, r`\'01${u(-3913)} ?`, r`\f3`)}{\listname ;}\listid8}}
    {\*\listoverridetable{\listoverride\listid7\ls1}{\listoverride\listid8\ls2}
    {\listoverride\listid7{\lfolevel\levelstartat5}{\lfolevel}{\lfolevel\levelstartat449}\ls3}}`;
  const markersOf = (body) => paragraphsOf(TABLES + body).map(({ marker }) => marker?.text);

  test.each([
    [r`{\listtext\pard\plain\f3\'b7\tab}\pard\ls2 a\par\pard b`, ["•", undefined]],
    [
      r`{\listtext\f4\'a7\tab}a\par{\listtext\f4\'d8\tab}b\par{\listtext${"\t"}${u(9679)}?${"\t"}}c`,
      ["▪", "►", "•"],
    ],
    [r`{\pntext 3.\tab}{\*\pn\pnlvlbody\pndec{\pntxta.}}a\par{\pntext 4.\tab}b\par`, ["3.", "4."]],
    [
      r`\ls1 a\par\ilvl1 b\par c\par\ilvl0 d\par\ilvl1 e\par\pard\ls2 f`,
      ["1.", "1.a)", "1.b)", "2.", "2.a)", "•"],
    ],
    [r`\ls1 a\par\ls3 b\par\ilvl2 c`, ["1.", "5.", "CDXLIX"]],
    [
      r`{\*\pn\pnlvlbody\pnlcrm\pnstart3{\pntxtb(}{\pntxta)}}a\par b\par\pard c`,
      ["(iii)", "(iv)", undefined],
    ],
    [r`{\*\pn\pnlvlblt\pnf3{\pntxtb\'b7}}a\par`, ["•"]],
  ])("%s", (body, markers) => expect(markersOf(body)).toEqual(markers));

  test("gives a plain marker the font and size of its paragraph", () => {
    const [{ marker }] = paragraphsOf(r`\f1\fs30{\listtext\pard\plain  1.\tab}a\par`);
    expect(marker).toEqual({ text: "1.", style: { family: "Times-Roman", size: 15 } });
  });

  test("indents as the level says, unless the paragraph does", () => {
    expect(paragraphsOf(r`${TABLES}\ls1\li1000 a`)[0].format).toEqual({
      leftIndent: 50,
      firstLineIndent: -18,
    });
  });
});

describe("what is not drawn", () => {
  const row = (a, b) => r`\trowd\cellx2000\cellx4000\pard\intbl ${a}\cell\qr ${b}\cell\row`;

  test.each([
    [r`a\par${row("b", "c")}${row("d", "e")}\pard f`, "a\nb\tc\nd\te\nf", "rtf-table"],
    [row(r`b\par c`, "d"), "b\nc\nd", "rtf-table"],
    [row("more words than fit in the cell", "d"), "more words than fit in the cell\nd", "rtf-table"],
    [
      row(r`b\nestcell c\nestcell{\*\nesttableprops\nestrow}{\nonesttables\par}`, "d"),
      "b\nc\nd",
      "rtf-table",
    ],
    [r`a{\*\shppict{\pict\pngblip 89504e}}{\nonshppict{\pict 01}}b`, "ab", "rtf-picture"],
    [r`a{\shp{\*\shpinst{\sp{\sn x}{\sv 1}}{\shptxt box\par}}{\shprslt box}}b`, "ab\nbox", "rtf-picture"],
    [r`{\header\pard top\par}a`, "a", "rtf-header"],
  ])("%s", (body, text, code) => expect([textOf(body), codesOf(body)]).toEqual([text, [code]]));

  test("keeps a table's columns, and its white headings visible", () => {
    const [{ format, items }] = paragraphsOf(row(r`\cf2 a`, "b"));
    expect([format.tabs, items[0].style.color]).toEqual([[{ position: 195, align: "right" }], undefined]);
  });

  test("scales a table whose edges are shares of the page", () => {
    const [{ format }] = paragraphsOf(r`\trowd\cellx30000\cellx60000\intbl a\cell b\cell\row`);
    expect(format.tabs).toEqual([{ position: 234 }]);
  });

  test("says nothing of an empty header", () => expect(codesOf(r`{\header\pard\par}a`)).toEqual([]));
});

describe("malformed input", () => {
  function failureOf(input, options?) {
    try {
      draw(readRtf(input, { file: "a.rtf", ...options }).text, 200);
      toHtml(readRtf(input).text);
    } catch (error) {
      if (!(error instanceof FillwrightError)) throw error;
      return error.diagnostics[0];
    }
  }

  test.each([
    ["plain text", "rtf-malformed", 1, 1],
    ["{\\rtf1 a\r\n b{\\b c", "rtf-malformed", 2, 3],
    [r`{\rtf1 a} b}`, "rtf-malformed", 1, 9],
    [r`{\rtf1 \'g1}`, "rtf-malformed", 1, 8],
    [r`{\rtf1 \bin99 a}`, "rtf-malformed", 1, 8],
    [r`{\rtf1\ansicpg9 \'e9}`, "rtf-code-page", 1, 21],
  ])("%j", (input, code, line, column) =>
    expect(failureOf(input)).toMatchObject({ code, file: "a.rtf", line, column }),
  );

  test("stops at the nesting limit, which the host can change", () => {
    expect(failureOf(r`{\rtf1${"{".repeat(1e6)}`)).toMatchObject({ code: "rtf-too-deep", column: 262 });
    expect(failureOf(r`{\rtf1{{a}}}`, { maxDepth: 2 })?.message).toContain("limit of 2");
  });

  test("gives a result or a diagnostic with a position", () => {
    const names =
      r`u uc bin f fs cf li fi tx tqr tqdec tldot sl ls ilvl par pard plain tab cell row cellx intbl * ' v
      fonttbl fcharset colortbl red listtable list listlevel leveltext levelnfc levelstartat listid listtext pn pnstart
      listoverridetable lfolevel field fldinst fldrslt footnote shptxt upr ud ansicpg deftab scaps`.split(
        /\s+/,
      );
    const values = fc.oneof(fc.constantFrom("", 0, 1, 2, 3, -1, "9".repeat(400)), fc.integer());
    const word = fc.tuple(fc.constantFrom(...names), values).map(([name, value]) => `\\${name}${value} `);
    const { content } = fc.letrec((tie) => ({
      content: fc
        .array(
          fc.oneof(
            { maxDepth: 4 },
            word,
            word,
            word,
            fc.string({ unit: "binary-ascii", maxLength: 3 }),
            tie("group"),
          ),
        )
        .map((parts) => parts.join("")),
      group: tie("content").map((inner) => `{${inner}}`),
    }));
    const property = fc.property(content, fc.nat(2 * HEAD.length), fc.nat(255), (body, at, byte) => {
      const damaged = Buffer.from(`${HEAD}${body}}`);
      damaged[at] = byte;
      for (const input of [`${HEAD}${body}}`, damaged])
        expect(failureOf(input)?.line ?? 1).toBeGreaterThan(0);
    });
    fc.assert(property, { seed: 7, numRuns: 1500 });
  });
});
