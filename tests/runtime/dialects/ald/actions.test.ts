import { describe, expect, it } from "vitest";
import { loadTemplate } from "../../../../src/entries/merge.js";
import { codesOf, project, run } from "../../../support/merging.js";
import { colorsOf, containing, flow, objectsOf, piecesOf, refusal, tryFlow, valueOf } from "./support.js";

const onButton = (type, properties, setUp = "") =>
  `${setUp}; place("PUSHBUTTON", "b", { actionActivate: action("${type}", { ${properties} }) });`;

const GROUP =
  'place("TEXTFIELD", "t", { pdfName: "g.t" }); content.createPDFLayer("Notes"); content.createBookmark("top")';

const ACTIONS = [
  [
    "JAVASCRIPT",
    "function: function () { app.alert(this.info.Title); }",
    { S: "/JavaScript", JS: expect.stringMatching(/^\s*app\.alert\(this\.info\.Title\);\s*$/) },
  ],
  ["FORMITEM", 'itemName: "g.t", state: 0', { S: "/Hide", T: "g.t", H: true }],
  ["FORMITEM", 'itemName: "g", state: 1', { S: "/Hide", T: "g", H: false }],
  ["LAYER", 'itemName: "Notes", state: 1', { S: "/SetOCGState", State: ["/ON", { Name: "Notes" }] }],
  ["LAYER", 'itemName: "Notes", state: 0', { State: ["/OFF", { Name: "Notes" }] }],
  ["MENU", 'itemName: "Print"', { S: "/Named", N: "/Print" }],
  ["RESETFORM", 'itemName: "g"', { S: "/ResetForm", Fields: ["g"] }],
  [
    "SUBMITFORM",
    'itemName: "g", arguments: "mailto:forms@example.com"',
    { S: "/SubmitForm", Fields: ["g"], F: { F: "mailto:forms@example.com" } },
  ],
  ["GOTO", 'itemName: "top"', { S: "/GoTo", D: "top" }],
  [
    "GOTO",
    'itemName: "far", arguments: "other.pdf", state: 1',
    { S: "/GoToR", D: "far", F: { F: "other.pdf" }, NewWindow: true },
  ],
  ["URI", 'itemName: "https://example.com/?a=(1)"', { S: "/URI", URI: "https://example.com/?a=(1)" }],
  ["DOCUMENTOPEN", 'function: function () { app.alert("hi"); }', { S: "/JavaScript", JS: containing("hi") }],
];

const EVENTS = {
  Enter: "E",
  Exit: "X",
  Down: "D",
  Up: "U",
  Focus: "Fo",
  Blur: "Bl",
  Open: "PO",
  Close: "PC",
  Visible: "PV",
  Invisible: "PI",
  Keystroke: "K",
  Validate: "V",
  Calculate: "C",
};

