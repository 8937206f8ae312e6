import { DEFAULT_COMPILE_LIMITS, type CompileLimits } from "../compiler/index.js";
import { didYouMean, fail } from "../model/index.js";
import { DEFAULT_PDF_LIMITS, type PdfLimits } from "../pdf/index.js";
import { DEFAULT_SCRIPT_LIMITS, type ScriptLimits } from "../sandbox/index.js";
import { type DataLimits, DEFAULT_DATA_LIMITS } from "./data/index.js";

/** Each is far above real use. docs/limits.md has the defaults. */
export interface Limits extends ScriptLimits, DataLimits, PdfLimits, CompileLimits {
  /** The pages that one page of a design may grow to. */
  readonly pages: number;
  /** The panes, fields and labels of one laid-out document. */
  readonly objects: number;
  /** How deep the groups of an RTF text may nest. */
  readonly rtfDepth: number;
  /** The characters that a DTD's entities and defaults may add to one XML stream. */
  readonly entityExpansion: number;
  /** The lines that one document's scripts may log. */
  readonly logLines: number;
  /** The mails that one document may send. */
  readonly mails: number;
  /** The size of a file that a script or a mail reads, and of all that one document's scripts write. */
  readonly fileBytes: number;
}

export const DEFAULT_LIMITS: Limits = {
  ...DEFAULT_SCRIPT_LIMITS,
  ...DEFAULT_DATA_LIMITS,
  ...DEFAULT_PDF_LIMITS,
  ...DEFAULT_COMPILE_LIMITS,
  pages: 20_000,
  objects: 2_000_000,
  rtfDepth: 200,
  entityExpansion: 10_000_000,
  logLines: 100_000,
  mails: 100,
  fileBytes: 64 * 2 ** 20,
};

export function limitsOf(given: Partial<Limits> = {}): Limits {
  const entries = Object.entries<unknown>(given).filter(([, value]) => value !== undefined);
  const names = Object.keys(DEFAULT_LIMITS);
  for (const [name, value] of entries) {
    if (!names.includes(name)) {
      fail("bad-option", `There is no limit named "${name}".`, {
        hint: didYouMean(name, names) ?? `The limits are: ${names.join(", ")}.`,
      });
    }
    if (typeof value !== "number" || !(value > 0))
      fail("bad-option", `The limit ${name} must be a number above 0.`);
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(entries) };
}
