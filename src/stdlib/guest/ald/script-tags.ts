import { runScript } from "../../../sandbox/guest/index.js";
import type { FlowOrder } from "../../ald-protocol.js";
import type { DocumentNode } from "../docorigin/document-tree.js";
import { merge } from "../merge-library.js";
import { textOf } from "./errors.js";
import { host } from "./host.js";
import { text } from "./kinds.js";
import { defineProperties, Shelf, Tag, TagTypes } from "./tag.js";

export type TagFunction = (...args: unknown[]) => unknown;

/** A script or function tag that a script has made from text. */
export class ScriptTag extends Tag {
  declare text: string;
  #compiled: { readonly text: string; readonly run: TagFunction } | undefined;

  static functionOf(tag: ScriptTag): TagFunction {
    const { text, name, type } = tag;
    if (type === TagTypes.TYPE_JAVASCRIPT) return () => runScript(text, `tag:${name}`);
    if (tag.#compiled?.text !== text)
      tag.#compiled = { text, run: runScript(`(function () {${text}\n})`, `tag:${name}`) as TagFunction };
    return tag.#compiled.run;
  }

  get [Symbol.toStringTag](): string {
    return "fStream";
  }

  get size(): number {
    return this.text.length;
  }

  write(given: unknown): void {
    this.text += textOf(given);
  }

  clear(): void {
    this.text = "";
  }
}

defineProperties(ScriptTag, { text });

export const scriptTags = new Shelf<ScriptTag>("script tag", "createTag");

/** A flow with the object that its tags have as `this`. */
export interface Flow extends FlowOrder {
  readonly node: DocumentNode;
}

export function withNodes(orders: readonly FlowOrder[]): Flow[] {
  if (orders.length === 0) return [];
  const nodes = new Map(
    merge
      .documentRoot()
      .flatten()
      .map((node) => [node.id, node]),
  );
  return orders.flatMap((order) => {
    const node = nodes.get(order.id);
    return node ? { ...order, node } : [];
  });
}

/** What an element of that name runs in `flow`. */
export function tagIn(flow: Flow | undefined, name: string): TagFunction | undefined {
  const script = flow && Object.hasOwn(flow.tags, name) ? flow.tags[name] : undefined;
  if (flow && script !== undefined) return (...args) => merge.runOn(flow.node, script, ...args);
  const made = scriptTags.find(name);
  return made ? ScriptTag.functionOf(made) : undefined;
}

/** A call by name also reaches the tags of the other flows. */
export function callableTag(flow: Flow | undefined, name: string): TagFunction | undefined {
  const owner = (): Flow | undefined =>
    withNodes(host.aldFlows().flows.filter(({ tags }) => Object.hasOwn(tags, name)))[0];
  return tagIn(flow, name) ?? tagIn(owner(), name);
}