describe("fPDFAction", () => {
  it.each(ACTIONS)("%s with %s, on a button", async (type, properties, entries) => {
    expect((await flow(onButton(type, properties, GROUP))).widgets.at(-1).A).toMatchObject(entries);
  });

  it.each(ACTIONS.filter(([type]) => !/SCRIPT|OPEN/.test(type)))(
    "%s with %s, on every event",
    async (type, properties, entries) => {
      const events = Object.keys(EVENTS)
        .map((event) => `action${event}: a`)
        .join();
      const script = `${GROUP}; var a = action("${type}", { ${properties} });
      place("TEXTFIELD", "text", { ${events}, actionFormat: a }); place("LISTBOX", "list", { ${events} }); place("COMBOBOX", "combo", { ${events} });`;
      const all = Object.fromEntries(Object.values(EVENTS).map((key) => [key, entries]));
      expect((await flow(script)).widgets.slice(1)).toMatchObject([
        { AA: { ...all, F: entries } },
        { AA: all },
        { AA: all },
      ]);
    },
  );

  it("puts each event's script under its own key", async () => {
    const events = Object.entries({ ...EVENTS, Format: "F" });
    const properties = events.map(
      ([event, key]) =>
        `action${event}: action("JAVASCRIPT", { function: function () { console.println("<${key}>"); } })`,
    );
    const [{ AA }] = (await flow(`place("TEXTFIELD", "t", { ${properties} });`)).widgets;
    expect(AA).toMatchObject(
      Object.fromEntries(events.map(([, key]) => [key, { JS: containing(`<${key}>`) }])),
    );
  });

  it("writes an open action only once the printer has it", async () => {
    const script =
      'var open = action("DOCUMENTOPEN", { function: function () { function greet() { app.alert("hi"); } } });';
    expect((await flow(script)).catalog.OpenAction).toBeUndefined();
    const { catalog } = await flow(`${script} template.pdfPrinter.actionDocumentOpen = open;`);
    expect(catalog.OpenAction).toMatchObject({ S: "/JavaScript", JS: containing("function greet()") });
  });

  it("lets a calculation call the open action's functions at merge time, where the rest of it does not run", async () => {
    const script = `template.pdfPrinter.actionDocumentOpen = action("DOCUMENTOPEN", { function: function () {
        function answer() { return 42; }
        this.getField("t").value = "opened";
      } });
      place("TEXTFIELD", "t", {});
      place("TEXTFIELD", "sum", { readonly: true, actionCalculate: action("JAVASCRIPT", { function: function () { event.value = answer(); } }) });`;
    expect((await flow(script)).values).toEqual({ t: "", sum: "42" });
  });

  it("adds an open action and a layer to an existing PDF", async () => {
    const dataMerged = `var open = template.content.createPDFAction("open");
      open.function = function () { app.alert("hi"); };
      template.pdfPrinter.actionDocumentOpen = open;
      template.content.createPDFLayer("Draft").visible = false;`;
    const { catalog } = await objectsOf((await run({ merge: { dataMerged } })).first.pdf);
    expect(catalog).toMatchObject({
      OpenAction: { JS: containing("hi") },
      OCProperties: { D: { OFF: [{ Name: "Draft" }] } },
    });
  });

  it("warns of a field or bookmark that the document lacks", async () => {
    expect(codesOf(await tryFlow(onButton("RESETFORM", 'itemName: "nobody"')))).toEqual(["unknown-field"]);
    expect(codesOf(await tryFlow(onButton("GOTO", 'itemName: "nowhere"')))).toEqual(["unknown-destination"]);
  });

  it.each([
    ["LAYER", 'itemName: "none"', "unknown-target"],
    ["URI", "", "bad-value"],
    ["URI", 'itemName: " Java\\tScript:app.alert(1)"', "unsafe-link"],
    ["SUBMITFORM", 'itemName: "b"', "bad-value"],
  ])("refuses %s with { %s }", async (type, properties, code) => {
    expect(await refusal(onButton(type, properties))).toMatchObject({ code, line: expect.any(Number) });
  });
});

