import { formatDate } from "../../../model/index.js";
import { defineSpiderMonkeyExtras, watchMatchesFor } from "../../../stdlib/guest/mozilla/index.js";
import { withoutForEach } from "./for-each.js";
import { define, failUnmodelled } from "./viewer.js";

/** C's `strftime` letters, as pictures. */
const STRFTIME: Readonly<Record<string, string>> = {
  a: "ddd",
  A: "dddd",
  b: "mmm",
  B: "mmmm",
  d: "dd",
  H: "HH",
  I: "hh",
  m: "mm",
  M: "MM",
  S: "ss",
  y: "yy",
  Y: "yyyy",
  "%": "%",
};

function toLocaleFormat(this: Date, format = "%A, %B %d, %Y %H:%M:%S"): string {
  return format.replace(/%(.)/g, (code, letter: string) =>
    letter === "p"
      ? formatDate(this, "tt").toUpperCase()
      : formatDate(this, STRFTIME[letter] ?? failUnmodelled(`toLocaleFormat with ${code}`)),
  );
}

/** What Acrobat's engine, an old SpiderMonkey, has beyond the standard. */
export function defineMozillaExtras(): void {
  defineSpiderMonkeyExtras();
  define(Date.prototype, { toLocaleFormat });
}

/** Switches on the extras that a script needs, and gives the text to run in its place. Lines keep their numbers. */
export function prepareForScript(source: string): string {
  watchMatchesFor(source);
  return withoutForEach(source);
}
