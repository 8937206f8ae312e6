import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadTemplate, merge, readData } from "../../../src/entries/merge.js";
import { codesOf, collect, project } from "../../support/merging.js";
import { readPageTexts } from "../../support/pdfjs.js";
import { laidOut, onePage } from "./support.js";

const line = (...names) => ({ layout: "row", children: names.map((field) => ({ field })) });
const items = { pane: "Item", repeat: true, ...line("name", "qty") };

describe("panes", () => {
  test("repeat and nest as the data does", async () => {
    const orders = { pane: "Order", repeat: true, children: [{ field: "id" }, items] };
    const record = {
      Order: [
        { id: "A", Item: [{ name: "nut", qty: 1 }, { name: "bolt" }] },
        { id: "B" },
        { id: "C", Item: { name: "pin", qty: 3 } },
      ],
    };
    const { lines, diagnostics } = await laidOut(onePage([orders]), record);
    expect(lines).toEqual(["A", "nut 1", "bolt", "B", "C", "pin 3"]);
    expect(diagnostics).toEqual([]);
  });

  test("that are optional exist only with data, and mandatory ones always", async () => {
    const pane = (name, optional) => ({
      pane: name,
      optional,
      children: [{ label: `${name}Title`, text: name }, { field: `${name}Value` }],
    });
    const template = onePage([pane("a", true), pane("b", true), pane("c", false)]);
    expect((await laidOut(template, { bValue: "here" })).lines).toEqual(["b", "here", "c"]);
  });

  test("that do not repeat warn of the data that they cannot take", async () => {
    const result = await laidOut(onePage([{ ...items, repeat: false }]), {
      Item: [{ name: "nut" }, { name: "bolt" }],
    });
    expect(result.lines).toEqual(["nut"]);
    expect(result.diagnostics).toMatchObject([
      { severity: "warning", message: expect.stringContaining("Item") },
    ]);
  });

  test("are padded to atLeast", async () => {
    const { values } = await laidOut(
      onePage([{ pane: "R", repeat: true, atLeast: 3, children: [{ field: "a", input: "text" }] }]),
      { R: [{ a: "x" }] },
    );
    expect(values).toEqual({ "P.R[0].a": "x", "P.R[1].a": "", "P.R[2].a": "" });
  });
});

test("XML attributes bind like elements", async () => {
  const xml = '<Document><Item name="nut" qty="2"/><Item qty="5"><name>bolt</name></Item></Document>';
  const { path, folder } = await project(onePage([items]), { files: { "d.xml": xml } });
  const { results } = await collect(merge(await loadTemplate(path), readData(join(folder, "d.xml"))));
  expect(await readPageTexts(results[0].pdf)).toEqual(["nut 2\nbolt 5"]);
});

test("an empty global field copies the nearest one, and an automatic field fills itself", async () => {
  const currency = { field: "currency", global: true };
  const template = onePage([
    currency,
    { pane: "R", repeat: true, layout: "row", children: [{ field: "n" }, currency] },
    { field: "$DocNum" },
  ]);
  const { lines } = await laidOut(template, { currency: "EUR", R: [{ n: 1 }, { n: 2, currency: "USD" }] });
  expect(lines).toEqual(["EUR", "1 EUR", "2 USD", "1"]);
});

test("an item that nothing uses is reported with the nearest name", async () => {
  const { diagnostics } = await laidOut(onePage([{ field: "email" }]), { emial: "a" });
  expect(diagnostics).toMatchObject([{ code: "unbound-data", hint: expect.stringContaining('"email"') }]);
});

test.each([
  [{ Items: [{ qty: 1 }, { qty: 2 }] }, 'Did you mean "Item" for "Items"?'],
  [{ rows: [{ id: 1 }, { id: 2 }] }, "--document-tag rows"],
])("the element that keeps %j from its fields is named", async (record, hint) => {
  const template = onePage([{ field: "id" }, { pane: "Item", repeat: true, children: [{ field: "qty" }] }]);
  const { diagnostics } = await laidOut(template, record);
  expect(diagnostics).toMatchObject([{ code: "unbound-data", hint: expect.stringContaining(hint) }]);
});

