import type { DecimalMark } from "./number-spelling.js";

export type DateOrder = "dmy" | "mdy" | "ymd";

/** How the data writes its numbers and dates. */
export interface ValueOptions {
  readonly decimalMark?: DecimalMark;
  readonly dateOrder?: DateOrder;
}

export type Interpretation =
  /** With `assumed`, the field's own picture had to say how the data is written. */
  | { readonly outcome: "read"; readonly value: string; readonly assumed?: string }
  | { readonly outcome: "ambiguous"; readonly meanings: readonly string[] }
  | { readonly outcome: "yearless" }
  | { readonly outcome: "unreadable" };
