import type { Node } from "../dom/node.js";
import type { Value } from "./values.js";

/** What holds for a whole evaluation. */
export interface Scope {
  variable(name: string): Value;
  /** The document of a stream. */
  stream(name: string): Node;
  /** Evaluates an expression that was itself worked out, under the same options. */
  evaluate(source: string, context: Context): Value;
}

export interface Context {
  readonly node: Node;
  readonly position: number;
  readonly size: number;
  readonly scope: Scope;
}

export type Evaluator = (context: Context) => Value;

/** What a value depends on besides the tree itself, from least to most. */
export const DEPENDS = { nothing: 0, root: 1, parent: 2, node: 3, anything: 4 } as const;

export interface Compiled {
  readonly run: Evaluator;
  readonly depends: number;
}

/** How an argument reaches a function. A `lazy` one is evaluated only if the function asks. */
export type Parameter = "text" | "number" | "boolean" | "nodes" | "any" | "lazy";

export interface XPathFunction {
  readonly takes: readonly Parameter[];
  /** How many of them must be given, if not all. */
  readonly needs?: number;
  /** The last may be given any number of times. */
  readonly repeats?: boolean;
  /** With no argument, it is given the context node. */
  readonly defaultsToContext?: boolean;
  readonly depends?: number;
  readonly call: (context: Context, ...args: never[]) => Value;
}
