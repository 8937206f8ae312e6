import type { Node } from "../dom/node.js";
import { inDocumentOrder } from "./view.js";

/**
 * Distinct nodes in document order. It is a window on a list that never changes, so that the siblings on one side
 * of a node can be counted or picked from without being copied.
 */
export class NodeSet {
  static readonly EMPTY = new NodeSet([]);
  readonly size: number;

  constructor(
    private readonly list: readonly Node[],
    private readonly start = 0,
    end = list.length,
  ) {
    this.size = end - start;
  }

  static of(node: Node | null | undefined): NodeSet {
    return node ? new NodeSet([node]) : NodeSet.EMPTY;
  }

  /** From nodes in any order, with repeats. */
  static sorting(nodes: Iterable<Node>): NodeSet {
    return new NodeSet(inDocumentOrder(new Set(nodes)));
  }

  at(index: number): Node | undefined {
    return index >= 0 && index < this.size ? this.list[this.start + index] : undefined;
  }

  get nodes(): readonly Node[] {
    return this.size === this.list.length ? this.list : this.list.slice(this.start, this.start + this.size);
  }
}
