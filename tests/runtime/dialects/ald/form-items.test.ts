import { describe, expect, it } from "vitest";
import { bits, containing, flow, ICONS, piecesOf, refusal, valueOf, widgetOf } from "./support.js";

const LIST = `itemTextList: '"Pear","Apple","Fig"'`;

describe("each property reaches the PDF", () => {
  const numbered = (type, property, entries) =>
    entries.map((entry, number) => [type, `${property}: ${number}`, entry]);

  it.each([
    ["TEXTFIELD", 'pdfName: "a.b.c"', { name: "a.b.c", T: "c" }],
    ["TEXTFIELD", "alignment: fPDFFormItem.ALIGNMENT_CENTER", { Q: 1 }],
    ["TEXTFIELD", "alignment: fPDFFormItem.AlignmentTypes.ALIGNMENT_RIGHT", { Q: 2 }],
    [
      "TEXTFIELD",
      'backgroundColor: new fColor(0, 0, 1, 0), borderColor: "#00f"',
      { MK: { BG: [0, 0, 1, 0], BC: [0, 0, 1] } },
    ],
    ...Object.entries({ SOLID: "/S", BEVEL: "/B", DASH: "/D", INSET: "/I", UNDERLINE: "/U" }).map(
      ([name, S]) => ["TEXTFIELD", `borderStyle: fPDFFormItem.BORDER_${name}`, { BS: { S } }],
    ),
    ["TEXTFIELD", 'lineWidth: "2pt"', { BS: { W: 2 } }],
    ["TEXTFIELD", "lineWidth: 0", { BS: { W: 0 } }],
    ...Object.entries({ VISIBLE: bits(3), HIDDEN: bits(2, 3), NOVIEW: bits(3, 6), NOPRINT: 0 }).map(
      ([name, F]) => ["TEXTFIELD", `display: fPDFFormItem.DISPLAY_${name}`, { F }],
    ),
    ["TEXTFIELD", "exportable: false", { Ff: bits(3) }],
    ["TEXTFIELD", 'fillColor: "red", strokeColor: "blue"', { DA: containing("1 0 0 rg 0 0 1 RG") }],
    ["TEXTFIELD", 'font: "Courier", fontHeight: 0', { DA: expect.stringMatching(/^\/Cour\S* 0 Tf/) }],
    ["TEXTFIELD", 'fontHeight: "1.5h"', { DA: containing(" 15 Tf") }],
    ["TEXTFIELD", "locked: true", { F: bits(3, 8) }],
    ...["WEST", "SOUTH", "EAST"].map((name, at) => [
      "TEXTFIELD",
      `orientate: fPDFFormItem.ORIENT_${name}`,
      { MK: { R: 90 * (at + 1) } },
    ]),
    ["TEXTFIELD", 'pdfLayer: content.createPDFLayer("Notes")', { OC: { Name: "Notes" } }],
    ["TEXTFIELD", 'readonly: "true", required: "false"', { Ff: bits(1) }],
    ["TEXTFIELD", 'required: true, tooltip: "Größe"', { Ff: bits(2), TU: "Größe" }],
    ["TEXTFIELD", 'currentValue: 0, defaultValue: "b"', { V: "0", DV: "b" }],
    ["TEXTFIELD", "fileSelect: true, spellCheck: false, scrollable: false", { Ff: bits(21, 23, 24) }],
    ["TEXTFIELD", 'charSpacing: new fLength("2pt")', { DA: containing("2 Tc") }],
    [
      "PUSHBUTTON",
      'caption: "a", captionDown: "b", captionRollover: "c", submitName: "s"',
      { MK: { CA: "a", AC: "b", RC: "c" }, TM: "s" },
    ],
    ...numbered(
      "PUSHBUTTON",
      'icon: "red", caption: "a", buttonLayout',
      [2, 3, 4, 5, 6].map((TP) => ({ MK: { TP } })),
    ),
    ...numbered(
      "PUSHBUTTON",
      'icon: "red", fitMethod',
      [{ SW: "/B", S: "/P" }, { SW: "/N" }, { SW: "/A", S: "/P" }, { SW: "/A", S: "/A" }].map((IF) => ({
        MK: { IF },
      })),
    ),
    ["PUSHBUTTON", 'icon: "red", positionLeft: 0, positionBottom: 25', { MK: { IF: { A: [0, 0.25] } } }],
    ...numbered(
      "PUSHBUTTON",
      "highlight",
      [..."NIOP"].map((mode) => ({ H: `/${mode}` })),
    ),
    ...numbered(
      "CHECKBOX",
      "buttonStyle",
      [..."48ulHn"].map((CA) => ({ MK: { CA } })),
    ),
    ["CHECKBOX", 'itemName: "Agreed", currentValue: "Off", defaultValue: "1"', { V: "/Off", DV: "/Agreed" }],
    [
      "RADIOBUTTON",
      'pdfName: "g.a", itemName: "One", currentValue: "x", toggle: true',
      { name: "g", V: "/One", Ff: bits(16) },
    ],
    ["RADIOBUTTON", "unisonSelect: true", { Ff: bits(15, 16, 26) }],
    [
      "LISTBOX",
      `${LIST}, itemNameList: '"p","a","f"', currentValue: 1, defaultValue: "2"`,
      {
        Opt: [
          ["p", "Pear"],
          ["a", "Apple"],
          ["f", "Fig"],
        ],
        V: "a",
        DV: "f",
      },
    ],
    [
      "LISTBOX",
      `${LIST}, sorted: true, currentValue: 0, topIndex: 1`,
      { Opt: ["Apple", "Fig", "Pear"], V: "Pear", Ff: bits(20), TI: 1 },
    ],
    [
      "LISTBOX",
      `${LIST}, multiSelect: true, commitOnSelect: true, currentValue: [0, 2]`,
      { V: ["Pear", "Fig"], I: [0, 2], Ff: bits(22, 27) },
    ],
    ["LISTBOX", String.raw`itemTextList: ['say "a, b"', "c\\"]`, { Opt: ['say "a, b"', "c\\"] }],
    ["LISTBOX", `itemTextList: ' "5"" disk" , "", '`, { Opt: ['5" disk', ""] }],
    [
      "COMBOBOX",
      `${LIST}, editable: true, spellCheck: false, currentValue: "Plum"`,
      { Ff: bits(18, 19, 23), V: "Plum" },
    ],
  ])("%s with %s", async (type, properties, entries) => {
    expect(await widgetOf(type, properties, ICONS)).toMatchObject(entries);
  });

  it("orders the Tab key by tabOrder, between the template's own inputs", async () => {
    const script =
      'place("TEXTFIELD", "c", {}); place("TEXTFIELD", "b", { tabOrder: 2 }); place("TEXTFIELD", "a", { tabOrder: 1 });';
    const { widgets } = await flow(script, "", {
      before: [{ field: "first", input: "text" }],
      after: [{ field: "last", input: "text" }],
    });
    expect(widgets.map(({ name }) => name)).toEqual(["P.first", "a", "b", "c", "P.last"]);
  });

  it("calculates in calculationOrder, and stores the results", async () => {
    const script = `place("TEXTFIELD", "twice", { calculationOrder: 2, readonly: true, actionCalculate: action("JAVASCRIPT", { function: function () { event.value = this.getField("next").value * 2; } }) });
      place("TEXTFIELD", "next", { calculationOrder: 1, readonly: true, actionCalculate: action("JAVASCRIPT", { function: function () { event.value = Number(this.getField("n").value) + 1; } }) });
      place("TEXTFIELD", "n", { currentValue: 4 });`;
    const { catalog } = await flow(script, "", {
      merge: { paginated: 'content.getPDFFormItem("n").tooltip = "later";' },
    });
    expect(catalog.AcroForm.CO.map(({ T, V }) => [T, V])).toEqual([
      ["next", "5"],
      ["twice", "10"],
    ]);
  });

  it("writes no fields, but keeps their room, when generateFormItems is off", async () => {
    const tags = { x: 'place("TEXTFIELD", "x", {});' };
    const [on, off] = [
      await flow(tags, "<x/>below"),
      await flow(tags, "<x/>below", {
        merge: { startJob: "template.pdfPrinter.generateFormItems = false;" },
      }),
    ];
    expect(off.widgets).toEqual([]);
    expect(await piecesOf(off.pdf)).toEqual(await piecesOf(on.pdf));
  });
});

