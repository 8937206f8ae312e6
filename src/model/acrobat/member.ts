export const VIEWERS = ["acrobat", "reader", "chrome", "firefox"] as const;
export type Viewer = (typeof VIEWERS)[number];

/** How a viewer falls short of Adobe's reference for one member. */
export interface Limit {
  /** `missing` throws or is undefined; `ignored` does nothing; `readOnly` can be read, but a write is lost. */
  readonly level: "missing" | "ignored" | "readOnly" | "partial";
  /** A clause that can follow "in Chrome,". */
  readonly note?: string;
}

/** What a document's script may not do. Acrobat throws `NotAllowedError`. */
export interface Privilege {
  readonly when: "always" | "write" | "argument";
  /** Giving this argument at all needs privilege. Without one, it depends on a value, as `note` says. */
  readonly argument?: string;
  readonly note?: string;
}

export interface Parameter {
  readonly name: string;
  /** In TypeScript's notation. */
  readonly type: string;
  readonly optional: boolean;
  readonly rest: boolean;
  /** All that it may be, when its type is a union of literals. */
  readonly values?: readonly (string | number)[];
}

export interface Signature {
  readonly name: string;
  readonly kind: "property" | "method";
  /** Of the value, or of what the method returns, in TypeScript's notation. */
  readonly type: string;
  readonly readOnly: boolean;
  /** In order, under the names that an object of named arguments uses. */
  readonly parameters: readonly Parameter[];
}

export interface Member extends Signature {
  readonly owner: string;
  readonly summary?: string;
  /** Set on a member of `Field` that only one kind of field has. A `toggle` is a check box or a radio set. */
  readonly fieldKind?: "text" | "toggle" | "choice" | "button" | "signature";
  readonly privilege?: Privilege;
  /** A viewer that has no entry supports the member. */
  readonly limits: Readonly<Partial<Record<Viewer, Limit>>>;
  /** Whether the shim does what Acrobat does, which for a privileged member is to refuse. */
  readonly modelled: boolean;
}

export interface AcrobatObject {
  readonly name: string;
  /** False where scripts add members of their own, or where the table does not list them all. */
  readonly isComplete: boolean;
  readonly members: ReadonlyMap<string, Member>;
}
