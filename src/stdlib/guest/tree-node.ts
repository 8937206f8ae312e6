const FEW_CHILDREN = 12;

/** What the Document DOM and the Data DOM share: a tree whose nodes are found by name. */
export abstract class TreeNode<Node extends TreeNode<Node>> {
  parent: Node | undefined;
  /** Its place among its parent's children. */
  position = 0;
  /** A pane with ten thousand rows is asked for the same few names by each of them, so answers are kept. */
  private groups: Map<string, Node[]> | undefined;
  private found: Map<string, Node | undefined> | undefined;

  abstract readonly name: string;
  abstract readonly children: readonly Node[];

  childrenNamed(name: string): readonly Node[] {
    if (!this.groups) {
      this.groups = new Map();
      for (const child of this.children) {
        const group = this.groups.get(child.name);
        if (group) group.push(child);
        else this.groups.set(child.name, [child]);
      }
    }
    return this.groups.get(name) ?? [];
  }

  /** Itself and its siblings of the same name. */
  namesakes(this: Node): readonly Node[] {
    return this.parent?.childrenNamed(this.name) ?? [this];
  }

  /** The shallowest descendant of that name. */
  descendant(name: string): Node | undefined {
    // A row is asked for each of its few cells once, and keeping those answers would cost more than finding them.
    const { children } = this;
    if (children.length <= FEW_CHILDREN)
      for (let at = 0; at < children.length; at++) if (children[at]?.name === name) return children[at];
    if (this.found?.has(name)) return this.found.get(name);
    let match: Node | undefined;
    for (let level = this.children; level.length > 0; level = level.flatMap((node) => node.children)) {
      match = level.find((node) => node.name === name);
      if (match) break;
    }
    (this.found ??= new Map()).set(name, match);
    return match;
  }

  ancestor(name: string): Node | undefined {
    return !this.parent || this.parent.name === name ? this.parent : this.parent.ancestor(name);
  }

  sibling(offset: number): Node | undefined {
    return this.parent?.children[this.position + offset];
  }

  /** The next node in document order. */
  next(): Node | undefined {
    return this.children[0] ?? this.following();
  }

  /** Itself and all below it, in document order. */
  flatten(this: Node, into: Node[] = []): Node[] {
    into.push(this);
    for (const child of this.children) child.flatten(into);
    return into;
  }

  protected forgetLookups(): void {
    this.groups = this.found = undefined;
    this.parent?.forgetLookups();
  }

  private following(): Node | undefined {
    return this.sibling(1) ?? this.parent?.following();
  }
}

export const isIndex = (key: string): boolean => key.charCodeAt(0) <= 57 && /^\d+$/.test(key);
