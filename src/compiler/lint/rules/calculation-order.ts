import { strongComponents } from "../../reader/strong-components.js";
import { quoted, type Rule } from "../rule.js";

export const calculationOrder: Rule = {
  name: "calculation-order",
  severity: "warning",
  summary: "A field is calculated ahead of one that it reads, or not at all.",

  *checkReader(scripts) {
    const { form } = scripts.setting;
    if (!form) return;
    const ranks = new Map(form.calculationOrder.map((name, rank) => [name, rank]));
    const { calculations } = scripts;
    const groups = strongComponents(
      calculations.keys(),
      (name) => calculations.get(name)?.inputs.keys() ?? [],
    );
    const circleOf = new Map(groups.flatMap((group) => group.map((name) => [name, group] as const)));
    for (const [name, { entry, inputs }] of calculations) {
      // The build puts what it adds in order, and a viewer adds what `setAction` installs.
      if (entry.script.isSource || entry.script.isContext || entry.installer) continue;
      const rank = ranks.get(name);
      if (rank === undefined) {
        if (entry.root.type === "Program" && entry.root.body.length === 0) continue;
        const message = `${quoted(name)} is missing from the calculation order, so it is never calculated.`;
        yield { node: entry.root, entry, message, hint: "Add it to the form's calculation order, /CO." };
        continue;
      }
      // No order suits fields that may read each other.
      const late = [...inputs].filter(
        ([input]) => (ranks.get(input) ?? -1) > rank && circleOf.get(input) !== circleOf.get(name),
      );
      const [first] = late;
      if (!first) continue;
      const names = late
        .slice(0, 3)
        .map(([input]) => quoted(input))
        .join(", ");
      yield {
        node: first[1].node,
        entry,
        message: `${quoted(name)} is calculated before ${names}${late.length > 3 ? " and others" : ""}, which it reads.`,
        hint: "It will be one edit behind. Move it later in the form's calculation order.",
      };
    }
  },
};
