import type { Node } from "./node.js";

/** A live list, which scripts may also index, spread and loop over like an array. */
export abstract class NodeList<Item extends Node = Node> {
  abstract readonly length: number;

  abstract item(index: number): Item | null;

  *[Symbol.iterator](): Iterator<Item> {
    for (let index = 0; index < this.length; index++) yield this.item(index) as Item;
  }
}

const isIndex = (key: string | symbol): boolean => typeof key === "string" && key.charCodeAt(0) <= 57;

const BY_INDEX: ProxyHandler<NodeList> = {
  get: (list, key): unknown =>
    isIndex(key) ? (list.item(Number(key)) ?? undefined) : Reflect.get(list, key),
  has: (list, key) => (isIndex(key) ? Number(key) < list.length : key in list),
};

export function indexable<List extends NodeList>(list: List): List {
  return new Proxy<List>(list, BY_INDEX);
}

/** Remembers the last place asked for, so that a loop over the indexes takes one step for each. */
export class ChildList extends NodeList {
  private last = { index: 0, node: null as Node | null, foundAt: -1 };

  constructor(private readonly parent: Node) {
    super();
  }

  get length(): number {
    return this.parent.firstChild ? this.parent.childCount : 0;
  }

  item(given: number): Node | null {
    const wanted = Math.trunc(given);
    const { length, parent } = this;
    if (!(wanted >= 0 && wanted < length)) return null;
    let [index, node] = wanted < length / 2 ? [0, parent.first] : [length - 1, parent.last];
    if (
      this.last.foundAt === parent.childChanges &&
      Math.abs(this.last.index - wanted) < Math.abs(index - wanted)
    )
      ({ index, node } = this.last);
    for (; node && index < wanted; index++) node = node.next;
    for (; node && index > wanted; index--) node = node.previous;
    this.last = { index, node, foundAt: parent.childChanges };
    return node;
  }
}

/** The result of a search, which is run again after a change. */
export class SearchList<Item extends Node> extends NodeList<Item> {
  private found: readonly Item[] = [];
  private foundAt = -1;

  constructor(
    private readonly root: Node,
    private readonly search: () => readonly Item[],
  ) {
    super();
  }

  get length(): number {
    return this.items().length;
  }

  item(index: number): Item | null {
    return this.items()[index] ?? null;
  }

  private items(): readonly Item[] {
    const { changes } = this.root.document;
    if (this.foundAt !== changes.shape) [this.found, this.foundAt] = [this.search(), changes.shape];
    return this.found;
  }
}
