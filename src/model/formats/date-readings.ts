import { DAY_NAMES, indexOfName, MONTH_NAMES } from "./calendar.js";
import type { DateToken } from "./date-picture.js";

/** The parts that one way of reading a text finds in it, as written and not yet checked. */
export type Reading = Partial<Record<DateToken["part"], string>>;

type Picture = readonly (DateToken | string)[];

const isToken = (piece: DateToken | string): piece is DateToken => typeof piece !== "string";

/** The text follows the picture, but for the case of letters, the amount of space and leading zeros. */
export function readExactly(text: string, picture: Picture): Reading | undefined {
  const reading: Reading = {};
  let rest = text;
  for (const [index, piece] of picture.entries()) {
    rest = rest.trimStart();
    if (isToken(piece)) {
      const found = piece.digits ? leadingDigits(rest, picture.slice(index)) : leadingWord(rest, piece);
      if (!found) return undefined;
      // A year or month that is given twice keeps its fuller spelling.
      if (found.length > (reading[piece.part]?.length ?? 0)) reading[piece.part] = found;
      rest = rest.slice(found.length);
    } else if (piece.trim() !== "") {
      if (rest.charAt(0).toLowerCase() !== piece.toLowerCase()) return undefined;
      rest = rest.slice(1);
    }
  }
  return rest.trim() === "" ? reading : undefined;
}

/** Where numbers touch, as in `mdyyyy`, each leaves enough digits for those after it. */
function leadingDigits(text: string, picture: Picture): string {
  const end = picture.findIndex((piece) => !isToken(piece) || !piece.digits);
  const [token, ...touching] = picture.slice(0, end < 0 ? undefined : end).filter(isToken);
  const digits = /^\d*/.exec(text)?.[0] ?? "";
  const spare = digits.length - touching.reduce((sum, { digits = 0 }) => sum + digits, 0);
  const most = token?.part === "year" ? 4 : 2;
  return digits.slice(0, Math.max(token?.digits ?? 0, Math.min(spare, most)));
}

function leadingWord(text: string, { part }: DateToken): string | undefined {
  if (part === "halfDay") return /^[ap]m?/i.exec(text)?.[0];
  const names = part === "month" ? MONTH_NAMES : DAY_NAMES;
  const name = names[indexOfName(names, text.slice(0, 3))] ?? "";
  return text.toLowerCase().startsWith(name.toLowerCase()) ? name : name.slice(0, 3);
}

/** The picture's numbers with nothing between them: `03142024` for `m/d/yyyy`. */
export function readBareDigits(text: string, picture: Picture): Reading | undefined {
  const tokens = picture.filter(isToken).filter(({ part }) => part !== "weekday" && part !== "halfDay");
  if (!/^(?:\d\d)+$/.test(text) || text.length < tokens.length * 2) return undefined;
  const yearDigits = text.length > tokens.length * 2 ? 4 : 2;
  return readExactly(
    text,
    tokens.map((token) => ({ ...token, digits: token.part === "year" ? yearDigits : 2 })),
  );
}

const ISO_DATE =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/;
const PDF_DATE = /^D:(\d{4})(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?(?:[Z+-][\d']*)?$/;
const SCRIPT_DATE = /^[A-Z][a-z]{2} ([A-Z][a-z]{2}) (\d\d) (\d{4}) (\d\d):(\d\d):(\d\d) GMT/;

/** The spellings that machines write, whatever the picture. The clock is taken as written, without its zone. */
export function readStandard(text: string): Reading | undefined {
  const [, year, month, day, hour, minute, second] = ISO_DATE.exec(text) ?? PDF_DATE.exec(text) ?? [];
  if (year) return { year, month, day, hour, minute, second };
  const parts = SCRIPT_DATE.exec(text);
  return parts
    ? { month: parts[1], day: parts[2], year: parts[3], hour: parts[4], minute: parts[5], second: parts[6] }
    : undefined;
}

const CLOCK =
  /(?<!\d)(\d\d?)(?::(\d\d?)(?::(\d\d?))?(?!\d)|(?=\s*[ap]\.?m?\b))\s*(?:([ap])\.?(?:m\.?)?(?![a-z]))?/i;
const CALENDAR_PARTS = ["month", "day", "year"] as const;
type CalendarPart = (typeof CALENDAR_PARTS)[number];

/** Any punctuation and a month by name or number, so long as the numbers come in the picture's order. */
export function readLoosely(text: string, picture: Picture): Reading | undefined {
  const wanted = [...new Set(picture.filter(isToken).map(({ part }) => part))];
  const [clock = "", hour, minute, second, halfDay] = CLOCK.exec(text) ?? [];
  const reading: Reading = { hour, minute, second, halfDay };

  const numbers: string[] = [];
  for (const word of text.replace(clock, " ").match(/\d+(?:st|nd|rd|th)?|\p{L}+/giu) ?? []) {
    const digits = /^\d+/.exec(word)?.[0];
    if (digits?.length === 4 && !reading.year) reading.year = digits;
    else if (digits) numbers.push(digits);
    else if (indexOfName(MONTH_NAMES, word) >= 0 && !reading.month) reading.month = word;
    else if (indexOfName(DAY_NAMES, word) < 0) return undefined;
  }

  const shown = wanted.filter((part): part is CalendarPart => CALENDAR_PARTS.some((each) => each === part));
  const open = (order: readonly CalendarPart[]): CalendarPart[] => order.filter((part) => !reading[part]);
  // Whoever starts with the year goes on to the month.
  const whole = reading.year && text.startsWith(reading.year) ? CALENDAR_PARTS : wholeOrder(shown);
  const thisYear =
    shown.includes("month") && shown.includes("day") ? shown.filter((part) => part !== "year") : shown;
  const orders = reading.year ? [whole, shown] : [whole, shown, thisYear];
  const order = orders.map(open).find((parts) => parts.length === numbers.length);
  if (!order || (shown.length === 0 && hour === undefined)) return undefined;
  order.forEach((part, index) => (reading[part] = numbers[index]));
  return reading;
}

/** Where the parts that a picture leaves out would stand, when a whole date is typed for it. */
function wholeOrder(shown: readonly CalendarPart[]): readonly CalendarPart[] {
  if (shown.length === CALENDAR_PARTS.length) return shown;
  if (shown.length < 2) return CALENDAR_PARTS;
  if (shown[0] === "year") return ["year", "month", "day"];
  return shown[0] === "day" ? ["day", "month", "year"] : CALENDAR_PARTS;
}
