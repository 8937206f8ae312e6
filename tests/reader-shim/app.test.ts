import { describe, expect, test } from "vitest";
import { open, run } from "./forms.js";

describe("dialogs", () => {
  const ASK = 'app.alert("Sure?", 2, 3)';

  test("an alert is recorded, with arguments in order or by name", async () => {
    const form = await open(["a"]);
    form.evaluate('app.alert(12); app.alert({ cMsg: "b", cTitle: "T", nIcon: 3 })');
    expect(form.alerts).toEqual([
      { message: "12", icon: 0, type: 0 },
      { message: "b", icon: 3, type: 0, title: "T" },
    ]);
  });

  test.each([
    [undefined, [4, 4]],
    ["no", [3, 3]],
    [["cancel"], [2, 4]],
    [({ message }) => (message === "Sure?" ? 3 : 4), [3, 3]],
  ])("the answer %s gives %j, and plain alerts use none up", async (alert, results) => {
    expect(await run(`app.alert("Hello"); [${ASK}, ${ASK}]`, ["a"], { answers: { alert } })).toEqual(results);
  });

  test("answer() comes first, and reopen() brings a list of answers back", async () => {
    const form = await open(["a"], { answers: { response: ["listed"] } });
    const ask = () => form.evaluate('app.response("Name?", "Title", "suggested")');
    expect([ask(), ask(), form.answer("response", null) && ask()]).toEqual(["listed", "suggested", null]);
    form.reopen();
    expect(ask()).toBe("listed");
  });

  test("an answer that the dialog does not offer is an error, even when errors are collected", async () => {
    const form = await open(["a"], { onError: "collect", answers: { alert: "ok", popUpMenu: "Fruit" } });
    expect(() => form.evaluate(ASK)).toThrow('has no button "ok"');
    expect(() => form.evaluate('app.popUpMenu(["Fruit", "Pear"])')).toThrow('has no item "Fruit"');
  });

  test("menus give the item that was picked, or null", async () => {
    const code =
      '[app.popUpMenu("A", "-", ["Fruit", "Pear"]), app.popUpMenuEx({ cName: "F", oSubMenu: [{ cName: "Pear", cReturn: "p" }] }), app.popUpMenu("A")]';
    expect(await run(code, ["a"], { answers: { popUpMenu: ["Pear", "Pear"] } })).toEqual(["Pear", "p", null]);
  });

  const DIALOG = `var log = [], monitor = {
    description: { name: "Details", elements: [{ type: "view", elements: [
      { type: "edit_text", item_id: "name" }, { type: "popup", item_id: "size" }, { type: "edit_text", item_id: "lock" },
      { type: "radio", item_id: "rad1", group_id: "g" }, { type: "radio", item_id: "rad2", group_id: "g" },
      { type: "button", item_id: "skip" }, { type: "ok_cancel" } ] }] },
    initialize: function (d) { d.load({ name: "x", size: { S: 1, L: -2 }, rad1: true }); d.enable({ lock: false }); },
    name: function (d) { log.push("name"); },
    skip: function (d) { d.end("skip"); },
    validate: function (d) { return d.store().name !== ""; },
    commit: function (d) { log.push(d.store()); },
    destroy: function () { log.push("destroy"); } };
    [app.execDialog(monitor)].concat(log)`;

  test.each([
    [
      { values: { name: "Ada", size: "L", rad2: true } },
      ["ok", "name", { name: "Ada", size: { S: -1, L: 2 }, lock: "", rad1: false, rad2: true }, "destroy"],
    ],
    [{ values: { name: "" } }, ["cancel", "name", "destroy"]],
    [{ press: "cancel" }, ["cancel", "destroy"]],
    [{ press: "skip" }, ["skip", "destroy"]],
  ])("execDialog answered with %j", async (dialog, expected) => {
    expect(await run(DIALOG, ["a"], { answers: { dialog } })).toEqual(expected);
  });

  test.each([
    [{ lock: "x" }, '"lock" is disabled'],
    [{ nane: "x" }, 'Did you mean "name"?'],
    [{ size: "XXL" }, 'has no "XXL"'],
  ])("execDialog cannot be given %j", async (values, message) => {
    await expect(run(DIALOG, ["a"], { answers: { dialog: { values } } })).rejects.toThrow(message);
  });
});

describe("timers", () => {
  test("run in order, each at its own moment on the virtual clock", async () => {
    const form = await open(["a"], { now: 0 });
    form.evaluate(`function say(what) { console.println(what + Date.now()); }
      var tick = app.setInterval("say('tick')", 400); app.setTimeOut("say('once')", 500); app.clearTimeOut(app.setTimeOut("say('never')", 1))`);
    form.advanceTime(399);
    expect(form.console).toEqual([]);
    form.advanceTime(601);
    form.evaluate("app.clearInterval(tick)");
    form.advanceTime(5000);
    expect([form.console, form.evaluate("Date.now()")]).toEqual([["tick400", "once500", "tick800"], 6000]);
  });

  test("one that starts itself again cannot hang the test", async () => {
    const form = await open(["a"], { limits: { timeoutMs: 200 } });
    form.evaluate('function again() { app.setTimeOut("again()", 0); } again()');
    expect(() => form.advanceTime(1e12)).toThrow("time limit of 200 ms");
  });

  test("take code as a string", async () => {
    await expect(run("app.setTimeOut(function () {}, 1)")).rejects.toThrow("as a string");
  });
});

test("calls that would leave the viewer are only recorded", async () => {
  const form = await open(["a"]);
  form.evaluate(
    'app.launchURL("https://example.com", true); mailDoc({ cTo: "a@example.com", cSubject: "Hi" }); app.execMenuItem("SaveAs"); closeDoc()',
  );
  expect(form.calls).toEqual([
    { name: "app.launchURL", url: "https://example.com" },
    { name: "Doc.mailDoc", to: "a@example.com", subject: "Hi" },
    { name: "app.execMenuItem", item: "SaveAs" },
    { name: "Doc.closeDoc" },
  ]);
});

test("the console keeps lines until it is cleared", async () => {
  const form = await open(["a"]);
  form.evaluate("console.println('gone'); console.clear(); console.println([1, 2]); console.println(null)");
  expect(form.console).toEqual(["1,2", "null"]);
  expect(() => form.evaluate("console.log('x')")).toThrow("TypeError");
});

test("the viewer says which it is", async () => {
  const code = "[app.viewerType, app.viewerVersion > 11]";
  expect([await run(code), await run(code, ["a"], { viewer: "reader" })]).toEqual([
    ["Exchange-Pro", true],
    ["Reader", true],
  ]);
});
