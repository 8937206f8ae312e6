import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { richTextOf } from "../../../../src/model/index.js";
import {
  drawLines,
  heightOfLines,
  layoutText,
  naturalWidth,
} from "../../../../src/runtime/layout/text/index.js";
import { draw, fonts, layOut, paragraph, placed, run, style, textsOf, wrap } from "./support.js";

const bold = { bold: true };

describe("wrapping", () => {
  test.each([
    ["at spaces, which hang past the margin", "one two   three", 70, ["one two", "three"]],
    ["after a hyphen", "well-known", 60, ["well-", "known"]],
    ["not at a no-break space", "a 10\u00a0kg", 60, ["a", "10\u00a0kg"]],
    ["not at a no-break hyphen", "a b\u2011cd", 50, ["a", "b-cd"]],
    ["not before closing punctuation", "a bcd !", 50, ["a", "bcd !"]],
    ["between ideographs, but not before a full stop", "日本語です。", 50, ["日本語で", "す。"]],
    ["at a soft hyphen, which then shows", "in\u00adcom\u00adplete", 70, ["incom-", "plete"]],
    [
      "at an earlier soft hyphen if the hyphen would not fit",
      "in\u00adcom\u00adplete",
      50,
      ["in-", "com-", "plete"],
    ],
    ["with no hyphen where the word fits", "in\u00adcome", 70, ["income"]],
    ["at a zero-width space", "abc\u200bdef", 40, ["abc", "def"]],
    ["inside a word wider than the line", "a bcdefgh i", 40, ["a", "bcde", "fgh", "i"]],
    ["never inside a grapheme", "e\u0301🇩🇪🇫🇷", 15, ["e\u0301", "🇩🇪", "🇫🇷"]],
    ["a character a line where none fits", "ab", 0, ["a", "b"]],
    ["at every kind of line end", "a\r\nb\rc\n\nd\u2028e", 99, ["a", "b", "c", "", "d", "e"]],
    ["an empty text to one line", "", 99, [""]],
    ["keeping leading spaces", "  a ", 99, ["  a"]],
  ])("breaks %s", (_title, text, width, lines) => expect(wrap(text, width)).toEqual(lines));

  test("keeps a word whole across runs and kerns", () => {
    expect(wrap(paragraph("a un", run("do", bold), { type: "kern", width: 1 }, "ne"), 70)).toEqual([
      "a",
      "undone",
    ]);
  });

  test("gives a final line break its empty line", () =>
    expect(wrap(paragraph("a\n"), 99)).toEqual(["a", ""]));

  test("measures capitals as they are drawn", () => {
    expect(wrap(paragraph(run("maß a", { caps: true })), 50)).toEqual(["MASS", "A"]);
  });

  test("measures each character a bounded number of times, however long the paragraph", () => {
    let measured = 0;
    const metrics = fonts.font();
    const widthOf = (text, size) => ((measured += text.length), metrics.widthOf(text, size));
    const text = `${"word ".repeat(5000)}${"я".repeat(25_000)}`;
    const { lines } = layoutText(text, 500, { fonts: { font: () => ({ ...metrics, widthOf }) }, style });
    expect(lines).toHaveLength(1000);
    expect(measured).toBeLessThan(5 * text.length);
  });
});

