import { childrenOf, isFunction as isAnyFunction } from "../../syntax.js";
import { type Node, type NodeOf, parentOf } from "./tree.js";

export type FunctionNode = NodeOf<"FunctionDeclaration" | "FunctionExpression" | "ArrowFunctionExpression">;
export type Call = NodeOf<"CallExpression">;
export type Member = NodeOf<"MemberExpression">;

export const isFunction = (node: Node | undefined): node is FunctionNode => isAnyFunction(node);

export const isLoop = (node: Node): boolean => /^(For|While|DoWhile)/.test(node.type);

export const contains = (outer: Node, inner: Node): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export function closest(node: Node, test: (ancestor: Node) => boolean): Node | undefined {
  let ancestor = parentOf(node);
  while (ancestor && !test(ancestor)) ancestor = parentOf(ancestor);
  return ancestor;
}

export function enclosingFunction(node: Node): FunctionNode | undefined {
  return closest(node, isFunction) as FunctionNode | undefined;
}

/** `node` and all below it, leaving out whatever `skips`. */
export function descendants(node: Node, skips?: (node: Node) => boolean, into: Node[] = []): Node[] {
  into.push(node);
  for (const child of childrenOf(node)) if (!skips?.(child)) descendants(child, skips, into);
  return into;
}

/** The value of a literal, a negative number or a template with no placeholders. */
export function literalOf(node: Node | null | undefined): string | number | boolean | undefined {
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0) {
    return node.quasis[0]?.value.cooked ?? undefined;
  }
  if (node?.type === "UnaryExpression" && node.operator === "-") {
    const size = literalOf(node.argument);
    return typeof size === "number" ? -size : undefined;
  }
  const value = node?.type === "Literal" ? node.value : undefined;
  return typeof value === "object" || typeof value === "bigint" ? undefined : value;
}

export function stringOf(node: Node | null | undefined): string | undefined {
  const value = literalOf(node);
  return typeof value === "string" ? value : undefined;
}

/** `b` in `a.b`, `a["b"]` and `{ b: 1 }`. */
export function keyOf(node: Member | NodeOf<"Property" | "MethodDefinition">): string | undefined {
  const key = node.type === "MemberExpression" ? node.property : node.key;
  return !node.computed && key.type === "Identifier" ? key.name : literalOf(key)?.toString();
}

/** `f` in `f()` and in `a.f()`. */
export function calleeName({ callee }: Call): string | undefined {
  if (callee.type === "Identifier") return callee.name;
  return callee.type === "MemberExpression" ? keyOf(callee) : undefined;
}

export function propertyOf(object: NodeOf<"ObjectExpression">, name: string): Node | undefined {
  const found = object.properties.findLast((item) => item.type === "Property" && keyOf(item) === name);
  return found?.type === "Property" ? found.value : undefined;
}

/** Acrobat's methods take their arguments in order, or as one object of named ones. */
export function argumentOf(call: Call, index: number, name: string): Node | undefined {
  const [first] = call.arguments;
  const isNamed = first?.type === "ObjectExpression" && call.arguments.length === 1;
  return isNamed ? propertyOf(first, name) : call.arguments[index];
}

/** The node that uses `node`'s value, and `node` as that one sees it. */
export function consumerOf(node: Node): { parent: Node | undefined; operand: Node } {
  const parent = parentOf(node);
  return parent?.type === "ChainExpression" ? consumerOf(parent) : { parent, operand: node };
}

export function callOf(callee: Node): Call | undefined {
  const parent = parentOf(callee);
  return parent?.type === "CallExpression" && parent.callee === callee ? parent : undefined;
}

/** `node.something`, if that is how `node` is used. */
export function memberOn(node: Node): Member | undefined {
  const { parent, operand } = consumerOf(node);
  return parent?.type === "MemberExpression" && parent.object === operand ? parent : undefined;
}

export function assignmentTo(node: Node): NodeOf<"AssignmentExpression"> | undefined {
  const parent = parentOf(node);
  return parent?.type === "AssignmentExpression" && parent.left === node ? parent : undefined;
}

export function isWritten(node: Node): boolean {
  return assignmentTo(node) !== undefined || parentOf(node)?.type === "UpdateExpression";
}

export const isRead = (node: Node): boolean => assignmentTo(node)?.operator !== "=";

/** What `=` or a declaration's initializer gives to `target`. */
export function assignedValue(target: Node): Node | undefined {
  const parent = parentOf(target);
  if (parent?.type === "VariableDeclarator" && parent.id === target) return parent.init ?? undefined;
  const assignment = assignmentTo(target);
  return assignment?.operator === "=" ? assignment.right : undefined;
}

/** The variable or member that `value` is put in. */
export function targetOf(value: Node): Node | undefined {
  const { parent, operand } = consumerOf(value);
  if (parent?.type === "VariableDeclarator" && parent.init === operand) return parent.id;
  return parent?.type === "AssignmentExpression" && parent.right === operand ? parent.left : undefined;
}

/** The other side of the `==`, `!=`, `===` or `!==` that `node` is one side of. */
export function comparedWith(node: Node): Node | undefined {
  const { parent, operand } = consumerOf(node);
  if (parent?.type !== "BinaryExpression" || !/^[!=]==?$/.test(parent.operator)) return undefined;
  return parent.left === operand ? parent.right : parent.left;
}
