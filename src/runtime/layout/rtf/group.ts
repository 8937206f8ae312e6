import type { Action, ParagraphFormat, RunStyle, TabStop } from "../../../model/index.js";

/** Fonts and colours are indexes into the document's tables. */
export interface CharacterState {
  readonly style: RunStyle;
  readonly font?: number;
  readonly color?: number;
  readonly background?: number;
  /** `\up` and `\dn`, in points. */
  readonly rise?: number;
  /** LibreOffice's `\updnprop`: the raised or lowered text is smaller too. */
  readonly shrinks?: boolean;
  readonly smallCaps?: boolean;
  readonly hidden?: boolean;
  readonly deleted?: boolean;
  readonly link?: readonly Action[];
}

export interface ParagraphState {
  readonly format: ParagraphFormat;
  /** The kind and leader of the next `\tx`. */
  readonly nextTab?: Omit<TabStop, "position">;
  /** `\sl` in points, and `\slmult`. */
  readonly lineHeight?: number;
  readonly lineMultiple?: boolean;
  readonly style?: number;
  /** Whether it has no spacing against a neighbour of the same style. */
  readonly contextualSpacing?: boolean;
  readonly inTable?: boolean;
  readonly shaded?: boolean;
  readonly list?: number;
  readonly listLevel?: number;
}

/** What a group's text is for: the body, the font table, a field's instruction and so on. */
export interface Destination {
  text?(text: string, group: Group): void;
  word?(name: string, value: number | undefined, group: Group): void;
  /** The destinations that have a meaning only inside this one. */
  open?(name: string, group: Group): Destination | undefined;
  /** Called at the end of the group that began it. */
  close?(group: Group): void;
}

/** What braces save and restore. A nested group starts as a shallow copy. */
export interface Group {
  destination: Destination;
  characters: CharacterState;
  paragraph: ParagraphState;
  /** `\uc`: how many characters after each `\u` are there only for readers that lack Unicode. */
  fallbackLength: number;
  /** The link of the field that this group is in. */
  field?: { link?: readonly Action[] };
}

/** Nothing inside it is read, however deep. */
export const SKIPPED: Destination = {};
