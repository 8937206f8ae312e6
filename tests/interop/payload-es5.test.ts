// MuJS is an engine that has ES5 and nothing more, as Acrobat is documented to.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { compile } from "../../src/entries/compiler.js";
import { readPdf } from "../../src/pdf/index.js";
import { EXPRESSIONS } from "../compiler/reader/expressions.js";
import { reader } from "../compiler/support.js";
import { tempFolder } from "../support/folders.js";
import { runInMujs } from "../support/mujs.js";
import { qpdfComplaints } from "../support/pdf-tools.js";
import { realFormNames, realFormPath } from "../support/real-forms.js";

test.each(EXPRESSIONS)("MuJS gives V8's answer to %s", async (expression) => {
  const { payload } = await reader(`print(JSON.stringify(${expression}));`);
  expect(JSON.parse(runInMujs(payload.source))).toEqual(
    JSON.parse(runInNewContext(`JSON.stringify(${expression})`)),
  );
});

test.each(realFormNames())("building into %s twice keeps all that it came with", async (name) => {
  const original = readFileSync(realFormPath(name));
  const { form } = await readPdf(original);
  const field = form.fields.find(({ type }) => type === "text");
  const hoisted = field
    ? `this.getField(${JSON.stringify(field.name)}).setAction("Validate", "event.rc = true;");`
    : "";
  const folder = tempFolder({ "one.js": hoisted, "two.js": "var second = 2;" });
  const first = await compile(join(folder, "one.js"), { into: original });
  const second = await compile(join(folder, "two.js"), { into: first.pdf });
  const built = (await readPdf(second.pdf)).form;
  expect(built.documentScripts).toEqual([
    ...form.documentScripts,
    { name: "~fillwright", script: { source: second.code } },
  ]);
  expect(built.fields.map(({ actions }) => actions)).toEqual(form.fields.map(({ actions }) => actions));
  expect(built.calculationOrder).toEqual(form.calculationOrder);
  expect(qpdfComplaints(original)).toEqual(expect.arrayContaining(qpdfComplaints(second.pdf)));
});
