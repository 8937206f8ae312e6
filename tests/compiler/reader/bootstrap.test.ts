import { describe, expect, test } from "vitest";
import { compileReader } from "../../../src/compiler/index.js";
import { formOf, project, reader, runAsEs5, textField } from "../support.js";

describe("Initialize", () => {
  const script =
    'log("top"); function Initialize() { log("init " + (this === DO.doc) + " " + late) } var late = 1;';
  async function opening(files, globals = {}) {
    const logged = [];
    runAsEs5([(await reader(files)).payload.source], { ...globals, log: (text) => logged.push(text) });
    return logged;
  }

  test("runs once, on the document, after the top level", async () => {
    expect(await opening(script)).toEqual(["top", "init true 1"]);
  });

  test("does not run during a merge", async () => {
    expect(await opening(script, { FILLWRIGHT_MERGING: true })).toEqual(["top"]);
  });

  test("is left alone when it is the form's own, as is the rest of the form's DO", async () => {
    const globals = { Initialize: () => expect.unreachable(), DO: { own: 1 } };
    expect(await opening("log(DO.own + typeof DO.submitForm) // Initialize", globals)).toEqual(["1function"]);
  });

  test("is called for a project's own bootstrap, unless that calls it", async () => {
    const own = "const DO = { doc: this }; log(typeof DO.submitForm)";
    const calling = { "main.js": script, "DOPDFScript.js": `${own}; Initialize.call(this)` };
    expect(await opening({ "main.js": script, "DOPDFScript.js": own })).toEqual([
      "undefined",
      "top",
      "init true 1",
    ]);
    expect(await opening(calling)).toEqual(["undefined", "init true undefined", "top"]);
    expect(await opening(calling, { FILLWRIGHT_MERGING: true })).toEqual(["undefined", "top"]);
  });
});

test("field scripts alone do not displace an earlier payload", async () => {
  const built = (await reader('getField("a").setAction("Format", "f()")', { target: formOf("a") })).addTo(
    formOf("a"),
  );
  const { context, folder } = project({ "t.yaml": "" });
  const again = (await compileReader({ scripts: [], handlers: [], target: built, folder }, context)).addTo(
    built,
  );
  expect(again.documentScripts.map(({ name }) => name)).toEqual(["~fillwright", "~fillwright-support"]);
  expect(again.fields).toEqual(built.fields);
});

describe("DO.submitForm", () => {
  async function viewer(given, { script = "", viewerType = "Reader" } = {}) {
    const seen = { submitted: [], alerts: [], focused: [] };
    const fields = Object.entries<object>(given).map(([name, field]) => ({
      name,
      type: "text",
      value: "",
      isBoxChecked(widget) {
        return this.exportValues[widget] === this.value;
      },
      setFocus: () => seen.focused.push(name),
      ...field,
    }));
    const getField = (name) => fields.find((field) => field.name === name) ?? null;
    const { DO } = runAsEs5([(await reader(script)).payload.source], {
      app: { viewerType, alert: (text) => seen.alerts.push(text) },
      numFields: fields.length,
      getNthFieldName: (index) => fields[index].name,
      getField,
      submitForm: (...args) => seen.submitted.push(args),
    });
    return { DO, seen, getField };
  }

  const radio = (value) => ({ type: "radiobutton", value, exportValues: ["Visa", "Visa", "Amex"] });

  test("posts pairs, without buttons, empty passwords or unanswered radio sets", async () => {
    const { DO, seen } = await viewer({
      blank: {},
      box: { type: "checkbox", value: "Off" },
      send: { type: "button" },
      pin: { password: true },
      given: { password: true, value: 0 },
      "p.$DO_Card": radio("Off"),
      "p.Card#1": { value: 1 },
      constructor: radio("Amex"),
    });
    expect(DO.submitForm("https://example.com/")).toBe(true);
    expect(seen.submitted).toEqual([
      [
        {
          cURL: "https://example.com/",
          cSubmitAs: "HTML",
          cCharset: "utf-8",
          bEmpty: true,
          aFields: ["blank", "box", "given", "constructor"],
        },
      ],
    ]);
  });

  test("brings a radio set's flags up to date", async () => {
    const { DO, seen, getField } = await viewer({
      "p.$DO_Card": radio("Amex"),
      "p.Card#1": { value: 1 },
      "p.Card#2": {},
    });
    DO.submitForm("u", "xfdf");
    expect([getField("p.Card#1").value, getField("p.Card#2").value]).toEqual(["0", "1"]);
    expect(seen.submitted).toMatchObject([
      [{ cSubmitAs: "XFDF", aFields: ["p.$DO_Card", "p.Card#1", "p.Card#2"] }],
    ]);
  });

  test("asks Chrome for FDF by position", async () => {
    const { DO, seen } = await viewer({ a: {} }, { viewerType: "pdfium" });
    DO.submitForm("u");
    expect(seen.submitted).toEqual([["u", true, true, ["a"]]]);
  });

  test("names the required fields that are blank, and moves to the first", async () => {
    const required = true;
    const { DO, seen } = await viewer({
      zero: { required, value: 0 },
      off: { required, value: "Off" },
      "p.mail": { required, userName: "Your e-mail" },
      "p.$DO_Card": { required, ...radio("Off") },
      list: { required, type: "listbox", value: [] },
    });
    expect(DO.submitForm("u")).toBe(false);
    expect(seen).toEqual({
      submitted: [],
      focused: ["p.mail"],
      alerts: [expect.stringMatching(/:\n\nYour e-mail\nCard\nlist$/)],
    });
  });

  test.each([
    ["return false", 0],
    ["", 1],
  ])("calls PreSubmit before it checks anything: %j", async (ending, count) => {
    const script = `const PreSubmit = () => { DO.doc.getField("a").value = "x"; ${ending} }`;
    const { DO, seen } = await viewer({ a: { required: true } }, { script });
    DO.submitForm("u");
    expect([seen.submitted.length, seen.alerts]).toEqual([count, []]);
  });

  test("checks a required multi-select list itself, since Chrome would not submit one with that flag", async () => {
    const original = formOf(textField("list", { type: "listbox", multiSelect: true, required: true }));
    const built = (await reader('function send() { DO.submitForm("u") }')).addTo(original);
    expect(built.fields[0].required).toBe(false);
    const script = built.documentScripts[1].script.source;
    expect((await viewer({ list: { type: "listbox" } }, { script })).DO.submitForm("u")).toBe(false);

    const withoutSubmit = (await reader("var a")).addTo(built);
    expect([withoutSubmit.fields, withoutSubmit.documentScripts.length]).toEqual([original.fields, 1]);
  });

  test("refuses a format that it does not know", async () => {
    const { DO } = await viewer({});
    expect(() => DO.submitForm("u", "json")).toThrow('"html", "fdf" or "xfdf"');
    expect(() => DO.submitForm()).toThrow("needs a URL");
  });
});
