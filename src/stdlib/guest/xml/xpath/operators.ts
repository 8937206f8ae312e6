import { NodeSet } from "./node-set.js";
import { type Plain, toBoolean, toNodes, toNumber, toText, type Value } from "./values.js";
import { stringValue } from "./view.js";

type Operator = (left: Value, right: Value) => Value;

/** What a value is compared as, against `other`: a node-set is all its texts (XPath 1.0, 3.4). */
function comparands(value: Value, other: Value): readonly Plain[] {
  if (typeof value !== "object") return [value];
  return typeof other === "boolean" ? [value.size > 0] : value.nodes.map(stringValue);
}

/** The type that both sides of `=` and `!=` are brought to. */
function commonType(left: Value, right: Value): (value: Value) => Plain {
  if (typeof left === "boolean" || typeof right === "boolean") return toBoolean;
  return typeof left === "number" || typeof right === "number" ? toNumber : toText;
}

function equality(holds: (left: readonly Plain[], right: readonly Plain[]) => boolean): Operator {
  return (left, right) => {
    const convert = commonType(left, right);
    return holds(comparands(left, right).map(convert), comparands(right, left).map(convert));
  };
}

function shareOne(left: readonly Plain[], right: readonly Plain[]): boolean {
  if (right.length === 1) return left.indexOf(right[0] as Plain) >= 0;
  const values = new Set(right);
  return left.some((value) => values.has(value) && !Number.isNaN(value));
}

function differSomewhere(left: readonly Plain[], right: readonly Plain[]): boolean {
  if (left.length === 0 || right.length === 0) return false;
  return left.some((value) => value !== right[0]) || right.some((value) => value !== left[0]);
}

/** The least or greatest number that a value is compared as, or NaN if there is none. */
function extreme(pick: (a: number, b: number) => number, value: Value, other: Value): number {
  const numbers = comparands(value, other)
    .map(toNumber)
    .filter((number) => !Number.isNaN(number));
  return numbers.length > 0 ? numbers.reduce((best, number) => pick(best, number)) : NaN;
}

const below: Operator = (left, right) => extreme(Math.min, left, right) < extreme(Math.max, right, left);
const atMost: Operator = (left, right) => extreme(Math.min, left, right) <= extreme(Math.max, right, left);

/** All but `and` and `or`, which may leave their right side unevaluated. */
export const OPERATORS: Readonly<Record<string, Operator>> = {
  "=": equality(shareOne),
  "!=": equality(differSomewhere),
  "<": below,
  "<=": atMost,
  ">": (left, right) => below(right, left),
  ">=": (left, right) => atMost(right, left),
  "+": (left, right) => toNumber(left) + toNumber(right),
  "-": (left, right) => toNumber(left) - toNumber(right),
  "*": (left, right) => toNumber(left) * toNumber(right),
  div: (left, right) => toNumber(left) / toNumber(right),
  mod: (left, right) => toNumber(left) % toNumber(right),
  "|": (left, right) => NodeSet.sorting(toNodes(left, '"|"').nodes.concat(toNodes(right, '"|"').nodes)),
};

export const ARITHMETIC = ["+", "-", "*", "div", "mod"];
