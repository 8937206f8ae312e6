import { define } from "./define.js";
import { defineRegExpStatics } from "./regexp-statics.js";
import { toSource, uneval } from "./to-source.js";

export { define };
export { watchMatchesFor } from "./regexp-statics.js";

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

/** DocOrigin and Acrobat both run Mozilla's engine, and their authors use what it has beyond the standard. */
export function defineSpiderMonkeyExtras(): void {
  define(globalThis, { uneval });
  define(Object.prototype, { toSource });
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
