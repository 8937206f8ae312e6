import { expect, test } from "vitest";
import { createWidget, type Form, scriptAction, scriptsOf } from "../../../src/model/index.js";
import { formOf, inFile, reader, refusal, runAsEs5, textField } from "../support.js";

const widget = createWidget({ rect: { x: 0, y: 0, width: 9, height: 9 } });
const FORM = formOf("a", "b", "row.x", "row.y", textField("pair", { widgets: [widget, widget] }));

const build = async (files, target: Form = FORM) => (await reader(files, { target })).addTo(target);
const payloadOf = (form: Form) => form.documentScripts.at(-1).script.source;

/** Each action of the form as `field trigger: first line`. */
function actionsOf(form: Form) {
  const listed = (owner: string, actions) =>
    Object.keys(actions).map(
      (trigger) => `${owner} ${trigger}: ${scriptsOf(actions[trigger])[0].source.split("\n")[0]}`,
    );
  return [
    ...listed("document", form.actions),
    ...form.fields.flatMap(({ name, actions, widgets }) => [
      ...listed(name, actions),
      ...widgets.flatMap((each, at) => listed(`${name}.${at}`, each.actions)),
    ]),
  ];
}

test.each([
  ['this.getField("a").setAction("Format", "x()");', ["a format: x()"]],
  ['function Initialize() { DO.doc.getField("a")?.setAction("MouseUp", `x()`) }', ["a.0 click: x()"]],
  [
    'const Initialize = () => { { getField("a").setAction({ cScript: "x" + "()", cTrigger: "OnBlur" }) } }',
    ["a.0 blur: x()"],
  ],
  [
    'const doc = this, NAME = "a", code = `x("${NAME}")`; doc.getField(NAME).setAction("Validate", code)',
    ['a validate: x("a")'],
  ],
  [
    'var f = getField("a"); f.setAction("Format", "1"); f = getField("b"); f.setAction("Format", "2")',
    ["a format: 1", "b format: 2"],
  ],
  [
    'function Initialize() { getField("a").setAction("Format", "late") } getField("a").setAction("Format", "early")',
    ["a format: late"],
  ],
  ['getField("row").setAction("Keystroke", "x()")', ["row.x keystroke: x()", "row.y keystroke: x()"]],
  ['getField("pair.1").setAction("MouseDown", "x()")', ["pair.1 mouseDown: x()"]],
  ['function total() {} getField("a").setAction("Format", total)', ["a format: (total).call(this, event);"]],
  ['this.setAction("WillPrint", "x()")', ["document willPrint: x()"]],
])("hoists %s", async (text, expected) => {
  const form = await build(text);
  expect(actionsOf(form)).toEqual(expected);
  expect(payloadOf(form)).not.toContain("setAction");
});

test.each([
  'if (x) getField("a").setAction("Format", "x()")',
  'x && getField("a").setAction("Format", "x()")',
  'for (var i = 0; i < 2; i++) getField("a").setAction("Format", "x()")',
  'function other() { getField("a").setAction("Format", "x()") }',
  'function Initialize() { if (x) return; getField("a").setAction("Format", "x()") }',
  'getField(name).setAction("Format", "x()")',
  'getField("a").setAction("Format", "x(" + n + ")")',
  'var f = getField("a"); if (x) f = getField("b"); f.setAction("Format", "x()")',
  'otherDoc.getField("a").setAction("Format", "x()")',
  'var s = "a"; s += "b"; getField("a").setAction("Format", s)',
  'var s = s; getField("a").setAction("Format", s)',
  'getField("missing").setAction("Format", "x()")',
])("leaves %s", async (text) => {
  const form = await build(text);
  expect(actionsOf(form)).toEqual([]);
  expect(payloadOf(form)).toContain(text);
});

test("nothing is hoisted without a target", async () => {
  expect((await reader('getField("a").setAction("Format", "x()")')).payload.source).toContain("setAction");
});

