import { afterAll, describe, expect, test } from "vitest";
import { openBuiltins } from "./support.js";

const { run, fire, close } = await openBuiltins();
afterAll(close);

/** The text that is left after each key has been offered in turn, and the outcome of committing it. */
function type(script, keys) {
  let value = "";
  for (const change of keys) if (fire(script, { value, change }).rc) value += change;
  return { typed: value, ...fire(script, { value, willCommit: true }) };
}

describe("Format", () => {
  test.each([
    ['AFNumber_Format(2, 0, 0, 0, "$", true)', "-1234.5", "-$1,234.50"],
    ['AFNumber_Format(2, 2, 2, 0, " €", false)', -1234.5, "(1.234,50 €)"],
    ["AFNumber_Format(2, 0)", "1,5", "1.50"],
    ["AFNumber_Format(2, 0)", "", ""],
    ["AFNumber_Format(2, 0)", "abc", ""],
    ["AFNumber_Format(2, 0)", "Infinity", ""],
    ["AFNumber_Format(2, 0)", "NaN", ""],
    ["AFPercent_Format(1, 0)", "0.125", "12.5%"],
    ["AFPercent_Format(0, 0, true)", "0.5", "%50"],
    ["AFPercent_Format(2, 0)", "", ""],
    ["AFDate_Format(11)", "3/14/24", "March 14, 2024"],
    ['AFDate_Format("mm/dd/yyyy")', "3/4/24", "03/04/2024"],
    ['AFDate_FormatEx("dd")', "16", "16"],
    ['AFDate_FormatEx("dd.mm.yyyy")', "1.9.2022", "01.09.2022"],
    ['AFDate_FormatEx("dd.mm.yyyy")', "later", "later"],
    ["AFTime_Format(3)", "14:05", "2:05:00 pm"],
    ["AFSpecial_Format(0)", "02134", "02134"],
    ["AFSpecial_Format(1)", "021341234", "02134-1234"],
    ["AFSpecial_Format(2)", "", ""],
    ["AFSpecial_Format(3)", 987654321, "987-65-4321"],
  ])("%s of %j is %j", (script, value, text) => {
    expect(fire(script, { value })).toMatchObject({ value: text, alerts: [] });
  });

  test("only the red styles touch the text's colour, and they put it back", () => {
    const colorOf = (negStyle, value) => fire(`AFNumber_Format(0, 0, ${negStyle})`, { value }).textColor;
    expect([colorOf(1, -1), colorOf(3, 1), colorOf(2, -1)]).toEqual([["RGB", 1, 0, 0], ["G", 0], undefined]);
  });

  test.each([
    ["AFSpecial_Format(4)", "AFSpecial_Format needs 0, 1, 2 or 3, not 4."],
    ["AFDate_Format(14)", "AFDate_Format needs a picture or a number from 0 to 13, not 14."],
    ["AFDate_FormatEx()", "not nothing"],
    ['AFSimple("ADD", 1, 2)', 'AFSimple needs SUM, PRD, AVG, MIN or MAX, not "ADD".'],
  ])("%s is an error", (script, message) => {
    expect(() => fire(script, {})).toThrow(message);
  });
});

describe("Keystroke", () => {
  test.each([
    ["AFNumber_Keystroke(2, 0)", "-$1,234.5.0x", "-1234.50", "-1234.50"],
    ["AFNumber_Keystroke(2, 2)", "1.234,50", "1234,50", "1234.50"],
    ["AFPercent_Keystroke(2, 0)", "12.5%", "12.5", "12.5"],
    ["AFSpecial_Keystroke(0)", "0213-45x", "02134", "02134"],
    ["AFSpecial_Keystroke(2)", "(202) 555-0143", "(202) 555-0143", "(202) 555-0143"],
    ["AFSpecial_Keystroke(2)", "202-555-0143", "202-555-0143", "202-555-0143"],
    ["AFSpecial_Keystroke(3)", "9876543210", "987654321", "987654321"],
    ['AFSpecial_KeystrokeEx("AA-99")', "1ab-c12", "ab-12", "ab-12"],
    ['AFSpecial_KeystrokeEx("AA-99")', "ab12", "ab12", "ab12"],
    ['AFDate_KeystrokeEx("mm/dd/yyyy")', "March 1 2024", "March 1 2024", "March 1 2024"],
    ['AFDate_KeystrokeEx("mm/dd/yyyy")', "", "", ""],
  ])("%s takes %j", (script, keys, typed, value) => {
    expect(type(script, keys)).toMatchObject({ typed, value, rc: true, alerts: [] });
  });

  test.each([
    ["AFNumber_Keystroke(2, 0)", "-", "The value entered does not match the format of the field [ f ]"],
    ["AFSpecial_Keystroke(3)", "987", "does not match the format"],
    ['AFSpecial_KeystrokeEx("999")', "98", '[ f ] = "999"'],
    ["AFDate_Keystroke(2)", "2/30/24", "Field [ f ] should match format mm/dd/yy"],
    ["AFTime_Keystroke(0)", "25:00", "should match format HH:MM"],
  ])("%s refuses %j at commit", (script, keys, message) => {
    expect(type(script, keys)).toMatchObject({ rc: false, alerts: [expect.stringContaining(message)] });
  });

  test("a bad value can always be deleted from", () => {
    const edit = { value: "n/a", selStart: 2, selEnd: 3 };
    expect([fire("AFNumber_Keystroke(0, 0)", edit).rc, fire("AFSpecial_Keystroke(0)", edit).rc]).toEqual([
      true,
      true,
    ]);
  });

  test("AFMergeChange replaces the selection", () => {
    const edit = { value: 12345, change: "x", selStart: 1, selEnd: 3 };
    expect(fire("event.value = AFMergeChange(event)", edit).value).toBe("1x45");
  });
});

test.each([
  ["true, 1, true, 5", "5", []],
  ["true, 1, true, 5", "", []],
  [
    "true, 1, true, 5",
    "5.1",
    ["Invalid value: must be greater than or equal to 1 and less than or equal to 5."],
  ],
  ["true, 0, false, 0", "-1", ["Invalid value: must be greater than or equal to 0."]],
  ["false, 0, true, 2.5", "3", ["Invalid value: must be less than or equal to 2.5."]],
])("AFRange_Validate(%s) of %j", (args, value, alerts) => {
  expect(fire(`AFRange_Validate(${args})`, { value })).toMatchObject({ alerts, rc: alerts.length === 0 });
});

test.each([
  ['AFSimple("AVG", "1,5", 2.5)', 2],
  ['AFMakeNumber("")', null],
  ['AFExtractNums(".5 to 12-034")', ["0", "5", "12", "034"]],
  ['AFExtractNums("none")', null],
  ['AFMakeArrayFromList("a, b,c d")', ["a", "b", "c d"]],
  ['AFParseDateEx("1.9.22", "dd.mm.yy").toISOString()', "2022-09-01T04:00:00.000Z"],
  ['AFExactMatch(/^\\d+$/, "12")', true],
  ['AFExactMatch(/\\d/, "12")', 0],
  ['AFExactMatch([/x/, /\\d+/g], "12")', 2],
  ['AFExactMatch(RE_PHONE_COMMIT, "(202) 555-0143")', 3],
  ['["a.b@c.example", "a@b@c", "a b@c", "a@-c", ""].map(eMailValidate)', [true, false, false, false, false]],
])("%s is %j", (source, result) => {
  expect(run(source)).toEqual(result);
});
