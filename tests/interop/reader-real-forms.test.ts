import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readPdf } from "../../src/pdf/index.js";
import { open } from "../reader-shim/forms.js";
import { qpdfComplaints } from "../support/pdf-tools.js";
import { openInPdfjs } from "../support/pdfjs-viewer.js";
import { randomEntries, typable } from "../support/random-entries.js";
import { expectedResults, realFormNames, realFormPath } from "../support/real-forms.js";

const SEED = Number(process.env.FUZZ_SEED ?? 1);

test.each(Object.entries(expectedResults()))(
  "%s gives the expected results, key by key",
  async (name, { type, value, text }) => {
    const form = await open(realFormPath(name), { onError: "collect" });
    for (const [field, entry] of type) form.field(field).type(entry);
    expect(form.values).toMatchObject(value);
    expect(Object.fromEntries(form.fields.map((field) => [field.name, field.text]))).toMatchObject(text);
    expect(form.alerts).toEqual([]);
  },
);

describe.each(realFormNames())("%s", (name) => {
  const bytes = readFileSync(realFormPath(name));

  test("opens without an error, takes every step, and saves", async () => {
    await open(bytes);
    const form = await open(bytes, { onError: "collect" });
    const usable = (field) => field.visible && !field.readOnly;
    for (const field of form.fields) if (usable(field) && field.kind === "button") field.click();
    for (const field of form.fields) {
      if (usable(field) && field.kind === "text") field.type("12");
      else if (usable(field) && field.choices.length > 0) field.select(field.choices.at(-1).value);
    }
    form.print();
    const saved = form.save();
    expect(form.errors.filter(({ code }) => code !== "script-error")).toEqual([]);
    expect(qpdfComplaints(bytes)).toEqual(expect.arrayContaining(qpdfComplaints(saved)));
    const stored = Object.fromEntries(
      (await readPdf(saved)).form.fields.map((field) => [field.name, field.value]),
    );
    const typed = form.fields.filter(
      (field) => usable(field) && field.text === "12" && field.kind === "text",
    );
    for (const field of typed) expect(stored[field.name], field.name).toBe(field.value);
  });

  test("differs from pdf.js on random entries only in known ways", async () => {
    const { form } = await readPdf(bytes);
    const [ours, theirs] = [await open(bytes, { onError: "collect" }), await openInPdfjs(bytes)];
    const unexplained = [];
    for (const entry of randomEntries(typable(form, ours), { count: 80, seed: SEED })) {
      const field = ours.field(entry.name);
      if (!field.visible || field.readOnly) continue;
      if (field.value !== "") {
        field.clear();
        theirs.type(entry.name, "");
      }
      const alerts = ours.alerts.length;
      field.type(entry.text);
      theirs.type(entry.name, entry.text);
      // Our driver of pdf.js commits even when every key was refused, which makes one more pass.
      if (field.value === "" && ours.alerts.length === alerts) ours.evaluate("calculateNow()");
      for (const compared of [entry.name, ...form.calculationOrder]) {
        const { value, formattedValue } = theirs.field(compared);
        const difference = {
          entry,
          compared,
          isRefused: ours.alerts.length > alerts,
          ours: { value: ours.field(compared).value, text: ours.field(compared).text },
          theirs: { value: String(value ?? ""), text: String(formattedValue ?? value ?? "") },
        };
        if (!Object.values(AGREES).some((explains) => explains(difference))) unexplained.push(difference);
      }
      // Or pdf.js would go on from a value that we refused.
      if (field.value === "" && theirs.field(entry.name).value) theirs.type(entry.name, "");
    }
    theirs.close();
    expect(unexplained).toEqual([]);
  });
});

const isMoment = ({ format }) => format === "date" || format === "time";

/** docs/reader-behaviour.md gives the reason for each difference. */
const AGREES = {
  "the same": ({ ours, theirs }) => ours.value === theirs.value && ours.text === theirs.text,
  "pdf.js stores a number, not its text": ({ ours, theirs }) =>
    ours.text === theirs.text && ours.value !== "" && Number(ours.value) === Number(theirs.value),
  "pdf.js rounds a sum in binary": ({ entry, compared, ours, theirs }) =>
    compared !== entry.name &&
    Math.abs(ours.value - theirs.value) <= Math.abs(ours.value) * 1e-14 + 1e-6 &&
    ours.text === theirs.text,
  "pdf.js rounds a half down when binary falls short of it": ({ ours, theirs }) =>
    Number(ours.value) === Number(theirs.value) &&
    /\.\d*50*$/.test(ours.value) &&
    Math.abs(digitsOf(ours.text) - digitsOf(theirs.text)) === 1,
  "pdf.js stores a date as milliseconds": ({ entry, ours, theirs }) =>
    isMoment(entry) && ours.value === entry.text && ours.text === theirs.text,
  "pdf.js takes a missing time for noon": ({ entry, ours, theirs }) =>
    isMoment(entry) && ours.text.replace("00:00", "12:00") === theirs.text,
  "pdf.js keeps or guesses at what is no date": ({ entry, isRefused, ours }) =>
    isMoment(entry) && entry.isCareless && isRefused && ours.value === "",
};

const digitsOf = (text: string) => Number(text.replace(/\D/g, ""));
