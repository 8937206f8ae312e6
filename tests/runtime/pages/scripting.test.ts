import { expect, test } from "vitest";
import { evaluate, logOf } from "../../support/merging.js";
import { piecesOnPages } from "../../support/pdfjs.js";
import { laidOut, onePage, rows } from "./support.js";

const list = (pane = {}) => [
  { pane: "R", repeat: true, children: [{ field: "name" }], ...pane },
  { label: "end", text: "end" },
];
const scripted = (dataMerged, children = list()) => onePage(children, {}, { merge: { dataMerged } });

test.each([
  ["[R.length, R[1].name._value, R[1].name._fullName, R[2]._index]", [3, "row1", "P.R[1].name", 2]],
  [
    "[R[0]._nextSibling.name._value, R[0].name._parent._name, R[0]._prevSibling, R[3]]",
    ["row1", "R", null, null],
  ],
  ["[...R].map((row) => row.name._dataSource._value)", ["row0", "row1", "row2"]],
  ["[DOMValue('R[2].name'), DOMValue('R[9].name'), DOM('nothing')]", ["row2", "", null]],
  ["[_fromDOUnits(end._absLeft, 'in', 2), end._fontSize, end._fontColor]", ["0.75in", 10, "#000000"]],
  ["end._height = '1in'; end._fontBold = true; return [end._height, end._fontBold]", [1_000_000, true]],
])("%s", async (expression, expected) => {
  expect(await evaluate(expression, onePage(list()), { R: rows(3) })).toEqual(expected);
});

test("a pane with no instances can be counted and added to", async () => {
  const { lines } = await laidOut(scripted("if (R.length === 0) R.addInstance().name._value = 'none';"));
  expect(lines).toEqual(["none", "end"]);
});

test("instances are added and removed", async () => {
  const { lines } = await laidOut(scripted("R[0].removeInstance(); R.addInstance(1).name._value = 'new';"), {
    R: rows(3),
  });
  expect(lines).toEqual(["row1", "new", "row2", "end"]);
});

test("a walk along the rows misses none, though it removes some", async () => {
  const walk =
    "for (var row = R[0]; row._name == 'R'; row = row._nextSibling) if (row.name._value != 'row2') row.removeInstance();";
  expect((await laidOut(scripted(walk), { R: rows(5) })).lines).toEqual(["row2", "end"]);
});

test("an object that a script found before the data came is the same one after", async () => {
  const children = list({
    children: [{ pane: "note", optional: true, children: [{ field: "text" }] }, { field: "name" }],
  });
  const merge = {
    startDocument: "kept = text;",
    dataMerged:
      "end._value = kept._parent._parent._index + ' ' + kept._value + ' ' + (kept === R[1].note.text);",
  };
  const { lines } = await laidOut(onePage(children, {}, { merge }), {
    R: [{ name: "a" }, { name: "b", note: { text: "hi" } }],
  });
  expect(lines.at(-1)).toBe("1 hi true");
});

test("a pane's script runs for each instance, and hiding one closes its gap", async () => {
  const hidden = await laidOut(
    onePage(list({ merge: { dataMerged: "this._visible = name._value != 'row1';" } })),
    { R: rows(3) },
  );
  const absent = await laidOut(onePage(list()), { R: [{ name: "row0" }, { name: "row2" }] });
  expect(await piecesOnPages(hidden.pdf)).toEqual(await piecesOnPages(absent.pdf));
});

test("after pagination, an object knows its page, and each sheet has its own footer", async () => {
  const paginated = "_logf('%d %d', R[0]._pageNumber, R[19]._pageNumber); P[1].note._value = 'second';";
  const page = { size: [200, 200], margin: 10, footer: [{ label: "note", text: "note" }] };
  const result = await laidOut(onePage(list(), page, { merge: { paginated } }), { R: rows(20) });
  expect(logOf(result)).toEqual(["1 2"]);
  expect(result.pages.map((lines) => lines.at(-1))).toEqual(["note", "second"]);
});

test("a script sets a radio's choice", async () => {
  const buttons = ["a", "b"].map((choice) => ({ field: "Pick", input: "radio", choice }));
  const template = scripted("g._lastChild._choice = 'z'; g._lastChild._value = 'z';", [
    { pane: "p", children: [{ group: "g", children: buttons }] },
  ]);
  expect((await laidOut(template)).values["P.p.g.$DO_Pick"]).toBe("z");
});

test("a misspelt property is an error that suggests the right one", async () => {
  await expect(evaluate("end['_visable'] = false", onePage(list()))).rejects.toThrow(
    /Did you mean "_visible"/,
  );
});
