import { host } from "../../host.js";

/** Digits with grouping, a decimal comma, a currency sign or an exponent. XPath reads none of those. */
const DRESSED_NUMBER =
  /^\s*[-+(]?[$€£¥]? ?-?\d[\d,' \u00a0\u202f]*(?:\.\d+)*(?:,\d+|[eE][-+]?\d+)? ?[$€£¥%)]?\s*$/;

/** Each document starts from a snapshot, so this is once for each. */
let hasWarned = false;

/** NaN fails every comparison, so `Item[price > 10]` would pass over 1,020.00 without a sign. */
export function warnIfMisread(text: string): void {
  if (hasWarned || text.length > 40 || !DRESSED_NUMBER.test(text)) return;
  hasWarned = true;
  host.warn(
    "xpath-number",
    `XPath cannot read "${text.trim()}" as a number, and takes it for NaN.`,
    "It reads only digits, a minus and a decimal point. Remove the rest first, as in translate(price, ',$', '').",
    new Error().stack ?? "",
  );
}
