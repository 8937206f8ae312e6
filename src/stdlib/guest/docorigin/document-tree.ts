import type { FieldValue } from "../../../model/index.js";
import type { DomUpdate, InstanceData, ObjectData } from "../../protocol.js";
import { host } from "../host.js";
import { TreeNode } from "../tree-node.js";

const byId = new Map<number, DocumentNode>();
const designs: ObjectData[] = [];
let root: DocumentNode;
let scripted: DocumentNode[] | undefined;
let onlyRootIsScripted = true;

/** The guest's mirror of one object. Scripts see it through `document-view.ts`. */
export class DocumentNode extends TreeNode<DocumentNode> {
  readonly name: string;
  children: DocumentNode[] = [];
  /** The value as of the last update or write, or `null` if only the host can say. */
  mirrored: FieldValue | null = "";
  source: number | undefined;
  removed = false;
  view: object | undefined;

  constructor(
    readonly id: number,
    readonly data: ObjectData,
  ) {
    super();
    this.name = data.name;
  }

  get value(): FieldValue {
    return this.holder.mirrored ?? (host.getProperty(this.id, "_value") as FieldValue);
  }

  set value(value: FieldValue) {
    this.holder.update(host.setProperty(this.id, "_value", value) as FieldValue);
  }

  update(value: FieldValue): void {
    if (this.mirrored !== null) this.mirrored = value;
  }

  private get holder(): DocumentNode {
    return (this.data.valueFrom === "parent" && this.parent) || this;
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
    const { object, childIndex } = host.addInstance(this.id, name, position);
    return this.insert(object, childIndex);
  }

  insert(object: InstanceData, childIndex: number): DocumentNode {
    const added = mirror(object);
    this.children.splice(childIndex, 0, added);
    this.renumberFrom(childIndex);
    return added;
  }

  remove(): void {
    host.removeInstance(this.id);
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

function mirrorDesign(data: ObjectData): DocumentNode {
  const node = new DocumentNode(data.id, (designs[data.id] = data));
  byId.set(data.id, node);
  node.mirrored = data.valueFrom === "host" ? null : (data.value ?? "");
  if (data.scripts && data.kind !== "form") onlyRootIsScripted = false;
  node.children = data.children?.map(mirrorDesign) ?? [];
  node.renumberFrom(0);
  return node;
}

/** An object that is sent again keeps its node, so that a script's variables still lead to it. */
function mirror(instance: InstanceData): DocumentNode {
  // QuickJS takes an array apart through its iterator, which costs more than all the rest of this.
  const { 0: design, 1: id, 2: value, 3: source, 4: children } = instance;
  let node = byId.get(id);
  if (!node) byId.set(id, (node = new DocumentNode(id, designs[design] as ObjectData)));
  node.mirrored = value;
  node.source = source ?? undefined;
  if (children) {
    node.children = children.map(mirror);
    node.renumberFrom(0);
  }
  return node;
}

export function setDesign(design: ObjectData): void {
  root = mirrorDesign(design);
}

export function applyUpdate(update: DomUpdate): void {
  if (update.root) root = mirror(update.root);
  for (const [parent, childIndex, object] of update.added ?? []) byId.get(parent)?.insert(object, childIndex);
  for (const [id, value, source] of update.values ?? []) {
    const node = byId.get(id);
    if (!node) continue;
    node.update(value);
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
