import { guardsOf } from "../ast/control-flow.js";
import { assignmentTo, calleeName, contains, keyOf } from "../ast/shapes.js";
import { type Node, parentOf } from "../ast/tree.js";
import { reach, type Reached } from "../analysis/reach.js";
import type { ReaderScripts } from "../reader/reader-scripts.js";
import { quoted, type Rule } from "../rule.js";

export const calculatedFieldEditable: Rule = {
  name: "calculated-field-editable",
  severity: "warning",
  summary: "The recipient can type in a field whose Calculate script then overwrites it.",

  *checkReader(scripts) {
    let locked: ReadonlySet<string> | undefined;
    for (const [name, { entry }] of scripts.calculations) {
      const field = scripts.fields?.get(name);
      if (!field || field.readOnly || entry.script.isContext) continue;
      if (!field.widgets.some(({ display }) => display === "visible" || display === "noPrint")) continue;
      const { nodes } = reach(entry.root, scripts.values);
      const isEvent = (node: Node, key: string): boolean => scripts.acrobat.isEventMember(node, key);
      const setters = nodes.filter(({ node }) =>
        node.type === "CallExpression"
          ? calleeName(node) === "AFSimple_Calculate"
          : isEvent(node, "value") && assignmentTo(node),
      );
      // A script that looks at what the field holds, or at who changed, leaves room for typing.
      const defers = nodes.some(
        ({ node }) =>
          isEvent(node, "rc") || isEvent(node, "source") || (isEvent(node, "value") && !assignmentTo(node)),
      );
      if (defers || !setters.some((setter) => alwaysRuns(setter) || hasElse(setter, setters))) continue;
      if ((locked ??= lockedByScript(scripts)).has(name)) continue;
      yield {
        node: entry.root,
        entry,
        message: `${quoted(name)} is calculated, so whatever the recipient types in it is thrown away.`,
        hint: "Make it read-only. To let it be overridden, set it from its sources' Validate scripts instead.",
      };
    }
  },
};

function alwaysRuns({ node, frame }: Reached): boolean {
  return guardsOf(node).length === 0 && (!frame || alwaysRuns({ node: frame.call, frame: frame.outer }));
}

/** Whether `setter` and another are the two arms of one `if`. */
function hasElse({ node }: Reached, setters: readonly Reached[]): boolean {
  const [guard, outer] = guardsOf(node);
  const branch = guard && !outer ? parentOf(guard) : undefined;
  if (branch?.type !== "IfStatement" || !branch.alternate) return false;
  const { consequent, alternate } = branch;
  const isInOtherArm = (other: Reached): boolean =>
    contains(alternate, other.node) && guardsOf(other.node)[0] === guard;
  return contains(consequent, node) && setters.some(isInOtherArm);
}

function lockedByScript(scripts: ReaderScripts): Set<string> {
  const locks = scripts
    .everywhere("MemberExpression")
    .filter((node) => keyOf(node) === "readonly" && assignmentTo(node));
  return new Set(locks.flatMap(({ object }) => scripts.fieldsAt(object)).map(({ name }) => name));
}
