import { describe, expect, it } from "vitest";
import { scriptsOf } from "../../../src/model/index.js";
import { readPdf } from "../../../src/pdf/index.js";
import { deflated, formPdf, script, stream, textField, widget } from "../../support/pdf-syntax.js";
import { readForm, refusalOf } from "../support.js";

const clickOf = async (action, objects = {}) => {
  const button = widget(`/T (go) /FT /Btn /Ff 65536 /A ${action}`);
  return (await readForm(formPdf({ 10: button, ...objects }))).fields[0].widgets[0].actions.click;
};

const sourcesOf = (actions) => scriptsOf(actions).map(({ source }) => source);

describe("actions", () => {
  it.each([
    ["a plain stream", stream("a();"), "a();"],
    ["a deflated stream", deflated("a();"), "a();"],
    ["a stream in UTF-16", stream("\xfe\xff\x01\x41"), "Ł"],
    ["a stream in hexadecimal", stream("6128293b>", "/Filter /ASCIIHexDecode"), "a();"],
    ["a stream in base 85", stream("@43Qd~>", "/Filter [/ASCII85Decode]"), "a();"],
    ["a string that ends in NUL", "(a\\(\\);\\000)", "a();"],
  ])("reads a script from %s", async (_, body, source) => {
    expect(sourcesOf(await clickOf("<</S /JavaScript /JS 11 0 R>>", { 11: body }))).toEqual([source]);
  });

  it("runs /Next depth first, and each action of a circle once", async () => {
    const chain = await clickOf("11 0 R", {
      11: script("1", `/Next [${script("2", "/Next 12 0 R")} ${script("4")}]`),
      12: script("3", "/Next 11 0 R"),
    });
    expect(sourcesOf(chain)).toEqual(["1", "2", "3", "4"]);
  });

  it.each([
    ["/S /URI /URI (https://example.com)", { type: "uri", uri: "https://example.com" }],
    ["/S /Named /N /Print", { type: "named", name: "Print" }],
    ["/S /ResetForm", { type: "reset" }],
    [
      "/S /ResetForm /Fields [10 0 R (b)] /Flags 1",
      { type: "reset", fields: { names: ["go", "b"], exclude: true } },
    ],
    ["/S /Hide /T 10 0 R /H false", { type: "hide", fields: ["go"], hide: false }],
    ["/S /GoTo /D [3 0 R /XYZ 5 6 null]", { type: "goto", destination: { page: 0, left: 5, top: 6 } }],
    ["/S /GoToR /F (b.pdf) /D (end)", { type: "gotoFile", file: "b.pdf", destination: "end" }],
    [
      "/S /SubmitForm /F <</FS /URL /F (https://example.com)>> /Flags 34",
      { type: "submit", url: "https://example.com", format: "xfdf", includeEmpty: true },
    ],
    ["/S /Launch /F (run.exe)", { type: "other", kind: "Launch", id: 0 }],
  ])("reads %s", async (entries, action) => {
    const button = `<</Subtype /Widget /Rect [0 0 9 9] /T (go) /FT /Btn /Ff 65536 /A <<${entries}>>>>`;
    const form = await readForm(formPdf({ 4: "<</Fields [10 0 R]>>", 10: button }));
    expect(form.fields[0].widgets[0].actions.click).toEqual([action]);
  });
});

describe("the document", () => {
  it("has its scripts, triggers, calculation order, information and language", async () => {
    const tree = `<</Kids [<</Names [(a) ${script("one")}]>> <</Names [(b) ${script("two")}]>>]>>`;
    const catalog = `/Names <</JavaScript ${tree}>> /OpenAction ${script("open")} /AA <</WP ${script("print")}>> /Lang (pl)`;
    const form = await readForm(
      formPdf(
        { 10: textField("a"), 11: textField("b"), 12: "<</Title (Form)>>" },
        { catalog, acroForm: "/CO [11 0 R 99 0 R 10 0 R 11 0 R]", trailer: "/Info 12 0 R" },
      ),
    );
    expect(form.documentScripts.map(({ name, script }) => `${name}:${script.source}`)).toEqual([
      "a:one",
      "b:two",
    ]);
    expect([form.actions.open, form.actions.willPrint].flatMap(sourcesOf)).toEqual(["open", "print"]);
    expect(form).toMatchObject({ calculationOrder: ["b", "a"], info: { Title: "Form" }, language: "pl" });
  });

  it("has pages with inherited boxes, rotation and labels", async () => {
    const catalog = "/PageLabels <</Nums [0 <</S /r /St 4 /P (p. )>>]>>";
    const { pages } = await readForm(formPdf({}, { page: "/CropBox [10 20 110 220] /Rotate 450", catalog }));
    expect(pages).toMatchObject([
      {
        mediaBox: { width: 612 },
        cropBox: { x: 10, y: 20, width: 100, height: 200 },
        rotation: 90,
        label: "p. iv",
      },
    ]);
  });

  it("has layers", async () => {
    const catalog = "/OCProperties <</OCGs [11 0 R] /D <</OFF [11 0 R] /Locked [11 0 R]>>>>";
    const objects = { 10: textField("a", "/OC 11 0 R"), 11: "<</Type /OCG /Name (Notes)>>" };
    const form = await readForm(formPdf(objects, { catalog }));
    expect(form.layers).toEqual([{ name: "Notes", visible: false, locked: true }]);
    expect(form.fields[0].widgets[0].layer).toBe("Notes");
  });
});

describe("XFA and signatures", () => {
  const xfa = { acroForm: "/XFA 20 0 R" };

  it.each([
    ["has no fields", {}, xfa],
    ["asks to be rendered", { 10: textField("a") }, { ...xfa, catalog: "/NeedsRendering true" }],
  ])("says that a form is XFA-only if it %s", async (_, objects, entries) => {
    const refusal = await refusalOf(formPdf({ ...objects, 20: stream("<xdp/>") }, entries), {
      file: "f.pdf",
    });
    expect(refusal).toMatchObject({
      code: "pdf-xfa-only",
      file: "f.pdf",
      message: expect.stringMatching(/XFA-only/),
    });
  });

  it.each([
    ["pdf-xfa", { 10: textField("a"), 20: stream("<xdp/>") }, xfa],
    ["pdf-signed", { 10: widget("/T (s) /FT /Sig /V <</ByteRange [0 1 2 3] /Contents <00>>>") }, {}],
  ])("warns with %s", async (code, objects, entries) => {
    expect((await readPdf(formPdf(objects, entries))).diagnostics).toMatchObject([
      { code, severity: "warning" },
    ]);
  });
});
