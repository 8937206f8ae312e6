import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  DATE_PICTURES,
  dateOfParts,
  formatDate,
  parseDate,
  partsOfDate,
  TIME_PICTURES,
} from "../../../src/model/index.js";
import { holdsFor } from "../../support/properties.js";

const TODAY = { year: 2026, month: 2, day: 10, hour: 9, minute: 8, second: 7 };
const FULL = "yyyy-mm-dd HH:MM:ss";

const partsInUtc = (date) => ({
  year: date.getUTCFullYear(),
  month: date.getUTCMonth() + 1,
  day: date.getUTCDate(),
  hour: date.getUTCHours(),
  minute: date.getUTCMinutes(),
  second: date.getUTCSeconds(),
});
const moments = fc.date({ min: new Date("1950-01-01"), max: new Date("2049-12-31"), noInvalidDate: true });

function read(text, picture) {
  const date = parseDate(text, picture, TODAY);
  return date && formatDate(date, FULL).replace(" 00:00:00", "");
}

describe("formatDate", () => {
  test.each([
    ["mmmm mmm mm m", "September Sep 09 9"],
    ["dddd ddd dd d", "Wednesday Wed 03 3"],
    ["yyyy yy", "1997 97"],
    ["HH H hh h MM M ss s tt t", "00 0 12 12 08 8 05 5 am a"],
    ["\\d\\a\\y d\\\\", "day 3\\"],
    ["MM/DD/YYYY", "08/DD/YYYY"],
  ])("%s", (picture, text) => {
    expect(formatDate({ year: 1997, month: 9, day: 3, hour: 0, minute: 8, second: 5 }, picture)).toBe(text);
  });

  test("it names days and months as Intl does", () => {
    const english = new Intl.DateTimeFormat("en-US", { dateStyle: "full", timeZone: "UTC" });
    holdsFor(moments, (date) => {
      expect(formatDate(partsInUtc(date), "dddd, mmmm d, yyyy")).toBe(english.format(date));
    });
  });

  test("an early year survives as a Date", () => {
    const parts = { ...TODAY, year: 79 };
    expect(partsOfDate(dateOfParts(parts))).toEqual(parts);
  });
});

