import * as calculations from "./af-calculations.js";
import * as formats from "./af-formats.js";
import * as helpers from "./af-helpers.js";
import { color } from "./color.js";
import { MESSAGES, PATTERNS } from "./constants.js";
import { defineRegExpStatics } from "./regexp-statics.js";
import { toSource, uneval } from "./to-source.js";
import { util } from "./util.js";

export { prepareForScript } from "./regexp-statics.js";

/** Writable, since forms do replace them; hidden from `for...in`, which a form may run over any object. */
function define(target: object, members: object): void {
  for (const [name, value] of Object.entries(members) as [string, unknown][])
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

/** Defines what Acrobat gives every script apart from the document: `AF*`, `util`, `color` and Mozilla's extras. */
export function installBuiltins(): void {
  define(globalThis, {
    ...formats,
    ...calculations,
    ...helpers,
    ...MESSAGES,
    ...PATTERNS,
    util,
    color,
    uneval,
  });
  define(Object.prototype, { toSource });
  defineRegExpStatics();
}
