import type { FieldValue } from "../../../model/index.js";
import type { Addition, DomUpdate, Instances, ObjectData } from "../../protocol.js";
import { host } from "../host.js";
import { TreeNode } from "../tree-node.js";

const FEW_CHILDREN = 12;

const designs: ObjectData[] = [];
let instances: Instances = { designs: [], parents: [], children: [], values: [] };
/** By id. Making a node costs QuickJS more than parsing its row of `instances`, so it waits until it is reached. */
const nodes: (DocumentNode | undefined)[] = [];
let root: DocumentNode;
let scripted: DocumentNode[] | undefined;
let onlyRootIsScripted = true;

/** The guest's mirror of one object. Scripts see it through `document-view.ts`. */
export class DocumentNode extends TreeNode<DocumentNode> {
  // Each property takes time to add, so these are added only to the nodes that use them.
  declare view?: object;
  declare private listed?: DocumentNode[];
  /** Where it was last seen among its parent's children, which spares a walk along them the search. */
  declare private place?: number;
  declare private isRemoved?: true;

  constructor(
    readonly id: number,
    readonly data: ObjectData,
  ) {
    super();
  }

  get name(): string {
    return this.data.name;
  }

  get parent(): DocumentNode | undefined {
    const id = instances.parents[this.id];
    return typeof id === "number" ? nodeAt(id) : undefined;
  }

  get children(): readonly DocumentNode[] {
    return (this.listed ??= instances.children[this.id]?.map(nodeAt) ?? []);
  }

  get value(): FieldValue {
    return instances.values[this.holderId] ?? (host.getProperty(this.id, "_value") as FieldValue);
  }

  set value(value: FieldValue) {
    noteValue(this.holderId, host.setProperty(this.id, "_value", value) as FieldValue);
  }

  private get holderId(): number {
    return this.data.valueFrom === "parent" ? (instances.parents[this.id] ?? this.id) : this.id;
  }

  get isInDocument(): boolean {
    return !this.isRemoved && (this.parent?.isInDocument ?? this === root);
  }

  /** The dotted path, which for a field is its name in the PDF. */
  get fullName(): string {
    const { parent, name } = this;
    if (!parent) return this === root ? "_document" : name;
    const index = this.data.index ?? (this.data.repeats ? this.namesakes().indexOf(this) : undefined);
    const step = index === undefined ? name : `${name}[${index}]`;
    return parent.parent ? `${parent.fullName}.${step}` : step;
  }

  /** A row is asked for one or two of its few cells, and the others are spared their nodes. */
  override descendant(name: string): DocumentNode | undefined {
    const ids = instances.children[this.id];
    if (!ids) return undefined;
    for (let at = 0, count = ids.length; at < count && count <= FEW_CHILDREN; at++) {
      const id = ids[at] as number;
      if (designs[instances.designs[id] as number]?.name === name) return nodeAt(id);
    }
    return super.descendant(name);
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
    return add(host.addInstance(this.id, name, position));
  }

  /** A walk that removes a row goes on from the gap that the row left. */
  sibling(offset: number): DocumentNode | undefined {
    const place = this.findPlace() + (this.isRemoved && offset > 0 ? offset - 1 : offset);
    const sibling = this.parent?.children[place];
    if (sibling) sibling.place = place;
    return sibling;
  }

  remove(): void {
    host.removeInstance(this.id);
    this.parent?.splice(this.findPlace(), 1);
    this.isRemoved = true;
  }

  splice(start: number, removed: number, ...added: DocumentNode[]): void {
    (instances.children[this.id] ??= []).splice(start, removed, ...added.map(({ id }) => id));
    this.listed?.splice(start, removed, ...added);
    this.forgetLookups();
    for (let above = this.parent; above; above = above.parent) above.forgetLookups();
    scripted = undefined;
  }

  /** For when `instances` has been replaced. */
  forgetChildren(): void {
    this.listed = undefined;
    this.forgetLookups();
  }

  private findPlace(): number {
    const { parent, place = 0 } = this;
    if (!parent || this.isRemoved || parent.children[place] === this) return (this.place = place);
    return (this.place = parent.children.indexOf(this));
  }
}

function nodeAt(id: number): DocumentNode {
  return (nodes[id] ??= new DocumentNode(id, designs[instances.designs[id] as number] as ObjectData));
}

function noteValue(id: number, value: FieldValue): void {
  if (instances.values[id] !== null) instances.values[id] = value;
}

function add({ id, childIndex, instances: added }: Addition): DocumentNode {
  for (const column of ["designs", "parents", "children", "values"] as const)
    Object.assign(instances[column], added[column]);
  const node = nodeAt(id);
  node.parent?.splice(childIndex, 0, node);
  return node;
}

function enterDesign(data: ObjectData, parent?: number): number {
  const { id, children, valueFrom, value = "" } = data;
  designs[id] = data;
  instances.designs[id] = id;
  instances.parents[id] = parent ?? null;
  instances.values[id] = valueFrom === "host" ? null : value;
  instances.children[id] = children?.map((child) => enterDesign(child, id)) ?? null;
  if (data.scripts && data.kind !== "form") onlyRootIsScripted = false;
  return id;
}

export function setDesign(design: ObjectData): void {
  root = nodeAt(enterDesign(design));
  // The nodes made now are in the snapshot, and so made once for all documents.
  root.flatten();
}

export function applyUpdate({ whole, added, values }: DomUpdate): void {
  if (whole) {
    instances = whole;
    // An object keeps its node, so that a script's variables still lead to it.
    nodes.forEach((node) => node?.forgetChildren());
    scripted = undefined;
  }
  added?.forEach(add);
  values?.forEach((change) => noteValue(change[0], change[1]));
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
