import { cached } from "../analysis/cached.js";
import {
  closest,
  comparedWith,
  consumerOf,
  contains,
  descendants,
  enclosingFunction,
  isFunction,
  isLoop,
} from "./shapes.js";
import { type Node, type NodeOf, parentOf, type Use } from "./tree.js";

const testOf = (node: Node): Node | undefined =>
  node.type !== "SwitchCase" && "test" in node ? (node.test ?? undefined) : undefined;

/** Whether only the truth of `node` matters. */
export function isTestedForTruth(node: Node): boolean {
  const { parent, operand } = consumerOf(node);
  if (!parent) return false;
  if (parent.type === "UnaryExpression") return parent.operator === "!";
  if (parent.type !== "LogicalExpression") return testOf(parent) === operand;
  return (parent.operator === "&&" && parent.left === operand) || isTestedForTruth(parent);
}

/** Whether the script asks if `node` exists, and so expects that it may not. */
export function isProbed(node: Node): boolean {
  const { parent, operand } = consumerOf(node);
  if (parent?.type === "UnaryExpression" && parent.operator === "typeof") return true;
  if (parent?.type === "LogicalExpression" && parent.left === operand) return true;
  if (parent?.type === "MemberExpression" && parent.object === operand) return parent.optional;
  if (parent?.type === "CallExpression" && parent.callee === operand) return parent.optional;
  const other = comparedWith(node);
  if (other?.type === "Literal") return other.raw === "null";
  return other?.type === "Identifier" ? other.name === "undefined" : isTestedForTruth(node);
}

/** Whether a `catch` in the same function would get what `node` throws. */
export function isCaught(node: Node): boolean {
  const catches = (ancestor: Node): boolean =>
    ancestor.type === "TryStatement" && Boolean(ancestor.handler) && contains(ancestor.block, node);
  return closest(node, (ancestor) => isFunction(ancestor) || catches(ancestor))?.type === "TryStatement";
}

/** In a block with more early ways out than this, those nearest to a node are the ones that concern it. */
const MAX_EXITS = 16;

const exits = new WeakMap<Node, Node[]>();

/** The tests of the `if` and `switch` statements by which a block may be left early. */
function exitsOf(block: NodeOf<"BlockStatement" | "Program">): Node[] {
  const mayExit = (statement: Node): boolean =>
    descendants(statement, isFunction).some(({ type }) => /^(Return|Throw|Continue|Break)/.test(type));
  return cached(exits, block, () =>
    block.body.flatMap((statement): Node[] => {
      if (statement.type === "IfStatement") return mayExit(statement) ? [statement.test] : [];
      return statement.type === "SwitchStatement" && mayExit(statement) ? [statement.discriminant] : [];
    }),
  );
}

/** The tests in its own function that decide whether `node` runs: those around it, and earlier ones that leave. */
export function guardsOf(node: Node): Node[] {
  const guards: Node[] = [];
  for (let child = node, parent; (parent = parentOf(child)) && !isFunction(parent); child = parent) {
    const test = testOf(parent);
    if (test && test !== child) guards.push(test);
    else if (parent.type === "LogicalExpression" && parent.right === child) guards.push(parent.left);
    else if (parent.type === "SwitchStatement" && parent.discriminant !== child)
      guards.push(parent.discriminant);
    else if (parent.type === "BlockStatement" || parent.type === "Program") {
      const { start } = child;
      guards.push(
        ...exitsOf(parent)
          .filter(({ end }) => end <= start)
          .slice(-MAX_EXITS),
      );
    }
  }
  return guards;
}

/** The one write, among all those to a variable, whose value `read` is sure to see. */
export function reachingWrite(read: Node, writes: readonly Use[]): Use | undefined {
  const home = enclosingFunction(read);
  const last = writes.findLast(
    ({ node }) => (parentOf(node)?.end ?? 0) <= read.start && enclosingFunction(node) === home,
  );
  const block = last && blockThatRuns(last.node);
  if (!last || !block || !contains(block, read)) return undefined;
  if (!closest(read, isLoop)) return last;
  const precedes = (loop: Node): boolean => loop === block || !contains(loop, last.node);
  const loopsBack = (write: Use): boolean =>
    write !== last &&
    closest(read, (loop) => isLoop(loop) && contains(loop, write.node) && precedes(loop)) !== undefined;
  return writes.some(loopsBack) ? undefined : last;
}

const STRAIGHT_PATH = /^(VariableDeclarat|AssignmentExpression|ExpressionStatement|Sequence|ExportNamed)/;

/** The innermost node that cannot go past `write` without running it. */
function blockThatRuns(write: Node): Node | undefined {
  const holder = closest(write, ({ type }) => !STRAIGHT_PATH.test(type));
  if (holder?.type === "ForStatement")
    return holder.init && contains(holder.init, write) ? holder : undefined;
  return holder && /^(BlockStatement|Program|SwitchCase)$/.test(holder.type) ? holder : undefined;
}
