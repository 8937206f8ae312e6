import { keyOf, memberOn } from "../ast/shapes.js";
import { isLanguageGlobal } from "../analysis/language.js";
import { isMergeGlobal } from "../merge/merge-globals.js";
import { quoted, type Rule } from "../rule.js";

export const shadowedField: Rule = {
  name: "shadowed-field",
  severity: "error",
  summary: "A merge script's bare name means a built-in, and not the field of that name.",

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
  },
};
