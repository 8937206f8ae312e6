import { CONVERSIONS, isChecked } from "../reader/arithmetic.js";
import { calleeName, contains, enclosingFunction, literalOf } from "../ast/shapes.js";
import { type Node, treeOf } from "../ast/tree.js";
import type { ReaderScripts } from "../reader/reader-scripts.js";
import type { Rule } from "../rule.js";
import type { Frame } from "../analysis/values.js";

const MAX_DEPTH = 8;

export const unguardedDivision: Rule = {
  name: "unguarded-division",
  severity: "warning",
  summary: "A script divides by a field that may be blank.",

  *checkReader(scripts) {
    for (const division of [...scripts.all("BinaryExpression"), ...scripts.all("AssignmentExpression")]) {
      const { operator, right: divisor } = division;
      if (!operator.startsWith("/") || !isZeroWhenBlank(divisor, scripts)) continue;
      if (isChecked(divisor, scripts) || checksResult(division)) continue;
      yield {
        node: divisor,
        message: "While this is blank or 0, the division gives Infinity or NaN.",
        hint: 'A number format then alerts at every edit. Test the divisor first, and give "" if it is 0.',
      };
    }
  },
};

function isZeroWhenBlank(expression: Node, scripts: ReaderScripts, outer?: Frame, depth = 0): boolean {
  if (depth > MAX_DEPTH) return false;
  return scripts.values.originsOf(expression, outer).every(({ node, frame }) => {
    const isZero = (part: Node | undefined): boolean =>
      part !== undefined && isZeroWhenBlank(part, scripts, frame, depth + 1);
    switch (node.type) {
      case "CallExpression":
        return CONVERSIONS.test(calleeName(node) ?? "") && isZero(node.arguments[0]);
      case "UnaryExpression":
        return /^[-+]$/.test(node.operator) && isZero(node.argument);
      case "LogicalExpression":
        return isZero(node.left) && (node.operator === "??" || literalOf(node.right) === 0);
      case "BinaryExpression":
        if (node.operator === "*") return isZero(node.left) || isZero(node.right);
        return (
          isZero(node.left) && (node.operator === "/" || (/^[-+]$/.test(node.operator) && isZero(node.right)))
        );
      default:
        return scripts.fieldUses.asValue(node) !== undefined;
    }
  });
}

function checksResult(division: Node): boolean {
  const tree = treeOf(division);
  const home = enclosingFunction(division) ?? tree.program;
  return tree
    .all("Identifier")
    .some((node) => /^(isFinite|Infinity)$/.test(node.name) && contains(home, node));
}
