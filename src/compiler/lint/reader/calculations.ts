import type { Node } from "../ast/tree.js";
import { tellsSomething } from "../analysis/texts.js";
import { readsOf } from "./field-reads.js";
import type { ReaderScripts } from "./reader-scripts.js";
import type { Entry } from "../script.js";

export interface Input {
  /** Where its name is spelled out. */
  readonly node: Node;
  readonly isCertain: boolean;
}

/** A field that has a Calculate script. */
export interface Calculation {
  readonly entry: Entry;
  /** The other calculated fields that it reads, by name. */
  readonly inputs: ReadonlyMap<string, Input>;
}

export function calculationsOf(scripts: ReaderScripts): Map<string, Calculation> {
  const entries = new Map<string, Entry>();
  // What is installed later replaces what a field had.
  for (const entry of scripts.entries)
    if (entry.trigger === "calculate" && entry.field !== undefined) entries.set(entry.field, entry);

  const calculations = new Map<string, Calculation>();
  for (const [name, entry] of entries) {
    const inputs = new Map<string, Input>();
    for (const { text, node, isCertain } of readsOf(entry.root, scripts, name)) {
      const found = tellsSomething(text) ? scripts.fields?.find(text).map((field) => field.name) : [];
      for (const input of found ?? [text]) {
        if (input === name || !entries.has(input) || inputs.get(input)?.isCertain) continue;
        // Another instance of a repeating row is found as the first, but is not that field.
        inputs.set(input, { node, isCertain: isCertain && `${input}.`.startsWith(`${text}.`) });
      }
    }
    calculations.set(name, { entry, inputs });
  }
  return calculations;
}

/** The shortest chain of certain reads that leads from a calculated field back to itself. */
export function cycleThrough(start: string, calculations: ReadonlyMap<string, Calculation>): string[] {
  const paths = new Map([[start, [start]]]);
  for (const [reader, path] of paths) {
    for (const name of certainInputs(calculations.get(reader))) {
      if (name === start) return [...path, start];
      if (!paths.has(name)) paths.set(name, [...path, name]);
    }
  }
  return [];
}

export function certainInputs(calculation: Calculation | undefined): string[] {
  return [...(calculation?.inputs ?? [])].filter(([, { isCertain }]) => isCertain).map(([name]) => name);
}
