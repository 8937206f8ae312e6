import type { FieldValue } from "../../../model/index.js";
import type { DomUpdate, ObjectData } from "../../protocol.js";
import { host } from "../host.js";
import { TreeNode } from "../tree-node.js";

const byId = new Map<number, DocumentNode>();
let root: DocumentNode;
let scripted: DocumentNode[] | undefined;
let onlyRootIsScripted = true;

/** The guest's mirror of one object. Scripts see it through `document-view.ts`. */
export class DocumentNode extends TreeNode<DocumentNode> {
  readonly name: string;
  children: DocumentNode[] = [];
  /** The value as of the last update or write. */
  mirrored: FieldValue | undefined;
  source: number | undefined;
  removed = false;
  view: object | undefined;

  constructor(public data: ObjectData) {
    super();
    this.name = data.name;
  }

  get value(): FieldValue {
    const { valueFrom, id } = this.data;
    if (valueFrom === "host") return host.getProperty(id, "_value") as FieldValue;
    return (valueFrom === "parent" ? this.parent?.mirrored : this.mirrored) ?? "";
  }

  set value(value: FieldValue) {
    const holder = (this.data.valueFrom === "parent" && this.parent) || this;
    holder.mirrored = host.setProperty(this.data.id, "_value", value) as FieldValue;
  }

  get isInDocument(): boolean {
    return !this.removed && (this.parent?.isInDocument ?? this === root);
  }

  /** The dotted path, which for a field is its name in the PDF. */
  get fullName(): string {
    if (!this.parent) return "_document";
    const index = this.data.index ?? (this.data.repeats ? this.namesakes().indexOf(this) : undefined);
    const step = index === undefined ? this.name : `${this.name}[${index}]`;
    return this.parent.parent ? `${this.parent.fullName}.${step}` : step;
  }

  instance(index: number): DocumentNode | undefined {
    const all = this.namesakes();
    return this.data.index === undefined ? all[index] : all.find((node) => node.data.index === index);
  }

  /** The nearest object of that name: below this one first, then below each ancestor in turn. */
  nearest(name: string): DocumentNode | undefined {
    return this.descendant(name) ?? (this.parent && this.name === name ? this : this.parent?.nearest(name));
  }

  /** The object, at or below this one, among whose children the repeating pane `name` belongs. */
  homeOf(name: string): DocumentNode | undefined {
    if (this.data.repeatable?.includes(name)) return this;
    for (const child of this.children) {
      const home = child.homeOf(name);
      if (home) return home;
    }
    return undefined;
  }

  addInstance(name: string, position?: number): DocumentNode {
    const { object, childIndex } = host.addInstance(this.data.id, name, position);
    return this.insert(object, childIndex);
  }

  insert(object: ObjectData, childIndex: number): DocumentNode {
    const added = mirror(object);
    this.children.splice(childIndex, 0, added);
    this.renumberFrom(childIndex);
    return added;
  }

  remove(): void {
    host.removeInstance(this.data.id);
    this.removed = true;
    this.parent?.children.splice(this.position, 1);
    this.parent?.renumberFrom(this.position);
  }

  renumberFrom(start: number): void {
    for (let position = start, child; (child = this.children[position]); position++) {
      child.parent = this;
      child.position = position;
    }
    this.forgetLookups();
    scripted = undefined;
  }
}

/** An object that is sent again keeps its node, so that a script's variables still lead to it. */
function mirror(data: ObjectData): DocumentNode {
  let node = byId.get(data.id);
  if (!node) byId.set(data.id, (node = new DocumentNode(data)));
  node.data = data;
  node.mirrored = data.value;
  node.source = data.source;
  if (data.scripts && data.kind !== "form") onlyRootIsScripted = false;
  if (data.children) {
    node.children = data.children.map(mirror);
    node.renumberFrom(0);
  }
  return node;
}

export function applyUpdate(update: DomUpdate): void {
  if (update.root) root = mirror(update.root);
  for (const [parent, childIndex, object] of update.added ?? []) byId.get(parent)?.insert(object, childIndex);
  for (const [id, value, source] of update.values ?? []) {
    const node = byId.get(id);
    if (!node) continue;
    node.mirrored = value;
    node.source = source ?? node.source;
  }
}

export function documentRoot(): DocumentNode {
  return root;
}

/** The objects that carry scripts, in document order. */
export function scriptedNodes(): readonly DocumentNode[] {
  return (scripted ??= (onlyRootIsScripted ? [root] : root.flatten()).filter((node) => node.data.scripts));
}

/** Follows a dotted path that may skip levels and hold indices. */
export function follow(start: DocumentNode, path: string): DocumentNode | undefined {
  const steps = path.split(".");
  const walk = (
    from: DocumentNode,
    first: (name: string) => DocumentNode | undefined,
  ): DocumentNode | undefined =>
    steps.reduce<DocumentNode | undefined>((node, step, depth) => {
      const [, name = step, index] = /^(.*)\[(\d+)\]$/.exec(step) ?? [];
      const found = depth === 0 ? first(name) : node?.descendant(name);
      return index === undefined ? found : found?.instance(Number(index));
    }, from);
  if (steps[0] === "_document") return walk(root, () => root);
  return walk(start, (name) => start.nearest(name)) ?? walk(root, (name) => root.descendant(name));
}
