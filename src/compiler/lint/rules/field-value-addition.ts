import { builtInFormatOf, type Field, isToggle } from "../../../model/index.js";
import { isArithmetic, isChecked, kindOf } from "../reader/arithmetic.js";
import { type Node, parentOf } from "../ast/tree.js";
import type { ReaderScripts } from "../reader/reader-scripts.js";
import { type Problem, type Rule, wrapping } from "../rule.js";
import { operandsOfSum } from "../analysis/texts.js";

export const fieldValueAddition: Rule = {
  name: "field-value-addition",
  severity: "warning",
  summary: "`+` joins fields' values as text when one of them is blank.",

  *checkReader(scripts) {
    for (const sum of scripts.all("BinaryExpression")) {
      const outer = parentOf(sum);
      const isPart = outer?.type === "BinaryExpression" && outer.operator === "+" && outer.left === sum;
      if (sum.operator === "+" && !isPart) yield* judge(sum, operandsOfSum(sum), scripts);
    }
    for (const sum of scripts.all("AssignmentExpression"))
      if (sum.operator === "+=") yield* judge(sum, [sum.left, sum.right], scripts);
  },
};

function* judge(sum: Node, operands: readonly Node[], scripts: ReaderScripts): Iterable<Problem> {
  const valuesIn = (operand: Node): Node[] =>
    scripts.values.originsOf(operand).flatMap(({ node }) => scripts.fieldUses.asValue(node)?.object ?? []);
  const raw = operands.filter((operand) => valuesIn(operand).length > 0);
  if (raw.length === 0) return;
  const kinds = operands.map((operand) => kindOf(operand, scripts));
  const unchecked = raw.filter((operand) => !isChecked(operand, scripts));
  const [first] = unchecked;
  const isArithmeticForSure = kinds.includes("number") || isArithmetic(parentOf(sum));
  if (!first || kinds.includes("string") || (raw.length < 2 && !isArithmeticForSure)) return;

  const fields = unchecked.flatMap(valuesIn).flatMap((field) => scripts.fieldsAt(field));
  const owners = scripts.scriptsAt(sum).flatMap(({ site }) => scripts.fields?.get(site.field) ?? []);
  const meansNumbers = isArithmeticForSure || [...fields, ...owners].some(holdsNumbers);
  const isTarget = sum.type === "AssignmentExpression" && first === sum.left;
  yield {
    node: first,
    message: 'A blank field\'s value is "", so this + may join text: 4 + "" + 4 is "44".',
    hint: "To add, put each value in Number(). To join, use valueAsString.",
    fix:
      meansNumbers && !isTarget && !fields.some(isToggle)
        ? unchecked.flatMap((operand) => wrapping(operand, "Number(", ")"))
        : undefined,
  };
}

function holdsNumbers(field: Field): boolean {
  const kind = builtInFormatOf(field)?.kind;
  return kind === "number" || kind === "percent";
}
