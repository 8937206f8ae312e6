import { DOCUMENT_EVENTS } from "../../../model/index.js";
import { reachingWrite } from "../ast/control-flow.js";
import { assignedValue, callOf, isWritten, keyOf, memberOn, targetOf } from "../ast/shapes.js";
import { type Binding, type Node, parentOf, textOf, treeOf, type Use } from "../ast/tree.js";
import type { MergeScripts } from "../merge/merge-scripts.js";
import { reach } from "../analysis/reach.js";
import type { Rule } from "../rule.js";

const MAX_ALIASES = 3;
const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|add|set|delete|clear)$/;

export const lostJobState: Rule = {
  name: "lost-job-state",
  severity: "error",
  summary: "`endJob` reads a variable that documents change, and will see none of their changes.",

  *checkMerge(scripts) {
    const during = (events: readonly string[]): ((node: Node) => string | undefined) => {
      const entries = scripts.entries.filter(({ trigger = "" }) => events.includes(trigger));
      const reaches = entries.map(({ root, trigger }) => ({ trigger, ...reach(root, scripts.values) }));
      return (node) => reaches.find(({ includes }) => includes(node))?.trigger;
    };
    if (!scripts.entries.some(({ trigger }) => trigger === "endJob")) return;
    const [atEnd, inDocument] = [during(["endJob"]), during(DOCUMENT_EVENTS)];

    for (const name of scripts.globals.names()) {
      const binding = scripts.globals.named(name);
      const changes =
        binding?.uses.filter(
          (use) => use.writes || (mutates(use.node, scripts) && !isHostObject(binding, scripts)),
        ) ?? [];
      const change = changes.find(({ node }) => inDocument(node) && !atEnd(node));
      const ownChanges = changes.filter(({ node }) => atEnd(node));
      const ownWrites = (read: Node): Use[] =>
        ownChanges.filter(({ node, writes, reads }) => writes && !reads && treeOf(node) === treeOf(read));
      const read = binding?.uses.find(
        ({ node, reads }) => reads && atEnd(node) && !reachingWrite(node, ownWrites(node)),
      );
      if (!change || !read) continue;
      yield {
        node: read.node,
        message: `endJob reads ${name} as startJob left it, without what ${inDocument(change.node)} does to it.`,
        hint: "Every document starts afresh, and its variables are dropped with it. Keep the value in _cache.",
        isUncertain: ownChanges.some(({ writes, reads }) => writes && !reads),
      };
    }
  },
};

/** Whether something inside the variable is changed, as by `rows.push(x)`, here or under another name. */
function mutates(variable: Node, scripts: MergeScripts, depth = 0): boolean {
  let end = variable;
  for (let member; (member = memberOn(end));) end = member;
  const parent = parentOf(end);
  if (end.type === "MemberExpression") {
    if (isWritten(end) || (parent?.type === "UnaryExpression" && parent.operator === "delete")) return true;
    if (callOf(end)) return MUTATORS.test(keyOf(end) ?? "");
  }
  if (parent?.type === "CallExpression" && textOf(parent.callee) === "Object.assign")
    return parent.arguments[0] === end;

  const copy = targetOf(end);
  const alias = depth < MAX_ALIASES ? (copy ?? scripts.values.parameterFor(end)) : undefined;
  const uses = (alias && scripts.globals.bindingOf(alias)?.uses) ?? [];
  const isSteady = uses.filter(({ writes }) => writes).length === (copy ? 1 : 0);
  return isSteady && uses.some(({ node, reads }) => reads && mutates(node, scripts, depth + 1));
}

/** A variable may be another name for `_cache`, or hold an open file, and then its changes do last. */
function isHostObject({ uses }: Binding, { values }: MergeScripts): boolean {
  return uses.some(({ node }) => {
    const value = assignedValue(node);
    return (
      value !== undefined &&
      /\b_(cache|session|file)\b(?!\s*[.[](?!fopen))/.test(textOf(values.soleOrigin(value)))
    );
  });
}
