import type { DataNode } from "../../model/index.js";
import { DO_PREFIX } from "./spec.js";

/** An element of a record, with flat names such as `Item[2].qty` folded into the tree that they stand for. */
export interface Item {
  readonly name: string;
  readonly node: DataNode;
  /** Its number among the record's elements. One that a flat name implies has none. */
  readonly source: number | undefined;
  readonly children: readonly Item[] | undefined;
}

/** What a submission carries beside the values: `Card#1`, `$DO_form` and `$DO_document`. */
const BOOKKEEPING = /#\d+$|^\$DO_(form|document)$/;

const IS_FLAT = /[.[]|^\$DO_/;

export function itemsOf(root: DataNode): readonly Item[] {
  let source = 0;
  const convert = (nodes: readonly DataNode[]): readonly Item[] => {
    const items = nodes.map((node): Item => ({
      name: node.name,
      node,
      source: ++source,
      children: node.children && convert(node.children),
    }));
    return items.some(({ name }) => IS_FLAT.test(name)) ? folded(items) : items;
  };
  return convert(root.children ?? []);
}

function folded(items: readonly Item[]): Item[] {
  /** By name, then by index. */
  const groups = new Map<string, Map<number, Item[]>>();
  const order: (Item | string)[] = [];
  for (const item of items) {
    if (BOOKKEEPING.test(item.name)) continue;
    const [, name, bracketed, dotted, rest] =
      /^([^.[]+)(?:\[(\d+)\]|\.(\d+)(?=\.|$))?(?:\.(.+))?$/s.exec(item.name) ?? [];
    if (name === undefined || rest === undefined) {
      order.push({ ...item, name: (name ?? item.name).replace(DO_PREFIX, "") });
      continue;
    }
    const index = Number(bracketed ?? dotted ?? 0);
    const instances = groups.get(name) ?? new Map<number, Item[]>();
    if (instances.size === 0) order.push(name);
    groups.set(name, instances.set(index, instances.get(index) ?? []));
    instances.get(index)?.push({ ...item, name: rest });
  }
  return order.flatMap((entry) => {
    if (typeof entry !== "string") return entry;
    const instances = [...(groups.get(entry) ?? [])].sort(([a], [b]) => a - b);
    return instances.map(([, members]) => implied(entry, folded(members)));
  });
}

function implied(name: string, children: readonly Item[]): Item {
  const node = { name, value: "", children: children.map((child) => ({ ...child.node, name: child.name })) };
  return { name, node, source: undefined, children };
}

export function isBlank({ node, children }: Item): boolean {
  return children ? children.every(isBlank) : node.value === "";
}

/** The leaves at or below `item`, each with its dotted path. */
export function leavesOf(item: Item, prefix: string): { item: Item; path: string }[] {
  const path = prefix + item.name;
  return item.children ? item.children.flatMap((child) => leavesOf(child, `${path}.`)) : [{ item, path }];
}
