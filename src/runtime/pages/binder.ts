import type { DataNode } from "../../model/index.js";
import { isBlank, type Item, itemsOf, leavesOf } from "./data-items.js";
import type { Node } from "./node.js";
import { repeats, type Route, type SpecIndex } from "./spec-index.js";
import { descendantsOf, lineOf, type Spec } from "./spec.js";
import type { Tree } from "./tree.js";

export interface BindingHooks {
  /** Gives a field its item's value, or for a list that takes several, one more. */
  fill(field: Node, item: DataNode, isFirst: boolean): void;
  /** More data came for an object that cannot take it. */
  repeated(spec: Spec, path: string): void;
}

export interface Leftover {
  readonly item: Item;
  readonly path: string;
}

/** Binds a record to a tree, making instances of panes as the data calls for them. Gives what bound to nothing. */
export function bindRecord(
  tree: Tree,
  index: SpecIndex,
  root: DataNode,
  ignoreCase: boolean,
  hooks: BindingHooks,
): Leftover[] {
  const binder = new Binder(tree, index, ignoreCase, hooks);
  tree.root.data = root;
  tree.root.source = 0;
  const whole = { name: root.name, node: root, source: 0, children: undefined };
  const isWalked = binder.bindFlows(whole, tree.root, "", "", false);
  binder.bindAll(itemsOf(root), tree.root, "", "", false);
  const leftovers = binder.finish();
  return isWalked ? [] : leftovers;
}

class Binder {
  private readonly used = new Set<Item>();
  private readonly strays: (Leftover & { readonly context: Node; readonly key: string })[] = [];
  /** Panes that have had an element of their own, which leaves from elsewhere must not add to. */
  private readonly structured = new Set<Spec>();

  constructor(
    private readonly tree: Tree,
    private readonly index: SpecIndex,
    private readonly ignoreCase: boolean,
    private readonly hooks: BindingHooks,
  ) {}

  /** `wrapper` is the path through elements that match no pane, which only a field's `data` can name. */
  bindAll(items: readonly Item[], context: Node, prefix: string, wrapper: string, inRow: boolean): void {
    // Structure first, so that a leaf never makes a row of a table that has rows of its own.
    const leaves = items.filter((item) => {
      if (this.bindFlows(item, context, prefix, wrapper, inRow)) return false;
      const members = this.membersOf(item, context);
      if (members) this.bindStructure(item, members, context, prefix, wrapper, inRow);
      return !members;
    });
    for (const item of leaves) {
      const key = wrapper + item.name;
      const isListed =
        item.node.value === "" && items.some((other) => other !== item && other.name === item.name);
      if (
        !this.bindLeaf(item, this.index.fields(context.spec, key, this.ignoreCase), context, prefix, isListed)
      ) {
        this.strays.push({ item, path: prefix + item.name, context, key: inRow ? "" : key });
      }
    }
  }

  /** As in DocOrigin, an item that has no field in its own pane may fill one that nothing else has. */
  finish(): Leftover[] {
    const { root } = this.tree;
    for (const { item, context, key } of this.strays) {
      if (context === root || this.used.has(item)) continue;
      const isFree = (route: Route): boolean =>
        !repeats(route) && !route.some((spec) => spec.kind !== "page" && this.structured.has(spec));
      const route = this.index
        .fields(root.spec, key, this.ignoreCase)
        .find((each) => isFree(each) && !this.existing(root, each)?.data);
      if (route) this.bindLeaf(item, [route], root, "", false);
    }
    const leftovers = new Map(
      this.strays.filter(({ item }) => !this.used.has(item)).map((stray) => [stray.path, stray]),
    );
    return [...leftovers.values()];
  }

  /** Text with markup in it is a leaf if a field wants it, and `<Item qty="1"/>` is a structure if a pane does. */
  private membersOf({ name, node, children }: Item, { spec }: Node): readonly Item[] | undefined {
    if (children)
      return node.value !== "" && this.index.fields(spec, name, false).length > 0 ? undefined : children;
    if (!node.attributes || node.value !== "" || this.index.containers(spec, name, false).length === 0)
      return undefined;
    return Object.entries(node.attributes).map(([name, value]) => ({
      name,
      node: { name, value },
      source: undefined,
      children: undefined,
    }));
  }

