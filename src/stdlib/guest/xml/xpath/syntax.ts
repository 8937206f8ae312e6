import { diagnosticError } from "../../../../sandbox/guest/index.js";

export type NodeTest =
  | { readonly kind: "name"; readonly prefix: string | null; readonly local: string }
  | { readonly kind: "type"; readonly type: string; readonly target?: string };

export interface Step {
  readonly axis: string;
  readonly test: NodeTest;
  readonly predicates: readonly Expression[];
}

export interface Path {
  readonly kind: "path";
  readonly from: Expression | "root" | "context";
  readonly steps: readonly Step[];
}

export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Expression[];
}

export type Expression =
  | Path
  | Call
  | { readonly kind: "literal"; readonly value: string | number }
  | { readonly kind: "variable"; readonly name: string }
  | {
      readonly kind: "binary";
      readonly operator: string;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: "filter"; readonly from: Expression; readonly predicates: readonly Expression[] }
  | { readonly kind: "stream"; readonly name: string; readonly body: Expression };

/** What is wrong with an expression. `evaluate` adds which expression it was. */
export class XPathFault extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }

  within(source: string): Error {
    return diagnosticError("xpath", `In the XPath "${source}": ${this.message}`, this.hint);
  }
}
