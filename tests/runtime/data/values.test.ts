import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createField, formatActions, formatDate } from "../../../src/model/index.js";
import { normalizeValue } from "../../../src/runtime/data/index.js";

function normalized(format, text, options = {}) {
  const field = createField({ name: "f", type: "text", actions: formatActions(format) });
  const { value, diagnostic } = normalizeValue(field, text, options);
  return diagnostic ? `${value} ${diagnostic.severity} ${diagnostic.code}` : value;
}

const GUESSED = "warning ambiguous-value";
const REFUSED = "error ambiguous-value";
const JUNK = "warning unreadable-value";

describe("numbers", () => {
  const american = { type: "number", nDec: 2, sepComma: true };
  const german = { type: "number", nDec: 2, sepStyle: 2 };
  test.each([
    ["1,234.50", "1234.50"],
    ["1.234,50", "1234.50"],
    ["1\u202f234,50", "1234.50"],
    ["1'234.50", "1234.50"],
    ["12,34,567.00", "1234567.00"],
    ["$1,234.50", "1234.50"],
    ["1234,50 EUR", "1234.50"],
    ["(12.00)", "-12.00"],
    [" $-   ", "0"],
    ["-   €", "0"],
    ["-", `- ${JUNK}`],
    ["12.00-", "-12.00"],
    ["−3,5", "-3.5"],
    ["1.2E+3", "1200"],
    ["12345678901234567890,5", "12345678901234567890.5"],
    ["007", "007"],
    ["0.125", "0.125"],
    ["1,234", `1234 ${GUESSED}`],
    ["1.234", `1.234 ${GUESSED}`],
    ["n/a", `n/a ${JUNK}`],
    ["1,23,4", `1,23,4 ${JUNK}`],
    [" ", " "],
  ])("%j is stored as %j", (text, stored) => expect(normalized(american, text)).toBe(stored));

  test("1.234 is refused by a field that groups with points, until something settles it", () => {
    expect(normalized(german, "1.234")).toBe(`1.234 ${REFUSED}`);
    expect(normalized(german, "1.234", { decimalMark: "," })).toBe("1234");
    expect(normalized(german, "1.234", { decimalMark: ",", numeric: true })).toBe("1.234");
  });

  test("a percentage is stored as a fraction", () => {
    expect(
      ["12.5%", "12,5 %", "0.125"].map((text) => normalized({ type: "percent", nDec: 1 }, text)),
    ).toEqual(Array(3).fill("0.125"));
  });
});

test.each([
  ["zip", "02134", ""],
  ["zip", "2134", JUNK],
  ["zip", "02134-1234", JUNK],
  ["zipPlus4", "02134", ""],
  ["phone", "555.010.0199", ""],
  ["phone", "010-0199", ""],
  ["phone", "1-555-010-0199", JUNK],
  ["phone", "+44 20 7946 0958", JUNK],
  ["ssn", "12345678", JUNK],
])("a %s field says whether %j fits it", (type, text, remark) => {
  expect(normalized({ type }, text)).toBe(`${text} ${remark}`.trim());
});

describe("dates", () => {
  const date = (param, text, options) => normalized({ type: "date", param }, text, options);
  test.each([
    ["mm/dd/yyyy", "2026-03-04", "03/04/2026"],
    ["mm/dd/yyyy", "2026/3/4", "03/04/2026"],
    ["mm/dd/yyyy", "2026-03-04T23:30:00-08:00", "03/04/2026"],
    ["mm/dd/yyyy", "20260304", "03/04/2026"],
    ["mm/dd/yyyy", "4 March 2026", "03/04/2026"],
    ["mm/dd/yyyy", "Mar 14, 26", "03/14/2026"],
    ["mm/dd/yyyy", "04-Mar-26", "03/04/2026"],
    ["mm/dd/yyyy", "4. März 2026", "03/04/2026"],
    ["mm/dd/yyyy", "4 de marzo de 2026", "03/04/2026"],
    ["mm/dd/yyyy", "4 févr. 2026", "02/04/2026"],
    ["mm/dd/yyyy", "3/14/2026", "3/14/2026"],
    ["mm/dd/yyyy", "03/03/2026", "03/03/2026"],
    ["mm/dd/yyyy", "03/04/2026", `03/04/2026 ${GUESSED}`],
    ["mm/dd/yyyy", "14.3.2026", `03/14/2026 ${GUESSED}`],
    ["mm/dd/yyyy", "02/30/2026", `02/30/2026 ${JUNK}`],
    ["mm/dd/yyyy", "46085", `46085 ${JUNK}`],
    ["mm/dd/yyyy", "14-Mar", `14-Mar ${JUNK}`],
    ["mm/dd/yyyy", "Mar-26", `Mar-26 ${JUNK}`],
    ["mm/dd/yyyy", "3/14", `3/14 ${JUNK}`],
    ["d mmm yyyy", "29 Feb", `29 Feb ${JUNK}`],
    ["mmm-yy", "Mar-26", "Mar-26"],
    ["d-mmm", "14 March", "14-Mar"],
    ["yyyy-mm-dd", "03/04/2026", `03/04/2026 ${REFUSED}`],
    ["yyyy-mm-dd", "14/03/2026", "2026-03-14"],
    ["d mmm yyyy", "03/04/2026", `03/04/2026 ${REFUSED}`],
    ["mm/yy", "03/26", "03/26"],
    ["mm/yy", "2026-03-04", "03/26"],
    ["m/d", "3/14", "3/14"],
    ["dd", "16", "16"],
    ["m/d/yy HH:MM", "2026-03-04 09:30", "3/4/26 09:30"],
  ])("for %s, %j is stored as %j", (picture, text, stored) => expect(date(picture, text)).toBe(stored));

  test("the date order settles a date, and one that goes against it is reported", () => {
    expect(date("mm/dd/yyyy", "03/04/2026", { dateOrder: "dmy" })).toBe("04/03/2026");
    expect(date("mm/dd/yyyy", "26-03-04", { dateOrder: "ymd" })).toBe("03/04/2026");
    expect(date("yyyy-mm-dd", "03/14/2026", { dateOrder: "dmy" })).toBe(`03/14/2026 ${JUNK}`);
  });

  test("with its order given, any spelling of a day is read as that day", () => {
    const spellings = fc.constantFrom(
      ["dmy", "dd.mm.yyyy"],
      ["dmy", "d/m/yy"],
      ["mdy", "m/d/yyyy"],
      ["mdy", "mmmm d, yyyy"],
      ["dmy", "d-mmm-yy"],
      ["ymd", "yyyymmdd"],
    );
    const days = fc.date({ min: new Date(1951, 0), max: new Date(2049, 0), noInvalidDate: true });
    fc.assert(
      fc.property(days, spellings, (day, [dateOrder, spelling]) => {
        expect(date("mmm d yyyy", formatDate(day, spelling), { dateOrder })).toBe(
          formatDate(day, "mmm d yyyy"),
        );
      }),
      { seed: 7 },
    );
  });
});
