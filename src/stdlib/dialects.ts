import { ALD_GLOBALS, ALD_USE } from "./ald-protocol.js";
import { DOCORIGIN_GLOBALS } from "./globals.js";
import { XML_DATA_METHODS, XML_GLOBALS } from "./xml-protocol.js";

/** A merge-time API beyond DocOrigin's. Its code is the guest bundle of the same name, loaded after `merge`. */
interface Dialect {
  readonly globals: readonly string[];
  /** The dialects that must be loaded ahead of it. */
  readonly needs?: readonly string[];
  /** Matches the text of merge scripts that may use it. Other templates do not load it. */
  readonly usedIn: RegExp;
  /** Whether it can give a document fields that its template does not list. */
  readonly addsFields?: boolean;
}

const DIALECTS: Readonly<Record<string, Dialect>> = {
  xml: {
    globals: XML_GLOBALS,
    usedIn: new RegExp(`\\b_?(${[...XML_GLOBALS, ...XML_DATA_METHODS].join("|")})\\b`),
  },
  ald: {
    globals: ALD_GLOBALS,
    needs: ["xml"],
    usedIn: ALD_USE,
    addsFields: true,
  },
  pdfkit: { globals: ["_pdf"], usedIn: /\b_pdf\b/, addsFields: true },
};

/** Every global that a merge script can have. */
export const MERGE_GLOBALS: readonly string[] = [
  ...DOCORIGIN_GLOBALS,
  "uneval",
  ...Object.values(DIALECTS).flatMap(({ globals }) => globals),
];

/** The dialects that are `required` or that `scriptText` uses, with those they need, in loading order. */
export function dialectsFor(scriptText: string, required: readonly string[] = []): string[] {
  const withNeeds = (name: string): string[] => [...(DIALECTS[name]?.needs ?? []).flatMap(withNeeds), name];
  const used = Object.entries(DIALECTS).filter(
    ([name, { usedIn }]) => required.includes(name) || usedIn.test(scriptText),
  );
  return [...new Set(used.flatMap(([name]) => withNeeds(name)))];
}

export function addsFields(dialects: readonly string[]): boolean {
  return dialects.some((name) => DIALECTS[name]?.addsFields);
}
