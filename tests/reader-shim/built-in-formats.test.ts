import fc from "fast-check";
import { expect, test } from "vitest";
import { createField, createForm, scriptAction } from "../../src/model/index.js";
import { prepareScripts } from "../../src/reader-shim/index.js";

/** What fields with these Format scripts show for `value`. */
async function merging(sources, documentScripts = []) {
  const fields = sources.map((source, at) =>
    createField({ name: `f${at}`, type: "text", actions: { format: [scriptAction({ source })] } }),
  );
  const form = createForm({ fields, documentScripts });
  const prepared = await prepareScripts(form);
  return async (value) => {
    const scripts = await prepared.open({ now: () => Date.UTC(2031, 5, 1) });
    const settled = await scripts.settle({ ...form, fields: fields.map((field) => ({ ...field, value })) });
    scripts.close();
    return settled.form.fields.map(({ formatted }) => formatted);
  };
}

const CALLS = [
  'AFNumber_Format(2,2,0,0,"",false )',
  'AFNumber_Format(0, 0, 2, 0, " \\u20ac", false);',
  'AFNumber_Format(1, 4, 3, 0, "$", true);',
  "AFNumber_Format(2);",
  "AFPercent_Format(1, 0);",
  "AFSpecial_Format(2);",
  "AFSpecial_Format(9);",
  "AFDate_Format(2);",
  'AFDate_FormatEx("ddd d mmm yyyy");',
];

test("a built-in format gives the same text whether or not its script has to run", async () => {
  const [plain, disguised] = await Promise.all([
    merging(CALLS),
    merging(CALLS.map((call) => `void 0; ${call}`)),
  ]);
  const values = fc.oneof(
    fc.double().map(String),
    fc.constantFrom("3 Feb", "2/29", "10:30"),
    fc.string({ unit: fc.constantFrom(..."0123456789/.,- ") }),
  );
  await fc.assert(
    fc.asyncProperty(
      values,
      async (value) => void expect(await plain(value)).toEqual(await disguised(value)),
    ),
    { seed: 11, numRuns: 200 },
  );
});

test.each([
  "function AFPercent_Format() { event.value = 'own'; }",
  "this.AFPercent_Format = function () { event.value = 'own'; };",
])("a form's own function of that name is used: %s", async (source) => {
  const shown = await merging(["AFPercent_Format(1, 0);"], [{ name: "a", script: { source } }]);
  expect(await shown("1")).toEqual(["own"]);
});
