import fc from "fast-check";
import { expect, test } from "vitest";
import { ByteWriter } from "../../../src/pdf/objects/index.js";

const spelled = (value, places) => new ByteWriter(1).number(value, places).written.toString();

test.each([
  [0, "0"],
  [-0.0004, "0"],
  [100, "100"],
  [-0.05, "-0.05"],
  [9.9996, "10"],
  [1e-7, "0"],
  [123456789012345, "123456789012345"],
  [1e21, "0"],
  [NaN, "0"],
])("%d is written %s", (value, text) => {
  expect(spelled(value, 3)).toBe(text);
});

test("a number reads back to its last place, and has no exponent", () => {
  const check = (value) => {
    expect(spelled(value, 6)).toMatch(/^-?\d+(\.\d{0,5}[1-9])?$/);
    expect(Math.abs(Number(spelled(value, 6)) - value)).toBeLessThan(0.000_000_51);
  };
  fc.assert(fc.property(fc.double({ min: -1e6, max: 1e6, noNaN: true }), check), { seed: 7 });
});

test("it grows without losing what it holds", () => {
  const out = new ByteWriter(0).text("é".repeat(100)).digits(7, 3).bytes(Uint8Array.of(0, 255));
  expect(out.written.toString("latin1")).toBe(`${"é".repeat(100)}007\0ÿ`);
});
