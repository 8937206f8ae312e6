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

/** The shortest chain of reads that leads from one calculated field to another, with both ends. */
export function pathBetween(
  from: string,
  to: string,
  calculations: ReadonlyMap<string, Calculation>,
  follows: (input: Input) => boolean,
): string[] | undefined {
  const readers = new Map<string, string>();
  const queue = [from];
  for (const reader of queue) {
    for (const [name, input] of calculations.get(reader)?.inputs ?? []) {
      if (readers.has(name) || !follows(input)) continue;
      readers.set(name, reader);
      queue.push(name);
    }
    if (!readers.has(to)) continue;
    const path = [to];
    do path.unshift(readers.get(path[0] ?? to) ?? from);
    while (path[0] !== from);
    return path;
  }
  return undefined;
}