describe("references", () => {
  test("to an unknown automatic value are told the usual ones", async () => {
    const { diagnostics } = await laidOut(onePage([{ label: "folio", text: "[!Page]" }]));
    expect(diagnostics[0].hint).toContain("[!PN]");
  });

  test("are not looked for in the markup of a loaded web page", async () => {
    const files = { "body.html": "<!--[if mso]>[name]<![endif]-->" };
    const template = onePage([{ label: "body", text: "[@body.html]" }]);
    expect((await laidOut(template, { name: "Ann" }, { files })).lines).toEqual([
      "<!--[if mso]>Ann<![endif]-->",
    ]);
  });

  const label = (text, rest = []) => onePage([{ label: "l", text }, ...rest]);

  test("give fields as they are shown, data, and automatic values", async () => {
    const template = {
      ...label("[due] [who.name] [!PN]/[!PC] [!Date d MMMM yyyy] [!Cache run] [!profile shop.city] [[x]", [
        {
          field: "due",
          visible: false,
          format: { type: "number", nDec: 2, currency: "$", currencyPrepend: true },
        },
      ]),
      profile: "p.ini",
    };
    const options = {
      now: new Date("2026-03-01T12:00Z"),
      timeZone: "UTC",
      cache: { run: "7" },
      files: { "p.ini": "[shop]\ncity=Oslo" },
    };
    const { lines, diagnostics } = await laidOut(template, { due: 5, who: { name: "Ann" } }, options);
    expect(lines).toEqual(["$5.00 Ann 1/1 1 March 2026 7 Oslo [x]"]);
    expect(diagnostics).toEqual([]);
  });

  test("in a loaded text are filled in, even when RTF formatting splits them", async () => {
    const files = { "a.txt": "Dear [name],", "b.rtf": String.raw`{\rtf1 Bye, [na{\b me}].}` };
    const { lines } = await laidOut(label("[@$$F/a.txt]\n[@b.rtf]"), { name: "Ann" }, { files });
    expect(lines).toEqual(["Dear Ann,", "Bye, Ann."]);
  });

  test("that match nothing fail the document, and send no mail", async () => {
    const mail = { from: "a@example.com", to: "b@example.com" };
    const result = await laidOut({ ...label("Dear [nmae]", [{ field: "name" }]), mail }, { name: "Ann" });
    expect(result).toMatchObject({ ok: false, mail: [] });
    expect(result.diagnostics[0]).toMatchObject({
      code: "unresolved-reference",
      document: 1,
      line: expect.any(Number),
      message: expect.stringContaining("[nmae]"),
    });
  });

  test("that lead back to themselves are an error", async () => {
    expect(codesOf(await laidOut(label("[m]", [{ label: "m", text: "[l]" }])))).toEqual(["reference-cycle"]);
  });

  test("in data stay text, unless the field is rich", async () => {
    const template = onePage([
      { field: "plain" },
      { field: "rich", rich: true },
      { label: "l", text: "[plain]" },
    ]);
    const shown = async (value) =>
      (
        await laidOut(
          template,
          { plain: value, rich: value },
          { files: { "a.rtf": String.raw`{\rtf1 filed}`, "a.txt": "secret" } },
        )
      ).lines;
    const rtf = String.raw`{\rtf1 \b bold}`;
    expect(await shown(rtf)).toEqual([rtf, "bold", rtf]);
    expect(await shown("[@a.rtf]")).toEqual(["[@a.rtf]", "filed", "[@a.rtf]"]);
    expect(await shown("[@a.txt] [!PN]")).toEqual(Array(3).fill("[@a.txt] [!PN]"));
  });

  test("stay text when a script copies data into a label", async () => {
    const template = {
      ...label("", [{ field: "pin", visible: false }]),
      merge: { dataMerged: "l._value = 'Hi ' + _data.Document.name._value;" },
    };
    expect((await laidOut(template, { name: "[pin]", pin: "1234" })).lines).toEqual(["Hi [pin]"]);
  });

  test("reach RTF in a profile, whose backslashes are doubled", async () => {
    const files = { "p.ini": String.raw`terms={\\rtf1 Pay {\\b now}, [name]}` };
    expect(
      (await laidOut({ ...label("[!profile terms]"), profile: "p.ini" }, { name: "Ann" }, { files })).lines,
    ).toEqual(["Pay now, Ann"]);
  });
});
