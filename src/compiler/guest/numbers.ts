import { provide, toInteger } from "./provide.js";

function isWhole(value: unknown): value is number {
  return typeof value === "number" && isFinite(value) && Math.floor(value) === value;
}

/** Dividing logarithms misses some exact powers: `Math.log(1000) / Math.LN10` is just under 3. */
function logarithm(value: number, base: number): number {
  const estimate = Math.log(value) / Math.log(base);
  return Math.pow(base, Math.round(estimate)) === Number(value) ? Math.round(estimate) : estimate;
}

provide(Number, "EPSILON", Math.pow(2, -52));
provide(Number, "MAX_SAFE_INTEGER", Math.pow(2, 53) - 1);
provide(Number, "MIN_SAFE_INTEGER", 1 - Math.pow(2, 53));
provide(Number, "parseFloat", parseFloat);
provide(Number, "parseInt", parseInt);
provide(Number, "isInteger", isWhole);
provide(Number, "isSafeInteger", (value: unknown) => isWhole(value) && Math.abs(value) < Math.pow(2, 53));
provide(Number, "isFinite", (value: unknown) => typeof value === "number" && isFinite(value));
provide(Number, "isNaN", (value: unknown) => value !== value);

provide(Math, "trunc", (value: number) => (isNaN(value) ? NaN : toInteger(value)));
provide(Math, "sign", (value: number) => (value > 0 ? 1 : value < 0 ? -1 : Number(value)));
provide(Math, "log10", (value: number) => logarithm(value, 10));
provide(Math, "log2", (value: number) => logarithm(value, 2));
provide(Math, "hypot", (...sides: number[]) => Math.sqrt(sides.reduce((sum, side) => sum + side * side, 0)));

provide(Math, "cbrt", function (value: number): number {
  const root = (value < 0 ? -1 : 1) * Math.pow(Math.abs(value), 1 / 3);
  return Math.pow(Math.round(root), 3) === Number(value) ? Math.round(root) : root;
});

provide(Math, "imul", function (a: number, b: number): number {
  return ((((a >>> 16) * (b | 0)) << 16) + (a & 0xffff) * (b | 0)) | 0;
});
