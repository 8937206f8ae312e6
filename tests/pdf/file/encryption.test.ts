import { describe, expect, it } from "vitest";
import { readPdf } from "../../../src/pdf/index.js";
import { formPdf, textOf } from "../../support/pdf-syntax.js";
import { readPageTexts, readValues, withPdfjs } from "../../support/pdfjs.js";
import { drawWithPdfKit } from "../../support/pdfkit.js";
import { edited, refusalOf, valuesOf } from "../support.js";

const CIPHERS = [
  ["RC4 with 40 bits", "1.3"],
  ["RC4 with 128 bits", "1.4"],
  ["AES-128", "1.7"],
  ["AES-256", "1.7ext3"],
];

const encrypted = (pdfVersion, userPassword = undefined) =>
  drawWithPdfKit(
    (doc) => doc.text("Heading").initForm().formText("name", 50, 100, 200, 20, { value: "before" }),
    { pdfVersion, userPassword, ownerPassword: "owner", permissions: { fillingForms: true } },
  );

const permissionsOf = (bytes) => withPdfjs(bytes, (pdf) => pdf.getPermissions());

describe.each(CIPHERS)("a form encrypted by %s", (_, version) => {
  it("is filled, and stays encrypted with its permissions", async () => {
    const bytes = await encrypted(version);
    const pdf = await readPdf(bytes);
    expect(valuesOf(pdf.form)).toEqual({ name: "before" });
    const form = edited(pdf.form, { name: "confidential" });
    const written = pdf.write(form);
    expect(await readValues(written)).toEqual({ name: "confidential" });
    expect(textOf(written)).not.toContain("confidential");
    expect(await permissionsOf(written)).toEqual(await permissionsOf(bytes));
    expect(pdf.write(form)).toEqual(written);
  });

  it("stays encrypted when it is revised and then flattened", async () => {
    const original = await readPdf(await encrypted(version));
    const pdf = await original.revise(edited(original.form, { name: "confidential" }));
    const flat = pdf.write(pdf.form, { flatten: true });
    expect((await readPageTexts(flat))[0]).toMatch(/Heading\s*confidential/);
    expect(textOf(flat)).not.toContain("confidential");
    expect(await permissionsOf(flat)).not.toBeNull();
  });

  it("is refused, with the reason, if it needs a password", async () => {
    expect(await refusalOf(await encrypted(version, "secret"))).toMatchObject({
      code: "pdf-password",
      message: expect.stringContaining("password-protected"),
    });
  });
});

it("refuses a file that is encrypted for a certificate", async () => {
  const bytes = formPdf({ 10: "<</Filter /Adobe.PubSec /V 4>>" }, { trailer: "/Encrypt 10 0 R" });
  expect(await refusalOf(bytes)).toMatchObject({ code: "pdf-encrypted" });
});
