import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { exportValues, holdsValue, isToggle } from "../../src/model/index.js";
import { PdfCombiner, readPdf } from "../../src/pdf/index.js";
import { edited, readForm, refusalOf, rewrite, valuesOf } from "../pdf/support.js";
import { formPdf, stream, textField, textOf } from "../support/pdf-syntax.js";
import {
  popplerPicture,
  popplerText,
  qpdfComplaints,
  qpdfReport,
  rewrittenByQpdf,
} from "../support/pdf-tools.js";
import { readAnnotations, readValues } from "../support/pdfjs.js";
import { realFormNames, realFormPath } from "../support/real-forms.js";

/** Something for every field that can take a value. */
function valuesFor({ fields }) {
  const valueFor = (field, at) =>
    isToggle(field)
      ? exportValues(field).at(-1)
      : field.choices
        ? field.choices.at(-1)?.value
        : `${at % 7 ? "v" : "Ł"}${at}`.slice(0, field.maxLength);
  const pairs = fields.filter(holdsValue).map((field, at) => [field.name, valueFor(field, at)]);
  return Object.fromEntries(pairs.filter(([, value]) => value !== undefined));
}

const newIn = (after, before) => after.filter((line) => !before.includes(line));

function differingShare(a, b) {
  expect(a.pixels.length).toBe(b.pixels.length);
  return a.pixels.filter((grey, at) => Math.abs(grey - b.pixels[at]) > 128).length / a.pixels.length;
}

describe.each(realFormNames())("%s", (name) => {
  const original = new Uint8Array(readFileSync(realFormPath(name)));
  async function fill() {
    const pdf = await readPdf(original);
    const values = valuesFor(pdf.form);
    const form = edited(pdf.form, values);
    return { form, values, filled: pdf.write(form), flatten: () => pdf.write(form, { flatten: true }) };
  }

  it("has the fields and texts that pdf.js finds in it", async () => {
    const { fields } = await readForm(original);
    const theirs = await readValues(original);
    const placed = fields.filter(({ widgets }) => widgets.some(({ page }) => page >= 0));
    expect(placed.map(({ name }) => name).sort()).toEqual(Object.keys(theirs).sort());
    for (const { name, type, value } of placed)
      if (type === "text") expect(value, name).toBe(theirs[name] ?? "");
  });

  it("is filled so that qpdf and poppler find no new fault, and pdf.js reads every value", async () => {
    const { form, values, filled } = await fill();
    expect(newIn(qpdfComplaints(filled), qpdfComplaints(original))).toEqual([]);
    expect(newIn(popplerPicture(filled).complaints, popplerPicture(original).complaints)).toEqual([]);
    expect(qpdfReport(filled, "--show-encryption")).toBe(qpdfReport(original, "--show-encryption"));
    expect(valuesOf(await readForm(filled))).toMatchObject(values);
    const widgets = await readAnnotations(filled);
    for (const field of form.fields.filter(({ name }) => name in values)) {
      const own = widgets.filter(({ fieldName }) => fieldName === field.name);
      const isOn = ({ fieldValue, exportValue, buttonValue }) => fieldValue === (exportValue ?? buttonValue);
      if (isToggle(field)) expect(own.some(isOn) || own.length === 0, field.name).toBe(true);
      else for (const { fieldValue } of own) expect([fieldValue].flat(), field.name).toEqual([field.value]);
    }
  });

  it("looks the same in poppler when it is flattened, and when it is combined", async () => {
    const { filled, flatten } = await fill();
    const combiner = new PdfCombiner();
    const combined = Buffer.concat([
      await combiner.add(filled),
      await combiner.add(filled),
      combiner.finish(),
    ]);
    const flat = flatten();
    for (const copy of [flat, combined]) {
      expect(newIn(qpdfComplaints(copy), qpdfComplaints(original))).toEqual([]);
      expect(differingShare(popplerPicture(copy), popplerPicture(filled))).toBeLessThan(0.001);
    }
    expect(await readValues(flat)).toEqual({});
    const names = Object.keys(await readValues(filled));
    expect(Object.keys(await readValues(combined))).toEqual(
      expect.arrayContaining(["doc1", "doc2"].flatMap((prefix) => names.map((name) => `${prefix}.${name}`))),
    );
  });
});

describe("a form that qpdf has rewritten", () => {
  const form = formPdf(
    { 10: textField("a", "/V (before)"), 11: stream("<x/>", "/Type /Metadata /Subtype /XML") },
    { catalog: "/Metadata 11 0 R" },
  );
  const encrypt = (settings, user = "") => [
    "--allow-weak-crypto",
    "--encrypt",
    user,
    "owner",
    ...settings.split(" "),
    "--",
  ];
  const SCHEMES = [
    "40",
    "128 --use-aes=n",
    "128 --force-V4",
    "128 --use-aes=y --cleartext-metadata",
    "256 --force-R5",
    "256",
  ];
  const LAYOUTS = ["--object-streams=generate", "--linearize", "--qdf"];

  it.each([
    ...LAYOUTS.map((layout) => [[layout]]),
    ...SCHEMES.flatMap((scheme) => LAYOUTS.slice(0, 2).map((layout) => [[...encrypt(scheme), layout]])),
  ])("with %j is filled, flattened and kept as protected as it was", async (args) => {
    const bytes = rewrittenByQpdf(form, args);
    expect(valuesOf(await readForm(bytes))).toEqual({ a: "before" });
    for (const flatten of [false, true]) {
      const written = await rewrite(bytes, { a: "afterwards" }, { flatten, now: new Date() });
      expect(qpdfComplaints(written)).toEqual([]);
      expect(popplerText(written).trim()).toBe("afterwards");
      expect(qpdfReport(written, "--show-encryption")).toBe(qpdfReport(bytes, "--show-encryption"));
      expect(textOf(written).includes("afterwards")).toBe(!args.includes("--encrypt"));
    }
  });

  it.each(SCHEMES)("with a password and %s is refused", async (scheme) => {
    expect(await refusalOf(rewrittenByQpdf(form, encrypt(scheme, "secret")))).toMatchObject({
      code: "pdf-password",
    });
  });
});

it("poppler shows a flattened screen-only field, and not a print-only one", async () => {
  const form = formPdf({ 10: textField("a", "/V (screen) /F 0"), 11: textField("b", "/V (paper) /F 36", 1) });
  expect(popplerText(await rewrite(form, {}, { flatten: true })).trim()).toBe("screen");
});
