import { assignmentTo, type Call, calleeName, isWritten } from "../ast/shapes.js";
import { type Node, parentOf, treeOf } from "../ast/tree.js";
import { reach } from "../analysis/reach.js";
import type { ReaderScripts } from "../reader/reader-scripts.js";
import { replacing, type Rule } from "../rule.js";

export const calculateSetsEventValue: Rule = {
  name: "calculate-sets-event-value",
  severity: "warning",
  summary: "A Calculate script gives its result in some other way than `event.value`.",

  *checkReader(scripts) {
    for (const entry of scripts.entriesFor("calculate")) {
      const { nodes, isWhole } = reach(entry.root, scripts.values);
      const own = nodes.find((at) => assignmentTo(at.node) && scripts.isOwnValue(at, entry));
      if (own) {
        yield {
          node: own.node,
          entry,
          message:
            "A Calculate script sets its own field's value, which the viewer then replaces with event.value.",
          hint: "Assign to event.value.",
          fix: own.frame ? undefined : replacing(own.node, "event.value"),
        };
      } else if (isWhole && !isEmpty(entry.root) && !nodes.some(({ node }) => hasEffect(node, scripts))) {
        yield {
          node: entry.root,
          entry,
          message: "This Calculate script never sets event.value, so its field stays as it is.",
          hint: "Assign the result to event.value. What a script returns is ignored.",
        };
      }
    }
  },
};

const isEmpty = (root: Node): boolean => root.type === "Program" && treeOf(root).program.body.length === 0;

/** Many a Calculate script is there only to show, hide or set other fields after each edit. */
function hasEffect(node: Node, scripts: ReaderScripts): boolean {
  if (node.type === "CallExpression") return mayAct(node, scripts);
  return node.type === "MemberExpression" && isWritten(node);
}

function mayAct(call: Call, scripts: ReaderScripts): boolean {
  if (scripts.values.functionOf(call.callee)) return false;
  const isForEffect = /^(ExpressionStatement|ChainExpression)$/.test(parentOf(call)?.type ?? "");
  const member = scripts.acrobat.useAt(call.callee)?.member;
  return member
    ? member.type === "void" || member.name === "alert"
    : isForEffect || calleeName(call) === "eval";
}
