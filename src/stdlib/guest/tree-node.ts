/** What the Document DOM and the Data DOM share: a tree whose nodes are found by name. */
export abstract class TreeNode<Node extends TreeNode<Node>> {
  /** A pane with ten thousand rows is asked for the same few names by each of them, so answers are kept. */
  declare private groups?: Map<string, Node[]>;
  declare private found?: Map<string, Node | undefined>;

  abstract readonly name: string;
  abstract readonly parent: Node | undefined;
  abstract readonly children: readonly Node[];

  abstract sibling(offset: number): Node | undefined;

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
  }

  private following(): Node | undefined {
    return this.sibling(1) ?? this.parent?.following();
  }
}

export const isIndex = (key: string): boolean => key.charCodeAt(0) <= 57 && /^\d+$/.test(key);
