import { strongComponents } from "../../reader/strong-components.js";
import { certainInputs, cycleThrough } from "../reader/calculations.js";
import { reach } from "../analysis/reach.js";
import type { Rule } from "../rule.js";

export const calculationCycle: Rule = {
  name: "calculation-cycle",
  severity: "error",
  summary: "Calculated fields depend on each other in a circle.",

  *checkReader(scripts) {
    const { calculations, acrobat, values } = scripts;
    const inputsOf = (name: string): string[] => certainInputs(calculations.get(name));
    for (const names of strongComponents(calculations.keys(), inputsOf)) {
      const members = names.length > 1 ? names.flatMap((name) => calculations.get(name) ?? []) : [];
      const { entry, inputs } = members.find((member) => !member.entry.script.isContext) ?? {};
      if (entry?.field === undefined) continue;
      const path = cycleThrough(entry.field, calculations);
      // Two fields that convert to each other ask which of them was edited.
      const asksForSource = members.some((member) =>
        reach(member.entry.root, values).nodes.some(({ node }) => acrobat.isEventMember(node, "source")),
      );
      yield {
        node: inputs?.get(path[1] ?? "")?.node,
        entry,
        message: `These calculations read each other in a circle: ${path.join(" -> ")}.`,
        hint: "No order can settle them. Calculate one of them from fields outside the circle.",
        isUncertain: asksForSource,
      };
    }
  },
};
