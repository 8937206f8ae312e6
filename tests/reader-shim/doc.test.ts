import { describe, expect, test } from "vitest";
import { formPdf, stream, textField, widget } from "../support/pdf-syntax.js";
import { eventsOf, js, open, run, withDocumentScripts } from "./forms.js";

const log = (text: string) => js(`console.println("${text}")`);
const button = (action: string, row = 5) => widget(`/FT /Btn /Ff 65536 /T (go) /A ${action}`, row);
const THREE_PAGES = Array.from({ length: 61 }, (_, index) => `f${index}`);

describe("document and page events", () => {
  const lifecycle = formPdf(
    {
      10: textField("a", `/AA <</F ${log("format")} /PO ${log("widget open")} /PC ${log("widget close")}>>`),
    },
    {
      catalog: `/Names <</JavaScript <</Names [(1) ${log("first")} (2) ${log("second")}]>>>> /OpenAction ${log("open")}
        /AA <</WP ${log("will print")} /DP ${log("did print")} /WS ${js('getField("a").value = "saved"')} /DS ${log("did save")} /WC ${log("will close")}>>`,
      page: `/AA <</O ${log("page open")} /C ${log("page close")}>>`,
    },
  );

  test("run in order, from opening to closing", async () => {
    const form = await open(lifecycle);
    form.print();
    form.close();
    expect(form.console).toEqual([
      "first",
      "second",
      "format",
      "open",
      "page open",
      "widget open",
      "will print",
      "did print",
      "widget close",
      "page close",
      "will close",
    ]);
  });

  test("what WillSave does is in the saved file", async () => {
    const form = await open(lifecycle);
    expect((await open(form.save())).field("a").value).toBe("saved");
    expect([form.console.at(-1), form.evaluate("dirty")]).toEqual(["did save", false]);
  });

  test("turning the page closes one and opens the other", async () => {
    const form = await open(THREE_PAGES);
    form.evaluate(
      'for (var p = 0; p < numPages; p++) ["Open", "Close"].forEach(function (t) { setPageAction(p, t, "console.println(event.name + pageNum)"); })',
    );
    form.field("f60").type("x");
    form.evaluate("pageNum--; app.goBack()");
    form.goToPage(0);
    expect(form.console).toEqual([
      "Close0",
      "Open2",
      "Close2",
      "Open1",
      "Close1",
      "Open2",
      "Close2",
      "Open0",
    ]);
  });

  test("a WillPrint script that prints does not start itself", async () => {
    const form = await open(["a"]);
    form.evaluate('setAction("WillPrint", "print()"); print({ nStart: 0 })');
    expect(form.calls).toEqual([{ name: "Doc.print" }, { name: "Doc.print", firstPage: 0, lastPage: 0 }]);
  });

  test("a document script that fails does not stop the next", async () => {
    const form = await open(withDocumentScripts({ a: "\n\nbroken(", b: "var ok = 1;" }), {
      onError: "collect",
    });
    expect(form.evaluate("ok")).toBe(1);
    expect(form.errors).toMatchObject([
      { message: expect.stringMatching(/^SyntaxError.*the document script "a"/) },
    ]);
  });
});

describe("actions that are not JavaScript", () => {
  const click = async (action, objects = {}, options = {}) => {
    const fields = { 10: textField("a", "/V (1) /DV (one)"), 11: textField("b", "/V (2)", 1) };
    const form = await open(formPdf({ ...fields, 12: button(action), ...objects }, options));
    form.field("go").click();
    return form;
  };

  test.each([
    ["", { a: "one", b: "" }],
    ["/Fields [(a)]", { a: "one", b: "2" }],
    ["/Fields [10 0 R] /Flags 1", { a: "1", b: "" }],
  ])("ResetForm %s", async (entries, values) => {
    expect((await click(`<</S /ResetForm ${entries}>>`)).values).toEqual(values);
  });

  test("Hide, and a chain through Next", async () => {
    const form = await click(`<</S /Hide /T [(a) (b)] /Next [<</S /Hide /H false /T (b)>> ${log("done")}]>>`);
    expect([form.field("a").visible, form.field("b").visible, form.console]).toEqual([false, true, ["done"]]);
  });

  test("SubmitForm", async () => {
    const form = await click("<</S /SubmitForm /F (https://example.com/in) /Flags 13 /Fields [(b)]>>");
    expect(form.submissions).toMatchObject([
      { url: "https://example.com/in", format: "html", method: "GET", body: "a=1" },
    ]);
  });

  test.each([
    ["<</S /URI /URI (https://example.com)>>", { name: "URI", url: "https://example.com" }],
    ["<</S /Named /N /Print>>", { name: "Named", item: "Print" }],
    ["<</S /GoToR /F (b.pdf) /D (top)>>", { name: "GoToR", file: "b.pdf", destination: "top" }],
    ["<</S /Launch /F (calc.exe)>>", { name: "Launch" }],
  ])("%s is recorded", async (action, call) => {
    expect((await click(action)).calls).toEqual([call]);
  });

  test("ImportData fails by name", async () => {
    await expect(click("<</S /ImportData /F (a.fdf)>>")).rejects.toThrow(
      /ImportData action .* does not model/,
    );
  });

  test("GoTo and Named turn the page", async () => {
    const pages = {
      2: "<</Type /Pages /Kids [3 0 R 20 0 R 21 0 R] /Count 3 /MediaBox [0 0 612 792]>>",
      20: "<</Type /Page /Parent 2 0 R>>",
      21: "<</Type /Page /Parent 2 0 R>>",
    };
    const form = await click("<</S /GoTo /D [21 0 R /Fit] /Next <</S /Named /N /PrevPage>>>>", pages, {
      catalog: "/Dests <</end [21 0 R /Fit]>>",
    });
    expect([form.page, form.evaluate('gotoNamedDest("end"); pageNum')]).toEqual([1, 2]);
  });

  test("SetOCGState and OCG objects switch layers, and the fields on them", async () => {
    const objects = { 11: textField("b", "/OC 20 0 R", 1), 20: "<</Type /OCG /Name (Notes)>>" };
    const form = await click("<</S /SetOCGState /State [/Toggle 20 0 R]>>", objects, {
      catalog: "/OCProperties <</OCGs [20 0 R] /D <<>>>>",
    });
    expect([form.layers, form.field("b").visible]).toEqual([{ Notes: false }, false]);
    form.evaluate(
      'var layer = getOCGs()[0]; layer.setAction("console.println(layer.name)"); layer.state = true',
    );
    expect([form.layers, form.console]).toEqual([{ Notes: true }, ["Notes"]]);
  });

  test("a link can be clicked", async () => {
    const form = await open(formPdf({ 10: `<</Subtype /Link /Rect [0 0 9 9] /A ${log("linked")}>>` }));
    form.clickLink(0);
    expect(eventsOf(form)).toEqual(["Link Mouse Up", "console.println"]);
  });
});

