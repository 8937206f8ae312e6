import { describe, expect, it } from "vitest";
import { readAnnotations } from "../../../support/pdfjs.js";
import { bits, colorsOf, containing, flow, ICONS, piecesOf, widgetOf } from "./support.js";

describe("PTC's worked examples", () => {
  it("gets or creates a push button, which is one item however often that runs", async () => {
    const b = `var item = content.getPDFFormItem("go");
      if (!item) item = content.createPDFFormItem("go", fContent.PDFFORM_PUSHBUTTON);
      formatting.addPDFFormItem("go", fFormatting.PLACE_INLINE, "10mm", "5mm");
      console.log(content.pdfFormItems.length, item instanceof fPDFFormPushButton, item instanceof fPDFFormItem);`;
    const { logged, widgets, catalog } = await flow({ b }, "<b/><b/>");
    expect(logged).toEqual(["1 true true", "1 true true"]);
    expect([catalog.AcroForm.Fields.length, widgets.length]).toEqual([1, 2]);
  });

  it("places a captioned block button with a push highlight", async () => {
    const button = await widgetOf(
      "PUSHBUTTON",
      'caption: "Go", borderColor: "Black", highlight: fPDFFormPushButton.HIGHLIGHT_PUSH',
    );
    expect(button).toMatchObject({
      FT: "/Btn",
      Ff: bits(17),
      H: "/P",
      MK: { CA: "Go", BC: [0, 0, 0] },
      size: [30, 10],
    });
  });

  it("gives a button an icon for rest, press and hover", async () => {
    const properties = `icon: content.getRaster("red"), iconDown: "green", iconRollover: "blue", tooltip: "Press",
      fitMethod: fPDFFormPushButton.FIT_AUTO, highlight: fPDFFormPushButton.HIGHLIGHT_PUSH`;
    const { MK, AP, TU } = await widgetOf("PUSHBUTTON", properties, ICONS);
    expect([TU, MK.TP, Object.keys(AP).sort()]).toEqual(["Press", 1, ["D", "N", "R"]]);
    expect([MK.I, MK.IX, MK.RI].map(({ Subtype }) => Subtype)).toEqual(["/Form", "/Form", "/Form"]);
  });

  it("lays a tooltip over its text", async () => {
    const tags = {
      tip: `var name = "tip" + formatting.counters[100]++;
        item("PUSHBUTTON", name, { caption: "", borderColor: "None", tooltip: arguments[0].attributes.text, display: fPDFFormItem.DISPLAY_NOPRINT });
        var width = new fLength();
        width.text = formatting.evaluateXPath("string(.)");
        width = width.makeAbsolute();
        formatting.addPDFFormItem(name, fFormatting.PLACE_INLINE, width, "1h");
        formatting.addHorizontalKern(-width);
        formatting.styleSave();
        formatting.currentStyle.color = "blue";`,
      "/tip": "formatting.styleRestore();",
    };
    const { pdf, widgets } = await flow(
      tags,
      '<tip text="One">first words</tip><br/> and <tip text="Two">more</tip>',
    );
    expect(widgets.map(({ name, TU, F, MK }) => [name, TU, F, MK?.BC])).toEqual([
      ["tip0", "One", 0, undefined],
      ["tip1", "Two", 0, undefined],
    ]);
    const [line] = await piecesOf(pdf);
    expect(line.text).toBe("first words and more");
    expect(widgets[0].Rect[0]).toBeCloseTo(line.x, 1);
    expect(widgets[1].Rect[2]).toBeCloseTo(line.x + line.width, 1);
    expect(widgets[0].Rect[1]).toBeLessThan(line.y);
    expect(await colorsOf(pdf)).toContain("#0000ff");
  });

  it("makes one exclusive group of radios that are named after their parent", async () => {
    const radio = `var name = formatting.evaluateXPath("string(../@name)") + "." + arguments[0].attributes.name;
      item("RADIOBUTTON", name, { pdfName: name, buttonStyle: fPDFFormRadioButton.STYLE_CIRCLE, currentValue: "Off" });
      formatting.addPDFFormItem(name, fFormatting.PLACE_INLINE, "5mm", "5mm");`;
    const { pdf, widgets, catalog } = await flow(
      { radio },
      `<group name="size">${[..."SMLX"].map((name) => `<radio name="${name}"/>`).join("")}</group>`,
    );
    expect(catalog.AcroForm.Fields).toMatchObject([{ T: "size", Ff: bits(15, 16), V: "/Off" }]);
    expect(widgets).toMatchObject(Array(4).fill({ AS: "/Off", MK: { CA: "l" }, size: [5, 5] }));
    expect((await readAnnotations(pdf)).map(({ buttonValue }) => buttonValue)).toEqual([..."SMLX"]);
  });

  it("puts a check box with a cross in a line of text", async () => {
    const box = `item("CHECKBOX", "agree", { buttonStyle: fPDFFormCheckbox.STYLE_CROSS, currentValue: "On" });
      formatting.addPDFFormItem("agree", fFormatting.PLACE_INLINE, "10mm", "5mm");`;
    const { pdf, widgets } = await flow({ box }, "Before <box/> after");
    expect(widgets).toMatchObject([
      { FT: "/Btn", Ff: 0, MK: { CA: "8" }, V: "/Yes", AS: "/Yes", size: [10, 5] },
    ]);
    const [before, after] = await piecesOf(pdf);
    const [left, , right] = widgets[0].Rect;
    expect([before.y === after.y, before.x + before.width <= left, right <= after.x]).toEqual([
      true,
      true,
      true,
    ]);
  });

  const fromCommas = (type, width, height) => ({
    list: `var quoted = arguments[0].attributes.of.split(",").map((text) => '"' + text + '"').join();
      place("${type}", "x", { itemTextList: quoted, itemNameList: quoted }, "${width}", "${height}");`,
  });

  it("fills a combo box from a comma list, spaces and all", async () => {
    const { pdf, widgets } = await flow(
      fromCommas("COMBOBOX", "20mm", "5mm"),
      '<list of="Mon, Tue, Wed, Thu, Fri"/>',
    );
    expect(widgets).toMatchObject([{ FT: "/Ch", Ff: bits(18), size: [20, 5] }]);
    expect((await readAnnotations(pdf))[0].options.map(({ displayValue }) => displayValue)).toEqual([
      "Mon",
      " Tue",
      " Wed",
      " Thu",
      " Fri",
    ]);
  });

  it("fills a list with the months", async () => {
    const { widgets } = await flow(
      fromCommas("LISTBOX", "30mm", "30mm"),
      '<list of="Ja,Fe,Mr,Ap,My,Jn,Jl,Au,Se,Oc,No,De"/>',
    );
    expect(widgets).toMatchObject([{ FT: "/Ch", Ff: 0, size: [30, 30], Opt: { length: 12 } }]);
  });

  it("prefills rich text from an attribute, if there is one", async () => {
    const t = `place("TEXTFIELD", "t" + formatting.counters[0]++,
      { richText: true, multiLine: true, fontHeight: "12pt", currentValue: arguments[0].attributes.text }, "60mm", "30mm");`;
    const { pdf, widgets } = await flow({ t }, '<t text="Dear (sir)"/><t/>');
    expect(widgets).toMatchObject(
      Array(2).fill({ FT: "/Tx", Ff: bits(13, 26), DA: containing(" 12 Tf"), size: [60, 30] }),
    );
    expect((await readAnnotations(pdf)).map(({ fieldValue }) => fieldValue)).toEqual(["Dear (sir)", ""]);
  });

  it("masks and caps a password", async () => {
    expect(await widgetOf("TEXTFIELD", "password: true, maxChar: 10")).toMatchObject({
      Ff: bits(14),
      MaxLen: 10,
    });
  });

  it("leaves a signature empty", async () => {
    const { FT, V } = await widgetOf("SIGNATURE", "");
    expect([FT, V]).toEqual(["/Sig", undefined]);
  });
});
