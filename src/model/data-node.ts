/** An element of one record. Every data format is read into this tree, whose root is named `Document`. */
export interface DataNode {
  /** Without any XML namespace prefix. */
  readonly name: string;
  /**
   * A leaf's text. It is "" for an element that holds only others. For mixed content, such as
   * `<note>Pay <b>now</b></note>`, it is all the text within.
   */
  readonly value: string;
  /** The value was a number in JSON or JavaScript, so its decimal mark is a point whatever the options say. */
  readonly numeric?: true;
  /** In file order. A JSON array is the same name several times over. */
  readonly children?: readonly DataNode[];
  /** XML only. Those of an element that holds others are also among its first `children`. */
  readonly attributes?: Readonly<Record<string, string>>;
}
