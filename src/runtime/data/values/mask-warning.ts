import { type Diagnostic, SPECIAL_FORMATS, warningDiagnostic } from "../../../model/index.js";

/** How many digits each of Acrobat's special formats can show faithfully. */
const DIGIT_COUNTS = { zip: [5], zipPlus4: [5, 9], phone: [7, 10], ssn: [9] };

/** These formats pour any digits into their mask, so +44 20 7946 0958 would show as (442) 079-4609. */
export function maskWarning(field: string, text: string, mask: string): Diagnostic | undefined {
  const type = SPECIAL_FORMATS.find((format) => format.mask === mask)?.type;
  if (!type) return undefined;
  const digits = text.replace(/\D/g, "").length;
  if (DIGIT_COUNTS[type].includes(digits)) return undefined;
  const mayLackZeros = type !== "phone" && /^\d+$/.test(text) && digits < Math.max(...DIGIT_COUNTS[type]);
  const hint = mayLackZeros
    ? "A spreadsheet may have dropped its leading zeros. Give the column the format Text."
    : "The field's format may show it wrongly, or cut it short.";
  const message = `${JSON.stringify(text)}, for the field "${field}", does not fit ${mask}, and is stored as it is.`;
  return warningDiagnostic("unreadable-value", message, { field, hint });
}
