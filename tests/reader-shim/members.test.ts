// Holds the shim to the member table, which the linter, the type declarations and the docs also read.
import { describe, expect, test } from "vitest";
import { ACROBAT_OBJECT_NAMES, acrobatGlobal, acrobatObject } from "../../src/model/index.js";
import { formPdf, stream, textField } from "../support/pdf-syntax.js";
import { open } from "./forms.js";

const FORM = formPdf(
  { 10: textField("a"), 20: "<</Type /OCG /Name (L)>>", 21: stream("x") },
  {
    catalog:
      "/OCProperties <</OCGs [20 0 R] /D <<>>>> /Names <</EmbeddedFiles <</Names [(d) <</EF <</F 21 0 R>>>>]>> /Pages <</Names [(t) 3 0 R]>>>>",
  },
);

/** How a script comes by one, where it is not a global. */
const INSTANCES = {
  Doc: "this",
  Field: 'getField("a")',
  OCG: "getOCGs()[0]",
  Dialog: "(app.execDialog({ description: {}, initialize: function (given) { dialog = given; } }), dialog)",
  Bookmark: "bookmarkRoot",
  Template: "templates[0]",
  Data: "dataObjects[0]",
  ReadStream: 'util.streamFromString("")',
  Thermometer: "app.thermometer",
  FullScreen: "app.fs",
  HTTP: "Net.HTTP",
};

/** What using a member comes to: "works", "missing", "not modelled" or "not allowed". Other errors are about its arguments. */
function outcome(form, { owner, name, kind }, use = kind === "method" ? "call" : "get") {
  form.reopen();
  const code = { call: `it.${name}()`, get: `it.${name}`, set: `it.${name} = 1` }[use];
  try {
    const isThere = form.evaluate(`var it = ${INSTANCES[owner] ?? owner}; "${name}" in it`);
    if (isThere) form.evaluate(`var it = ${INSTANCES[owner] ?? owner}; void (${code})`);
    return isThere ? "works" : "missing";
  } catch ({ code, message }) {
    if (code === "not-modelled") return message.includes(name) ? "not modelled" : "fails without its name";
    return message.startsWith("NotAllowedError")
      ? "not allowed"
      : message.includes("is read-only")
        ? "read-only"
        : "works";
  }
}

const membersOf = (owner) => [...acrobatObject(owner).members.values()];
const byName = (members, value) => Object.fromEntries(members.map((member) => [member.name, value(member)]));

describe.each(["acrobat", "reader"])("in %s", (viewer) => {
  test.each(ACROBAT_OBJECT_NAMES)("every member of %s does what the table says", async (owner) => {
    const form = await open(FORM, { viewer });
    const expected = ({ privilege, limits, modelled }) =>
      privilege?.when === "always" || limits[viewer]?.level === "missing"
        ? "not allowed"
        : modelled
          ? "works"
          : "not modelled";
    expect(byName(membersOf(owner), (member) => outcome(form, member))).toEqual(
      byName(membersOf(owner), expected),
    );
  });
});

test.each(["Doc", "Field", "app", "OCG"])(
  "the properties of %s can be set if the table says so",
  async (owner) => {
    const form = await open(FORM);
    const properties = membersOf(owner).filter(
      ({ kind, modelled, privilege }) => kind === "property" && modelled && privilege?.when !== "always",
    );
    const expected = ({ readOnly, privilege }) =>
      privilege?.when === "write" ? "not allowed" : readOnly ? "read-only" : "works";
    expect(byName(properties, (member) => outcome(form, member, "set"))).toEqual(
      byName(properties, expected),
    );
  },
);

test("the shim has no member that the table lacks", async () => {
  const form = await open(FORM);
  for (const owner of ACROBAT_OBJECT_NAMES.filter((name) => acrobatObject(name).isComplete)) {
    const names = form.evaluate(
      `var names = []; for (var name in ${INSTANCES[owner] ?? owner}) names.push(name); names`,
    );
    expect(
      names.filter((name) => !acrobatObject(owner).members.has(name)),
      owner,
    ).toEqual([]);
  }
  form.reopen();
  const ofTheEngine = (name) =>
    name in globalThis || ["InternalError", "Iterator", "Float16Array"].includes(name);
  const globals = form.evaluate("Object.getOwnPropertyNames(this)");
  expect(globals.filter((name) => !acrobatGlobal(name) && !ofTheEngine(name))).toEqual([]);
});

test("a script can catch a refusal by its name, but a member that is not modelled fails the step even so", async () => {
  const form = await open(FORM);
  expect(form.evaluate("try { app.trustedFunction(function () {}); } catch (error) { error.name; }")).toBe(
    "NotAllowedError",
  );
  expect(() => form.evaluate("try { getPageNumWords(0); } catch (error) {}")).toThrow("Doc.getPageNumWords");
});
