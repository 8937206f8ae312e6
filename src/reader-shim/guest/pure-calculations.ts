// Acrobat's own editor writes calculations in two shapes, and those depend on nothing but the fields that they name.
import type { FieldState } from "./field-state.js";
import { fieldsAt } from "./fields.js";

const COMMENT = /^\s*\/\*\* BVCALC[^]*?\*\//;
const STRING = /"[^"\\]*"/g;
const SIMPLE = /^AFSimple_Calculate\("",(?:newArray\((?:"",?)*\)|\[(?:"",?)*\]|"")\);?$/;
const ARITHMETIC = /^event\.value=(?:AFMakeNumber\(getField\(""\)\.value\)|[\d.()*/+-])+;?$/;

const namesRead = new Map<number, readonly string[]>();

export function noteIfPure(script: number, source: string): void {
  const code = source.replace(COMMENT, "");
  const shape = code.replace(STRING, '""').replace(/\s/g, "");
  if (!SIMPLE.test(shape) && !ARITHMETIC.test(shape)) return;
  const strings = (code.match(STRING) ?? []).map((string) => string.slice(1, -1));
  // A string may be a name or a list of names. Taking it for both only ever adds an input.
  const names = strings
    .slice(SIMPLE.test(shape) ? 1 : 0)
    .flatMap((text) => [text, ...text.split(",").map((name) => name.trim())]);
  namesRead.set(script, [...new Set(names)]);
}

/** Whether running the field's calculation again cannot give anything new, since no input changed after `moment`. */
export function isUpToDate(state: FieldState, moment: number): boolean {
  const actions = state.data.actions.calculate;
  const only = actions?.length === 1 ? actions[0] : undefined;
  const names = only?.type === "javascript" ? namesRead.get(only.script) : undefined;
  if (!names) return false;
  for (const name of names)
    for (const input of fieldsAt(name)) if (input === state || input.changedAt > moment) return false;
  return true;
}
