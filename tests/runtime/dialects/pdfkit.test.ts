import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { loadTemplate, merge } from "../../../src/entries/merge.js";
import { openForm } from "../../../src/entries/reader.js";
import { collect, evaluate, makeForm, run } from "../../support/merging.js";
import { readAnnotations, readPageTexts, readValues, withPdfjs } from "../../support/pdfjs.js";
import { attempt, build, drawnText, fieldFrom, flatPdf } from "./pdfkit-support.js";

const calculate = (JS) => JSON.stringify({ readOnly: true, AA: { C: { S: "JavaScript", JS } } });

async function inViewer(pdf, use) {
  const form = await openForm(pdf);
  try {
    use(form);
  } finally {
    form.close();
  }
}

describe("the examples of PDFKit's guide", () => {
  const fontOf = ({ AcroForm }, { DA }) => AcroForm.DR.Font[/^\/(\S+)/.exec(DA)[1]].BaseFont;

  it("take the font before initForm for the default, and a later one for later fields", async () => {
    const { catalog, fields } = await build(`
      _pdf.font("Helvetica").initForm();
      _pdf.formText("plain", 10, 10, 200, 20).font("Courier").formText("fixed", 10, 40, 200, 20);`);
    const fonts = [catalog.AcroForm, fields.plain, fields.fixed].map((holder) => fontOf(catalog, holder));
    expect(fonts).toEqual(["/Helvetica", "/Helvetica", "/Courier"]);
  });

  it("make a right-aligned multi-line date, with `params`", async () => {
    const options =
      "{ multiline: true, align: 'right', value: '3/14', format: { type: 'date', params: 'm/d' } }";
    const field = await fieldFrom("formText", options);
    expect(field).toMatchObject({ Ff: 0x1000, Q: 2, AA: { F: { JS: 'AFDate_FormatEx("m/d");' } } });
    expect(drawnText(field)).toBe("3/14");
  });

  it("make a combo box that opens empty", async () => {
    const options = "{ select: ['', 'one', 'two', 'three'], value: '', defaultValue: '', align: 'left' }";
    const { pdf, fields } = await build(`_pdf.formCombo("f", 10, 10, 100, 20, ${options});`);
    expect([fields.f.Opt, fields.f.DV, drawnText(fields.f)]).toEqual([["", "one", "two", "three"], "", ""]);
    await inViewer(pdf, (form) => {
      form.field("f").select("two");
      expect(form.field("f").value).toBe("two");
    });
  });

  it("make a yellow button with a label", async () => {
    const button = await fieldFrom("formPushButton", "{ backgroundColor: 'yellow', label: 'Press' }");
    expect([button.MK, drawnText(button)]).toEqual([{ BG: [1, 1, 0], CA: "Press" }, "Press"]);
  });

  it("format a date, a time and a negative amount, when merged and when typed", async () => {
    const { pdf, fields } = await build(`
      _pdf.formText("date", 10, 10, 200, 20, { value: "2025-03-04", format: { type: "date", param: "mmmm d, yyyy" } });
      _pdf.formText("time", 10, 40, 200, 20, { value: "14:30:15", format: { type: "time", param: 2 } });
      _pdf.formText("sum", 10, 70, 200, 20, {
        value: -1234.5,
        format: { type: "number", nDec: 2, sepComma: true, negStyle: "ParensRed", currency: "$", currencyPrepend: true },
      });`);
    expect(Object.values(fields).map(drawnText)).toEqual(["March 4, 2025", "14:30:15", "($1,234.50)"]);
    expect(fields.sum.AP.N.content).toContain("1 0 0 rg");
    await inViewer(pdf, (form) => {
      form.field("sum").type("-7");
      expect(form.field("sum").text).toBe("($7.00)");
    });
  });

  it("nest names under parents, where a leaf's may recur", async () => {
    const { pdf, catalog } = await build(`
      const root = _pdf.formField("root");
      const [one, two] = ["one", "two"].map((name) => _pdf.formField(name, { parent: root }));
      _pdf.formText("a", 10, 10, 200, 40, { parent: one, value: "1" });
      _pdf.formText("b", 10, 60, 200, 40, { parent: one });
      _pdf.formText("a", 10, 110, 200, 40, { parent: two, value: "2" });
      _pdf.formPushButton("go", 10, 160, 100, 30, { parent: two });`);
    expect(Object.keys(await readValues(pdf))).toEqual([
      "root.one.a",
      "root.one.b",
      "root.two.a",
      "root.two.go",
    ]);
    expect(await readValues(pdf)).toMatchObject({ "root.one.a": "1", "root.two.a": "2" });
    expect(catalog.AcroForm.Fields).toMatchObject([{ T: "root" }]);
  });
});

