import type { Severity } from "../../model/index.js";
import { type Node, textOf } from "./ast/tree.js";
import type { MergeScripts } from "./merge/merge-scripts.js";
import type { ReaderScripts } from "./reader/reader-scripts.js";
import type { Entry } from "./script.js";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Puts `text` in place of a span of the script that holds the problem's node. */
export interface Edit extends Span {
  readonly text: string;
}

export interface Problem {
  /** Nothing for a fault of the form itself, which then needs `field`. */
  readonly node?: Node;
  /** A tighter place than the node's. */
  readonly at?: Span;
  readonly message: string;
  readonly hint?: string;
  /** Lowers an error to a warning: the script may well work, or it expects the failure. */
  readonly isUncertain?: boolean;
  /** Set when the fault shows only for this one of the triggers that run the node. */
  readonly entry?: Entry;
  readonly field?: string;
  /** Only for a change that cannot be other than what the author meant. */
  readonly fix?: readonly Edit[];
}

export interface Rule {
  readonly name: string;
  readonly severity: Severity;
  readonly summary: string;
  checkReader?(scripts: ReaderScripts): Iterable<Problem>;
  checkMerge?(scripts: MergeScripts): Iterable<Problem>;
}

export const replacing = ({ start, end }: Span, text: string): Edit[] => [{ start, end, text }];

/** Touches only the two ends, since TypeScript's types may stand between them in the author's file. */
export function wrapping(node: Node, before: string, after: string): Edit[] {
  const { start, end } = node;
  const text = textOf(node);
  if (text.length === 1) return replacing(node, before + text + after);
  return [
    { start, end: start + 1, text: before + text.charAt(0) },
    { start: end - 1, end, text: text.slice(-1) + after },
  ];
}

export const quoted = (text: string): string => JSON.stringify(text);
