import { afterAll, describe, expect, test } from "vitest";
import { openBuiltins } from "./support.js";

const { run, close } = await openBuiltins();
afterAll(close);
run("var day = new Date(2004, 6, 13, 14, 56, 5)");

const gives = (source, result) => expect(run(source)).toEqual(result);

describe("util", () => {
  test.each([
    ["util.printd(0, day)", "D:20040713145605-04'00'"],
    ["util.printd(1, day)", "2004.07.13 14:56:05"],
    ["util.printd(2, day)", "2004/07/13 14:56:05"],
    ['util.printd({ cFormat: "d mmm", oDate: day })', "13 Jul"],
    [`util.printd("EEE, 'the' D 'of' MMMM, YYYY", day, true)`, "Tue, the 13 of July, 2004"],
    ['util.printd("date{YYYY-MM-DD} time(en_US){h:MM A}", day, true)', "2004-07-13 2:56 PM"],
    ["util.scand(0, util.printd(0, day)) - day", 0],
    ['util.scand("mm/dd/yy", "1/2/75").getFullYear()', 1975],
    ['util.scand("mm/dd/yy", "junk")', null],
    ['util.scand("mm/dd/yy", "") - new Date()', 0],
    ['util.printx("999-999", 123456)', "123-456"],
    ['util.printf("%,2.2f", 1234.5)', "1.234,50"],
    [
      'util.crackURL("http://example.org/a?b=c#d")',
      {
        cScheme: "http",
        cHost: "example.org",
        nPort: 80,
        cPath: "/a",
        cQuery: "b=c",
        cFragment: "d",
        nURLType: 0,
      },
    ],
    [
      'util.crackURL("https://u:p@[2001:db8::1]:8443")',
      { cScheme: "https", cUser: "u", cPassword: "p", cHost: "2001:db8::1", nPort: 8443, nURLType: 1 },
    ],
    [
      'var stream = util.streamFromString("é!"); [stream.read(2), stream.read(9), stream.read(1)]',
      ["C3A9", "21", ""],
    ],
    ['util.stringFromStream(util.streamFromString("Łódź 😀"))', "Łódź 😀"],
    ['util.stringFromStream(util.streamFromString("Łódź 😀", "utf-16"), "utf-16")', "Łódź 😀"],
    [
      `util.xmlToSpans('<body style="font-size:9pt">\\n<p>a &amp; <b>b</b></p><p/><p>c<br/></p></body>')`,
      [
        { text: "a & ", textSize: 9 },
        { text: "b\r\r", textSize: 9, fontWeight: 700 },
        { text: "c\r", textSize: 9 },
      ],
    ],
  ])("%s", gives);

  test("spans come back from their XML, with text still text", () => {
    const spans = [
      {
        text: '<b>&"\r',
        alignment: "center",
        fontFamily: ["Courier Std", "monospace"],
        textColor: ["RGB", 1, 0, 0],
      },
      { text: "2", textSize: 8, fontWeight: 700, fontStyle: "italic", superscript: true, underline: true },
    ];
    expect(run(`util.xmlToSpans(util.spansToXML(${JSON.stringify(spans)}))`)).toMatchObject(spans);
  });

  test.each([
    ['util.printd("mm", null)', "util.printd needs a date"],
    ['util.printd("mm", new Date(NaN))', "util.printd needs a date"],
    ['util.printd("date(fr){DD}", day, true)', "util.printd in the locale fr exists in Acrobat"],
    ['util.crackURL("ftp://example.org")', "needs a file, http or https URL"],
    ['util.streamFromString("a", "GBK")', "util.streamFromString in GBK exists in Acrobat"],
  ])("%s is an error", (source, message) => {
    expect(() => run(source)).toThrow(message);
  });
});

test.each([
  ['color.convert(color.cyan, "RGB")', ["RGB", 0, 1, 1]],
  ['color.convert(color.red, "G")', ["G", 0.3]],
  ['color.convert(color.ltGray, "CMYK")', ["CMYK", 0, 0, 0, 0.25]],
  ['color.convert(["RGB", 1], "RGB")', ["RGB", 0, 0, 0]],
  ['color.equal(["RGB", 1, 1, 0], color.yellow)', true],
  ['color.equal(color.red, ["G", 0.3])', false],
  ["color.equal(color.transparent, color.black)", false],
])("%s", gives);

describe("the extras of Mozilla's engine", () => {
  test.each([
    ["RegExp.$1", ""],
    ['/(a)/.test("a"); RegExp.$1', "a"],
    [
      '/(b)(x)?(c)/.exec("abcd"); [RegExp.$2, RegExp.lastParen, RegExp["$&"], RegExp.leftContext, RegExp.rightContext]',
      ["", "c", "bc", "a", "d"],
    ],
    ['"a1 b2".replace(/(\\d)/g, ""); RegExp.$1', "2"],
    ['"k=v".match(/(.)=(.)/); /(z)/.test("a"); RegExp.$2', "v"],
    ['/(a)/.test("a"); util.printf("%d", 1); util.scand("m/d", "1/2"); RegExp.$1', "a"],
    [
      'var all = ""; for each (var row in { a: [1, (2)], b: null }) for each (var n in row) all += n; all',
      "12",
    ],
    ['for each (var text in ["for each (a in b)" /* ) */]); text', "for each (a in b)"],
    ["({}).toSource()", "({})"],
    ['({ a: [1, "x", null], "b c": { d: /e/g } }).toSource()', '({a:[1, "x", null], "b c":{d:/e/g}})'],
    [
      '[uneval("a\\n"), uneval(), "a".toSource(), new Date(5).toSource()]',
      ['"a\\n"', "(void 0)", '(new String("a"))', "(new Date(5))"],
    ],
    ["eval({ twice: function (n) { return 2 * n; } }.toSource()).twice(2)", 4],
    ["var loop = {}; loop.self = loop; uneval(loop)", "({self:{}})"],
    ["var keys = []; for (var key in [7]) keys.push(key); keys", ["0"]],
    ['[Array.slice("abc", 1), String.toUpperCase(true), "abc".contains("b")]', [["b", "c"], "TRUE", true]],
    ['day.toLocaleFormat("%d %B %Y, %I:%M %p")', "13 July 2004, 02:56 PM"],
  ])("%s", gives);
});
