import type { Json } from "../../../model/index.js";
import { diagnosticError } from "../../../sandbox/guest/index.js";
import type { PdfKitCode, PdfKitOptions } from "../../pdfkit-protocol.js";

/** What `formField` gives, for the option `parent`. */
export class FieldReference {
  constructor(readonly number: number) {}
}

/** The keys under which ISO 32000 wants text. Elsewhere a plain string is a name, as in PDFKit. */
const TEXT_KEYS = new Set(
  "AC CA Contents DA DS DV F Fields JS Lang M Name NM Opt RC RV Subj T TM TU UF URI V D".split(" "),
);

export function asCode(code: unknown): Json {
  return typeof code === "function" ? ({ function: code.toString() } satisfies PdfKitCode) : (code as Json);
}

/** PDF's keys start with a capital, and PDFKit's options do not. */
export function splitOptions(options: unknown = {}): PdfKitOptions {
  if (typeof options !== "object" || Array.isArray(options)) {
    const hint = "Give the name, then x, y, width and height, then one object of options.";
    throw diagnosticError("bad-value", `The options of a field cannot be ${JSON.stringify(options)}.`, hint);
  }
  const named: Record<string, Json> = {};
  const raw: Record<string, Json> = {};
  for (const [key, value] of Object.entries((options ?? {}) as Record<string, unknown>)) {
    if (value === undefined) continue;
    // JSON would turn it into null, and so into a blank field.
    if (typeof value === "number" && !Number.isFinite(value)) {
      const hint = "Look for arithmetic on text or on a missing value, or a division by zero.";
      throw diagnosticError("bad-value", `The option ${key} cannot be ${value}.`, hint);
    }
    if (/^[A-Z]/.test(key)) raw[key] = asRaw(value, key);
    else if (key === "parent") named[key] = asParent(value);
    else named[key] = value instanceof Date ? localTime(value) : asCode(value);
  }
  return { named, raw };
}

/** JSON would give the time in UTC, which may be on another day. */
function localTime(date: Date): string {
  const shifted = new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toJSON() as string | null;
  if (shifted === null) throw diagnosticError("bad-value", "An option is a Date that is not valid.");
  return shifted.replace(/(T00:00:00)?\.\d+Z$/, "");
}

function asParent(parent: unknown): number | null {
  if (parent === null || parent instanceof FieldReference) return parent && parent.number;
  const hint = 'Give what formField returned, or use a dotted name such as "address.street".';
  throw diagnosticError("bad-value", `parent cannot be ${JSON.stringify(parent)}.`, hint);
}

function asRaw(value: unknown, key: string): Json {
  if (typeof value === "function") {
    const hint = "Give the script as text.";
    throw diagnosticError("bad-value", `The dictionary key ${key} cannot hold a function.`, hint);
  }
  if (value instanceof String || (typeof value === "string" && TEXT_KEYS.has(key)))
    return value.replace(/^\//, "//");
  if (typeof value === "string") return value.replace(/^\/*/, "/");
  if (Array.isArray(value)) return value.map((item) => asRaw(item, key));
  if (typeof value !== "object" || value === null) return (value ?? null) as Json;
  const { toJSON } = value as { toJSON?: () => unknown };
  if (typeof toJSON === "function") return asRaw(toJSON.call(value), key);
  return Object.fromEntries(Object.entries(value).map(([inner, held]) => [inner, asRaw(held, inner)]));
}
