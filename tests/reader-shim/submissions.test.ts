import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSubmission } from "../../src/entries/merge.js";
import { holdsFor } from "../support/properties.js";
import { open } from "./forms.js";

const FIELDS = [
  { name: "who.name", value: "Zoë & (co)" },
  "who.note",
  { name: "box", type: "checkbox", value: true },
  { name: "off", type: "checkbox" },
  { name: "list", type: "listbox", multiSelect: true, choices: ["p", "q"], value: ["p", "q"] },
  { name: "secret", value: "s", noExport: true },
  { name: "go", type: "button" },
];
const FILLED = { "who.name": "Zoë & (co)", box: "Yes", list: ["p", "q"] };

async function submit(args: string, fields = FIELDS, before = "") {
  const form = await open(fields);
  form.evaluate(`${before}; submitForm(${args})`);
  return form.submissions[0];
}

test.each([
  ['"u"', "fdf", FILLED],
  ['"u", false', "html", FILLED],
  ['"u", true, true', "fdf", { ...FILLED, "who.note": "", off: "Off" }],
  ['"u", true, false, ["who", "secret"]', "fdf", { "who.name": "Zoë & (co)" }],
  ['"u", true, false, []', "fdf", {}],
  ['{ cURL: "u", cSubmitAs: "XFDF", bPDF: true, aFields: "box" }', "xfdf", { box: "Yes" }],
  ['{ cURL: "u", bFDF: false, bXML: true, aFields: [] }', "xml", { ...FILLED, "who.note": "", off: "Off" }],
])("submitForm(%s) sends %s", async (args, format, fields) => {
  const { url, format: sent, fields: values } = await submit(args);
  expect([url, sent, values]).toEqual(["u", format, fields]);
});

test.each([
  ["HTML", "who.name=Zo%C3%AB+%26+%28co%29&box=Yes&list=p&list=q"],
  [
    "XFDF",
    '<field name="who"><field name="name"><value>Zoë &amp; (co)</value></field></field><field name="box"><value>Yes</value></field>',
  ],
  ["FDF", "<</T (box)/V /Yes>> <</T (list)/V [(p) (q)]>>"],
  ["XML", "<who><name>Zoë &amp; (co)</name><note></note></who>"],
])("the body in %s", async (format, part) => {
  expect((await submit(`{ cURL: "u", cSubmitAs: "${format}" }`)).body).toContain(part);
});

test("a PDF submission is the form as it stands", async () => {
  const { body } = await submit(
    '{ cURL: "u", cSubmitAs: "PDF" }',
    FIELDS,
    'getField("who.note").value = "late"',
  );
  expect((await open(Buffer.from(body, "latin1"))).field("who.note").value).toBe("late");
});

test.each(["FDF", "XFDF", "HTML"])("any text comes back from a body in %s", async (format) => {
  const form = await open(["a.b c", "é=&"]);
  const text = fc.array(
    fc.oneof(
      fc.string({ unit: "grapheme", minLength: 1 }),
      fc.constantFrom("\n", "\t", "\\", ")", "]]>", "&", "+", "%", "\u0d0a"),
    ),
    { minLength: 1 },
  );
  holdsFor(
    text.map((parts) => parts.join("")),
    (value) => {
      form.reopen();
      form.evaluate(
        `getField("a.b c").value = getField("é=&").value = ${JSON.stringify(value)}; submitForm({ cURL: "u", cSubmitAs: "${format}" })`,
      );
      const [{ body, contentType }] = form.submissions;
      expect(parseSubmission(Buffer.from(body), { contentType })).toEqual({ "a.b c": value, "é=&": value });
    },
  );
});

test("submitName counts for HTML only, and bCanonical rewrites dates", async () => {
  const fields = [{ name: "day", value: "3/14/2024", format: { type: "date", param: "m/d/yyyy" } }];
  const before = 'getField("day").submitName = "d"';
  expect((await submit('{ cURL: "u", cSubmitAs: "HTML", bCanonical: true }', fields, before)).fields).toEqual(
    { d: "D:20240314" },
  );
  expect((await submit('"u"', fields, before)).fields).toEqual({ day: "3/14/2024" });
});

test("an empty required field stops it with an alert, if it is among those to send", async () => {
  const form = await open([
    { name: "mail", required: true, tooltip: "Your address" },
    { name: "agree", type: "checkbox", required: true },
    "other",
  ]);
  form.evaluate(
    'submitForm("all"); getField("mail").value = "x"; submitForm("all"); submitForm("some", true, false, ["mail"])',
  );
  expect(form.alerts.map(({ message }) => message)).toEqual([
    expect.stringMatching(/required.*Your address/),
    expect.stringMatching(/required.*agree/),
  ]);
  expect(form.submissions.map(({ url }) => url)).toEqual(["some"]);
});

test("exports leave passwords out", async () => {
  const form = await open([
    { name: "a", value: 'say "x"' },
    { name: "pin", value: "1", password: true },
  ]);
  expect(parseSubmission(form.evaluate("exportAsText(); exportAsXFDFStr()"))).toEqual({ a: 'say "x"' });
  expect(form.calls).toEqual([{ name: "Doc.exportAsText", body: 'a\n"say ""x"""\n' }]);
});

test.each([
  ["", "MissingArgError"],
  ['{ cUrl: "u" }', "needs its argument cURL"],
  ['{ cURL: "u", cSubmitAs: "JSON" }', "cSubmitAs takes one of"],
  ['{ cURL: "u", cSubmitAs: "XDP" }', "does not model"],
  ['{ cURL: "u", cPassword: "p" }', "cPassword"],
])("submitForm(%s) throws", async (args, message) => {
  await expect(submit(args)).rejects.toThrow(message);
});