describe("Doc", () => {
  test.each([
    [
      "[numFields, getNthFieldName(0), getNthFieldName(2), numPages, getPageLabel(0)]",
      [3, "a", "row.y", 1, "1"],
    ],
    [
      'getField("a").value = getField("row.x").value = 1; resetForm(["row"]); [getField("a").value, getField("row.x").value]',
      [1, ""],
    ],
    ['removeField("row"); [numFields, getField("row.x")]', [1, null]],
    [
      'info.title = "T"; info.Mine = 1; [title, info.Title, info.Mine, info.mine, Object.keys(info)]',
      ["T", "T", "1", undefined, ["Title", "Mine"]],
    ],
    [
      "[getOCGs(), icons, templates, dataObjects, getAnnots(), securityHandler]",
      [null, null, null, null, null, null],
    ],
    ['addScript("lib", "function five() { return 5; }"); five()', 5],
    [
      "var path = this.path, media = 2; function search() { return 3; } [path, media, search()]",
      ["/form.pdf", 2, 3],
    ],
    [
      'createDataObject("d", "é"); [getDataObject("d").size, util.stringFromStream(getDataObjectContents("d"))]',
      [2, "é"],
    ],
    [
      'global.subscribe("n", function (v) { seen = v; }); global.n = 4; global.setPersistent("n", true); [seen, Object.keys(global)]',
      [4, ["n"]],
    ],
  ])("%s", async (code, expected) => {
    expect(await run(code, ["row.y", "a", "row.x"])).toEqual(expected);
  });

  test.each([
    ["this.numPages = 2", "Doc.numPages is read-only"],
    ["getPageBox('Crop', 1)", "page must be from 0 to 0"],
    ["addField('a', 'button', 0, [0, 9, 9, 0])", "the name is taken"],
    ["addField('a.b', 'text', 0, [0, 9, 9, 0])", "the name is taken"],
    ["gotoNamedDest('toString')", "no destination"],
    ["exportAsFDF({ cPath: '/c/out.fdf' })", "NotAllowedError"],
    ["getURL('javascript:x')", "NotAllowedError"],
  ])("%s throws", async (code, message) => {
    await expect(run(code)).rejects.toThrow(message);
  });

  test("addField makes a field that can be used and saved, and a second call adds a widget", async () => {
    const form = await open(["a"]);
    form.evaluate(
      'addField("n.r", "radiobutton", 0, [0, 20, 20, 0]); addField("n.r", "radiobutton", 0, [30, 20, 50, 0]).exportValues = ["x", "y"]',
    );
    form.field("n.r").select("y");
    expect((await open(form.save())).values).toEqual({ a: "", "n.r": "y" });
    form.reopen();
    expect(form.values).toEqual({ a: "" });
  });

  test("reads what the file holds beside the form", async () => {
    const bytes = formPdf(
      {
        10: "<</Subtype /Text /Rect [0 0 9 9]>>",
        20: stream("hello"),
        21: `<</Title (Top) /Next 21 0 R /A ${log("marked")}>>`,
        22: "<</CreationDate (D:20240305010203+01'00')>>",
      },
      {
        catalog:
          "/Outlines <</First 21 0 R>> /Names <</EmbeddedFiles <</Names [(note) <</F (n.txt) /EF <</F 20 0 R>>>>]>> /Pages <</Names [(t) 3 0 R]>>>>",
        trailer: "/Info 22 0 R /ID [<0A> <0B>]",
      },
    );
    const form = await open(bytes);
    const code =
      '[dataObjects[0].path, util.stringFromStream(getDataObjectContents("note")), templates[0].name, docID, creationDate]';
    expect(form.evaluate(code)).toEqual([
      "n.txt",
      "hello",
      "t",
      ["0A", "0B"],
      new Date("2024-03-05T00:02:03Z"),
    ]);
    expect(form.evaluate("bookmarkRoot.children[0].execute(); bookmarkRoot.children.length")).toBe(1);
    expect(form.console).toEqual(["marked"]);
    expect(() => form.evaluate("getAnnots()")).toThrow("has comments");
  });
});