describe("places", () => {
  const pages = [0, 90, 180, 270].flatMap((turn) =>
    ["", "/CropBox [30 40 500 900]"].map((crop) => `/Rotate ${turn} ${crop}`),
  );

  it.each(pages)(
    "count from the top left that a viewer shows, with upright text, on a page with %s",
    async (entries) => {
      const script = '_pdf.formText("f", 20, 50, 100, 30, { value: "up", fontSize: 10 });';
      const inView = (pdf, use) =>
        withPdfjs(pdf, async (document) => {
          const page = await document.getPage(1);
          return use(page, page.getViewport({ scale: 1 }));
        });
      await inView((await build(script, { pdf: flatPdf(entries) })).pdf, async (page, view) => {
        const [x1, y1, x2, y2] = view.convertToViewportRectangle((await page.getAnnotations())[0].rect);
        expect([Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1)]).toEqual([
          20, 50, 100, 30,
        ]);
      });
      await inView(
        (await build(script, { pdf: flatPdf(entries), flatten: true })).pdf,
        async (page, view) => {
          const [along, up, , , x, y] = (await page.getTextContent()).items[0].transform;
          const [from, to] = [
            view.convertToViewportPoint(x, y),
            view.convertToViewportPoint(x + along, y + up),
          ];
          expect([to[0] - from[0], to[1] - from[1]].map((step) => Math.round(step) + 0)).toEqual([10, 0]);
        },
      );
    },
  );

  it("may be on any page of a laid-out document, beside its own fields", async () => {
    const pages = [
      { page: "P", children: [{ pane: "row", repeat: true, children: [{ field: "n", input: "text" }] }] },
    ];
    const paginated =
      'for (let n = 0; n < _auto.PC; n++) _pdf.switchToPage(n).formText("initials", 500, 750, 50, 20, { value: "x" });';
    const record = { row: Array.from({ length: 60 }, (_, n) => ({ n })) };
    const { pdf, values } = await build("", { template: { pages, merge: { paginated } }, record });
    const added = (await readAnnotations(pdf)).filter(({ fieldName }) => fieldName === "initials");
    expect(added.map(({ page }) => page)).toEqual([0, 1]);
    expect(values).toMatchObject({ initials: "x", "P.row[59].n": "59" });
  });
});

describe("fields of one name", () => {
  it("make a set of radio buttons that works", async () => {
    const { pdf, fields } = await build(`
      const size = _pdf.formField("size", { value: "M" });
      ["S", "M", "L"].forEach((exportValue, at) => _pdf.formRadioButton("", 20 * at, 9, 14, 14, { parent: size, exportValue }));
      _pdf.formRadioButton("n", 0, 40, 14, 14).formRadioButton("n", 20, 40, 14, 14, { value: true });`);
    expect([fields.size.V, ...fields.size.widgets.map(({ AS }) => AS)]).toEqual(["/M", "/Off", "/M", "/Off"]);
    expect(fields.n.V).toBe("/2");
    await inViewer(pdf, (form) => {
      form.field("size").select("L");
      expect(form.field("size").value).toBe("L");
    });
  });

  it("include the template's own, which later events may still change", async () => {
    const template = { merge: { readyToPrint: 'name._value += "!";' } };
    const options = { pdf: await makeForm(["name"]), record: { name: "bound" }, template };
    const { pdf } = await build('_pdf.formText("name", 10, 400, 200, 20);', options);
    expect((await readAnnotations(pdf)).map(({ fieldValue }) => fieldValue)).toEqual(["bound!", "bound!"]);
  });
});

