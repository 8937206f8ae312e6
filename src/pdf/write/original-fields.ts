import type { Ref } from "../objects/index.js";
import type { FieldNode, Source } from "../read/index.js";

/** The dictionaries that the file came with for a field. */
export function nodesOf({ structure }: Source, name: string): readonly FieldNode[] {
  return structure.fields.terminals.get(name) ?? [];
}

/** Nearly every field has one dictionary, for which `flatMap` is slow. */
export function widgetsOf(nodes: readonly FieldNode[]): readonly Ref[] {
  return nodes.length === 1 && nodes[0] ? nodes[0].widgets : nodes.flatMap(({ widgets }) => widgets);
}
