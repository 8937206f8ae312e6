import type { DataNode } from "../../../model/index.js";
import { diagnosticError } from "../../../sandbox/guest/index.js";
import { host } from "../host.js";
import { noteMissing } from "../missing-name.js";
import { isIndex, TreeNode } from "../tree-node.js";
import { arrayMethod, counting } from "./lists.js";

let top: DataElement | undefined;
let inOrder: DataElement[] | undefined;
let ignoreCase = false;

/** One element of the record. Its children are wrapped only when a script goes there. */
export class DataElement extends TreeNode<DataElement> {
  readonly name: string;
  view: object | undefined;
  private wrapped: DataElement[] | undefined;

  constructor(
    readonly data: DataNode,
    readonly parent: DataElement | undefined = undefined,
    private readonly position = 0,
  ) {
    super();
    this.name = data.name;
  }

  get children(): DataElement[] {
    return (this.wrapped ??= (this.data.children ?? []).map(
      (child, index) => new DataElement(child, this, index),
    ));
  }

  sibling(offset: number): DataElement | undefined {
    return this.parent?.children[this.position + offset];
  }

  get fullName(): string {
    return this.parent ? `${this.parent.fullName}.${this.name}` : this.name;
  }

  /** A child by name. The flat name `pay.gross`, as a CSV file has it, reads like the nested one, and the reverse. */
  child(name: string): DataElement | undefined {
    const exact = this.childrenNamed(name)[0];
    if (exact) return exact;
    const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
    const wanted = fold(name);
    const folded = this.children.find((child) => fold(child.name) === wanted);
    if (folded) return folded;

    const children = this.children
      .filter((child) => fold(child.name).startsWith(`${wanted}.`))
      .map(({ data }) => ({ ...data, name: data.name.slice(name.length + 1) }));
    if (children.length > 0) return new DataElement({ name, value: "", children }, this, NaN);
    const dot = name.indexOf(".");
    return dot < 0 ? undefined : this.child(name.slice(0, dot))?.child(name.slice(dot + 1));
  }
}

const PROPERTIES = new Map<string, (element: DataElement) => unknown>([
  ["_value", (element) => element.data.value],
  ["_name", (element) => element.name],
  ["_fullName", (element) => element.fullName],
  ["_parent", (element) => viewOf(element.parent)],
  ["_firstChild", (element) => viewOf(element.children[0])],
  ["_lastChild", (element) => viewOf(element.children.at(-1))],
  ["_nextSibling", (element) => viewOf(element.sibling(1))],
  ["_prevSibling", (element) => viewOf(element.sibling(-1))],
  ["_nextNode", (element) => viewOf(element.next())],
]);

export type DataMethod = (element: DataElement, ...args: never[]) => unknown;

/** Each is reached with or without a leading underscore. Other dialects add their own. */
export const DATA_METHODS = new Map<string, DataMethod>([
  ["ancestor", (element, name: string) => viewOf(element.ancestor(name))],
  ["descendant", (element, name: string) => viewOf(element.descendant(name))],
  ["childNamed", (element, name: string) => viewOf(element.child(name))],
  [
    "attribute",
    ({ data: { attributes = {} } }, name: string) =>
      Object.hasOwn(attributes, name) ? attributes[name] : "",
  ],
  ["toString", (element) => element.data.value],
  ["toJSON", toPlain],
]);

function toPlain(element: DataElement): unknown {
  if (element.children.length === 0) return element.data.value;
  const names = new Set(element.children.map(({ name }) => name));
  return Object.fromEntries(
    [...names].map((name) => {
      const values = element.childrenNamed(name).map(toPlain);
      return [name, values.length === 1 ? values[0] : values];
    }),
  );
}

function instancesOf(element: DataElement): readonly DataElement[] {
  const all = element.namesakes();
  return all.length > 0 ? all : [element];
}

/**
 * Rows may have a column named `length`. Then `Item.length` counts them, and `Item[0].length` is the column. Data
 * does not say whether a lone element is a row, so its `length` is the column, which as a number is the count.
 */
function viewByName(element: DataElement): object | null {
  const view = viewOf(element);
  const column = element.data.children && element.child("length");
  if (!view || !column) return view;
  const { length } = instancesOf(element);
  return counting(view, () => (length > 1 ? length : new Proxy({ element: column }, LONE_LENGTH)));
}

function read(element: DataElement, key: string): unknown {
  const property = PROPERTIES.get(key);
  if (property) return property(element);
  if (isIndex(key))
    return viewOf(element.childrenNamed(key)[0] ?? instancesOf(element)[Number(key)]) ?? undefined;
  if (key === "length" && !element.child(key)) return instancesOf(element).length;

  const child = element.child(key);
  if (child) return viewByName(child);
  if (key === "value") return element.data.value;
  const method = DATA_METHODS.get(key.replace(/^_/, ""));
  if (method) return (...args: never[]) => method(element, ...args);
  const listMethod = arrayMethod(key, () => instancesOf(element).map(viewOf));
  if (listMethod) return listMethod;
  noteMissing(
    key,
    () => element.fullName,
    () => element.children.map(({ name }) => name),
  );
  return undefined;
}

const HANDLER: ProxyHandler<{ element: DataElement }> = {
  get({ element }, key) {
    if (typeof key === "string") return read(element, key);
    return key === Symbol.iterator ? () => instancesOf(element).map(viewOf).values() : undefined;
  },
  set() {
    throw diagnosticError("read-only", "_data cannot be changed.", "Set the _value of a field in _document.");
  },
  has: ({ element }, key) =>
    typeof key === "string" && (PROPERTIES.has(key) || element.child(key) !== undefined),
  ownKeys: ({ element }) => [...new Set(element.children.map(({ name }) => name))],
  getOwnPropertyDescriptor({ element }, key) {
    const child = element.childrenNamed(String(key))[0];
    return child && { value: viewOf(child), enumerable: true, configurable: true };
  },
};

const LONE_LENGTH: typeof HANDLER = {
  ...HANDLER,
  get: (target, key) => (key === "valueOf" ? () => 1 : HANDLER.get?.(target, key, undefined)) as unknown,
};

export function viewOf(element: DataElement | undefined): object | null {
  return element ? (element.view ??= new Proxy({ element }, HANDLER)) : null;
}

/** The record crosses into the sandbox only if a script asks for it. Outside a document, `_data` is empty. */
export function dataRoot(): DataElement {
  if (top) return top;
  const record = host.record();
  const element = new DataElement({ name: "_data", value: "", children: record ? [record.root] : [] });
  if (record) [top, ignoreCase] = [element, record.ignoreCase];
  return element;
}

/** The element that is bound to an object of the document. */
export function dataSourceOf(id: number): object | null {
  const number = host.sourceOf(id);
  return number === undefined ? null : viewOf((inOrder ??= dataRoot().flatten())[number + 1]);
}
