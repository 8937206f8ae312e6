import { pathBetween } from "../reader/calculations.js";
import { quoted, type Rule } from "../rule.js";

export const calculationOrder: Rule = {
  name: "calculation-order",
  severity: "warning",
  summary: "A field is calculated ahead of one that it reads, or not at all.",

  *checkReader(scripts) {
    const { form } = scripts.setting;
    if (!form) return;
    const ranks = new Map(form.calculationOrder.map((name, rank) => [name, rank]));
    for (const [name, { entry, inputs }] of scripts.calculations) {
      // The build puts what it adds in order, and a viewer adds what `setAction` installs.
      if (entry.script.isSource || entry.script.isContext || entry.installer) continue;
      const rank = ranks.get(name);
      if (rank === undefined) {
        if (
          entry.script.text.trim() === "" ||
          (entry.root.type === "Program" && entry.root.body.length === 0)
        )
          continue;
        const message = `${quoted(name)} is missing from the calculation order, so it is never calculated.`;
        yield { node: entry.root, entry, message, hint: "Add it to the form's calculation order, /CO." };
        continue;
      }
      const late = [...inputs].filter(
        ([input]) =>
          (ranks.get(input) ?? -1) > rank && !pathBetween(input, name, scripts.calculations, () => true),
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