describe("the form's own scripts", () => {
  it("calculate added fields in the order of their inputs, and again after a later event", async () => {
    const script = `
      _pdf.addNamedJavaScript("lib", "const twice = (name) => 2 * this.getField(name).value;");
      _pdf.formText("c", 10, 10, 90, 20, ${calculate('event.value = Number(this.getField("b").value) + 1;')});
      _pdf.formText("b", 10, 40, 90, 20, ${calculate('event.value = twice("a");')});`;
    const template = { merge: { readyToPrint: "a._value = 5;" } };
    const { pdf, values, catalog } = await build(script, {
      pdf: await makeForm(["a"]),
      record: { a: 1 },
      template,
    });
    expect(values).toEqual({ a: "5", b: "10", c: "11" });
    expect(catalog.AcroForm.CO.map(({ T }) => T)).toEqual(["b", "c"]);
    await inViewer(pdf, (form) => {
      form.field("a").type("7");
      expect(form.field("c").value).toBe("15");
    });
  });

  it("that a PDF came with see the added fields", async () => {
    const pdf = await makeForm([{ name: "total", C: 'AFSimple_Calculate("SUM", ["x"]);' }]);
    const { values } = await build(
      '[3, 4].forEach((value) => _pdf.formText("x.n" + value, 9, 9, 50, 20, { value }));',
      { pdf },
    );
    expect(values.total).toBe("7");
  });

  it("of the template may use an added field", async () => {
    const reader =
      'function Initialize() { DO.doc.getField("f").setAction("MouseUp", "app.alert(event.target.name);"); }';
    const { pdf } = await build('_pdf.formPushButton("f", 9, 9, 50, 20);', { template: { reader } });
    await inViewer(pdf, (form) => {
      form.field("f").click();
      expect(form.alerts).toMatchObject([{ message: "f" }]);
    });
  });

  it("may refuse an added value", async () => {
    const options = { value: "no", AA: { V: { S: "JavaScript", JS: "event.rc = false;" } } };
    const { ok, diagnostics } = await attempt(
      `_pdf.formText("f", 9, 9, 50, 20, ${JSON.stringify(options)});`,
    );
    expect([ok, diagnostics[0].field]).toEqual([false, "f"]);
  });

  it("run a handler, as ES5, with the document as `this`", async () => {
    const handler = "onClick() { const { numFields } = this; app.alert(`${[1].includes(numFields)}`); }";
    const { pdf, fields } = await build(`_pdf.formPushButton("go", 9, 9, 50, 20, { ${handler} });`);
    expect(fields.go.AA.U.JS).not.toMatch(/\bconst\b|`|__rt/);
    await inViewer(pdf, (form) => {
      form.field("go").click();
      expect(form.alerts).toMatchObject([{ message: "true" }]);
    });
  });

  it("are linted against the finished form, at the author's line", async () => {
    const { ok, diagnostics } = await attempt(
      `
_pdf.formPushButton("go", 9, 9, 50, 20, { onClick() {
  this.getField("totl").value = this.getField("late").value;
} }).formText("total", 9, 40, 50, 20);`,
      { template: { merge: { readyToPrint: '_pdf.formText("late", 9, 70, 50, 20);' } } },
    );
    expect(ok).toBe(false);
    expect(diagnostics).toMatchObject([
      { code: "unknown-field", line: 7, message: expect.stringContaining("totl") },
    ]);
  });
});

describe("a job", () => {
  it("gives each document only its own fields and scripts", async () => {
    const dataMerged = `const { name } = _data.Document;
      _pdf.formText(name._value, 9, 9, 90, 20, { value: name }).addNamedJavaScript(name._value, "var seen = 1;");`;
    const { results } = await run({ merge: { dataMerged } }, [{ name: "a" }, { name: "b" }], {
      files: { "blank.pdf": flatPdf() },
    });
    expect(results.map(({ values }) => values)).toEqual([{ a: "a" }, { b: "b" }]);
    expect(await withPdfjs(results[1].pdf, (pdf) => pdf.getJSActions())).toEqual({ b: ["var seen = 1;"] });
  });

  it("does not load the dialect for a template that never names it", async () => {
    expect(await evaluate('"_p" + "df" in globalThis')).toBe(false);
  });
});

describe("the documentation", () => {
  const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");

  it("has examples that run", async () => {
    const examples = Array.from(read("docs/pdfkit.md").matchAll(/```js\n([^]*?)```/g), ([, code]) => code);
    const built = await Promise.all(
      examples.map((code, at) => build(code, { record: at ? {} : { name: "Example" } })),
    );
    expect(built.map(({ values }) => values)).toEqual([
      { "customer.name": "Example", amount: "-1234.5" },
      { size: "Large" },
      { net: "80", gross: "100" },
    ]);
  });

  it("has a flat PDF made fillable", async () => {
    const template = await loadTemplate(
      new URL("../../../examples/fillable/fillable.form.yaml", import.meta.url),
    );
    const [names, cells] = read("examples/fillable/bookings.csv")
      .split("\n")
      .map((line) => line.split(","));
    const record = Object.fromEntries(names.map((name, at) => [name, cells[at]]));
    const [result] = (await collect(merge(template, [record], { flatten: true }))).results;
    expect(result.diagnostics).toEqual([]);
    expect((await readPageTexts(result.pdf))[0]).toMatch(/Example Logistics.*March 4, 2027.*\$720\.00/s);
  });
});
