import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generatedFiles } from "../../../scripts/acrobat/generate.js";
import { declareForm } from "../../../src/compiler/declarations/declare-form.js";
import { createField, createWidget } from "../../../src/model/index.js";
import { documented, ROOT, typeCheck } from "./support.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");

test.each(Object.entries(generatedFiles()))("%s is current (npm run generate:acrobat)", (path, text) => {
  expect(read(path)).toBe(text);
});

test("the declarations take a form's scripts, and refuse what a viewer lacks", () => {
  const script = `
    this.getField("a").value = getField("b").value * 2;
    getField("a").fillColor = color.red;
    getField("a").display = display.hidden;
    event.rc = app.alert({ cMsg: "Sure?", nType: 2 }) === 4 && event.value >= 0;
    event.target.textColor = ["RGB", 1, 0, 0];
    AFNumber_Format(2, 0, 0, 0, "$", true);
    console.println(util.printd("mm/dd/yyyy", new Date()) + this.numPages);
    DO.doc.submitForm({ cURL: "https://example.com", cSubmitAs: "HTML" });
    global.visits = 1;
    // @ts-expect-error It is setTimeOut.
    app.setTimeout("x()", 1);
    // @ts-expect-error It is println.
    console.log("x");
    // @ts-expect-error There are five styles.
    AFNumber_Format(2, 5, 0, 0, "", true);
    // @ts-expect-error It is read-only.
    getField("a").valueAsString = "";
    // @ts-expect-error A computed name may find nothing.
    getField("row" + 1).value;
    // @ts-expect-error It belongs to merge scripts.
    _document;`;
  const examples = {
    "order.ts": read("examples/order/order.ts"),
    "renewal.ts": read("examples/renewal/renewal.ts"),
  };
  expect(typeCheck("reader", { "script.ts": script, ...examples }).errors).toEqual([]);
});

test("the guides' script and form declarations check together, under the names that they give", () => {
  const [order, money] = [...read("docs/reader-scripts.md").matchAll(/```ts\n(.*?)```/gs)].map(
    ([, code]) => code,
  );
  const fields = ["price", "qty", "total", "send"].map((name) => createField({ name, type: "text" }));
  const script = `
    DO.doc.setAction("WillPrint", function () { this.getField("total").display = display.hidden; });
    app.execDialog({ description: {}, answer: "", commit(dialog) { this.answer = dialog.store().name; } });
    // @ts-expect-error The form has no such field.
    getField("qyt");`;
  const { errors } = typeCheck("reader", {
    "order.ts": order,
    "money.ts": money,
    "script.ts": script,
    [documented("sh")[0].trim().split(" ").at(-1)]: declareForm({ fields }),
  });
  expect(errors).toEqual([]);
});

const toggles = (...values) => values.map((exportValue) => createWidget({ rect: [0, 0, 1, 1], exportValue }));

const FORM = {
  fields: [
    createField({ name: "customer.name", type: "text", tooltip: "Ends a comment */ here\u2028" }),
    createField({ name: 'odd "name"\\', type: "text" }),
    createField({ name: "qty", type: "text" }),
    createField({ name: "agree", type: "checkbox", widgets: toggles("On") }),
    createField({ name: "size", type: "radiobutton", widgets: toggles("1", "02") }),
    createField({
      name: "extras",
      type: "listbox",
      multiSelect: true,
      choices: [{ label: "A", value: "a" }],
    }),
    createField({ name: "country", type: "combobox" }),
    createField({ name: "send", type: "button" }),
    createField({ name: "signed", type: "signature" }),
  ],
};

test("a form's declarations narrow getField to its names and kinds", () => {
  const script = `
    getField("customer.name").value = 5;
    getField("customer").getArray();
    getField('odd "name"\\\\').charLimit = 3;
    getField("agree").value = "On";
    getField("size").value === 2;
    getField("size.1").display = display.hidden;
    getField("extras").value = ["a", "added by a script"];
    getField("country").setItems([["Peru", "PE"]]);
    DO.doc.getField("send").buttonSetCaption("Go");
    for (const each of ["agree", "size"] as const) getField(each).isBoxChecked(0);
    for (let row = 0; row < 3; row++) getField(\`row\${row}\`)?.setFocus();
    // @ts-expect-error The box exports On.
    getField("agree").value === "Yes";
    // @ts-expect-error A text field has no items.
    getField("customer.name").clearItems();
    // @ts-expect-error A blank value would be joined, not added.
    getField("customer.name").value + getField("customer.name").value;
    getField("agre");`;
  const { errors } = typeCheck("reader", {
    "form.d.ts": declareForm(FORM),
    "documented.ts": documented("ts")[0],
    "script.ts": script,
  });
  expect(errors).toEqual([expect.stringMatching(/^getField\("agre"\);: .*'"agre"' is not assignable/)]);
});
