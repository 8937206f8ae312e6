import { formatDate } from "../../../model/index.js";
import { failUnmodelled } from "./viewer.js";

/** Each XFA symbol that has a twin in the pictures of `util.printd`. Here `M` is a month or a minute. */
const SHARED: Readonly<Record<string, string>> = {
  D: "d",
  DD: "dd",
  MMM: "mmm",
  MMMM: "mmmm",
  EEE: "ddd",
  EEEE: "dddd",
  YY: "yy",
  YYYY: "yyyy",
  h: "h",
  hh: "hh",
  H: "H",
  HH: "HH",
  S: "s",
  SS: "ss",
};

const CLAUSE = /(date|time)(?:\(([\w-]+)\))?\{((?:'[^']*'|[^}'])*)\}/g;

/** An XFA picture clause, in English: `EEE, 'the' D 'of' MMMM`, or `date{YYYY-MM-DD} time{HH:MM}`. */
export function formatXfaPicture(date: Date, picture: string): string {
  if (picture.search(CLAUSE) < 0) {
    const symbols = picture.replace(/'[^']*'/g, "");
    return formatSymbols(date, picture, /[hH]/.test(symbols) && !/[DY]/.test(symbols));
  }
  return picture.replace(CLAUSE, (_, category: string, locale: string | undefined, symbols: string) =>
    locale === undefined || /^en\b|^en_/.test(locale)
      ? formatSymbols(date, symbols, category === "time")
      : failUnmodelled(`util.printd in the locale ${locale}`),
  );
}

function formatSymbols(date: Date, symbols: string, isTime: boolean): string {
  return symbols.replace(/'([^']*)'|([a-zA-Z])\2*/g, (run, quoted?: string) => {
    if (quoted !== undefined) return quoted || "'";
    if (run === "A") return formatDate(date, "tt").toUpperCase();
    if (run === "M" || run === "MM") return formatDate(date, isTime ? run : run.toLowerCase());
    return formatDate(date, SHARED[run] ?? failUnmodelled(`util.printd with the XFA symbol ${run}`));
  });
}
