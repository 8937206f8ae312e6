import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FillwrightError } from "../../../src/model/index.js";
import { formatClock } from "../../../src/runtime/references/date-picture.js";
import { iniValue, parseIni } from "../../../src/runtime/settings/ini.js";
import { readSettings } from "../../../src/runtime/settings/prm.js";
import { tempFolder } from "../../support/folders.js";

const ini = (text, others = {}) =>
  parseIni({ path: "a.ini", text }, (path) =>
    Object.hasOwn(others, path) ? { path, text: others[path] } : undefined,
  );

test("an INI file has sections, comments, quotes, escapes, long texts and includes", () => {
  const text = [
    "; note",
    "top = 1",
    "[Shop]",
    'name = " Ann "',
    "path=C:\\\\a=b",
    "terms=<<END",
    "one",
    " two",
    "END",
    '#include "b.ini"',
    '##include "gone.ini"',
  ];
  const sections = ini(text.join("\n"), { "b.ini": "city=Oslo" });
  expect(sections).toEqual({
    "": { top: "1" },
    Shop: { name: " Ann ", path: "C:\\a=b", terms: "one\n two", city: "Oslo" },
  });
  expect(["TOP", "shop.city", "city", "nothing"].map((key) => iniValue(sections, key))).toEqual([
    "1",
    "Oslo",
    "Oslo",
    undefined,
  ]);
});

test.each([
  ["a=1\nwords", /a.ini:2.*neither/],
  ["a=<<END\nb", /a.ini:1.*END/],
  ['#include "a.ini"', /includes itself/],
])("the INI text %j is refused", (text, message) => {
  expect(() => ini(text, { "a.ini": text })).toThrow(message);
});

test("any INI text gives entries or a diagnostic", () => {
  const piece = fc.constantFrom(
    "[",
    "]",
    "=",
    "\n",
    "<<E",
    "E",
    "\\",
    '"',
    "#include ",
    "a.ini",
    "__proto__",
    "a",
    " ",
    ";",
  );
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 30 }), (text) => {
      try {
        const values = Object.values(ini(text, { "a.ini": text })).flatMap(Object.values);
        return values.every((value) => typeof value === "string");
      } catch (error) {
        return error instanceof FillwrightError;
      }
    }),
    { seed: 3, numRuns: 2000 },
  );
});

test("a date picture prints its letters, and keeps quoted text and any other character", () => {
  const clock = new Date("2026-03-01T15:04:05Z");
  expect(formatClock("EEEE d MMM yy 'at' h:mm a", clock)).toBe("Sunday 1 Mar 26 at 3:04 PM");
  fc.assert(
    fc.property(fc.string(), (picture) => !/undefined|NaN/.test(formatClock(picture, clock))),
    { seed: 3, numRuns: 1000 },
  );
});

test("a .prm file has options, variables, comments and includes", () => {
  const folder = tempFolder({
    "a.prm": '* note\n$X = sub\n-Output "a b.pdf"\n@$X\\b.prm\n@@gone.prm',
    "sub/b.prm": "-flatten=Yes",
  });
  const { settings, variables } = readSettings([join(folder, "a.prm")]);
  expect(settings).toMatchObject([
    { name: "output", value: "a b.pdf", line: 3 },
    { name: "flatten", value: "Yes" },
  ]);
  expect(variables).toEqual({ $X: "sub" });
});
