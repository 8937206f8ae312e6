import type { FieldValue, Json } from "../../../model/index.js";
import { diagnosticError } from "../../../sandbox/guest/index.js";
import { host } from "../host.js";
import { noteMissing } from "../missing-name.js";
import { isIndex } from "../tree-node.js";
import { arrayMethod, counting } from "./lists.js";
import { dataSourceOf } from "./data-view.js";
import { type DocumentNode, follow } from "./document-tree.js";

interface Target {
  readonly node: DocumentNode;
  /** Properties that a script hangs on the object for its own use. */
  own?: Map<string, unknown>;
}

const PROPERTIES = new Map<string, (node: DocumentNode) => unknown>([
  ["_value", (node) => node.value],
  ["_name", (node) => node.name],
  ["_fullName", (node) => node.fullName],
  ["_type", (node) => node.data.kind],
  ["_index", (node) => node.data.index ?? node.namesakes().indexOf(node)],
  ["_parent", (node) => viewOf(node.parent)],
  ["_firstChild", (node) => viewOf(node.children[0])],
  ["_lastChild", (node) => viewOf(node.children.at(-1))],
  ["_nextSibling", (node) => viewOf(node.sibling(1))],
  ["_prevSibling", (node) => viewOf(node.sibling(-1))],
  ["_nextNode", (node) => viewOf(node.next())],
  ["_dataSource", (node) => dataSourceOf(node.id)],
]);

type Method = (node: DocumentNode, ...args: never[]) => unknown;

export const DOM = (node: DocumentNode, path: unknown): object | null => viewOf(follow(node, String(path)));
export const DOMValue = (node: DocumentNode, path: unknown): FieldValue =>
  follow(node, String(path))?.value ?? "";

/** Each is reached with or without a leading underscore. */
const METHODS = new Map<string, Method>([
  ["DOM", DOM],
  ["DOMValue", DOMValue],
  ["get", DOM],
  ["ancestor", (node, name: string) => viewOf(node.ancestor(name))],
  ["descendant", (node, name: string) => viewOf(node.descendant(name))],
  ["childNamed", (node, name: string) => viewOf(node.childrenNamed(name)[0])],
  ["addInstance", addInstance],
  ["removeInstance", removeInstance],
  ["setTag", (node, name: string, value: unknown) => void tagsOf(node).set(name, String(value))],
  ["getTag", (node, name: string) => tagsOf(node).get(name) ?? ""],
]);

const tags = new Map<DocumentNode, Map<string, string>>();

function tagsOf(node: DocumentNode): Map<string, string> {
  let own = tags.get(node);
  if (!own) tags.set(node, (own = new Map<string, string>()));
  return own;
}

/** `Item.addInstance(position?)`, or `parent.addInstance("Item", position?)`. */
function addInstance(node: DocumentNode, first?: string | number, second?: number): object | null {
  if (typeof first === "string") return viewOf((node.homeOf(first) ?? node).addInstance(first, second));
  return viewOf((node.parent ?? node).addInstance(node.name, first));
}

/** `Item[2].removeInstance()`, or `Item.removeInstance(2)`. */
function removeInstance(node: DocumentNode, index?: number): void {
  const doomed = index === undefined ? node : node.instance(index);
  if (!doomed) throw diagnosticError("unknown-instance", `${node.name} has no instance ${index}.`);
  doomed.remove();
}

/** Stands for a repeating pane that has no instances, so that scripts can count it and add to it. */
export function emptyInstances(from: DocumentNode, name: string): object | undefined {
  const home = from.homeOf(name);
  if (!home) return undefined;
  const add = (position?: number): object | null => viewOf(home.addInstance(name, position));
  noteMissing(
    "0",
    () => `The pane ${name}, which has no instances,`,
    () => [],
  );
  return Object.assign([], { addInstance: add, _addInstance: add });
}

export function readMember(node: DocumentNode, key: string): unknown {
  const property = PROPERTIES.get(key);
  if (property) return property(node);
  if (isIndex(key)) return viewOf(node.childrenNamed(key)[0] ?? node.instance(Number(key))) ?? undefined;

  const underscored = key[0] === "_";
  const method = METHODS.get(underscored ? key.slice(1) : key);
  const object = method ? node.childrenNamed(key)[0] : node.descendant(key);
  if (object) return viewByName(object);
  if (method) return (...args: never[]) => method(node, ...args);
  if (underscored) return host.getProperty(node.id, key);
  if (key === "length") return node.namesakes().length;
  if (key === "toString" || key === "toJSON") return () => String(node.value);

  const list = emptyInstances(node, key) ?? arrayMethod(key, () => node.namesakes().map(viewOf));
  if (!list)
    noteMissing(
      key,
      () => node.fullName,
      () => node.flatten().map(({ name }) => name),
    );
  return list;
}

export function writeMember(node: DocumentNode, key: string, value: unknown): void {
  if (key === "_value") {
    const text = Array.isArray(value) ? value.map(textOf) : textOf(value);
    if (typeof text === "string" && ACCIDENT.test(text)) warnOfAccident(node, text);
    node.value = text;
  } else if (PROPERTIES.has(key)) {
    throw diagnosticError("read-only", `${key} cannot be set.`);
  } else {
    host.setProperty(node.id, key, (value ?? null) as Json);
  }
}

/** What JavaScript makes of failed arithmetic, or of an object that is used as text. */
const ACCIDENT = /\bNaN\b|^-?Infinity$|\[object Object\]/;

function warnOfAccident(node: DocumentNode, text: string): void {
  const hint =
    "Look for arithmetic on text or on a missing value, a division by zero, or an object used as text.";
  const message = `${node.fullName} is set to ${ACCIDENT.exec(text)?.[0]}, and the recipient will see that.`;
  host.warn("suspect-value", message, hint, new Error().stack ?? "");
}

function textOf(value: unknown): string {
  return `${(value as string | null | undefined) ?? ""}`;
}

const HANDLER: ProxyHandler<Target> = {
  get({ node, own }, key) {
    if (typeof key === "string") return own?.has(key) ? own.get(key) : readMember(node, key);
    return key === Symbol.iterator ? () => node.namesakes().map(viewOf).values() : undefined;
  },
  set(target, key, value) {
    const name = String(key);
    if (name.startsWith("_")) {
      writeMember(target.node, name, value);
    } else if (name === "value" || target.node.descendant(name)) {
      const meant = name === "value" ? "_value" : `${name}._value`;
      throw diagnosticError(
        "read-only",
        `Assigning to "${name}" would not change the document.`,
        `Set ${meant}.`,
      );
    } else {
      (target.own ??= new Map()).set(name, value);
    }
    return true;
  },
  has: ({ node }, key) =>
    typeof key === "string" && (PROPERTIES.has(key) || node.descendant(key) !== undefined),
  ownKeys: ({ node }) => [...new Set(node.children.map(({ name }) => name))],
  getOwnPropertyDescriptor({ node }, key) {
    const child = node.childrenNamed(String(key))[0];
    return child && { value: viewOf(child), enumerable: true, configurable: true };
  },
};

/** Rows may have a column named `length`. Then `Item.length` counts them, and `Item[0].length` is the column. */
export function viewByName(node: DocumentNode | undefined): object | null {
  const view = viewOf(node);
  return view && node?.data.repeats && node.descendant("length")
    ? counting(view, () => node.namesakes().length)
    : view;
}

/** The object that scripts get for `node`: always the same one. */
export function viewOf(node: DocumentNode | undefined): object | null {
  return node ? (node.view ??= new Proxy({ node }, HANDLER)) : null;
}
