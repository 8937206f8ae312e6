import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fitMasks, formatSpecial, printx, SPECIAL_FORMATS } from "../../../src/model/index.js";
import { holdsFor } from "../../support/properties.js";

test.each([
  ["9 (999) 999-9999", "aaa14159697489zzz", "1 (415) 969-7489"],
  [">AA<AA=A", "abCDée", "ABcde"],
  ["X-?-*", "-a-b c", "a---b c"],
  ["\\9\\\\9", "5", "9\\5"],
  ["(999)", "123", "(123)"],
  ["999-999", "123", "123"],
  ["(999)", "", ""],
  ["??", "😀!", "😀!"],
])("printx(%j, %j)", (mask, source, text) => {
  expect(printx(mask, source)).toBe(text);
});

describe("fitMasks", () => {
  test.each([
    ["99-AA", "12-ab", "complete"],
    ["99-AA", "12ab", "complete"],
    ["99-AA", "12-", "partial"],
    ["99-AA", "1-", "none"],
    ["99-AA", "12-abc", "none"],
    ["OX", "7!", "complete"],
    ["OX", "!7", "none"],
    ["X-X", "a-", "complete"],
    ["EIC", "E", "partial"],
    ["EIC", "EC", "none"],
    ["(99)", "12", "complete"],
  ])("%s and %j: %s", (mask, text, fit) => {
    expect(fitMasks([mask], text)).toBe(fit);
  });

  const FILLINGS = { 9: "0123456789", A: "abzQé", O: "a1Z9", X: "a1-( " };
  const symbols = fc
    .constantFrom(..."9AOX-/() ")
    .chain((symbol) => fc.tuple(fc.constant(symbol), fc.constantFrom(...(FILLINGS[symbol] ?? symbol))));

  test("a value can be typed key by key, with its punctuation or without", () => {
    holdsFor(fc.array(symbols, { minLength: 1, maxLength: 12 }), fc.boolean(), (pairs, isBare) => {
      const mask = pairs.map(([symbol]) => symbol).join("");
      const keys = pairs.filter(([symbol]) => !isBare || symbol in FILLINGS).map(([, key]) => key);
      for (const end of keys.keys()) expect(fitMasks([mask], keys.slice(0, end).join(""))).not.toBe("none");
      expect(fitMasks([mask], keys.join(""))).toBe("complete");
      expect(fitMasks([mask], "1".repeat(mask.length + 1))).toBe("none");
    });
  });
});

describe.each(SPECIAL_FORMATS)("$type", (format) => {
  const length = format.mask.replace(/[^9]/g, "").length;
  const digits = fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: length, maxLength: length });

  test("what is shown keeps every digit, can be typed, and shows the same again", () => {
    holdsFor(digits, (bare) => {
      const shown = formatSpecial(format, bare);
      expect(shown.replace(/\d/g, "9")).toBe(format.mask);
      expect(shown.replace(/\D/g, "")).toBe(bare);
      expect(formatSpecial(format, shown)).toBe(shown);
      expect([bare, shown, bare.slice(1), `${bare}0`].map((text) => fitMasks(format.entry, text))).toEqual([
        "complete",
        "complete",
        "partial",
        "none",
      ]);
    });
  });
});
