import { type Field, isChoice } from "../../../model/index.js";
import { quoted, type Rule } from "../rule.js";

export const duplicateExportValue: Rule = {
  name: "duplicate-export-value",
  severity: "warning",
  summary: "Two answers of one field are stored as the same value.",

  *checkReader({ setting: { form, file } }) {
    if (file === undefined) return;
    for (const field of form?.fields ?? []) {
      const value = field.type === "radiobutton" ? sharedByButtons(field) : sharedByItems(field);
      if (value === undefined) continue;
      yield {
        field: field.name,
        message: `Two ${isChoice(field) ? "items" : "buttons"} of ${quoted(field.name)} have the export value ${quoted(value)}.`,
        hint: "Scripts and submissions cannot tell which was chosen. Give each a value of its own.",
      };
    }
  },
};

/** Buttons in unison, or on different pages, are one answer shown twice. */
function sharedByButtons({ widgets, radiosInUnison }: Field): string | undefined {
  if (radiosInUnison) return undefined;
  const isRepeated = repeatFinder();
  return widgets.find(({ page, exportValue }) => isRepeated(`${page} ${exportValue}`))?.exportValue;
}

function sharedByItems({ choices }: Field): string | undefined {
  if (!choices) return undefined;
  const [isSameItem, isSameValue] = [repeatFinder(), repeatFinder()];
  return choices.find(
    ({ label, value }) => value.trim() && !isSameItem(`${label}\0${value}`) && isSameValue(value),
  )?.value;
}

function repeatFinder(): (key: string) => boolean {
  const seen = new Set<string>();
  return (key) => seen.size === seen.add(key).size;
}
