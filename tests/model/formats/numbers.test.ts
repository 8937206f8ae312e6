import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  fixedDigits,
  formatNumber,
  formatPercent,
  makeNumber,
  parseNumber,
  printf,
} from "../../../src/model/index.js";
import { holdsFor } from "../../support/properties.js";

const sepStyles = fc.integer({ min: 0, max: 4 });
const amounts = fc
  .integer({ min: -1e14, max: 1e14 })
  .chain((units) => fc.integer({ min: 0, max: 6 }).map((places) => Number(`${units}e-${places}`)));

describe("formatNumber", () => {
  test.each([
    [0, "1,234,567.50"],
    [1, "1234567.50"],
    [2, "1.234.567,50"],
    [3, "1234567,50"],
    [4, "1'234'567.50"],
    [9, "1,234,567.50"],
  ])("sepStyle %i gives %s", (sepStyle, text) => {
    expect(formatNumber(1234567.5, { nDec: 2, sepStyle }).text).toBe(text);
  });

  test.each([
    [0, true, "-$1,234.50", false],
    [1, true, "$1,234.50", true],
    [2, true, "($1,234.50)", false],
    [3, false, "(1,234.50$)", true],
  ])("negStyle %i, currency first %s", (negStyle, currencyPrepend, text, isRed) => {
    const style = { nDec: 2, sepStyle: 0, negStyle, currency: "$", currencyPrepend };
    expect(formatNumber(-1234.5, style)).toEqual({ text, isRed });
  });

  test.each([
    [1.005, 2, "1.01"],
    [2.5, 0, "3"],
    [0.5, 0, "1"],
    [0.05, 0, "0"],
    [999.995, 2, "1000.00"],
    [0, 2, "0.00"],
    [1.1 * 1.15, 2, "1.27"],
    [1e-7, 2, "0.00"],
    [1e21, 0, "1000000000000000000000"],
    [9007199254740991, 0, "9007199254740991"],
    [12345678901234.56, 2, "12345678901234.56"],
    [1.5, -1, "2"],
    [1.5, NaN, "2"],
  ])("%d to %d places is %s", (number, places, digits) => {
    expect(fixedDigits(number, places)).toBe(digits);
  });

  test("a percentage is free of the noise from multiplying", () => {
    expect(formatPercent(0.145, 0, 0)).toBe("15%");
    expect(formatPercent(-12.345, 1, 2, true)).toBe("%-1.234,5");
  });

  test("it agrees with Intl on amounts as they are written", () => {
    const formats = [0, 1, 2, 3, 4].map(
      (places) =>
        new Intl.NumberFormat("en-US", {
          minimumFractionDigits: places,
          maximumFractionDigits: places,
        }),
    );
    holdsFor(amounts, fc.integer({ min: 0, max: 4 }), (amount, nDec) => {
      expect(formatNumber(amount, { nDec, sepStyle: 0 }).text).toBe(formats[nDec].format(String(amount)));
    });
  });

  test("any finite number gives digits within half a place of it", () => {
    holdsFor(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer({ min: 0, max: 20 }),
      (number, places) => {
        const digits = fixedDigits(number, places);
        expect(digits).toMatch(places ? new RegExp(`^\\d+\\.\\d{${places}}$`) : /^\d+$/);
        expect(Math.abs(Number(digits) - Math.abs(number))).toBeLessThanOrEqual(
          0.5 * 10 ** -places + Math.abs(number) * 1e-14,
        );
      },
    );
  });
});

describe("reading numbers", () => {
  test.each([
    ["12", 12],
    [" 1e3 ", 1000],
    ["1,5", 1.5],
    ["1,234", 1.234],
    ["-.5", -0.5],
    ["-,5", -0.5],
    ["1,234.56", 1.234],
    ["$12.50", undefined],
    ["12 kg", 12],
    [7, 7],
    ["0", 0],
    ["", undefined],
    [" ", undefined],
    ["abc", undefined],

    ["Infinity", undefined],
    ["1e999", undefined],
    [null, undefined],
    [true, undefined],
  ])("makeNumber(%j) is %s", (value, number) => {
    expect(makeNumber(value)).toBe(number);
  });

  test.each([
    ["1,234", 0, 1234],
    ["1,234", 2, 1.234],
    ["1.234", 2, 1.234],
    ["1.234 €", 2, 1234],
    ["1.234,5", 0, 1234.5],
    ["$1,234.50", 1, 1234.5],
    ["(12.50)", 0, -12.5],
    ["12.50-", 0, -12.5],
    ["CHF 1'234.50", 4, 1234.5],
    ["12,34,567", 0, 1234567],
    ["0,125", 0, 0.125],
    ["12,5", 0, 12.5],
    ["12 kg", 0, undefined],
    ["A12", 0, undefined],
    ["5%", 0, undefined],
    ["1,23,4", 0, undefined],
    ["", 0, undefined],
  ])("parseNumber(%j, %i) is %s", (text, sepStyle, number) => {
    expect(parseNumber(text, sepStyle)).toBe(number);
  });

  test("what is formatted reads back", () => {
    holdsFor(
      amounts,
      sepStyles,
      fc.constantFrom(0, 2),
      fc.constantFrom("", "$", " €"),
      fc.boolean(),
      (amount, sepStyle, negStyle, currency, currencyPrepend) => {
        const { text } = formatNumber(amount, { nDec: 6, sepStyle, negStyle, currency, currencyPrepend });
        expect(parseNumber(text, sepStyle)).toBe(amount);
      },
    );
  });

  test("any text gives a finite number or nothing", () => {
    holdsFor(fc.string({ unit: fc.constantFrom(..."0123456789.,'-+e ($)") }), sepStyles, (text, sepStyle) => {
      for (const number of [makeNumber(text), parseNumber(text, sepStyle)])
        expect(Number.isFinite(number ?? 0)).toBe(true);
    });
  });
});

test.each([
  ["%d|%x|%.2f|%s", Array(4).fill(Math.PI * 100), "314|13A|314.16|314.159265358979"],
  [
    "%,0.2f %,1.2f %,2.2f %,3.2f",
    Array(4).fill(1234567.891),
    "1,234,567.89 1234567.89 1.234.567,89 1234567,89",
  ],
  ["%.2f %d %,0d", [1234.5, -1234.9, 1234], "1234.50 -1234 1,234"],
  ["%f %.0f %#.0f", [1.5, 2.5, 2], "1.500000 3 2."],
  ["%05d|%+d|% d|%08.2f", [-42, 5, 5, -1.5], "-0042|+5| 5|-0001.50"],
  ["%5s|%-5s|%.3d", ["ab", "ab", 7], "   ab|ab   |007"],
  ["%.2f %.1f", [1.005, 1e21], "1.00 1000000000000000000000.0"],
  ["%x", [-1], "FFFFFFFF"],
  ["%d %.1f", ["12.7", ""], "12 0.0"],
  ["100%, of %s and %s", ["$&"], "100%, of $& and %s"],
])("printf(%j)", (format, values, text) => {
  expect(printf(format, values)).toBe(text);
});
