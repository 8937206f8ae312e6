import * as calculations from "./af-calculations.js";
import * as formats from "./af-formats.js";
import * as helpers from "./af-helpers.js";
import { color } from "./color.js";
import { MESSAGES, PATTERNS } from "./constants.js";
import { defineMozillaExtras } from "./mozilla.js";
import { util } from "./util.js";
import { define } from "./viewer.js";

export { prepareForScript } from "./mozilla.js";
export type { Span } from "./span-styles.js";
export { streamFromString, streamOfHex, wholeStream } from "./streams.js";
export { spansToXml, xmlToSpans } from "./spans.js";

/** Defines what Acrobat gives every script apart from the document: `AF*`, `util`, `color` and Mozilla's extras. */
export function installBuiltins(): void {
  define(globalThis, { ...formats, ...calculations, ...helpers, ...MESSAGES, ...PATTERNS, util, color });
  defineMozillaExtras();
}
