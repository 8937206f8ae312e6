import { guardsOf } from "../ast/control-flow.js";
import { assignedValue, calleeName, descendants, keyOf, literalOf } from "../ast/shapes.js";
import { type Node, textOf } from "../ast/tree.js";
import { VALUE_MEMBERS } from "./field-uses.js";
import type { ReaderScripts } from "./reader-scripts.js";
import { operandsOfSum } from "../analysis/texts.js";

export const CONVERSIONS = /^(Number|parseFloat|parseInt|AFMakeNumber)$/;
const GIVES_STRING =
  /^(String|toString|toFixed|print[dfx]|join|substr|substring|charAt|replace|to\w+Case|trim)$/;
const MAX_DEPTH = 4;

export const isArithmetic = (node: Node | undefined): boolean =>
  (node?.type === "BinaryExpression" && /^(-|\*\*?|\/|%)$/.test(node.operator)) ||
  (node?.type === "UnaryExpression" && /^[-+]$/.test(node.operator));

/** Whether `node` is sure to be a string or a number. A variable is judged by its first value. */
export function kindOf(node: Node, scripts: ReaderScripts, depth = 0): "string" | "number" | undefined {
  const origin = scripts.values.soleOrigin(node);
  const literal = typeof literalOf(origin);
  if (literal === "string" || literal === "number") return literal;
  if (isArithmetic(origin)) return "number";
  if (origin.type === "TemplateLiteral") return "string";
  if (origin.type === "MemberExpression")
    return /^(valueAsString|name|change)$/.test(keyOf(origin) ?? "") ? "string" : undefined;
  if (origin.type === "CallExpression") {
    const name = calleeName(origin) ?? "";
    if (GIVES_STRING.test(name)) return "string";
    return CONVERSIONS.test(name) || textOf(origin).startsWith("Math.") ? "number" : undefined;
  }
  if (depth >= MAX_DEPTH) return undefined;
  if (origin.type === "Identifier") {
    const first = scripts.globals.bindingOf(origin)?.uses.find(({ writes }) => writes);
    const value = first && assignedValue(first.node);
    return value && kindOf(value, scripts, depth + 1);
  }
  const operands = operandsOfSum(origin);
  const joinsText =
    operands.length > 1 && operands.some((each) => kindOf(each, scripts, depth + 1) === "string");
  return joinsText ? "string" : undefined;
}

/** Whether a test that decides if `node` runs looks at a field that the value of `node` comes from. */
export function isChecked(node: Node, scripts: ReaderScripts): boolean {
  const guards = guardsOf(node);
  if (guards.length === 0) return false;
  const sources = sourcesOf(node, scripts);
  return guards.some((guard) => sourcesOf(guard, scripts).some((source) => sources.includes(source)));
}

function sourcesOf(expression: Node, scripts: ReaderScripts, depth = 0): string[] {
  return descendants(expression).flatMap((node) => {
    if (scripts.acrobat.isEventMember(node, "value")) return "event.value";
    if (node.type === "MemberExpression" && VALUE_MEMBERS.has(keyOf(node) ?? ""))
      return scripts.fieldUses.namesOf(node.object).map(({ text }) => text);
    if (depth >= MAX_DEPTH || (node.type !== "Identifier" && node.type !== "CallExpression")) return [];
    const origins = scripts.values.originsOf(node).filter((origin) => origin.node !== node);
    return origins.slice(0, 8).flatMap((origin) => sourcesOf(origin.node, scripts, depth + 1));
  });
}
