import { descendants, type FunctionNode, isFunction, targetOf } from "./ast/shapes.js";
import { type Node, parentOf } from "./ast/tree.js";
import { cached } from "./cached.js";
import type { Frame, Values } from "./values.js";

/** A node that can run, with the calls that lead to it. */
export interface Reached {
  readonly node: Node;
  readonly frame: Frame | undefined;
}

/** Each call is followed afresh, with its own arguments, so a web of functions needs a limit. */
const MAX_CALLS = 2000;

const bodies = new WeakMap<Node, readonly Node[]>();

/** A function that is kept under a name runs only if it is called. Any other is a callback, and counts as run. */
const isKept = (node: Node): boolean =>
  isFunction(node) && (node.type === "FunctionDeclaration" || targetOf(node) !== undefined);

const MATTERS = /^(Call|New|Member|Assignment)Expression$/;

/** The calls, members and assignments that running `root` can come to, through the functions that it calls. */
export function reach(root: Node, values: Values): { nodes: Reached[]; isWhole: boolean } {
  const nodes: Reached[] = [];
  const callbacks = new Set<FunctionNode>();
  let calls = 0;
  const visit = (body: Node, frame: Frame | undefined): void => {
    const own = cached(bodies, body, () => descendants(body, isKept).filter(({ type }) => MATTERS.test(type)));
    for (const node of own) {
      nodes.push({ node, frame });
      if (node.type !== "CallExpression") continue;
      const callee = values.functionOf(node.callee, frame);
      const isInline = callee !== undefined && parentOf(callee) === node;
      if (callee && !isInline && !isRunning(callee, frame) && ++calls <= MAX_CALLS)
        visit(callee, { callee, call: node, outer: frame });
      for (const argument of node.arguments) {
        const callback = argument.type === "Identifier" ? values.functionOf(argument, frame) : undefined;
        if (!callback || callbacks.has(callback)) continue;
        callbacks.add(callback);
        visit(callback, frame);
      }
    }
  };
  visit(root, undefined);
  return { nodes, isWhole: calls <= MAX_CALLS };
}

function isRunning(callee: FunctionNode, frame: Frame | undefined): boolean {
  return frame !== undefined && (frame.callee === callee || isRunning(callee, frame.outer));
}
