import { replacing, type Rule } from "../rule.js";

const SPECIAL_FUNCTIONS = ["Initialize", "PreSubmit"];

export const specialFunctionCase: Rule = {
  name: "special-function-case",
  severity: "warning",
  summary: "`Initialize` or `PreSubmit` is spelled in the wrong case, and so is never called.",

  *checkReader(scripts) {
    const { globals } = scripts;
    for (const { name, declarations } of [...scripts.trees].flatMap(({ topLevel }) => topLevel)) {
      const meant = SPECIAL_FUNCTIONS.find((special) => special.toLowerCase() === name.toLowerCase());
      const [node] = declarations;
      if (!meant || !node || globals.defines(meant) || !scripts.values.functionOf(node)) continue;
      const isCalledAnyway = globals.bindingOf(node)?.uses.some(({ reads }) => reads);
      if (isCalledAnyway || scripts.scriptsAt(node).every(({ site }) => site.kind === "module")) continue;
      yield {
        node,
        message: `${name} is never called.`,
        hint: `Name it ${meant}.`,
        fix: replacing(node, meant),
      };
    }
  },
};
