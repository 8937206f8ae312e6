// Nodes, as the guest mirrors them.
import type { Addition, Instances, ObjectData } from "../../stdlib/index.js";
import { hasReferences } from "./content.js";
import type { Node } from "./node.js";

const isWorkedOut = (node: Node): boolean =>
  node.holder === node && (node.spec.kind === "label" || hasReferences(node));

function enter(node: Node, into: Instances): number {
  const { id, spec, parent, children } = node;
  into.designs[id] = spec.id;
  into.parents[id] = parent?.id ?? null;
  into.values[id] = isWorkedOut(node) ? null : node.value;
  into.children[id] = children.length > 0 ? children.map((child) => enter(child, into)) : null;
  return id;
}

export function describeDocument(root: Node): Instances {
  const instances = { designs: [], parents: [], children: [], values: [] };
  enter(root, instances);
  return instances;
}

export function describeAddition(node: Node, childIndex: number): Addition {
  const instances = { designs: {}, parents: {}, children: {}, values: {} };
  return { id: enter(node, instances), childIndex, instances };
}

export function describeDesign(node: Node): ObjectData {
  const { id, spec, children, holder } = node;
  const repeatable = spec.children.filter(({ settings }) => settings.repeat).map(({ name }) => name);
  return {
    id,
    kind: spec.kind,
    name: spec.name,
    repeats: spec.settings.repeat,
    value: holder === node && node.value !== "" ? node.value : undefined,
    valueFrom: holder !== node ? "parent" : isWorkedOut(node) ? "host" : undefined,
    scripts: spec.scripts,
    children: spec.children.length > 0 ? children.map(describeDesign) : undefined,
    repeatable: repeatable.length > 0 ? repeatable : undefined,
  };
}
