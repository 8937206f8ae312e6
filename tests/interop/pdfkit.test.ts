import { describe, expect, it, onTestFinished, vi } from "vitest";
import { build } from "../runtime/dialects/pdfkit-support.js";
import { startChromium } from "../support/chromium.js";
import { readDictionaries } from "../support/dictionaries.js";
import { popplerText, qpdfComplaints } from "../support/pdf-tools.js";
import { drawWithPdfKit } from "../support/pdfkit.js";

/** The same calls, made on a real PDFKit document and on `_pdf`. */
async function bothOf(calls) {
  const script = `doc.font("Helvetica").initForm(); ${calls}`;
  // Outside a `vm` context, so that PDFKit knows the script's arrays and strings for what they are.
  const theirs = await readDictionaries(await drawWithPdfKit(new Function("doc", script)));
  return { theirs, ours: await build(`const doc = _pdf; ${script}`) };
}

/** What is ours to add, or PDFKit's way to say nothing: docs/pdfkit.md lists the improvements. */
const ADDED = ["AP", "BS", "I"];
const MEANINGLESS = ["Border", "C", "DR"];

/** A field's dictionary with defaults filled in, the font by its own name, and scripts without spaces. */
function comparable({ catalog: { AcroForm } }, { widgets, DA = AcroForm.DA, AA = {}, ...field }) {
  const [, key, style] = /^\/(\S+) (.*)/.exec(DA);
  const scripts = Object.entries(AA).map(([trigger, { JS }]) => [trigger, JS.replaceAll(", ", ",")]);
  const entries = Object.entries(field).filter(([name]) => ![...ADDED, ...MEANINGLESS].includes(name));
  return {
    Ff: 0,
    V: "",
    ...Object.fromEntries(entries),
    widgets: widgets.length,
    DA: `${AcroForm.DR.Font[key].BaseFont} ${style}`,
    AA: Object.fromEntries(scripts),
  };
}

const comparableFields = (read) =>
  Object.fromEntries(Object.entries(read.fields).map(([name, field]) => [name, comparable(read, field)]));

const call = (method, options) => `doc.${method}("f", 10.5, 20, 200, 40, ${options});`;

