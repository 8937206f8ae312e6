import { didYouMean, fail } from "../../model/index.js";
import type { ScriptLimits } from "../../sandbox/index.js";
import { ANSWER_KINDS, type Answers } from "./answers.js";

export interface OpenFormOptions {
  /** Your own script files, to compile and add. They take the place of an earlier build's payload. */
  readonly scripts?: string | URL | readonly (string | URL)[];
  /** Path variables for `#include`, such as `{ $S: "shared" }`. `$$F` is the first script's folder. */
  readonly variables?: Readonly<Record<string, string>>;
  /** `"collect"` adds a script's error to `form.errors` and carries on, as a viewer would. */
  readonly onError?: "throw" | "collect";
  /** In `"reader"`, members that the free Reader lacks throw. */
  readonly viewer?: "acrobat" | "reader";
  /** Stops the clock at this moment, until `advanceTime`. It also fixes `Math.random`, unless `random` does. */
  readonly now?: Date | string | number;
  /** An IANA name. The default is UTC when `now` is given, and otherwise the machine's. */
  readonly timeZone?: string;
  /** A seed for `Math.random`, or a function to take its place. */
  readonly random?: number | (() => number);
  readonly answers?: Answers;
  /** The time limit is for each step. */
  readonly limits?: Partial<ScriptLimits>;
}

const CHOICES = { onError: ["throw", "collect"], viewer: ["acrobat", "reader"] } as const;
const NAMES = ["scripts", "variables", "onError", "viewer", "now", "timeZone", "random", "answers", "limits"];

/** A misspelt option would otherwise change a test's meaning without a word. */
export function checkKeys(given: object, known: readonly string[], owner: string): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const hint = didYouMean(unknown, known) ?? `It takes: ${known.join(", ")}.`;
  fail("bad-option", `${owner} has no "${unknown}".`, { hint });
}

export function checkChoice(given: unknown, allowed: readonly unknown[], name: string): void {
  if (given === undefined || allowed.includes(given)) return;
  const hint = `Use one of: ${allowed.map((value) => JSON.stringify(value)).join(", ")}.`;
  fail("bad-option", `${name} cannot be ${JSON.stringify(given)}.`, { hint });
}

export function checkOptions(options: OpenFormOptions): void {
  const { now, random, answers = {}, limits = {} } = options;
  checkKeys(options, NAMES, "openForm's options object");
  checkKeys(answers, ANSWER_KINDS, "The option answers");
  checkKeys(limits, ["timeoutMs", "memoryBytes"], "The option limits");
  for (const name of ["onError", "viewer"] as const)
    checkChoice(options[name], CHOICES[name], `The option ${name}`);
  if (now !== undefined && Number.isNaN(new Date(now).getTime()))
    fail("bad-option", "The option now is not a date.", { hint: 'Write it like "2026-03-01T09:00:00Z".' });
  if (random !== undefined && typeof random !== "function" && !Number.isInteger(random))
    fail("bad-option", "The option random must be a whole number or a function.");
  for (const [name, limit] of Object.entries(limits as Record<string, number | undefined>))
    if (limit !== undefined && !(Number.isFinite(limit) && limit > 0))
      fail("bad-option", `The limit ${name} must be a number above 0.`);
}
