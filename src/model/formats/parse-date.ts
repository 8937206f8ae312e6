import { type DateParts, daysInMonth, indexOfName, MONTH_NAMES, partsOfDate } from "./calendar.js";
import { readPicture } from "./date-picture.js";
import { readBareDigits, readExactly, type Reading, readLoosely, readStandard } from "./date-readings.js";

/** Adobe's rule: a two-digit year under this is of the 2000s, and the rest are of the 1900s. */
const YEAR_HORIZON = 50;

/**
 * The date that `text` spells for a field with this picture, or nothing when there is no such date. It never asks
 * the engine's own `Date.parse`, which guesses. `today` supplies a missing year, and the day of a bare time.
 */
export function parseDate(text: string, picture: string, today?: DateParts): DateParts | undefined {
  const trimmed = text.trim();
  if (trimmed === "") return undefined;
  const pieces = readPicture(picture);
  for (const read of [readExactly, readStandard, readBareDigits, readLoosely]) {
    const reading = read(trimmed, pieces);
    const date = reading && complete(reading, today);
    if (date) return date;
  }
  return undefined;
}

function complete(reading: Reading, today = partsOfDate(new Date())): DateParts | undefined {
  const start = (reading.year ?? reading.month ?? reading.day) ? { month: 1, day: 1 } : today;
  const month = reading.month === undefined ? start.month : monthOf(reading.month);
  const day = Number(reading.day ?? start.day);
  let year = reading.year === undefined ? today.year : yearOf(reading.year);
  // With no year given, 29 February is as good a day as any.
  if (reading.year === undefined && month === 2 && day === 29) while (daysInMonth(year, month) < day) year--;
  const [hour, minute, second] = [hourOf(reading), Number(reading.minute ?? 0), Number(reading.second ?? 0)];

  const isDay = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return isDay && hour < 24 && minute < 60 && second < 60
    ? { year, month, day, hour, minute, second }
    : undefined;
}

function monthOf(written: string): number {
  return Number(written) || indexOfName(MONTH_NAMES, written) + 1;
}

function yearOf(written: string): number {
  const year = Number(written);
  if (written.length <= 2) return year + (year < YEAR_HORIZON ? 2000 : 1900);
  return written.length === 4 ? year : NaN;
}

function hourOf({ hour = "0", halfDay }: Reading): number {
  const written = Number(hour);
  if (halfDay === undefined) return written;
  const isAfternoon = halfDay.toLowerCase().startsWith("p");
  if (written > 12) return isAfternoon ? written : NaN;
  return (written % 12) + (isAfternoon ? 12 : 0);
}
