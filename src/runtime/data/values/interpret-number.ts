import type { Interpretation } from "./interpretation.js";
import { type DecimalMark, readNumber } from "./number-spelling.js";

interface NumberFormat {
  readonly kind: "number" | "percent";
  readonly sepStyle: number;
  readonly nDec: number;
}

/** Nobody means anything else by these, and a leading zero is kept. */
const PLAIN = /^-?\d+(\.\d\d?)?$/;

/** Acrobat's separator styles are 1,234.56 1234.56 1.234,56 1234,56 and 1'234.56. */
const COMMA_GROUPS = 0;
const DECIMAL_COMMA_STYLES = [2, 3];

export function interpretNumber(
  text: string,
  format: NumberFormat,
  mark: DecimalMark | undefined,
): Interpretation {
  if (PLAIN.test(text)) return { outcome: "read", value: text };
  const { ".": withPoint, ",": withComma } = readNumber(text, format.kind === "percent")?.readings ?? {};
  if (withPoint === undefined || withComma === undefined || withPoint === withComma) {
    const value = withPoint ?? withComma;
    return value === undefined ? { outcome: "unreadable" } : { outcome: "read", value };
  }
  if (mark) return { outcome: "read", value: mark === "." ? withPoint : withComma };

  // What is left has one separator with three digits after it.
  const hasPoint = text.includes(".");
  if (DECIMAL_COMMA_STYLES.includes(format.sepStyle)) {
    // The field shows a thousand as 1.000, but stores 1.000 for one.
    if (!hasPoint) return { outcome: "read", value: withComma, assumed: "a decimal comma" };
  } else if (hasPoint) {
    const showsThousandths = format.nDec >= 3 || format.kind === "percent";
    return { outcome: "read", value: withPoint, assumed: showsThousandths ? undefined : "a decimal point" };
  } else if (format.sepStyle === COMMA_GROUPS)
    return { outcome: "read", value: withPoint, assumed: "a decimal point" };
  return { outcome: "ambiguous", meanings: [withPoint, withComma] };
}