test("a hoisted function or string becomes ES5 that sees the top level, the document and the event", async () => {
  const form = await build({
    "main.ts": `import { shout } from "./lib";
      const RATE: number = 2;
      export function Initialize(this: any) {
        const local = (e) => { const [n] = [RATE]; e.value = \`\${n * this.numFields}\`.padStart(2, "0"); };
        this.getField("a")!.setAction("Format", local);
        this.getField("b").setAction("Format", "const rate = RATE ?? 0; event.value += rate;");
        this.getField("pair").setAction("Format", shout);
      }`,
    "lib.ts": 'export function shout() { event.value += "!"; }',
  });
  const actions = form.fields.flatMap((field) => scriptsOf(field.actions.format).map(({ source }) => source));
  expect(runAsEs5([payloadOf(form), ...actions], { event: {}, numFields: 3 }).event).toEqual({
    value: "062!",
  });
});

test("a function in a call that stays is passed as text", async () => {
  const { payload } = await reader(
    'const n = 4; for (const name of ["a"]) field.setAction("Format", () => { out = [n, this.numFields] })',
  );
  const given = [];
  const realm = runAsEs5([payload.source], {
    numFields: 3,
    field: { setAction: (_, text) => given.push(text) },
  });
  expect(runAsEs5(given, realm).out).toEqual([4, 3]);
});

test.each([
  'function Initialize() { var rate = 2; getField("a").setAction("Format", function () {\n  rate; rate }) }',
  'for (const rate of rates) getField("a").setAction("Format", () =>\n  rate)',
])("a function that uses its surroundings is an error: %s", async (text) => {
  expect(await refusal(() => build(text))).toMatchObject([
    {
      code: "captured-variable",
      message: expect.stringContaining('"rate"'),
      file: inFile("main.js"),
      line: 2,
      column: 3,
    },
  ]);
});

test.each([
  [
    '\ngetField("a").setAction("calculate", "x()")',
    { code: "unknown-trigger", hint: 'Did you mean "Calculate"?' },
  ],
  ['\ngetField("a").setAction("Format", "x(\\n\\n))")', { code: "syntax-error" }],
  ['\ngetField("a").setAction("Format", "fetch(1)")', { code: "unsupported-in-viewer" }],
])("refuses %s", async (text, expected) => {
  expect(await refusal(() => build(text))).toMatchObject([{ ...expected, line: 2 }]);
});

test("replacing an action that is no script is warned of", async () => {
  const target = formOf(
    textField("go", { widgets: [{ ...widget, actions: { click: [{ type: "reset" }] } }] }),
  );
  const { diagnostics } = await reader('\ngetField("go").setAction("MouseUp", "x()")', { target });
  expect(diagnostics).toMatchObject([{ code: "action-replaced", severity: "warning", field: "go", line: 2 }]);
});

test("a second build gives what it would have given from the original form", async () => {
  const own = { format: [scriptAction({ source: 'own("\u2028\\")\n// end' })] };
  const original = {
    ...formOf(textField("a", { actions: own }), "b"),
    documentScripts: [{ name: "zebra", script: { source: "var z" } }],
  };
  const first = await build(
    'var earlier; getField("a").setAction("Format", "1"); getField("a").setAction("Format", "2"); getField("b").setAction("Calculate", "3"); this.setAction("DidSave", "4")',
    original,
  );
  expect(first.calculationOrder).toEqual(["b"]);
  expect(first.documentScripts.map(({ name }) => name)).toEqual(["zebra", "~fillwright"]);
  const second = await build("var second", first);
  expect({ ...second, documentScripts: second.documentScripts.slice(0, -1) }).toEqual(original);
  expect(payloadOf(second)).not.toContain("var earlier");
});

test("a function that a staying call names is called from text", async () => {
  const { payload } = await reader(
    'const show = (e) => { e.value = 1 }; if (field) field.setAction("Format", show)',
  );
  const given = [];
  const realm = runAsEs5([payload.source], {
    event: {},
    field: { setAction: (_, text) => given.push(text) },
  });
  expect(runAsEs5(given, realm).event).toEqual({ value: 1 });
});