describe("placing", () => {
  test.each([
    [{ align: "right" }, ["aa bb@20", "cc@50"]],
    [{ align: "center" }, ["aa bb@10", "cc@25"]],
    [{ leftIndent: 10, firstLineIndent: 20 }, ["aa@30", "bb cc@10"]],
    [{ leftIndent: 20, firstLineIndent: -20 }, ["aa bb@0", "cc@20"]],
    [{ rightIndent: 30, align: "right" }, ["aa@20", "bb@20", "cc@20"]],
    [{ leftIndent: 500 }, ["aa@34", "bb@34", "cc@34"]],
  ])("%j", (format, expected) => expect(placed("aa bb cc", 70, format)).toEqual(expected));

  test("justifies every line but the last, across runs", () => {
    const texts = textsOf(draw(paragraph("a b ", run("c d e", bold)), 60, { align: "justify" }));
    expect(texts).toMatchObject([
      { text: "a b ", x: 0, wordSpacing: 5 },
      { text: "c", x: 50 },
      { text: "d e", x: 0, wordSpacing: undefined },
    ]);
  });

  test.each([
    ["every half inch", "a\tb\t\tc", [], ["a@0", "b@36", "c@108"]],
    ["past a stop that the text has reached", "abc\td", [{ position: 30 }], ["abc@0", "d@36"]],
    ["right", "a\tb c", [{ position: 100, align: "right" }], ["a@0", "b c@70"]],
    ["centre", "\tab\tc", [{ position: 50, align: "center" }], ["ab@40", "c@72"]],
    ["to the margin for a stop beyond it", "a\tb", [{ position: 900, align: "right" }], ["a@0", "b@190"]],
    ["with a leader", "a\tb", [{ position: 45, leader: "." }], ["a@0", "...@10", "b@45"]],
  ])("tabs %s", (_title, text, tabs, expected) => expect(placed(text, 200, { tabs })).toEqual(expected));

  test.each([
    ["12.5", 2],
    ["$1,234.50", 6],
    ["1.234,50 €", 5],
    ["12,50", 2],
    ["0.125", 1],
    ["(42)", 3],
    [".5", 0],
    ["n/a", 3],
  ])("aligns %s on its decimal mark", (text, before) => {
    const tabs = [{ position: 100, align: "decimal" }];
    expect(placed(`\t${text}`, 200, { tabs })).toEqual([`${text}@${100 - 10 * before}`]);
  });

  test("hangs a list's marker, and keeps it with a long first word", () => {
    const text = { paragraphs: [{ items: [run("abcdefgh")], marker: { text: "1." } }] };
    expect(placed(text, 90, { leftIndent: 30, firstLineIndent: -30 })).toEqual([
      "1.@0",
      "abcdef@30",
      "gh@30",
    ]);
  });

  test("places boxes on the baseline, and moves back by a negative kern", () => {
    const box = { type: "box", id: "name", width: 40, height: 30, drop: 4 };
    const text = paragraph("ab", { type: "kern", width: -5 }, box, "c");
    expect(draw(text, 99).boxes).toEqual([{ id: "name", rect: { x: 15, y: -30, width: 40, height: 30 } }]);
    expect(placed(text, 99)).toEqual(["ab@0", "c@55"]);
    expect(wrap(text, 50)).toEqual(["ab", "c"]);
  });

  test("gives the width at which nothing wraps", () => {
    expect(naturalWidth("ab\nabc d ", { fonts, style, format: { leftIndent: 5, align: "right" } })).toBe(55);
  });
});

describe("height", () => {
  test.each([
    [undefined, 12],
    [{ rule: "multiple", value: 1.5 }, 18],
    [{ rule: "atLeast", value: 5 }, 12],
    [{ rule: "atLeast", value: 20 }, 20],
    [{ rule: "exactly", value: 9 }, 9],
  ])("with spacing %j", (lineSpacing, height) =>
    expect(layOut("a", 99, { lineSpacing }).height).toBeCloseTo(height),
  );

  test("follows the largest run, or an empty paragraph's own size", () => {
    expect(layOut(paragraph("a", run("b", { size: 20 })), 99).height).toBe(24);
    expect(layOut(paragraph(run("", { size: 5 })), 99).height).toBe(6);
  });

  test("puts spacing between paragraphs, and none at the top of a page", () => {
    const { lines, height } = layOut("aa bb\ncc", 40, { spaceBefore: 3, spaceAfter: 4 });
    expect(lines.map((line) => [line.paragraph, line.spaceBefore])).toEqual([
      [0, 3],
      [0, 0],
      [1, 7],
    ]);
    expect([height, heightOfLines(lines.slice(2))]).toEqual([43, 12]);
    expect(drawLines(lines.slice(2), 50, 700).drawings).toMatchObject([{ text: "cc", x: 50, y: 690.5 }]);
  });
});

