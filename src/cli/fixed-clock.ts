import { zoneOffset } from "../sandbox/index.js";

/** The moment that `--now` names. Without a zone of its own, it is what a clock in `--time-zone` shows. */
export function fixedClock({ now, timeZone }: { now?: string; timeZone?: string }): Date | undefined {
  if (now === undefined) return undefined;
  if (/T.*[Z+-]/i.test(now)) return new Date(now);
  const shown = Date.parse(now.includes("T") ? `${now}Z` : now);
  const offsetAt = zoneOffset(timeZone);
  // The first guess may lie on the other side of a change to summer time.
  const guess = shown - offsetAt(shown) * 1000;
  const moment = shown - offsetAt(guess) * 1000;
  // A time that the change skips, as it does midnight in some places, is taken as the later reading.
  return new Date(moment + offsetAt(moment) * 1000 === shown ? moment : Math.max(guess, moment));
}
