import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openForm } from "../../src/entries/reader.js";
import { fillwright } from "../support/cli.js";
import { tempFolder } from "../support/folders.js";
import { readValues } from "../support/pdfjs.js";

async function tryForm(...args: string[]) {
  const form = await openForm([
    "qty",
    "a=b",
    {
      name: "total",
      readOnly: true,
      format: { type: "number", nDec: 2 },
      reader: { calculate: 'event.value = getField("qty").value * 2;' },
    },
    { name: "extras", type: "listbox", multiSelect: true, choices: ["p", "q"] },
    {
      name: "send",
      type: "button",
      reader: { onClick: 'if (app.alert("Send?", 2, 2) == 4) submitForm("https://example.com", false);' },
    },
    { name: "broken", type: "button", reader: { onClick: "missing();" } },
  ]);
  const cwd = tempFolder({ "form.pdf": form.save() });
  form.close();
  return { cwd, ...(await fillwright(["try", "form.pdf", ...args], { cwd })) };
}

test("plays the steps in order, and prints the trace, values, alerts and submissions", async () => {
  const { code, stdout } = await tryForm(
    "--type",
    "qty=3",
    "--click",
    "send",
    "--type",
    "qty=4",
    "--eval",
    "numFields",
  );
  expect(code).toBe(0);
  for (const part of [
    'Calculate total "" → "6"',
    'total  "8"  shows "8.00"',
    "Alerts\n  Send?",
    "POST https://example.com (html)\n  qty=3&total=6",
    "numFields → 6",
  ])
    expect(stdout).toContain(part);
});

test("--json and --save", async () => {
  const steps = [
    "--type",
    "a=b=c=d",
    "--select",
    "extras=q",
    "--select",
    "extras=p",
    "--press",
    "no",
    "--click",
    "send",
  ];
  const { stdout, cwd } = await tryForm(...steps, "--json", "--save", "out.pdf");
  expect(JSON.parse(stdout)).toMatchObject({
    values: { "a=b": "c=d", extras: ["p", "q"] },
    texts: { total: "0.00" },
    submissions: [],
  });
  expect(await readValues(readFileSync(join(cwd, "out.pdf")))).toMatchObject({ "a=b": "c=d" });
});

test.each([
  [["--click", "broken"], 1, 'Mouse Up script of "broken"'],
  [["--type", "qtty=1"], 1, 'Did you mean "qty"?'],
  [["--type", "total=1"], 1, "read-only"],
  [["--eval", "for(;;){}", "--timeout", "200"], 1, "time limit"],
  [["--type", "qty"], 2, "NAME=TEXT"],
  [["--save", "form.pdf"], 2, "replace the form itself"],
])("%j exits with %i", async (args, exitCode, words) => {
  const { code, stderr } = await tryForm(...args);
  expect([code, stderr]).toEqual([exitCode, expect.stringContaining(words)]);
});
