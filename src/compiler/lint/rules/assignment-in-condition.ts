import { closest, isLoop, literalOf } from "../ast/shapes.js";
import { type Node, type NodeOf, parentOf, treeOf } from "../ast/tree.js";
import { type Problem, replacing, type Rule } from "../rule.js";
import type { ScriptSet } from "../analysis/script-set.js";

export const assignmentInCondition: Rule = {
  name: "assignment-in-condition",
  severity: "warning",
  summary: "A condition assigns where it most likely means to compare.",
  checkReader: check,
  checkMerge: check,
};

function* check(scripts: ScriptSet): Iterable<Problem> {
  for (const node of scripts.all("AssignmentExpression")) {
    const holder = closest(node, ({ type }) => type !== "LogicalExpression" && type !== "UnaryExpression");
    const isInTest =
      holder &&
      "test" in holder &&
      holder.test &&
      holder.test.start <= node.start &&
      node.end <= holder.test.end;
    if (node.operator !== "=" || !isInTest || isDeliberate(node, holder)) continue;
    const start = node.left.end + treeOf(node).text.slice(node.left.end, node.right.start).indexOf("=");
    const at = { start, end: start + 1 };
    yield {
      node,
      at,
      message: "This = assigns, and does not compare.",
      hint: "Write == to compare. If the assignment is meant, put it in brackets of its own.",
      fix: literalOf(node.right) === undefined ? undefined : replacing(at, "=="),
    };
  }
}

/** `while (match = next())` and `if ((found = find()))` are idioms, but assigning a literal never is. */
function isDeliberate(node: NodeOf<"AssignmentExpression">, holder: Node): boolean {
  if (literalOf(node.right) !== undefined) return false;
  if (isLoop(holder) || parentOf(node) !== holder) return true;
  const opening = /(\(\s*)*$/.exec(treeOf(node).text.slice(holder.start, node.start))?.[0] ?? "";
  return opening.replace(/\s/g, "").length > 1;
}
