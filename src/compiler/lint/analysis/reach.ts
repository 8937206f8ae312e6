import { closest, descendants, type FunctionNode, isFunction, targetOf } from "../ast/shapes.js";
import { type Node, parentOf } from "../ast/tree.js";
import { cached } from "./cached.js";
import type { Frame, Values } from "./values.js";

/** A node that can run, with the calls that lead to it. */
export interface Reached {
  readonly node: Node;
  readonly frame: Frame | undefined;
}

export interface Reach {
  /** The calls, members and assignments. */
  readonly nodes: readonly Reached[];
  /** Whether `node`, of whatever type, is in code that can run. */
  readonly includes: (node: Node) => boolean;
  /** False if there was too much to follow. */
  readonly isWhole: boolean;
}

/** Each call is followed afresh, with its own arguments, so a web of functions needs a limit. */
const MAX_CALLS = 2000;

const bodies = new WeakMap<Node, readonly Node[]>();

/** A function that is kept under a name runs only if it is called. Any other is a callback, and counts as run. */
const isKept = (node: Node): boolean =>
  isFunction(node) && (node.type === "FunctionDeclaration" || targetOf(node) !== undefined);

const MATTERS = /^(Call|New|Member|Assignment)Expression$/;

/** What running `root` can come to, through the functions that it calls. */
export function reach(root: Node, values: Values): Reach {
  const nodes: Reached[] = [];
  const callbacks = new Set<FunctionNode>();
  const visited = new Set<Node>();
  let calls = 0;
  const visit = (body: Node, frame: Frame | undefined): void => {
    visited.add(body);
    const own = cached(bodies, body, () =>
      descendants(body, isKept).filter(({ type }) => MATTERS.test(type)),
    );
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
  const includes = (node: Node): boolean =>
    visited.has(closest(node, (outer) => isKept(outer) || visited.has(outer)) ?? node);
  return { nodes, includes, isWhole: calls <= MAX_CALLS };
}

function isRunning(callee: FunctionNode, frame: Frame | undefined): boolean {
  return frame !== undefined && (frame.callee === callee || isRunning(callee, frame.outer));
}
