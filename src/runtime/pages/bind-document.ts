import { type DataNode, FillwrightError, valueList, warningDiagnostic } from "../../model/index.js";
import { normalizeValue, type RecordContent } from "../data/index.js";
import type { DraftContext } from "../document/design.js";
import { automaticText, fillGlobals, padRepeats } from "./after-binding.js";
import { bindRecord, type Leftover } from "./binder.js";
import type { Node } from "./node.js";
import type { PagesTemplate } from "./pages-template.js";
import { isContainer } from "./spec.js";
import type { Tree } from "./tree.js";

/** DocOrigin's steps from binding up to Data Merged: data, blank rows, automatic fields, global fields. */
export function bindDocument(
  tree: Tree,
  template: PagesTemplate,
  { root, ignoreCase = false }: RecordContent,
  context: DraftContext,
): Leftover[] {
  /** Every bad value of the record is reported, not just the first. */
  function reporting(task: () => void): void {
    try {
      task();
    } catch (error) {
      if (!(error instanceof FillwrightError)) throw error;
      error.diagnostics.forEach((diagnostic) => context.report(diagnostic));
    }
  }

  function textFor({ spec, settings }: Node, item: DataNode): string {
    if (!settings.format) return item.value;
    const { value, diagnostic } = normalizeValue(template.formattedField(spec), item.value, {
      ...context.valueOptions,
      numeric: item.numeric,
    });
    if (diagnostic) context.report(diagnostic);
    return value;
  }

  const leftovers = bindRecord(tree, template.index, root, ignoreCase, {
    fill: (field, item, isFirst) =>
      reporting(() =>
        field.store(
          isFirst ? textFor(field, item) : [...valueList(field.value), ...valueList(item.value)],
          "data",
        ),
      ),
    repeated(spec, path) {
      const message = `The data has "${path}" more than once, but "${spec.name}" does not repeat. Only the first is used.`;
      const hint = isContainer(spec)
        ? "Give the pane `repeat: true`."
        : "Put the field in a pane with `repeat: true`.";
      context.report(warningDiagnostic("repeated-data", message, { ...template.positionOf(spec), hint }));
    },
  });
  if (!template.needsSecondPass) return leftovers;

  padRepeats(tree);
  const nodes = tree.root.flatten();
  for (const node of nodes) {
    const text = automaticText(node, context);
    if (text !== undefined) node.store(textFor(node, { name: node.spec.name, value: text }), "data");
  }
  fillGlobals(nodes, (node, donor) => reporting(() => node.store(donor.value, donor.origin)));
  return leftovers;
}
