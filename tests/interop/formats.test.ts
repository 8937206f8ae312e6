import fc from "fast-check";
import { expect, test } from "vitest";
import { acrobatObject, formatDate } from "../../src/model/index.js";
import { docTable } from "../support/doc-tables.js";
import { askChromium, askFillwright, askPdfjs, type Probe } from "./format-engines.js";

const ENGINES = { Fillwright: askFillwright, Chrome: askChromium, Firefox: askPdfjs };

/** Each probe with what the named engines answer. */
async function answers(probes: Probe[], engines = Object.keys(ENGINES)) {
  const columns = [];
  for (const engine of engines) columns.push(await ENGINES[engine](probes));
  return probes.map((probe, index) => [probe, ...columns.map((column) => column[index])]);
}

const disagreements = (rows) =>
  rows.filter(([, ours, ...theirs]) => ours === "throws" || theirs.some((each) => each !== ours));

test("the differences that docs/formats.md lists are the real ones", async () => {
  const formats = docTable("formats.md", ["Script", "Value", "Fillwright", "Chrome"]).map(
    ([script, value, ...results]) => [{ script, event: { value } }, ...results.slice(0, -1)],
  );
  const calls = docTable("formats.md", ["Script", "Fillwright"]).map(([script, ...results]) => [
    { script },
    ...results.slice(0, -1),
  ]);
  const listed = [...formats, ...calls];
  expect(await answers(listed.map(([probe]) => probe))).toEqual(listed);

  const commits = docTable("formats.md", ["Script", "Value", "Fillwright", "Firefox"]).map(
    ([script, value, ...results]) => [
      { script, event: { value, willCommit: true } },
      ...results.slice(0, -1),
    ],
  );
  expect(
    await answers(
      commits.map(([probe]) => probe),
      ["Fillwright", "Firefox"],
    ),
  ).toEqual(commits);
});

const sample = (count, ...parts) => fc.sample(fc.tuple(...parts), { seed: 1, numRuns: count });
const upTo = (max) => fc.integer({ min: 0, max });
const digits = (length) =>
  fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: length, maxLength: length });
const moments = fc.date({ min: new Date("2000-01-01"), max: new Date("2037-12-31"), noInvalidDate: true });

// The engines round an exact half in three ways, which the docs list.
const amounts = fc.integer({ min: -1e9, max: 1e9 }).map((units) => `${units}.${Math.abs(units) % 1000}7`);

const PICTURES = [
  "m/d/yy",
  "mm/dd/yyyy",
  "dd.mm.yyyy",
  "yyyy-mm-dd",
  "d-mmm-yy",
  "mmmm d, yyyy",
  "mmddyyyy",
  "mm/yy",
  "m/d/yy HH:MM",
  "HH:MM:ss",
];
const SPECIAL_LENGTHS = [5, 9, 10, 9];

test("ordinary values are formatted as both viewers format them", async () => {
  const format = (script, value) => ({ script, event: { value } });
  const probes = [
    ...sample(300, amounts, upTo(3), upTo(3), upTo(3), fc.constantFrom("", "$", " kr"), fc.boolean()).map(
      ([value, nDec, sepStyle, negStyle, currency, first]) =>
        format(`AFNumber_Format(${nDec}, ${sepStyle}, ${negStyle}, 0, "${currency}", ${first})`, value),
    ),
    ...sample(100, upTo(99999), upTo(2), upTo(3)).map(([units, nDec, sepStyle]) =>
      format(`AFPercent_Format(${nDec}, ${sepStyle})`, `1.${units}7`),
    ),
    ...sample(200, moments, fc.constantFrom(...PICTURES)).map(([date, picture]) =>
      format(`AFDate_FormatEx("${picture}")`, formatDate(date, picture)),
    ),
    ...sample(60, upTo(3), digits(10)).map(([kind, bare]) =>
      format(`AFSpecial_Format(${kind})`, bare.slice(0, SPECIAL_LENGTHS[kind])),
    ),
    ...sample(100, moments, fc.constantFrom(...PICTURES, "dddd hh:MM")).map(([date, picture]) => ({
      script: `util.printd("${picture}", new Date(${formatDate(date, "yyyy, m - 1, d, 13, M, s")}))`,
    })),
    ...sample(
      60,
      fc.integer({ min: -999, max: 999 }),
      fc.constantFrom("%d", "%+d", "%05d", "%.2f", "%s"),
    ).map(([number, pattern]) => ({ script: `util.printf("${pattern}", ${number})` })),
  ];
  expect(disagreements(await answers(probes))).toEqual([]);
});

test("keys are taken and refused as pdf.js takes and refuses them", async () => {
  const scripts = fc.constantFrom(
    "AFNumber_Keystroke(2, 0)",
    "AFNumber_Keystroke(2, 2)",
    "AFSpecial_Keystroke(0)",
    "AFSpecial_Keystroke(3)",
    'AFSpecial_KeystrokeEx("99AO")',
  );
  const probes = sample(
    600,
    scripts,
    upTo(10).chain(digits),
    fc.constantFrom(..."07ax$+,"),
    fc.boolean(),
  ).map(([script, value, change, willCommit]) => ({
    script,
    event: { value, change, willCommit, selStart: value.length, selEnd: value.length },
  }));
  expect(disagreements(await answers(probes, ["Fillwright", "Firefox"]))).toEqual([]);
});

test.each([
  ["Chrome", "chrome", { Field: 'getField("f")' }],
  ["Firefox", "firefox", {}],
])("%s has every member that the table does not call missing", async (engine, viewer, more) => {
  const objects = { globalThis: "this", Doc: "this", app: "app", util: "util", color: "color", ...more };
  const probes = Object.entries(objects).flatMap(([owner, object]) =>
    [...acrobatObject(owner).members.values()]
      .filter(({ limits }) => limits[viewer]?.level !== "missing")
      .map(({ name }) => ({ script: `"${name}" in ${object}` })),
  );
  expect(
    (await answers(probes, [engine]))
      .filter(([, isThere]) => isThere !== "true")
      .map(([{ script }]) => script),
  ).toEqual([]);
});
