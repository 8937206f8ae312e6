import { describe, expect, it, onTestFinished } from "vitest";
import { openForm } from "../../../../src/entries/reader.js";
import { openInPdfjs } from "../../../support/pdfjs-viewer.js";
import { flow } from "./support.js";

async function opened(script, options = {}) {
  const form = await openForm((await flow(script, "", { top: { title: "Survey" }, ...options })).pdf);
  onTestFinished(() => form.close());
  return form;
}

const button = (type, properties) =>
  `place("PUSHBUTTON", "b", { actionActivate: action("${type}", { ${properties} }) });`;

async function clicked(type, properties, setUp = "") {
  const form = await opened(`${setUp}; ${button(type, properties)}`);
  form.field("b").click();
  return form;
}

const messagesOf = ({ alerts }) => alerts.map(({ message }) => message);

const TWO_GROUPS = `place("TEXTFIELD", "a", { pdfName: "g.a", currentValue: "typed", defaultValue: "default" });
  place("TEXTFIELD", "z", { currentValue: "other", defaultValue: "" })`;

describe("form items", () => {
  const radios = (extra = "") =>
    `"SMLX".split("").forEach((name) => place("RADIOBUTTON", name, { pdfName: "size." + name, currentValue: "Off", ${extra} }));`;

  it("lets one radio of a group be on", async () => {
    const size = (await opened(radios())).field("size");
    expect(size.value).toBe("Off");
    size.select("M");
    size.select("X");
    expect(size.value).toBe("X");
  });

  it("ticks a check box, and chooses from a combo box and a list", async () => {
    const form = await opened(`place("CHECKBOX", "agree", { buttonStyle: fPDFFormCheckbox.STYLE_CROSS });
      place("COMBOBOX", "day", { itemTextList: '"Mon"," Tue"' });
      place("LISTBOX", "month", { itemTextList: '"Jan","Feb"', itemNameList: '"1","2"' });`);
    form.field("agree").check();
    form.field("day").select(" Tue");
    form.field("month").select("Feb");
    expect(form.values).toEqual({ agree: "Yes", day: " Tue", month: "2" });
  });

  it("masks a password, and stops at its cap", async () => {
    const field = (await opened('place("TEXTFIELD", "pin", { password: true, maxChar: 10 });')).field("pin");
    field.type("0123456789abc");
    expect([field.value, field.text]).toEqual(["0123456789", "**********"]);
  });

  it("runs a text field's scripts as it is typed in", async () => {
    const form = await opened(`var js = (code) => action("JAVASCRIPT", { function: code });
      place("TEXTFIELD", "n", {
        actionKeystroke: js(function () { if (!event.willCommit) event.rc = /^\\d*$/.test(event.change); }),
        actionValidate: js(function () { event.rc = event.value < 100; }),
        actionFormat: js(function () { if (event.value) event.value += " kg"; }),
      });
      place("TEXTFIELD", "twice", { readonly: true, actionCalculate: js(() => { event.value = this.getField("n").value * 2; }) });`);
    form.field("n").type("4x2");
    form.field("n").type("500");
    expect([form.field("n").text, form.field("twice").value]).toEqual(["42 kg", "84"]);
  });
});

describe("actions", () => {
  it("alerts the title", async () => {
    expect(
      messagesOf(await clicked("JAVASCRIPT", "function: function () { app.alert(this.info.Title); }")),
    ).toEqual(["Survey"]);
  });

  it("shows a layer, with the item on it", async () => {
    const form = await opened(`content.createPDFLayer("Notes").visible = false;
      place("TEXTFIELD", "note", { pdfLayer: "Notes" }); ${button("LAYER", 'itemName: "Notes", state: 1')}`);
    expect(form.field("note").visible).toBe(false);
    form.field("b").click();
    expect([form.layers, form.field("note").visible]).toEqual([{ Notes: true }, true]);
  });

  it("hides a form item", async () => {
    const form = await clicked("FORMITEM", 'itemName: "g.a", state: 0', TWO_GROUPS);
    expect([form.field("g.a").visible, form.field("z").visible]).toEqual([false, true]);
  });

  it("resets a group", async () => {
    expect((await clicked("RESETFORM", 'itemName: "g"', TWO_GROUPS)).values).toEqual({
      "g.a": "default",
      z: "other",
    });
  });

  it("submits a group by mail", async () => {
    const { submissions } = await clicked(
      "SUBMITFORM",
      'itemName: "g", arguments: "mailto:forms@example.com"',
      TWO_GROUPS,
    );
    expect(submissions.map(({ url, fields }) => [url, fields])).toEqual([
      ["mailto:forms@example.com", { "g.a": "typed" }],
    ]);
  });

  it("goes to a bookmark", async () => {
    const form = await opened(
      `${button("GOTO", 'itemName: "end"')} formatting.write("\\n".repeat(60)); content.createBookmark("end"); formatting.write("End");`,
    );
    const first = form.page;
    form.field("b").click();
    expect(form.page).toBe(first + 1);
  });

  it.each([
    ["MENU", 'itemName: "Print"', /print/i],
    ["GOTO", 'itemName: "far", arguments: "other.pdf", state: 1', /other\.pdf.*far/],
    ["URI", 'itemName: "https://example.com/"', /example\.com/],
  ])("leaves the document for %s with %s", async (type, properties, call) => {
    expect((await clicked(type, properties)).calls.map((each) => JSON.stringify(each))).toEqual([
      expect.stringMatching(call),
    ]);
  });

  it("calls a function that the open action declared, here and in pdf.js", async () => {
    const script = `template.pdfPrinter.actionDocumentOpen = action("DOCUMENTOPEN", { function: function () {
        const greeting = "Hello";
        function greet(who) { app.alert(\`\${greeting}, \${who}\`); }
      } });
      ${button("JAVASCRIPT", 'function: function () { greet("you"); }')}`;
    const form = await opened(script);
    form.field("b").click();
    const viewer = await openInPdfjs((await flow(script)).pdf);
    viewer.click("b");
    viewer.close();
    expect([messagesOf(form), viewer.alerts]).toEqual([["Hello, you"], ["Hello, you"]]);
  });
});

describe("links", () => {
  const media = (file) =>
    `formatting.addMedia(content.importRaster("shown", "${file}"), 1, 0, "40mm", 0, "30mm");`;
  const files = { "clip.mp4": "a film", "part.u3d": "U3D\0model" };

  it("alerts the title", async () => {
    const form = await opened('link("a", "PDF_JAVASCRIPT", "{app.alert(this.info.Title);}");');
    form.clickLink(0);
    expect(messagesOf(form)).toEqual(["Survey"]);
  });

  it.each([
    [
      "an address",
      'link("a", "PDF_ACTION", action("URI", { itemName: "https://example.com/" }).name);',
      /example\.com/,
    ],
    ["a 3D view", `${media("part.u3d")} link("a", "PDF_3DVIEW", "shown", "Front");`, /Front/],
    ["a video", `${media("clip.mp4")} link("a", "PDF_MEDIA", "shown", "play()");`, /play/],
  ])("opens %s", async (_, script, call) => {
    const form = await opened(script, { files });
    form.clickLink(0);
    expect(form.calls.map((each) => JSON.stringify(each))).toEqual([expect.stringMatching(call)]);
  });
});
