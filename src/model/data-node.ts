/** An element of one record. Every data format is read into this tree, whose root is named `Document`. */
export interface DataNode {
  readonly name: string;
  /** A leaf's text. It is "" for an element that holds others. */
  readonly value: string;
  /** In file order. A JSON array is the same name several times over. */
  readonly children?: readonly DataNode[];
  /** XML only. Those of an element that holds others are also among its first `children`. */
  readonly attributes?: Readonly<Record<string, string>>;
}
