import { describe, expect, test } from "vitest";
import { piecesOnPages, readAnnotations, withPdfjs } from "../../support/pdfjs.js";
import { run } from "../../support/merging.js";
import { laidOut, onePage } from "./support.js";

const widgetsOf = async (...args) => readAnnotations((await laidOut(...args)).pdf);
const radio = (choice, name = "Card") => ({ field: name, input: "radio", choice });
const inPane = (...children) => onePage([{ pane: "pay", children }]);

test.each([
  [
    { input: "text", required: true, tooltip: "Tip", maxLength: 4 },
    "ab",
    { fieldType: "Tx", fieldValue: "ab", required: true, alternativeText: "Tip", maxLen: 4 },
  ],
  [{ input: "multiline", readonly: true }, "a\nb", { multiLine: true, readOnly: true }],
  [{ input: "password" }, "", { password: true }],
  [{ input: "hidden" }, "x", { hidden: true, fieldValue: "x" }],
  [{ input: "checkbox" }, true, { checkBox: true, fieldValue: "Yes" }],
  [{ input: "checkbox", choice: "Agreed" }, "x", { exportValue: "Agreed", fieldValue: "Agreed" }],
  [
    { input: "dropdown", choices: [{ label: "France", value: "FR" }] },
    "France",
    { combo: true, fieldValue: ["FR"] },
  ],
  [
    { input: "list", choices: ["a", "b", "c"], multiSelect: true },
    ["a", "c"],
    { multiSelect: true, fieldValue: ["a", "c"] },
  ],
  [{ input: "button", caption: "Go" }, undefined, { pushButton: true }],
  [{ input: "signature" }, undefined, { fieldType: "Sig" }],
])("%j reaches the PDF", async (settings, f, expected) => {
  expect(await widgetsOf(onePage([{ field: "f", ...settings }]), { f })).toMatchObject([
    { fieldName: "P.f", ...expected },
  ]);
});

test("an invisible input is absent, and tabOrder comes first", async () => {
  const input = (field, rest) => ({ field, input: "text", ...rest });
  const widgets = await widgetsOf(
    onePage([input("a"), input("b", { visible: false }), input("c", { tabOrder: 1 })]),
  );
  expect(widgets.map(({ fieldName }) => fieldName)).toEqual(["P.c", "P.a"]);
});

test("a total is calculated, stored and drawn in its format, and a label shows it", async () => {
  const format = { type: "number", nDec: 2, currency: "$", currencyPrepend: true };
  const calculate = 'event.value = getField("P.a").value * 2;';
  const template = onePage([
    { label: "l", text: "Pay [sum]" },
    { field: "sum", input: "text", readonly: true, format, reader: { calculate } },
    { field: "a", input: "text" },
  ]);
  expect((await laidOut(template, { a: 3.5 })).values["P.sum"]).toBe("7");
  expect((await laidOut(template, { a: 3.5 }, { flatten: true })).lines.join("")).toBe("Pay $7.00$7.003.5");
});

test("a document has a title and a language", async () => {
  const { pdf } = await laidOut(
    onePage([{ field: "name" }], {}, { title: "For [name]", language: "fr-CA" }),
    { name: "Zoé" },
  );
  const { info } = await withPdfjs(pdf, (opened) => opened.getMetadata());
  expect(info).toMatchObject({ Title: "For Zoé", Language: "fr-CA" });
});

describe("a radio set", () => {
  test("becomes $DO_Name, with a flag for each button", async () => {
    const { values } = await laidOut(inPane({ group: "Card", children: [radio("Visa"), radio("Amex")] }), {
      Card: "Amex",
    });
    expect(values).toEqual({
      "P.pay.Card.$DO_Card": "Amex",
      "P.pay.Card.Card#1": "0",
      "P.pay.Card.Card#2": "1",
    });
  });

  test.each([
    ["group of its own", inPane(radio("Visa"))],
    ["in a pane", onePage([{ group: "g", children: [radio("Visa")] }])],
    ["alone in its group", inPane({ group: "g", children: [radio("Visa"), { label: "l" }] })],
    ["no choice", inPane({ group: "g", children: [radio(undefined)] })],
    ["two buttons", inPane({ group: "g", children: [radio("Visa"), radio("Visa")] })],
    [
      "two groups",
      inPane({ group: "g", children: [radio("Visa")] }, { group: "h", children: [radio("Amex")] }),
    ],
  ])("is refused with the reason: %s", async (reason, template) => {
    await expect(run(template)).rejects.toThrow(new RegExp(`t.form.yaml:\\d+.*radio set "Card".*${reason}`));
  });
});

test("an input's rich text is drawn in its styles, and stored as plain text beside them", async () => {
  const template = onePage([{ field: "note", input: "multiline", rich: true }]);
  const record = { note: String.raw`{\rtf1 small {\fs40 large}}` };
  expect((await laidOut(template, record)).values).toEqual({ "P.note": "small large" });
  const [pieces] = await piecesOnPages((await laidOut(template, record, { flatten: true })).pdf);
  expect(pieces).toMatchObject([
    { text: "small", size: 10 },
    { text: "large", size: 20 },
  ]);
});