describe("drawing", () => {
  test("draws backgrounds first, then text with its rules", () => {
    const marked = run("bc", { background: [1, 1, 0], underline: true, strikethrough: true });
    expect(draw(paragraph("a", marked), 99).drawings).toMatchObject([
      { type: "box", rect: { x: 10, y: -12, width: 20, height: 12 } },
      { text: "a" },
      { text: "bc" },
      { type: "line", from: [10, -10.7], to: [30, -10.7] },
      { type: "line", from: [10, expect.closeTo(-6.7)] },
    ]);
  });

  test("raises and lowers smaller scripts", () => {
    const [base, up, down] = textsOf(
      draw(paragraph("x", run("2", { script: "super" }), run("i", { script: "sub" })), 99),
    );
    expect([Math.sign(up.y - base.y), Math.sign(down.y - base.y), up.size]).toEqual([1, -1, 6.5]);
  });

  test("gives a link one rectangle to each line", () => {
    const link = [{ type: "uri", uri: "https://example.com" }];
    expect(draw(paragraph("a ", run("b", { link }), run("c dd", { link, bold: true })), 50).links).toEqual([
      { rect: { x: 20, y: -12, width: 20, height: 12 }, actions: link },
      { rect: { x: 0, y: -24, width: 20, height: 12 }, actions: link },
    ]);
  });
});

describe("any text", () => {
  const unit = fc.constantFrom(..."aabbcc1.,!(    \t\n\u00ad\u00a0\u200b\u0301日。😀/");
  const texts = fc.string({ unit, maxLength: 40 });
  const items = fc.oneof(
    {
      weight: 5,
      arbitrary: fc.tuple(texts, fc.constantFrom(undefined, bold, { size: 14 })).map((pair) => run(...pair)),
    },
    fc.record({ type: fc.constant("box"), id: fc.nat(), width: fc.nat(30), height: fc.nat(30) }),
    fc.record({ type: fc.constant("kern"), width: fc.nat(10) }),
  );
  const tab = fc.record({
    position: fc.nat(400),
    align: fc.constantFrom("left", "right", "center", "decimal"),
  });
  const formats = fc.record({
    align: fc.constantFrom("left", "right", "center", "justify"),
    leftIndent: fc.nat(100),
    rightIndent: fc.nat(50),
    firstLineIndent: fc.integer({ min: -50, max: 50 }),
    tabs: fc.array(tab, { maxLength: 3 }).map((tabs) => tabs.sort((a, b) => a.position - b.position)),
  });
  const widths = fc.integer({ min: 40, max: 300 });
  const ink = (text) => text.replace(/[ \t\n\u00ad\u200b-]/g, "");

  test("loses nothing, repeats nothing, overlaps nothing and stays within its width", () => {
    const property = fc.property(fc.array(items), widths, formats, (content, width, format) => {
      const canvas = draw(paragraph(...content), width, format);
      const drawn = textsOf(canvas);
      expect(ink(drawn.map(({ text }) => text).join(""))).toBe(
        ink(content.map(({ text = "" }) => text).join("")),
      );
      expect(canvas.boxes.map(({ id }) => id)).toEqual(content.flatMap(({ id }) => id ?? []));
      let last = { y: Infinity, right: 0 };
      for (const { text, x, y, size, wordSpacing = 0 } of drawn) {
        const inked = text.replace(/ +(?=\p{M}*$)/u, "");
        const right = x + fonts.font().widthOf(inked, size) + wordSpacing * (inked.split(" ").length - 1);
        expect(x).toBeGreaterThan(y === last.y ? last.right - 0.01 : -0.01);
        if (/\P{M}/u.test(inked)) expect(right).toBeLessThan(width + 0.01);
        last = { y, right };
      }
      for (const { rect } of canvas.boxes) expect(rect.x + rect.width).toBeLessThan(width + 0.01);
    });
    fc.assert(property, { seed: 5, numRuns: 1000 });
  });

  test("is drawn alike as a string and as rich text", () => {
    const property = fc.property(texts, widths, formats, (text, width, format) => {
      expect(draw(text, width, format)).toEqual(draw(richTextOf(text), width, format));
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });
});
