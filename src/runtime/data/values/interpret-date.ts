import { type DateParts, formatDate, parseDate } from "../../../model/index.js";
import type { DateOrder, Interpretation } from "./interpretation.js";
import { withEnglishMonth } from "./month-names.js";

const ORDERS = {
  dmy: { picture: "d/m/yyyy", words: "the day first" },
  mdy: { picture: "m/d/yyyy", words: "the month first" },
  ymd: { picture: "yyyy/m/d", words: "the year first" },
} as const;

/** Stands in for the parts that a picture leaves out. It is a leap year, and the result never depends on today. */
const ANY_DAY: DateParts = { year: 2000, month: 1, day: 1, hour: 0, minute: 0, second: 0 };
/** No text spells this year, so a date that has it gave none. */
const NO_YEAR: DateParts = { ...ANY_DAY, year: 4 };

const YEAR_FIRST = /^\d{4}\D|^D:/;
const COMPACT = /^(?:19|20)\d{6}$/;

export function interpretDate(
  written: string,
  picture: string,
  order: DateOrder | undefined,
): Interpretation {
  const text = withEnglishMonth(written);
  const own = orderOf(picture);
  const asTyped = parseDate(text, picture, ANY_DAY);
  // A whole date, with a year of its own.
  const readAs = (each: DateOrder): DateParts | undefined => {
    const date = parseDate(text, ORDERS[each].picture, NO_YEAR);
    return date && date.year >= 1000 ? date : undefined;
  };
  const read = (date: DateParts, assumed?: string): Interpretation => {
    const value = formatDate(date, picture);
    // What a person could have typed in the field is stored as it is, as a viewer would store it.
    const isTypable =
      asTyped &&
      formatDate(asTyped, picture) === value &&
      !/\p{L}/u.test(text) &&
      !picture.includes("mmm") &&
      (own === "ymd" || !YEAR_FIRST.test(text));
    return { outcome: "read", value: isTypable ? written : value, assumed };
  };

  const given =
    (YEAR_FIRST.test(text) || COMPACT.test(text) ? readAs("ymd") : undefined) ?? (order && readAs(order));
  if (given) return read(given);
  if (asTyped && picture.includes("yy") && parseDate(text, picture, NO_YEAR)?.year === NO_YEAR.year)
    return { outcome: "yearless" };
  if (!own && asTyped && !readAs("dmy") && !readAs("mdy")) return read(asTyped);
  if (order && !/\p{L}{3}/u.test(text))
    return asTyped && order === own ? read(asTyped) : { outcome: "unreadable" };

  const [dayFirst, monthFirst] = [readAs("dmy"), readAs("mdy")];
  const meanings = [
    ...new Set([dayFirst, monthFirst].flatMap((date) => (date ? formatDate(date, "d mmmm yyyy") : []))),
  ];
  const isInOwnOrder =
    own &&
    asTyped &&
    (own !== "ymd" || !/\d{4}/.test(text)) &&
    (!picture.includes("mmm") || /\p{L}/u.test(text));
  if (isInOwnOrder) return read(asTyped, meanings.length > 1 ? ORDERS[own].words : undefined);
  if (meanings.length > 1) return { outcome: "ambiguous", meanings };
  const only = dayFirst ?? monthFirst;
  if (!only) return asTyped ? read(asTyped) : { outcome: "unreadable" };
  // The same file's 03/04 would be read the field's way, and so wrongly.
  const isAgainstField =
    !(dayFirst && monthFirst) && (own === "dmy" || own === "mdy") && !picture.includes("mmm");
  return read(only, isAgainstField ? ORDERS[dayFirst ? "dmy" : "mdy"].words : undefined);
}

/** Nothing for a picture that lacks the day or the month. */
function orderOf(picture: string): DateOrder | undefined {
  const parts = picture.replace(/\\.|d{3,}/g, "");
  const [day, month, year] = ["d", "m", "y"].map((letter) => parts.indexOf(letter)) as [
    number,
    number,
    number,
  ];
  if (day < 0 || month < 0) return undefined;
  return day < month ? "dmy" : year >= 0 && year < month ? "ymd" : "mdy";
}
