import { keyOf, literalOf } from "../ast/shapes.js";
import type { Node } from "../ast/tree.js";
import type { Frame, Origin, Values } from "./values.js";

/** Stands in a text for any run of characters that is known only when the script runs. */
export const UNKNOWN = "\0";

/** A text that an expression may give. */
export interface Text {
  readonly text: string;
  /** Where it is spelled out. */
  readonly node: Node;
}

const MAX_NESTING = 8;
const MAX_PARTS = 2000;

export const isExact = ({ text }: Pick<Text, "text">): boolean => !text.includes(UNKNOWN);

/** Whether any part of a name is known, beyond its dots. */
export const tellsSomething = (name: string): boolean => /[^\0.]/.test(name);

/** `ownName` is the name of the field whose script is running, if that is known. */
export function textsOf(node: Node, values: Values, frame?: Frame, ownName?: string): Text[] {
  let parts = 0;
  const joined = (origin: Origin, nesting: number): string[] => {
    const pieces = nesting < MAX_NESTING && parts < MAX_PARTS ? partsOf(origin.node) : undefined;
    if (!pieces) return [wholeText(origin.node, ownName)];
    let texts = [""];
    for (const piece of pieces) {
      parts++;
      const origins = typeof piece === "string" ? [] : values.originsOf(piece, origin.frame);
      const choices =
        typeof piece === "string"
          ? [piece]
          : [...new Set(origins.flatMap((each) => joined(each, nesting + 1)))];
      // Two parts that each vary may vary together, so that some of their pairings never occur.
      const tails = texts.length > 1 && choices.length > 1 ? [UNKNOWN] : choices;
      texts = texts.flatMap((head) => tails.map((tail) => head + tail));
    }
    return texts;
  };
  return values
    .originsOf(node, frame)
    .flatMap((origin) => joined(origin, 0).map((text) => ({ text, node: origin.node })));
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