describe("radio groups", () => {
  const group = (extra) =>
    ["a", "b", "c"]
      .map(
        (name, at) =>
          `place("RADIOBUTTON", "${name}", { pdfName: "g.${name}", itemName: "${at ? "Twin" : "Solo"}", currentValue: "${at === 2 ? "On" : "Off"}", ${extra} });`,
      )
      .join("");
  const areOn = ({ widgets }) => widgets.map(({ AS }) => AS !== "/Off");

  it("switches buttons of one itemName together only with unisonSelect", async () => {
    expect(areOn(await flow(group("unisonSelect: true")))).toEqual([false, true, true]);
    expect(areOn(await flow(group("")))).toEqual([false, false, true]);
  });

  it("keeps each button's own tooltip", async () => {
    const { widgets } = await flow(
      '["a", "b"].forEach((name) => place("RADIOBUTTON", name, { pdfName: "g." + name, tooltip: name }));',
    );
    expect(widgets.map(({ TU }) => TU)).toEqual(["a", "b"]);
  });
});

describe("a tag that is placed", () => {
  it("takes later changes, and can be changed and placed again", async () => {
    const script = `var t = place("TEXTFIELD", "t", { pdfName: "one", currentValue: "1" });
      t.pdfName = "two"; t.currentValue = "2";
      formatting.addPDFFormItem("t", fFormatting.PLACE_BLOCK, "30mm", "10mm");`;
    const { values } = await flow(script, "", {
      merge: { readyToPrint: 'content.getPDFFormItem("t").currentValue = "late";' },
    });
    expect(values).toEqual({ one: "1", two: "late" });
  });

  it("reads back what was set, and defaults for the rest", async () => {
    const script =
      'var t = item("TEXTFIELD", "t", { maxChar: "7", borderColor: "red" }); return [t.name, t.maxChar, t.borderColor.red, t.scrollable, t.password, t.actionFormat];';
    expect(await valueOf(script)).toEqual(["t", 7, 1, true, false, null]);
  });
});

