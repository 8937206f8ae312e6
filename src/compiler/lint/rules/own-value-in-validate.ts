import { enclosingFunction, isRead, keyOf } from "../ast/shapes.js";
import { reach } from "../analysis/reach.js";
import { replacing, type Rule } from "../rule.js";

export const ownValueInValidate: Rule = {
  name: "own-value-in-validate",
  severity: "warning",
  summary: "A Validate script reads its own field, which still holds the old value.",

  *checkReader(scripts) {
    for (const entry of scripts.entriesFor("validate")) {
      const { nodes } = reach(entry.root, scripts.values);
      const isEventValue = nodes.filter(({ node }) => scripts.acrobat.isEventMember(node, "value"));
      for (const at of nodes) {
        const { node, frame } = at;
        if (!scripts.isOwnValue(at, entry)) continue;
        // Code that has the new value at hand too means to compare the two, or to put back the old.
        const knowsBetter = isEventValue.some(
          (other) => enclosingFunction(other.node) === enclosingFunction(node),
        );
        if (isRead(node) && knowsBetter) continue;
        const isPlain = !frame && node.type === "MemberExpression" && keyOf(node) === "value";
        yield {
          node,
          entry,
          message: isRead(node)
            ? "While a field is being validated, it still holds its old value."
            : "A value that is set during Validate is replaced by the one being validated.",
          hint: "The new value is event.value.",
          fix: isPlain && isRead(node) ? replacing(node, "event.value") : undefined,
        };
      }
    }
  },
};
