import { describe, expect, it } from "vitest";
import { PdfCombiner } from "../../../src/pdf/index.js";
import { readDictionaries } from "../../support/dictionaries.js";
import { formPdf, looks, script, stream, textField, textOf, widget } from "../../support/pdf-syntax.js";
import { readAnnotations, readPageTexts, readValues, withPdfjs } from "../../support/pdfjs.js";
import { drawWithPdfKit } from "../../support/pdfkit.js";
import { rewrite } from "../support.js";

async function combine(...documents) {
  const combiner = new PdfCombiner();
  const pieces = [];
  for (const document of documents) pieces.push(await combiner.add(await document));
  const bytes = new Uint8Array(Buffer.concat([...pieces, combiner.finish()]));
  return { bytes, codes: combiner.diagnostics.map(({ code }) => code) };
}

describe("PdfCombiner", () => {
  it("lets each document keep its own values and pages", async () => {
    const form = formPdf({ 10: textField("a"), 11: widget(`/T (box) /FT /Btn ${looks("On")}`, 1) });
    const { bytes, codes } = await combine(
      rewrite(form, { a: "one", box: "On" }),
      form,
      rewrite(form, { a: "three" }),
    );
    const widgets = await readAnnotations(bytes);
    expect(widgets.map(({ page, fieldName, fieldValue }) => `${page} ${fieldName}=${fieldValue}`)).toEqual([
      "0 doc1.a=one",
      "0 doc1.box=On",
      "1 doc2.a=",
      "1 doc2.box=Off",
      "2 doc3.a=three",
      "2 doc3.box=Off",
    ]);
    expect(codes).toEqual([]);
  });

  it("stores once what the documents share", async () => {
    const form = formPdf({ 10: textField("a"), 11: stream("% letterhead") }, { page: "/Contents 11 0 R" });
    const { bytes } = await combine(...["1", "2", "3"].map((a) => rewrite(form, { a })));
    expect(
      textOf(bytes)
        .match(/letterhead|\/Helvetica/g)
        .sort(),
    ).toEqual(["/Helvetica", "letterhead"]);
  });

  it("joins flattened documents, with no form", async () => {
    const form = formPdf({ 10: textField("a") });
    const { bytes } = await combine(...["one", "Łódź"].map((a) => rewrite(form, { a }, { flatten: true })));
    expect(await readPageTexts(bytes)).toEqual(["one", "Łódź"]);
    expect(textOf(bytes)).not.toContain("AcroForm");
  });

  it.each([
    ["a field's", formPdf({ 10: textField("a", `/AA <</F ${script("f")}>>`) })],
    ["a page's", formPdf({}, { page: `/AA <</O ${script("o")}>>` })],
    ["a chained", formPdf({ 10: textField("a", `/A <</S /Named /N /Print /Next ${script("n")}>>`) })],
    ["a document's", formPdf({}, { catalog: `/Names <</JavaScript <</Names [(n) ${script("d")}]>>>>` })],
  ])("leaves out %s script, with one warning", async (_, form) => {
    const { bytes, codes } = await combine(form, form);
    expect(textOf(bytes)).not.toContain("JavaScript");
    expect(codes).toEqual(["combined-without-scripts"]);
  });

  it.each([
    ["/Names <</EmbeddedFiles <</Names [(a.txt) <</F (a.txt)>>]>>>>", ["combined-without-attachments"]],
    ["/Outlines <</First <</Title (One)>>>>", ["combined-without-structure"]],
    ["/StructTreeRoot <</K []>>", ["combined-without-structure"]],
    ["/Outlines <</Count 0>> /Names <</EmbeddedFiles <</Names []>>>>", []],
  ])("says when it leaves out %s", async (catalog, expected) => {
    const form = formPdf({}, { catalog });
    expect((await combine(form, form)).codes).toEqual(expected);
  });

  it.each([
    ["/S /ResetForm", { Fields: ["doc2"] }],
    ["/S /ResetForm /Fields [(a)] /Flags 1", { Fields: ["doc2.go"], Flags: 0 }],
    ["/S /SubmitForm /F (https://example.com) /Fields [10 0 R] /Flags 4", { Fields: ["doc2.a"], Flags: 4 }],
    ["/S /Hide /T (a)", { T: ["doc2.a"] }],
  ])("confines %s to its own document", async (action, expected) => {
    const form = formPdf({
      4: "<</Fields [10 0 R 11 0 R]>>",
      10: textField("a"),
      11: textField("go", `/A <<${action}>>`),
    });
    const { fields } = await readDictionaries((await combine(form, form)).bytes);
    expect(fields["doc2.go"].A).toMatchObject(expected);
  });

  it("keeps a link to a named destination within its document", async () => {
    const link = "<</Subtype /Link /Rect [0 0 9 9] /Dest (top)>>";
    const form = formPdf({ 10: link }, { catalog: "/Names <</Dests <</Names [(top) [3 0 R /Fit]]>>>>" });
    const { bytes } = await combine(form, form);
    const links = await readAnnotations(bytes);
    const targets = await withPdfjs(bytes, (pdf) =>
      Promise.all(links.map(({ dest }) => pdf.getPageIndex(dest[0]))),
    );
    expect(targets).toEqual([0, 1]);
  });

  it("keeps apart two fonts that go by one name", async () => {
    const courier = "<</Type /Font /Subtype /Type1 /BaseFont /Courier>>";
    const { bytes } = await combine(
      formPdf({ 10: textField("a") }),
      formPdf({ 5: courier, 10: textField("a") }),
    );
    const { Fields, DR } = (await readDictionaries(bytes)).catalog.AcroForm;
    expect(Fields.map(({ DA }) => DR.Font[/\/(\S+)/.exec(DA)[1]].BaseFont)).toEqual([
      "/Helvetica",
      "/Courier",
    ]);
  });

  it("reads encrypted documents, and warns that the whole is not", async () => {
    const form = await drawWithPdfKit((doc) => doc.initForm().formText("a", 9, 9, 99, 20), {
      ownerPassword: "owner",
    });
    const { bytes, codes } = await combine(rewrite(form, { a: "one" }), rewrite(form, { a: "two" }));
    expect(await readValues(bytes)).toEqual({ "doc1.a": "one", "doc2.a": "two" });
    expect(codes).toEqual(["combined-not-encrypted"]);
  });
});
