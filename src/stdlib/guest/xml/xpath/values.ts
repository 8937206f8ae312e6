import { warnIfMisread } from "./misread-number.js";
import { NodeSet } from "./node-set.js";
import { XPathFault } from "./syntax.js";
import { stringValue } from "./view.js";

export type Plain = string | number | boolean;

export type Value = Plain | NodeSet;

const NUMBER = /^[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)[ \t\r\n]*$/;

export function toText(value: Value): string {
  if (typeof value === "number") return numberText(value);
  if (typeof value !== "object") return String(value);
  const first = value.at(0);
  return first ? stringValue(first) : "";
}

export function toNumber(value: Value): number {
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  const text = toText(value);
  if (NUMBER.test(text)) return Number(text);
  warnIfMisread(text);
  return NaN;
}

export function toBoolean(value: Value): boolean {
  return typeof value === "object" ? value.size > 0 : Boolean(value);
}

/** `user` is the function or operator that needs nodes. */
export function toNodes(value: Value, user: string): NodeSet {
  if (value instanceof NodeSet) return value;
  throw new XPathFault(`${user} needs nodes, not the ${typeof value} ${JSON.stringify(value)}.`);
}

/** XPath never writes an exponent. */
function numberText(number: number): string {
  const text = String(number);
  const [, sign, first, rest = "", exponent] = /^(-?)(\d)(?:\.(\d+))?e(.+)$/.exec(text) ?? [];
  if (exponent === undefined) return text;
  const shift = Number(exponent);
  return shift > 0
    ? `${sign}${first}${rest.padEnd(shift, "0")}`
    : `${sign}0.${"0".repeat(-shift - 1)}${first}${rest}`;
}
