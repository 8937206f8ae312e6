import { expect, test } from "vitest";
import { intendedPicture } from "../../src/runtime/references/date-picture.js";
import { run } from "../support/merging.js";

test.each([
  ["DD/MM/YYYY", "dd/MM/yyyy"],
  ["mm/dd/yyyy", "MM/dd/yyyy"],
  ["mmmm d, yyyy h:MM", "MMMM d, yyyy h:mm"],
  ["yyyymmddHHMMSS", "yyyyMMddHHmmss"],
  ["HH:MM", "HH:mm"],
])("the picture %s was meant as %s", (picture, meant) => expect(intendedPicture(picture)).toBe(meant));

test.each([
  "d MMMM yyyy",
  "yyyyMMddHHmmss",
  "yyyyDDD",
  "D HH:mm",
  "HH:mm dd/MM",
  "d MMM HH'h'mm",
  "mm",
  "'YY' yy",
])("the picture %s is left alone", (picture) => expect(intendedPicture(picture)).toBe(picture));

test("a reference does not print the minute for the month", async () => {
  const { first } = await run({ output: "[!Date yyyy-mm-dd].pdf" });
  expect(first.diagnostics).toMatchObject([
    { code: "date-format", severity: "error", hint: expect.stringContaining('"yyyy-MM-dd"') },
  ]);
});
