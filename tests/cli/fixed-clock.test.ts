import { expect, test } from "vitest";
import { fixedClock } from "../../src/cli/fixed-clock.js";
import { isoDate } from "../../src/cli/option-parsers.js";

test.each([
  ["2026-03-04", "America/New_York", "2026-03-04T05:00"],
  ["2026-03-08T04:00", "America/New_York", "2026-03-08T08:00"],
  ["2026-09-06", "America/Santiago", "2026-09-06T04:00"],
  ["2026-03-04T09:00", "Asia/Tokyo", "2026-03-04T00:00"],
  ["2026-03-04T09:00Z", "Asia/Tokyo", "2026-03-04T09:00"],
  ["2026-03-04T09:00-02:00", "Asia/Tokyo", "2026-03-04T11:00"],
])("--now %s in %s is %s UTC", (now, timeZone, moment) => {
  expect(fixedClock({ now: isoDate(now), timeZone })).toEqual(new Date(`${moment}Z`));
});

test.each(["2026-02-30", "2026-13-01", "03/04/2026"])("--now %s is refused", (now) => {
  expect(() => isoDate(now)).toThrow("2026-03-01");
});
