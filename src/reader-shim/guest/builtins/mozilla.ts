import { formatDate } from "../../../model/index.js";
import { withoutForEach } from "./for-each.js";
import { defineRegExpStatics, watchMatchesFor } from "./regexp-statics.js";
import { toSource, uneval } from "./to-source.js";
import { define, failUnmodelled } from "./viewer.js";

const ARRAY_GENERICS =
  "concat every filter forEach indexOf join lastIndexOf map pop push reduce reduceRight reverse shift slice some sort splice unshift";
const STRING_GENERICS =
  "charAt charCodeAt concat indexOf lastIndexOf match replace search slice split substr substring toLowerCase toUpperCase trim";

/** `Array.slice(arguments, 1)`: a prototype's methods, taking their receiver first. */
function defineGenerics(type: { readonly prototype: object }, names: string): void {
  for (const name of names.split(" ")) {
    const method = Reflect.get(type.prototype, name) as (...args: unknown[]) => unknown;
    define(type, { [name]: (receiver: unknown, ...args: unknown[]) => method.apply(receiver, args) });
  }
}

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
  define(globalThis, { uneval });
  define(Object.prototype, { toSource });
  define(Date.prototype, { toLocaleFormat });
  define(String.prototype, {
    quote(this: string) {
      return JSON.stringify(String(this));
    },
    contains(this: string, text: string, from?: number) {
      return this.includes(text, from);
    },
  });
  defineGenerics(Array, ARRAY_GENERICS);
  defineGenerics(String, STRING_GENERICS);
  defineRegExpStatics();
}

/** Switches on the extras that a script needs, and gives the text to run in its place. Lines keep their numbers. */
export function prepareForScript(source: string): string {
  watchMatchesFor(source);
  return withoutForEach(source);
}
