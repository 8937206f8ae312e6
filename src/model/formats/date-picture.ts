import { DAY_NAMES, type DateParts, MONTH_NAMES, partsOfDate, weekdayOf } from "./calendar.js";

/** By the argument of `AFDate_Format`. */
export const DATE_PICTURES: readonly string[] = [
  ...[
    "m/d",
    "m/d/yy",
    "mm/dd/yy",
    "mm/yy",
    "d-mmm",
    "d-mmm-yy",
    "dd-mmm-yy",
    "yy-mm-dd",
    "mmm-yy",
    "mmmm-yy",
  ],
  ...["mmm d, yyyy", "mmmm d, yyyy", "m/d/yy h:MM tt", "m/d/yy HH:MM"],
];

/** By the argument of `AFTime_Format`. */
export const TIME_PICTURES: readonly string[] = ["HH:MM", "h:MM tt", "HH:MM:ss", "h:MM:ss tt"];

/** The picture that an `AFDate_` or `AFTime_` argument means: an index into `pictures`, or a picture itself. */
export function pictureFor(pictures: readonly string[], given: unknown): string | undefined {
  const isIndex = typeof given === "number" || (typeof given === "string" && /^\d+$/.test(given));
  if (isIndex) return pictures[Number(given)];
  return typeof given === "string" ? given : undefined;
}

export interface DateToken {
  readonly part: keyof DateParts | "weekday" | "halfDay";
  /** The fewest digits that it prints; none for a word. */
  readonly digits?: number;
  readonly print: (date: DateParts) => string;
}

function numeric(part: keyof DateParts, digits: number, adjust = (number: number) => number): DateToken {
  return { part, digits, print: (date) => String(adjust(date[part])).padStart(digits, "0") };
}

const monthName = (date: DateParts): string => MONTH_NAMES[date.month - 1] ?? "";
const dayName = (date: DateParts): string => DAY_NAMES[weekdayOf(date)] ?? "";
const onDial = (hour: number): number => hour % 12 || 12;

/** Longer spellings come first, since the first that matches is taken. */
const TOKENS: Readonly<Record<string, DateToken>> = {
  yyyy: numeric("year", 4),
  yy: numeric("year", 2, (year) => year % 100),
  mmmm: { part: "month", print: monthName },
  mmm: { part: "month", print: (date) => monthName(date).slice(0, 3) },
  mm: numeric("month", 2),
  m: numeric("month", 1),
  dddd: { part: "weekday", print: dayName },
  ddd: { part: "weekday", print: (date) => dayName(date).slice(0, 3) },
  dd: numeric("day", 2),
  d: numeric("day", 1),
  HH: numeric("hour", 2),
  H: numeric("hour", 1),
  hh: numeric("hour", 2, onDial),
  h: numeric("hour", 1, onDial),
  MM: numeric("minute", 2),
  M: numeric("minute", 1),
  ss: numeric("second", 2),
  s: numeric("second", 1),
  tt: { part: "halfDay", print: ({ hour }) => (hour < 12 ? "am" : "pm") },
  t: { part: "halfDay", print: ({ hour }) => (hour < 12 ? "a" : "p") },
};

const PIECE = new RegExp(`${Object.keys(TOKENS).join("|")}|\\\\?[^]`, "g");

/** A picture's tokens, and the literal characters between them. */
export function readPicture(picture: string): (DateToken | string)[] {
  return (picture.match(PIECE) ?? []).map((piece) => TOKENS[piece] ?? piece.replace("\\", ""));
}

/** Acrobat's `util.printd`. A `Date` is read in the local time zone. */
export function formatDate(date: DateParts | Date, picture: string): string {
  const parts = date instanceof Date ? partsOfDate(date) : date;
  return readPicture(picture)
    .map((piece) => (typeof piece === "string" ? piece : piece.print(parts)))
    .join("");
}
