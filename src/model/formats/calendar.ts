/** What a wall clock and calendar show, in no time zone. Months and days count from 1. */
export interface DateParts {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

export const MONTH_NAMES: readonly string[] = [
  ...["January", "February", "March", "April", "May", "June"],
  ...["July", "August", "September", "October", "November", "December"],
];

export const DAY_NAMES: readonly string[] = [
  "Sunday",
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
];

/** In the local time zone. */
export function partsOfDate(date: Date): DateParts {
  return {
    year: date.getFullYear(),
    month: date.getMonth() + 1,
    day: date.getDate(),
    hour: date.getHours(),
    minute: date.getMinutes(),
    second: date.getSeconds(),
  };
}

/** In the local time zone. */
export function dateOfParts({ year, month, day, hour, minute, second }: DateParts): Date {
  const date = new Date(year, month - 1, day, hour, minute, second);
  // The constructor takes a year under 100 to be of the 1900s.
  if (year < 100) date.setFullYear(year, month - 1, day);
  return date;
}

function utcDay(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

/** 0 is Sunday. */
export const weekdayOf = ({ year, month, day }: DateParts): number => utcDay(year, month, day).getUTCDay();

export const daysInMonth = (year: number, month: number): number => utcDay(year, month + 1, 0).getUTCDate();

/** The index of the name that `word` spells or abbreviates to three letters or more, or -1. */
export function indexOfName(names: readonly string[], word: string): number {
  const start = word.toLowerCase();
  return start.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(start));
}