describe("parseDate", () => {
  test.each([
    ["dd", "16", "2026-01-16"],
    ["dd", "31", "2026-01-31"],
    ["dd.mm.yyyy", "1.9.2022", "2022-09-01"],
    ["dd.mm.yyyy", "1/9/22", "2022-09-01"],
    ["mm/dd/yy", "1/2/49", "2049-01-02"],
    ["mm/dd/yyyy", "1/2/50", "1950-01-02"],
    ["mm/dd/yy", "1/2/2075", "2075-01-02"],
    ["mm/dd/yyyy", "03142024", "2024-03-14"],
    ["m/d/yy", "031424", "2024-03-14"],
    ["mmddyyyy", "03142024", "2024-03-14"],
    ["mmddyyyy", "031424", "2024-03-14"],
    ["mmddyyyy", "3/14/2024", "2024-03-14"],
    ["yyyymmdd", "20240314", "2024-03-14"],
    ["yymmdd", "240314", "2024-03-14"],
    ["yymmdd", "20240314", "2024-03-14"],
    ["mm/dd/yyyy", "3/14", "2026-03-14"],
    ["mmdd", "0229", "2024-02-29"],
    ["mm/yy", "3/14/2024", "2024-03-14"],
    ["d-mmm-yy", "14 march 2024", "2024-03-14"],
    ["d-mmm-yy", "14/3/24", "2024-03-14"],
    ["mm/dd/yyyy", "Thursday, March 14th, 2024", "2024-03-14"],
    ["mm/dd/yyyy", "Sept. 5 2024", "2024-09-05"],
    ["dd/mm/yyyy", "2024-03-04", "2024-03-04"],
    ["dd/mm/yyyy", "2024/3/4", "2024-03-04"],
    ["yyyy-dd-mm", "2024-03-04", "2024-04-03"],
    ["mm/dd/yyyy", "2024-03-14T23:30:00-08:00", "2024-03-14 23:30:00"],
    ["mm/dd/yyyy", "D:20240314120000+01'00'", "2024-03-14 12:00:00"],
    ["dd/mm/yyyy", "Thu Mar 14 2024 10:00:00 GMT+0100", "2024-03-14 10:00:00"],
    ["m/d/yy h:MM tt", "3/14/24", "2024-03-14"],
    ["m/d/yy h:MM tt", "3/14/24 12:05 AM", "2024-03-14 00:05:00"],
    ["HH:MM", "2:30 p.m.", "2026-02-10 14:30:00"],
    ["HH:MM", "2pm", "2026-02-10 14:00:00"],
    ["HH:MM", "1430", "2026-02-10 14:30:00"],
    ["h:MM tt", "14:30:15", "2026-02-10 14:30:15"],
  ])("for %s, %j is %s", (picture, text, date) => {
    expect(read(text, picture)).toBe(date);
  });

  test.each([
    [
      "mm/dd/yyyy",
      [
        "",
        "soon",
        "2/30/2024",
        "2/29/2023",
        "13/1/2024",
        "0/1/2024",
        "3/14/202",
        "3/14/20245",
        "1/2/3/4",
        "3/2024",
        "3/14/2024 x",
        "10:30",
        "March",
      ],
    ],
    ["dd", ["32", "0", "March"]],
    ["HH:MM", ["24:00", "10:60", "13:00 am", "noon", "3/14/2024", "10"]],
  ])("for %s, what is no date is refused", (picture, texts) => {
    expect(texts.filter((text) => read(text, picture))).toEqual([]);
  });

  test("each of Acrobat's own pictures reads what it prints", () => {
    holdsFor(moments, fc.constantFrom(...DATE_PICTURES, ...TIME_PICTURES), (date, picture) => {
      const text = formatDate(partsInUtc(date), picture);
      expect(formatDate(parseDate(text, picture, TODAY), picture)).toBe(text);
    });
  });

  test("a whole date reads back from any order, spelling and punctuation", () => {
    const tokens = fc
      .tuple(
        fc.constantFrom("yy", "yyyy"),
        fc.constantFrom("m", "mm", "mmm", "mmmm"),
        fc.constantFrom("d", "dd"),
      )
      .chain((parts) => fc.shuffledSubarray(parts, { minLength: 3 }));
    const clocks = fc.constantFrom("HH:MM:ss", "h:M:s tt", "HHMMss", "hh.MM.sst");
    holdsFor(
      moments,
      tokens,
      fc.constantFrom("/", "-", ". ", " ", "", "年"),
      clocks,
      (date, parts, mark, clock) => {
        fc.pre(mark !== "" || parts.every((part) => part.length > 1));
        const picture = `${parts.join(mark)} ${clock}`;
        expect(parseDate(formatDate(partsInUtc(date), picture), picture, TODAY)).toEqual(partsInUtc(date));
      },
    );
  });

  test("no picture and no text gives an error, or a day that does not exist", () => {
    const pictures = fc.string({ unit: fc.constantFrom(..."ymdHhMst/:\\ .([*$"), maxLength: 30 });
    const texts = fc.string({
      unit: fc.constantFrom(..."0123/:- ", "12", "31", "2024", "feb", "pm"),
      maxLength: 8,
    });
    holdsFor(pictures, texts, moments, (picture, noise, moment) => {
      for (const text of [noise, formatDate(partsInUtc(moment), picture)]) {
        const date = parseDate(text, picture, TODAY) ?? TODAY;
        expect(partsInUtc(new Date(`${formatDate(date, "yyyy-mm-ddTHH:MM:ss")}Z`))).toEqual(date);
      }
    });
  });
});
