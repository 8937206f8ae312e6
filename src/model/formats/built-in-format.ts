import { scriptsOf } from "../action.js";
import type { Field } from "../field.js";
import type { Script } from "../script.js";
import { DATE_PICTURES, pictureFor, TIME_PICTURES } from "./date-picture.js";
import { SPECIAL_FORMATS } from "./masks.js";

/** A format from Acrobat's own list. A `mask` is in the alphabet of `AFSpecial_KeystrokeEx`. */
export type BuiltInFormat =
  | { readonly kind: "number" | "percent"; readonly sepStyle: number; readonly nDec: number }
  | { readonly kind: "date" | "time"; readonly picture: string }
  | { readonly kind: "mask"; readonly mask: string };

/** Only a call that opens the script counts: one further on may be under a condition. */
const CALL =
  /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*AF(Number|Percent|Date|Time|Special)_(?:Format|Keystroke)(Ex)?\s*\(\s*(?:(\d+)(?:\s*,\s*(\d+))?|(["'])((?:\\.|(?!\5)[^\\])*)\5)\s*[,)]/;

const recognised = new WeakMap<Script, BuiltInFormat | undefined>();

/** The built-in format that a field's Format script applies or, failing that, its Keystroke script enforces. */
export function builtInFormatOf({ actions }: Pick<Field, "actions">): BuiltInFormat | undefined {
  for (const script of [...scriptsOf(actions.format), ...scriptsOf(actions.keystroke)]) {
    if (!recognised.has(script)) recognised.set(script, recognise(script.source));
    const format = recognised.get(script);
    if (format) return format;
  }
  return undefined;
}

function recognise(source: string): BuiltInFormat | undefined {
  const [, family, extended, digits, sepStyle, , quoted = ""] =
    CALL.exec(source.replaceAll("\r", "\n")) ?? [];
  if (family === undefined) return undefined;
  const first = digits ?? unescape(quoted);
  if (family === "Number" || family === "Percent") {
    const kind = family === "Number" ? "number" : "percent";
    return sepStyle ? { kind, nDec: Number(first), sepStyle: Number(sepStyle) } : undefined;
  }
  if (family === "Special") {
    const mask = extended ? first : SPECIAL_FORMATS[Number(first)]?.mask;
    return mask ? { kind: "mask", mask } : undefined;
  }
  const picture = pictureFor(family === "Date" ? DATE_PICTURES : TIME_PICTURES, first);
  return picture ? { kind: family === "Date" ? "date" : "time", picture } : undefined;
}

const CONTROLS: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

function unescape(quoted: string): string {
  return quoted.replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, code: string | undefined, character: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (CONTROLS[character] ?? character),
  );
}
