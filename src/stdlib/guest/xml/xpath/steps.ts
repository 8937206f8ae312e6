import type { Node } from "../dom/node.js";
import type { Axis, Matcher } from "./axes.js";
import type { Evaluator, Scope } from "./context.js";
import { NodeSet } from "./node-set.js";
import { ARITHMETIC } from "./operators.js";
import { AT_ANY_DEPTH } from "./parser.js";
import type { Expression, Step } from "./syntax.js";
import { toBoolean } from "./values.js";

export type Filter = (nodes: NodeSet, scope: Scope) => NodeSet;

/** `[3]` and `[last()]` pick their node without looking at the others. */
export function predicateFilter(predicate: Expression, run: Evaluator, isReverse = false): Filter {
  const pick = (nodes: NodeSet, position: number): NodeSet =>
    NodeSet.of(nodes.at(isReverse ? nodes.size - position : position - 1));
  if (predicate.kind === "call" && predicate.name === "last") return (nodes) => pick(nodes, nodes.size);
  if (predicate.kind === "literal" && typeof predicate.value === "number") {
    const position = predicate.value;
    return (nodes) => pick(nodes, position);
  }
  return ({ nodes, size }, scope) => {
    const passes = (node: Node, index: number): boolean => {
      const position = isReverse ? size - index : index + 1;
      const value = run({ node, position, size, scope });
      return typeof value === "number" ? value === position : toBoolean(value);
    };
    return new NodeSet(nodes.filter(passes));
  };
}

export function applyAll(filters: readonly Filter[], start: NodeSet, scope: Scope): NodeSet {
  return filters.reduce((nodes, filter) => filter(nodes, scope), start);
}

export function stepFilter({ select }: Axis, matcher: Matcher, predicates: readonly Filter[]): Filter {
  return (nodes, scope) => {
    const from = (node: Node): NodeSet => applyAll(predicates, select(node, matcher), scope);
    if (nodes.size === 1) return from(nodes.at(0) as Node);
    // Gathered in a set, since overlapping results could otherwise take memory by the square.
    const found = new Set<Node>();
    const add = found.add.bind(found);
    for (const node of nodes.nodes) from(node).nodes.forEach(add);
    return NodeSet.sorting(found);
  };
}

/**
 * A step along siblings, whose first predicates, the `fixed` ones, say the same of a node wherever the step starts.
 * They are tried once for the whole family, so `count(preceding-sibling::p[@x])` is cheap from each of its members.
 */
export function siblingStepFilter(
  axis: Axis,
  matcher: Matcher,
  fixed: readonly Filter[],
  others: readonly Filter[],
): Filter {
  let last: { children: readonly Node[]; foundAt: number | undefined; passing: readonly Node[] } | undefined;
  return (nodes, scope) => {
    const narrow = (children: readonly Node[]): readonly Node[] => {
      const foundAt = children[0]?.document.changes.all;
      if (last?.children !== children || last.foundAt !== foundAt)
        last = { children, foundAt, passing: applyAll(fixed, new NodeSet(children), scope).nodes };
      return last.passing;
    };
    return stepFilter(axis, { ...matcher, narrow }, others)(nodes, scope);
  };
}

/** `//p[@x]` is `descendant::p[@x]`, one pass with nothing to sort. `//p[1]` is not. */
export function shortened(steps: readonly Step[]): Step[] {
  const result: Step[] = [];
  for (const step of steps) {
    const joins =
      result.at(-1) === AT_ANY_DEPTH && step.axis === "child" && step.predicates.every(ignoresPosition);
    if (joins) result.pop();
    result.push(joins ? { ...step, axis: "descendant" } : step);
  }
  return result;
}

const TESTING_FUNCTIONS = ["not", "boolean", "contains", "starts-with", "lang"];

export function ignoresPosition(predicate: Expression): boolean {
  const isNoNumber =
    predicate.kind === "path" ||
    (predicate.kind === "binary" && !ARITHMETIC.includes(predicate.operator)) ||
    (predicate.kind === "call" && TESTING_FUNCTIONS.includes(predicate.name));
  return isNoNumber && !asksPosition(predicate);
}

/** Predicates further in have positions of their own. */
function asksPosition(expression: Expression): boolean {
  if (expression.kind === "binary") return asksPosition(expression.left) || asksPosition(expression.right);
  if (expression.kind === "call")
    return ["position", "last"].includes(expression.name) || expression.args.some(asksPosition);
  return "from" in expression && typeof expression.from === "object" && asksPosition(expression.from);
}
