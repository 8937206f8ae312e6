import { keyOf, literalOf } from "../ast/shapes.js";
import type { Node } from "../ast/tree.js";
import type { Frame, Values } from "./values.js";

/** Stands in a text for any run of characters that is known only when the script runs. */
export const UNKNOWN = "\0";

/** A text that an expression may give. */
export interface Text {
  readonly text: string;
  /** Where it is spelled out. */
  readonly node: Node;
}

const MAX_NESTING = 8;

export const isExact = ({ text }: Pick<Text, "text">): boolean => !text.includes(UNKNOWN);

/** Whether any part of a name is known, beyond its dots. */
export const tellsSomething = (name: string): boolean => /[^\0.]/.test(name);

/** `ownName` is the name of the field whose script is running, if that is known. */
export function textsOf(node: Node, values: Values, frame?: Frame, ownName?: string, nesting = 0): Text[] {
  return values.originsOf(node, frame).flatMap((origin) => {
    const parts = nesting < MAX_NESTING ? partsOf(origin.node) : undefined;
    if (!parts) return { text: wholeText(origin.node, ownName), node: origin.node };
    let texts = [""];
    for (const part of parts) {
      const tails =
        typeof part === "string"
          ? [part]
          : textsOf(part, values, origin.frame, ownName, nesting + 1).map(({ text }) => text);
      // Two parts that each vary may vary together, so that some of their pairings never occur.
      const choices = [...new Set(tails)];
      const fitting = texts.length > 1 && choices.length > 1 ? [UNKNOWN] : choices;
      texts = texts.flatMap((head) => fitting.map((tail) => head + tail));
    }
    return texts.map((text) => ({ text, node: origin.node }));
  });
}

function wholeText(node: Node, ownName = UNKNOWN): string {
  const literal = literalOf(node);
  if (literal !== undefined) return String(literal);
  if (node.type !== "MemberExpression") return UNKNOWN;
  const ofTarget = node.object.type === "MemberExpression" && keyOf(node.object) === "target";
  return keyOf(node) === (ofTarget ? "name" : "targetName") ? ownName : UNKNOWN;
}

/** The pieces that `node` joins. `a + b` may be arithmetic, so it counts only with a string ahead of it. */
function partsOf(node: Node): (Node | string)[] | undefined {
  if (node.type === "TemplateLiteral" && node.expressions.length > 0) {
    return node.quasis.flatMap(({ value }, index) => [value.cooked ?? "", node.expressions[index] ?? ""]);
  }
  if (
    node.type === "CallExpression" &&
    node.callee.type === "MemberExpression" &&
    keyOf(node.callee) === "concat"
  )
    return [node.callee.object, ...node.arguments];
  const operands = operandsOfSum(node);
  const [first, second] = operands;
  const mayAdd = (operand: Node | undefined): boolean =>
    operand?.type !== "TemplateLiteral" && typeof literalOf(operand) !== "string";
  if (!second) return undefined;
  if (!mayAdd(first) || !mayAdd(second)) return operands;
  const firstString = operands.findIndex((operand) => !mayAdd(operand));
  return firstString < 0 ? undefined : [UNKNOWN, ...operands.slice(firstString)];
}

/** `a`, `b` and `c` in `a + b + c`; otherwise `node` alone. */
export function operandsOfSum(node: Node): Node[] {
  const operands: Node[] = [];
  let rest = node;
  for (; rest.type === "BinaryExpression" && rest.operator === "+"; rest = rest.left)
    operands.push(rest.right);
  return [rest, ...operands.reverse()];
}