describe("_pdf beside the pdfkit package", () => {
  it.each([
    call("formText", "{}"),
    call("formText", "{ readOnly: true, required: true, noExport: true, multiline: true, noSpell: true }"),
    call(
      "formText",
      "{ password: true, hidden: true, value: 'a(b', defaultValue: 'é€', alternateName: 'Tip' }",
    ),
    call("formText", "{ align: 'right', fontSize: 14, backgroundColor: 'yellow', borderColor: '#336699' }"),
    call(
      "formText",
      "{ align: 'center', backgroundColor: [51, 102, 255], borderColor: [0, 50, 100, 20], Ff: 1 << 23 }",
    ),
    call(
      "formText",
      "{ onFocus: 'app.beep(0);', onBlur: 'app.beep(1);', onMouseEnter: 'app.beep(2);', onMouseExit: 'app.beep(3);' }",
    ),
    ...["zip", "zipPlus4", "zip4", "phone", "ssn", "percent"].map((type) =>
      call("formText", `{ format: { type: "${type}" } }`),
    ),
    call("formText", "{ format: { type: 'percent', nDec: 2, sepComma: true } }"),
    call("formText", "{ format: { type: 'date', param: 'mmmm d, yyyy' } }"),
    call("formText", "{ format: { type: 'time', param: 2 } }"),
    call("formCombo", "{ select: ['', 'a', 'b'], value: '', defaultValue: '', edit: true, noSpell: true }"),
    call("formList", "{ select: ['a', 'b'], value: 'b', sort: true, multiSelect: true }"),
    call(
      "formPushButton",
      "{ label: 'Go', backgroundColor: 'yellow', onClick: 'app.beep(0);', onMouseDown: 'app.beep(1);' }",
    ),
    call("formPushButton", "{ MK: { CA: 'Raw' } }"),
    `doc.font("Times-BoldItalic"); ${call("formText", "{}")}`,
    'doc.formAnnotation("f", "combo", 300, 300, -100, -20, { select: ["a"] });',
    `const root = doc.formField("root"); const child = doc.formField("child", { parent: root });
     doc.formText("a", 1, 1, 9, 9, { parent: child }).formText("a", 1, 20, 9, 9, { parent: root });`,
  ])("writes the same fields for %s", async (calls) => {
    const { ours, theirs } = await bothOf(calls);
    expect(comparableFields(ours)).toEqual(comparableFields(theirs));
    expect(qpdfComplaints(ours.pdf)).toEqual([]);
  });

  it("writes the same document scripts", async () => {
    const { ours, theirs } = await bothOf(
      'doc.addNamedJavaScript("b", "var b;"); doc.addNamedJavaScript("a", "var a;");',
    );
    expect(ours.catalog.Names.JavaScript.Names).toEqual(theirs.catalog.Names.JavaScript.Names);
  });

  it.each([
    [
      call(
        "formText",
        "{ format: { type: 'number', nDec: 2, sepComma: true, negStyle: 'ParensRed', currency: '$' } }",
      ),
      { AA: { K: 'AFNumber_Keystroke(2,0,3,0,"$",true);', F: 'AFNumber_Format(2,0,3,0,"$",true);' } },
    ],
    [
      call("formText", "{ format: { type: 'date', params: 'm/d' } }"),
      { AA: { K: 'AFDate_KeystrokeEx("m/d");', F: 'AFDate_FormatEx("m/d");' } },
    ],
    [call("formText", "{ MaxLen: 5, TU: 'Tip', value: 12 }"), { MaxLen: 5, TU: "Tip", V: "12" }],
    [call("formList", "{ select: ['b', 'a'], sort: true }"), { Opt: ["a", "b"] }],
    [
      call("formCheckbox", "{ value: true }"),
      { V: "/Yes", AS: "/Yes", MK: { BC: [0], CA: "4" }, DA: "/ZapfDingbats 0 Tf 0 g" },
    ],
    [
      call("formRadioButton", "{}"),
      { V: "/Off", AS: "/Off", MK: { BC: [0], CA: "l" }, DA: "/ZapfDingbats 0 Tf 0 g" },
    ],
  ])("differs only by its improvements for %s", async (calls, improvements) => {
    const { ours, theirs } = await bothOf(calls);
    expect(comparableFields(ours).f).toEqual({ ...comparableFields(theirs).f, ...improvements });
  });

  it("draws what PDFKit leaves to the viewer", async () => {
    const { ours, theirs } = await bothOf(
      call("formText", "{ value: '5550100199', format: { type: 'phone' } }"),
    );
    expect([theirs.catalog.AcroForm.NeedAppearances, ours.catalog.AcroForm.NeedAppearances]).toEqual([
      true,
      undefined,
    ]);
    expect(popplerText(ours.pdf).trim()).toBe("(555) 010-0199");
  });
});

it("makes radio buttons, check boxes and handlers that work in Chromium", async () => {
  const { pdf, fields } = await build(`
    _pdf.formRadioButton("size", 50, 50, 20, 20, { exportValue: "S", value: true });
    _pdf.formRadioButton("size", 90, 50, 20, 20, { exportValue: "L" });
    _pdf.formCheckbox("gift", 50, 90, 20, 20);
    _pdf.formPushButton("ask", 50, 130, 80, 20, {
      label: "Ask",
      onClick() { app.alert(["size", "gift"].map((name) => this.getField(name).value).join()); },
    });`);
  const chromium = await startChromium();
  onTestFinished(() => chromium.stop());
  const viewer = await chromium.open(pdf);
  const click = ({ Rect: [x, y, right, top] }) => viewer.click({ x, y, width: right - x, height: top - y });
  const expectAnswer = (answer) =>
    vi.waitFor(
      async () => {
        await click(fields.ask);
        expect(viewer.alerts.at(-1)).toBe(answer);
      },
      { timeout: 60_000, interval: 1000 },
    );
  await expectAnswer("S,Off");
  await viewer.page.waitForTimeout(1000);
  await click(fields.size.widgets[1]);
  await click(fields.gift);
  await expectAnswer("L,Yes");
});
