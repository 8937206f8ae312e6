import { assignedValue, contains, keyOf, memberOn } from "../ast/shapes.js";
import { type Node, parentOf } from "../ast/tree.js";
import { isLanguageGlobal } from "../analysis/language.js";
import { isMergeGlobal } from "../merge/merge-globals.js";
import type { MergeScripts } from "../merge/merge-scripts.js";
import { type Problem, quoted, type Rule } from "../rule.js";

export const shadowedField: Rule = {
  name: "shadowed-field",
  severity: "error",
  summary: "A merge script's bare name means a built-in or a variable, and not the field of that name.",

  *checkMerge(scripts) {
    for (const { node } of [...scripts.trees].flatMap(({ free }) => free)) {
      const { name } = node;
      const isBuiltIn = isLanguageGlobal(name) || (isMergeGlobal(name, scripts) && !name.startsWith("_"));
      const member = isBuiltIn && scripts.globals.isFromHost(node) ? memberOn(node) : undefined;
      const key = member && keyOf(member);
      if (!key?.startsWith("_") || key.startsWith("__") || scripts.objectsNamed(name).length === 0) continue;
      const lookUp = `DOM(${quoted(name)})`;
      yield {
        node,
        message: `${name} here is the built-in, which hides the template's object of that name.`,
        hint: `Write ${lookUp}.`,
      };
    }
    yield* hidingVariables(scripts);
  },
};

/** `total = 5`, which sets no field, and `qty = qty._value`, which works for the first row alone. */
function* hidingVariables(scripts: MergeScripts): Iterable<Problem> {
  const targets = [
    ...scripts.all("AssignmentExpression").map(({ left }) => left),
    ...scripts.all("VariableDeclarator").map(({ id }) => id),
  ];
  for (const node of targets) {
    if (node.type !== "Identifier" || scripts.objectsNamed(node.name).length === 0) continue;
    const [value, binding] = [assignedValue(node), scripts.globals.bindingOf(node)];
    if (!value || !binding || binding.uses.filter(({ writes }) => writes).length > 1) continue;
    const { name, declarations, uses } = binding;
    const reads = uses.filter((use) => use.reads).map((use) => use.node);
    const message = `This makes a variable ${name}, which hides the template's object of that name.`;
    if (declarations.length === 0 && reads.length === 0)
      yield { node, message, hint: `To set the object, write ${name}._value = ...`, isUncertain: true };
    else if (declarations.every(isVariable) && reads.some((read) => contains(value, read) && isObject(read)))
      yield { node, message, hint: "Give the variable another name.", isUncertain: true };
  }
}

const isVariable = (declared: Node): boolean => parentOf(declared)?.type === "VariableDeclarator";

function isObject(node: Node): boolean {
  const member = memberOn(node);
  return (member && keyOf(member)?.startsWith("_")) ?? false;
}
