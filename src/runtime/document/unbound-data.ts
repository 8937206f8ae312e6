import { type Diagnostic, didYouMean, nearestName, warningDiagnostic } from "../../model/index.js";

/** The job reports each of these once, however many records hold the item. */
export const UNBOUND_DATA = "unbound-data";

export function unboundData(
  path: string,
  fieldNames: readonly string[],
  paneNames: readonly string[] = [],
): Diagnostic {
  return warningDiagnostic(UNBOUND_DATA, `The data item "${path}" binds to no field.`, {
    hint:
      wrongWrapper(path, fieldNames, paneNames) ??
      didYouMean(path, fieldNames) ??
      "`fillwright inspect` lists a form's fields.",
  });
}

/** For an item that has a field's name, and is kept from it by the element that it lies in. */
function wrongWrapper(
  path: string,
  fieldNames: readonly string[],
  paneNames: readonly string[],
): string | undefined {
  const field = fieldNames.find((name) => path.endsWith(`.${name}`));
  if (field === undefined) return undefined;
  const wrappers = path.slice(0, -field.length - 1).split(".");
  for (const wrapper of wrappers.filter((name) => !paneNames.includes(name))) {
    const pane = nearestName(wrapper, paneNames);
    if (pane) return `Did you mean "${pane}" for "${wrapper}"? A pane's \`data\` can name another element.`;
  }
  const [outermost = ""] = wrappers;
  if (paneNames.includes(outermost)) return undefined;
  return `If each "${outermost}" is a record of its own, give --document-tag ${outermost} (documentTag).`;
}
