import { fail } from "../../model/index.js";
import { Node } from "./node.js";
import type { Spec } from "./spec.js";

/** The nodes of one document. */
export class Tree {
  readonly root: Node;
  private readonly nodes: (Node | undefined)[] = [];
  private nextId: number;

  /**
   * With no `designed`, this is the Form DOM: one instance of everything. Otherwise it starts with only what is
   * mandatory, and each new node starts as scripts left its counterpart in `designed`, if they touched that at all.
   */
  constructor(
    specs: readonly [Spec, ...Spec[]],
    private readonly mostObjects: number,
    private readonly designed?: Tree | "untouched",
  ) {
    this.nextId = specs.length;
    this.root = this.create(specs[0], undefined);
  }

  find(id: number): Node | undefined {
    return this.nodes[id];
  }

  node(id: number): Node {
    return (
      this.find(id) ??
      fail("unknown-object", "This object is not in the document.", {
        hint: "It has been removed, or lies in an optional pane that got no data.",
      })
    );
  }

  /** Adds an instance of `spec`, at `position` among its kind or else last. */
  add(parent: Node, spec: Spec, position = Infinity): Node {
    const { children } = parent;
    // Specs are numbered in document order, so a parent's children are sorted by them.
    const end = children.findLastIndex((child) => child.spec.id <= spec.id) + 1;
    const start =
      position === Infinity ? end : children.findLastIndex((child) => child.spec.id < spec.id) + 1;
    const node = this.create(spec, parent);
    children.splice(Math.min(end, start + position), 0, node);
    return node;
  }

  /** A page's header and footer again, for a sheet after its first. It is not yet in the tree. */
  continuationOf(page: Node): Node {
    const copy = (original: Node, parent: Node | undefined): Node => {
      const node = this.register(original.spec, parent);
      inherit(node, original);
      node.children = (original === page ? bandsOf(page) : original.children).map((child) =>
        copy(child, node),
      );
      return node;
    };
    return copy(page, page.parent);
  }

  remove(node: Node): void {
    node.parent?.children.splice(node.parent.children.indexOf(node), 1);
    for (const { id } of node.flatten()) this.nodes[id] = undefined;
  }

  private create(spec: Spec, parent: Node | undefined): Node {
    const node = this.register(spec, parent);
    if (this.designed instanceof Tree) inherit(node, this.designed.node(spec.id));
    for (const child of spec.children) {
      const { repeat, optional } = child.settings;
      if (!this.designed || !(repeat || optional)) node.children.push(this.create(child, node));
    }
    return node;
  }

  /** A spec's first instance takes its id, so that what a script found in the Form DOM is still the same object. */
  private register(spec: Spec, parent: Node | undefined): Node {
    const id = spec.id in this.nodes ? this.nextId++ : spec.id;
    if (id >= this.mostObjects) {
      fail("object-limit", `The document has more than ${this.mostObjects} objects.`, {
        hint: "Split the record, or raise the limit with --limit objects=N (limits.objects).",
      });
    }
    return (this.nodes[id] = new Node(id, spec, parent));
  }
}

/** The header and the footer lie at the ends, which spares each sheet a walk over all the rows. */
function bandsOf({ children }: Node): Node[] {
  const isBody = ({ spec }: Node): boolean => spec.region === "children";
  const start = children.findIndex(isBody);
  return start < 0 ? children : children.toSpliced(start, children.findLastIndex(isBody) + 1 - start);
}

function inherit(node: Node, from: Node): void {
  node.settings = from.settings;
  node.data = from.data;
  node.source = from.source;
  node.flow = from.flow;
  if (node.holder === node) node.set(from.value, from.origin);
}
