import type { Node } from "../dom/node.js";
import { NodeSet } from "./node-set.js";
import { type Plain, toBoolean, toNumber, toText, type Value } from "./values.js";

export const RESULT_TYPES = {
  ANY_TYPE: 0,
  NUMBER_TYPE: 1,
  STRING_TYPE: 2,
  BOOLEAN_TYPE: 3,
  UNORDERED_NODE_ITERATOR_TYPE: 4,
  ORDERED_NODE_ITERATOR_TYPE: 5,
  UNORDERED_NODE_SNAPSHOT_TYPE: 6,
  ORDERED_NODE_SNAPSHOT_TYPE: 7,
  ANY_UNORDERED_NODE_TYPE: 8,
  FIRST_ORDERED_NODE_TYPE: 9,
} as const;

const TYPE_NUMBERS: Readonly<Record<string, number>> = {
  number: RESULT_TYPES.NUMBER_TYPE,
  string: RESULT_TYPES.STRING_TYPE,
  boolean: RESULT_TYPES.BOOLEAN_TYPE,
};

/** A value ready to write: a node-set gives the text of its first node. */
export const toPlain = (value: Value): Plain => (value instanceof NodeSet ? toText(value) : value);

/** DOM Level 3's result, but that each member converts as XPath would instead of insisting on its own type. */
export class XPathResult {
  readonly invalidIteratorState = false;
  private iterated = 0;

  constructor(readonly value: Value) {}

  get resultType(): number {
    return TYPE_NUMBERS[typeof this.value] ?? RESULT_TYPES.UNORDERED_NODE_ITERATOR_TYPE;
  }

  get numberValue(): number {
    return toNumber(this.value);
  }

  get stringValue(): string {
    return toText(this.value);
  }

  get booleanValue(): boolean {
    return toBoolean(this.value);
  }

  get singleNodeValue(): Node | null {
    return this.snapshotItem(0);
  }

  get snapshotLength(): number {
    return this.nodeSet().size;
  }

  snapshotItem(index: number): Node | null {
    return this.nodeSet().at(Number(index)) ?? null;
  }

  iterateNext(): Node | null {
    return this.snapshotItem(this.iterated++);
  }

  [Symbol.iterator](): Iterator<Node> {
    return this.nodeSet().nodes.values();
  }

  toString(): string {
    return this.stringValue;
  }

  valueOf(): Plain {
    return toPlain(this.value);
  }

  toJSON(): Plain {
    return this.valueOf();
  }

  private nodeSet(): NodeSet {
    if (this.value instanceof NodeSet) return this.value;
    throw new TypeError(`The XPath gave a ${typeof this.value}, not nodes.`);
  }
}
