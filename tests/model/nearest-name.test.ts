import { expect, test } from "vitest";
import { nearestName } from "../../src/model/index.js";

test.each([
  ["totl", "total"],
  ["TOTAL", "total"],
  ["emial", "customer.email"],
  ["customer.emails", "customer.email"],
  ["zebra", undefined],
  ["x", undefined],
])("%s is nearest to %s", (name, nearest) => {
  expect(nearestName(name, ["total", "customer.email", "n"])).toBe(nearest);
});
