import type { LocaleHost } from "../../stdlib/index.js";

/** Not the machine's own, so that a document is the same wherever it is merged. */
const DEFAULT_LOCALE = "en-US";

/** The standard fonts lack the narrow spaces that many locales put in numbers and times. */
const printable = (text: string): string => text.replace(/[\u2009\u202f]/g, "\u00a0");

export function localeHost(timeZone: string | undefined): LocaleHost {
  return {
    localeNumber: (number, { locales = DEFAULT_LOCALE, options }) =>
      printable(Number(number).toLocaleString(locales, options)),
    localeDate: (method, time, { locales = DEFAULT_LOCALE, options }) =>
      printable(new Date(Number(time))[method](locales, { timeZone, ...options })),
    localeCompare: (one, other, { locales = DEFAULT_LOCALE, options }) =>
      one.localeCompare(other, locales, options),
  };
}
