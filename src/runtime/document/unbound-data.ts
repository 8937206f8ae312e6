import { type Diagnostic, didYouMean, warningDiagnostic } from "../../model/index.js";

/** The job reports each of these once, however many records hold the item. */
export const UNBOUND_DATA = "unbound-data";

export function unboundData(path: string, fieldNames: Iterable<string>): Diagnostic {
  return warningDiagnostic(UNBOUND_DATA, `The data item "${path}" binds to no field.`, {
    hint: didYouMean(path, fieldNames) ?? "`fillwright inspect` lists a form's fields.",
  });
}