describe("action.function", () => {
  const scriptOf = async (code, options = {}) =>
    (await flow(onButton("JAVASCRIPT", `function: ${code}`), "", options)).widgets[0].A.JS;

  it("is compiled to ES5, with nothing of the merge in it", async () => {
    const script = await scriptOf(
      "function () { const [a] = [1]; if (!a) throw new Error(`no ${a}`); app.alert(String(a)); }",
    );
    expect(script).not.toMatch(/const|`|__rt/);
  });

  it("may call the template's Reader script", async () => {
    expect(
      await scriptOf("function () { helper(); }", { top: { reader: "function helper() {}" } }),
    ).toContain("helper()");
  });

  it.each([
    ["a variable of the tag", 'var who = "Ann";', "app.alert(who);", "who"],
    ["one that is named like a viewer's global", 'var color = "red";', "app.alert(color);", "color"],
    ["a variable of an earlier script", "", "app.alert(content);", "content"],
    ["one that was never declared", 'loose = "Ann";', "app.alert(loose);", "loose"],
    ["the merge's API", "", "app.alert(_data.Document.name._value);", "_data"],
  ])("refuses %s", async (_, setUp, body, name) => {
    const error = await refusal(onButton("JAVASCRIPT", `function: function () { ${body} }`, setUp));
    expect(error).toMatchObject({ message: containing(name), line: expect.any(Number) });
  });

  it("draws no warning for a name that the Reader script or the open action declares", async () => {
    const body = `template.content.createPDFAction("open").function = function () { function greet() {} };
      template.content.createPDFAction("a").function = function () { greet(); helper(); nobody(); };`;
    const pages = [{ page: "P", children: [{ flow: "body", tags: { body } }] }];
    const { diagnostics } = await loadTemplate(
      (await project({ reader: "function helper() {}", pages })).path,
    );
    expect(diagnostics.map(({ message }) => message)).toEqual(["nobody is not defined."]);
  });

  it("is linted", async () => {
    const { diagnostics } = await tryFlow(
      onButton("JAVASCRIPT", 'function: function () { this.getField("missing").value = app.alrt(1); }'),
    );
    expect(diagnostics.map(({ code }) => code).sort()).toEqual(["unknown-field", "unknown-member"]);
  });
});

describe("bookmarks and links", () => {
  const MEDIA = { "clip.mp4": "a film", "part.u3d": "U3D\0model", "note.wav": "a sound" };
  const media = (
    file,
    rest = "",
  ) => `formatting.addMedia(content.importRaster("m", "${file}"), fFormatting.PLACE_BLOCK,
    fFormatting.SCALE_ABSOLUTE, "100mm", fFormatting.SCALE_ABSOLUTE, "60mm", fFormatting.BESTFIT_NONE, fFormatting.BESTFIT_NONE, false, "shown"${rest});`;
  const withMedia = (script, options = {}) => flow(script, "", { files: MEDIA, ...options });

  it("covers just the bracketed text, in the colour given", async () => {
    const { pdf, links } = await flow(
      {
        a: 'formatting.write("\\n"); link("site", "LOCAL", "*https://example.com/"); formatting.write("\\n");',
      },
      "before<a/>after",
    );
    const site = (await piecesOf(pdf))[1];
    expect(links).toMatchObject([{ A: { URI: "https://example.com/" } }]);
    expect([links[0].Rect[0], links[0].Rect[2]]).toEqual([
      expect.closeTo(site.x, 1),
      expect.closeTo(site.x + site.width, 1),
    ]);
    expect((await colorsOf(pdf)).slice(-2)).toEqual(["#0000ff", "#000000"]);
  });

  it("jumps forward to where a bookmark is put", async () => {
    const tags = {
      ref: 'formatting.bookmarkLinkStart("end");',
      "/ref": "formatting.bookmarkLinkEnd();",
      p: 'formatting.write("\\n");',
      end: 'formatting.addBookmark("end");',
    };
    const { pdf, links, catalog } = await flow(
      tags,
      `<ref>See</ref>${"<p>x</p>".repeat(60)}<p/><end>The end</end>`,
    );
    const [name, [page, , , top]] = catalog.Names.Dests.Names;
    const { y } = (await piecesOf(pdf)).at(-1);
    expect([links[0].A.D, name, page]).toEqual(["end", "end", "page 2"]);
    expect(top - y).toBeGreaterThan(10);
    expect(top - y).toBeLessThan(40);
  });

  it.each([
    [
      'link("a", "PDF_JAVASCRIPT", "{app.alert(this.info.Title);}")',
      { S: "/JavaScript", JS: expect.stringMatching(/^app\.alert/) },
    ],
    [
      'link("a", "PDF_ACTION", action("URI", { itemName: "https://example.com/" }).name)',
      { S: "/URI", URI: "https://example.com/" },
    ],
    ['link("a", "REMOTE", "other.pdf", "far")', { S: "/GoToR", D: "far" }],
    [`${media("part.u3d")} link("a", "PDF_3DVIEW", "shown", "Front")`, { S: "/GoTo3DView", V: "Front" }],
    [
      `${media("clip.mp4")} link("a", "PDF_MEDIA", "shown", "play()")`,
      { S: "/Rendition", OP: 4, R: { N: "shown" } },
    ],
  ])("writes the action of bookmark %#", async (script, entries) => {
    expect((await withMedia(script)).links).toMatchObject([{ A: entries }]);
  });

  it("embeds a video with its poster, and warns of a Flash player", async () => {
    const script = media(
      "clip.mp4",
      ', "autoPlay=true", "VPlayer.swf", content.importRaster("poster", "red.png", fRaster.FT_AUTO, false)',
    );
    const { annotations, diagnostics } = await withMedia(script, { warnings: ["flash-player"] });
    expect(annotations).toMatchObject([
      {
        Subtype: "/Screen",
        NM: "shown",
        size: [100, 60],
        AP: { N: {} },
        A: { R: { C: { CT: "video/mp4" } } },
      },
    ]);
    expect(diagnostics).toMatchObject([
      { severity: "warning", message: containing("no longer run"), line: expect.any(Number) },
    ]);
  });

  it("embeds a sound and a model", async () => {
    expect((await withMedia(media("note.wav"))).annotations[0].A.R.C.CT).toBe("audio/wav");
    expect((await withMedia(media("part.u3d"))).annotations).toMatchObject([
      { Subtype: "/3D", "3DD": { Subtype: "/U3D" } },
    ]);
  });

  it("lists in a model the views that links name", async () => {
    const script = `${media("part.u3d")} link("a", "PDF_3DVIEW", "shown", "Front"); link("b", "PDF_3DVIEW", "shown", "next");`;
    const { annotations, links } = await withMedia(script);
    const model = annotations.find(({ Subtype }) => Subtype === "/3D");
    expect(model["3DD"].VA).toMatchObject([{ IN: "Front", MS: "/U3D", U3DPath: "Front" }]);
    expect(links.map(({ A }) => A.V)).toEqual(["Front", "/N"]);
  });

  it("lists an asset as one line, and attaches it", async () => {
    const script = `content.createPDFMediaAssets("list").assets["skin.png"] = "red.png"; console.log(content.streams.list.text.trim());`;
    const { logged, catalog } = await flow(script);
    expect([logged, catalog.Names.EmbeddedFiles.Names[0]]).toEqual([["skin.png=red.png"], "skin.png"]);
  });

  it.each(
    [
      ['content.createPDFMediaAssets("list").assets.a = "none.png"', "file-not-found"],
      ['content.createPDFMediaAssets("list").assets = { a: "t.form.yaml" }', "file-forbidden"],
      ['formatting.bookmarkLinkStart("none")', "unknown-tag"],
      ["formatting.bookmarkLinkEnd()", "no-link"],
      ['link("a", "PDF_ACTION", "none")', "unknown-tag"],
      [`${media("clip.mp4")} link("a", "PDF_3DVIEW", "shown", "Front")`, "unknown-target"],
      [`${media("clip.mp4")} link("a", "PDF_MEDIA", "shown", "dance()")`, "unsupported-media-command"],
      [`${media("clip.mp4")} ${media("note.wav")}`, "duplicate-media"],
      [media("red.png"), "unsupported-media"],
    ].map((row) => row.toReversed()),
  )("refuses with %s", async (code, script) => {
    expect((await refusal(script, "", { files: MEDIA })).code).toBe(code);
  });
});

describe("tags", () => {
  it("shows a new action as a stream with no code", async () => {
    const script =
      'if (!content.getPDFAction("a")) content.createPDFAction("a"); return content.streams.a.text;';
    expect(await valueOf(script)).toBe("type javascript\nstate 0\nfunction {}\n");
  });

  it("reads back the streams that it writes", async () => {
    const script = `var a = action("JAVASCRIPT", { function: function () { if (event.value) { app.beep(0); } } });
      item("LISTBOX", "one", { itemTextList: ["x", "y"], currentValue: 1, tooltip: "two\\nlines", borderColor: "red", lineWidth: "2pt", actionBlur: a, display: 3 });
      item("LISTBOX", "two"); content.createPDFAction("b");
      content.streams.two.text = content.streams.one.text;
      content.streams.b.write(content.streams[a.name].text);
      return [content.streams.one.text, content.streams.two.text, content.getPDFFormItem("two").tooltip, content.streams.b.text];`;
    const [one, two, tooltip, action] = await valueOf(script);
    expect([two, tooltip]).toEqual([one, "two\nlines"]);
    expect(one).toContain('itemtextlist "x","y"\n');
    expect(action).toMatch(/^type javascript\nstate 0\nfunction \{[^]*app\.beep\(0\);\s*\}\s*\}\n$/);
  });

  it("copies, lists and deletes tags", async () => {
    const script = `item("TEXTFIELD", "a", { maxChar: 3 }); content.createStream("s", fTag.TYPE_TEXT);
      content.copyTag("a", "b").maxChar++;
      var seen = [content.tags.map((tag) => tag.name), content.pdfFormItems.a.maxChar, content.tags.b.maxChar];
      return seen.concat(content.deleteTag("a"), content.deleteTag("a"), content.getPDFFormItem("a"));`;
    expect(await valueOf(script)).toEqual([["s", "a", "b"], 3, 4, true, false, null]);
  });

  it("calls function tags and runs script tags", async () => {
    const tags = {
      add: "return arguments[0] + arguments[1];",
      body: `content.createTag("made", fTag.TYPE_FUNCTION).write("console.log('made', arguments[0].attributes.n);");
        content.createTag("setUp", fTag.TYPE_JAVASCRIPT).write("var shared = 7;");
        content.runStream("setUp");
        console.log(content.functions.add(shared, 1), typeof content.functions.none);`,
    };
    const { logged } = await flow(tags, '<made n="1"/>', {
      merge: { dataMerged: "console.log(content.functions.add(1, 2));" },
    });
    expect(logged).toEqual(["3", "8 undefined", "made 1"]);
  });

  it("makes a writable DOM stream of a fresh document", async () => {
    const script = `var stream = content.createStream("tree", fTag.TYPE_XML_TREE);
      stream.xmlDocument = application.domImplementation.createDocument(null, "article", null);
      var root = content.streams.tree.xmlDocument.documentElement;
      root.appendChild(root.ownerDocument.createElement("p"));
      return [root.nodeName, formatting.evaluateXPath("tree#count(/article/p)")];`;
    expect(await valueOf(script)).toEqual(["article", 1]);
  });
});