  /** A flow takes an element whole. Gives true if no field has a claim on it too. */
  bindFlows(item: Item, context: Node, prefix: string, wrapper: string, inRow: boolean): boolean {
    const { index, ignoreCase, tree } = this;
    if (!index.hasFlows(tree.root.spec)) return false;
    const below = ({ spec }: Node): readonly Route[] => {
      const mapped = wrapper === "" ? [] : index.flows(spec, wrapper + item.name, ignoreCase);
      return mapped.length > 0 ? mapped : index.flows(spec, item.name, ignoreCase);
    };
    const start = inRow || below(context).length > 0 ? context : tree.root;
    const routes = below(start);
    if (routes.length === 0 || item.source === undefined) return false;
    for (const route of routes) {
      const flow = this.vacancy(start, route);
      if (flow) Object.assign(flow, { data: item.node, source: item.source }).set(item.node.value, "data");
      else this.hooks.repeated(route.at(-1) ?? start.spec, prefix + item.name);
    }
    return index.fields(context.spec, wrapper + item.name, ignoreCase).length === 0;
  }

  private bindStructure(
    item: Item,
    children: readonly Item[],
    context: Node,
    prefix: string,
    wrapper: string,
    inRow: boolean,
  ): void {
    const { index, ignoreCase, tree } = this;
    const below = (node: Node): readonly Route[] => {
      const mapped = wrapper === "" ? [] : index.containers(node.spec, wrapper + item.name, ignoreCase);
      return mapped.length > 0 ? mapped : index.containers(node.spec, item.name, ignoreCase);
    };
    const start = below(context).length > 0 || inRow ? context : tree.root;
    const routes = below(start).filter(
      (route) => start === context || !lineOf(context.spec).includes(route.at(-1) ?? context.spec),
    );
    const path = `${prefix}${item.name}.`;
    if (routes.length === 0) return this.bindAll(children, context, path, `${wrapper}${item.name}.`, inRow);

    for (const route of routes) {
      const spec = route.at(-1);
      if (!spec) continue;
      // A blank row of a CSV file's flat columns, like a null, is no reason for a pane to exist.
      const mayBeBlank = item.source !== undefined && spec.settings.repeat;
      if (!mayBeBlank && children.every(isBlank) && (spec.settings.repeat || !this.existing(start, route)))
        continue;
      this.structured.add(spec);
      const node = this.vacancy(start, route);
      if (!node) {
        this.hooks.repeated(spec, prefix + item.name);
        for (const leaf of leavesOf(item, prefix)) this.used.add(leaf.item);
        continue;
      }
      node.data = item.node;
      node.source = item.source;
      this.bindAll(children, node, path, "", inRow || repeats(route));
    }
  }

  /** `isListed` marks a blank that keeps the place of one value among several of its name. */
  private bindLeaf(
    item: Item,
    candidates: readonly Route[],
    context: Node,
    prefix: string,
    isListed: boolean,
  ): boolean {
    const routes = candidates.filter(
      (route) => !route.some((spec) => spec.settings.repeat && this.structured.has(spec)),
    );
    const [first] = routes;
    // An empty pane, or the button that a submission names, has lost nothing.
    if (!first)
      return item.node.value === "" && descendantsOf(context.spec).some(({ name }) => name === item.name);
    this.used.add(item);

    const taken = this.existing(context, first);
    if (taken?.data && taken.settings.multiSelect) return (this.hooks.fill(taken, item.node, false), true);
    const route =
      routes.find((each) => repeats(each) === repeats(first) && !this.existing(context, each)?.data) ?? first;
    if (item.node.value === "" && !isListed && !this.existing(context, route)) return true;
    const field = this.vacancy(context, route);
    if (field) {
      field.data = item.node;
      field.source = item.source;
      this.hooks.fill(field, item.node, true);
    } else if (taken && taken.data?.value !== item.node.value) {
      this.hooks.repeated(taken.spec, prefix + item.name);
    }
    return true;
  }

  /** The latest instance at the end of `route`, if all on the way exist. */
  private existing(from: Node, route: Route): Node | undefined {
    let node: Node | undefined = from;
    for (const spec of route) node = node?.children.findLast((child) => child.spec === spec);
    return node;
  }

  /** An instance at the end of `route` that has no data yet. If the latest has, the innermost pane that repeats does so. */
  private vacancy(from: Node, route: Route): Node | undefined {
    const isFull = this.existing(from, route)?.data !== undefined;
    const renewed = isFull ? route.findLast(({ settings }) => settings.repeat) : undefined;
    if (isFull && !renewed) return undefined;
    let node = from;
    for (const spec of route) {
      node =
        (spec === renewed ? undefined : node.children.findLast((child) => child.spec === spec)) ??
        this.tree.add(node, spec);
    }
    return node;
  }
}