describe("refusals", () => {
  it.each([
    [
      'item("TEXTFIELD", "x", { maxChars: 1 })',
      "unknown-member",
      /fPDFFormTextField has no property maxChars.*Did you mean "maxChar"/,
    ],
    ['item("CHECKBOX", "x", { caption: "a" })', "unknown-member", /fPDFFormCheckbox has no property caption/],
    [
      'item("PUSHBUTTON", "x", { actionDown: action("RESETFORM") })',
      "unknown-member",
      /no property actionDown/,
    ],
    [
      'item("LISTBOX", "x", { actionFormat: action("RESETFORM") })',
      "unknown-member",
      /no property actionFormat/,
    ],
    ["formatting.currentStyle.rotate = 1", "unknown-member", /fStyle has no property rotate/],
    [
      'item("TEXTFIELD", "x", { borderStyle: fPDFFormItem.BORDER_DASHED })',
      "unknown-member",
      /has no constant BORDER_DASHED.*BORDER_DASH,/,
    ],
    ["fPDFFormCheckbox.STYLE_TICK", "unknown-member", /has no constant STYLE_TICK.*STYLE_CHECK/],
    ["fPDFAction.ActionTypes.TYPE_URL", "unknown-member", /ActionTypes has no constant TYPE_URL.*TYPE_URI/],
    ["fLength.TYPE_INCH", "unknown-member", /has no constant TYPE_INCH/],
    ["fTag.TYPE_SVG", "unknown-member", /has no constant TYPE_SVG/],
    ['application.alert("x")', "unknown-member", /fApplication has no member alert/],
    [
      "formatting.currentParagraph.indent = 1",
      "unknown-member",
      /fFormatting has no member currentParagraph/,
    ],
    ['content.getPdfAction("x")', "unknown-member", /fContent has no member getPdfAction.*"getPDFAction"/],
    ["template.pages.length", "unknown-member", /fTemplate has no member pages/],
    ['item("ANY", "x")', "bad-value", /type cannot be -1/],
    ['item("TEXTFIELD", "1 x")', "bad-value", /A tag's name cannot be "1 x"/],
    ['item("TEXTFIELD", "x", { pdfName: "a..b" })', "bad-value", /pdfName cannot be/],
    ['item("TEXTFIELD", "x", { borderStyle: 9 })', "bad-value", /BORDER_SOLID/],
    ['item("TEXTFIELD", "x", { font: "Helvetika" })', "unknown-font", /Did you mean "Helvetica"/],
    ['item("TEXTFIELD", "x", { pdfLayer: "none" })', "unknown-tag", /no layer named "none"/],
    ['item("PUSHBUTTON", "x", { icon: "none" })', "unknown-tag", /no raster named "none"/],
    ['item("LISTBOX", "x", { itemTextList: "a,b" })', "bad-value", /quoted items/],
    [`place("LISTBOX", "x", { ${LIST}, currentValue: 3 })`, "bad-value", /one of its 3 items/],
    [`place("LISTBOX", "x", { ${LIST}, currentValue: [0, 1] })`, "bad-value", /multiSelect/],
    [`place("LISTBOX", "x", { ${LIST}, itemNameList: '"a"' })`, "bad-value", /3 items in itemTextList and 1/],
    ['place("TEXTFIELD", "x", {}, 30, 10)', "bad-value", /decimicrons/],
    ['place("TEXTFIELD", "x", {}, "30mm", "400mm")', "page-overflow", /cannot be split/],
    [
      'item("TEXTFIELD", "text"); formatting.addPDFFormItem("test", 0, "1mm", "1mm")',
      "unknown-tag",
      /Did you mean "text"/,
    ],
    ['item("TEXTFIELD", "x"); formatting.addPDFFormItem("x", 7, "1mm", "1mm")', "bad-value", /PLACE_INLINE/],
    [
      'place("TEXTFIELD", "a", { pdfName: "x" }); place("TEXTFIELD", "b", { pdfName: "x" })',
      "duplicate-field",
      /Two different form items/,
    ],
    [
      'place("TEXTFIELD", "a", {}); place("TEXTFIELD", "b", { pdfName: "a.b" })',
      "duplicate-field",
      /cannot be the group/,
    ],
    [
      '["a", "b"].forEach((n) => place("RADIOBUTTON", n, { pdfName: "g." + n, currentValue: "On" }))',
      "bad-value",
      /Two buttons/,
    ],
    ['content.importRaster("r", "none.png")', "file-not-found", /none\.png/],
    ['content.importRaster("r", "../outside.png")', /^file-/, /outside\.png/],
  ])("%s", async (script, code, words) => {
    const error = await refusal(script);
    expect(error.code).toMatch(code);
    expect(`${error.message} ${error.hint}`).toMatch(words);
    expect(error.line).toBeGreaterThan(0);
  });
});
