import { argumentOf, type Call, calleeName, keyOf, type Member } from "../ast/shapes.js";
import { type Node, textOf } from "../ast/tree.js";
import type { ScriptSet } from "../analysis/script-set.js";
import { type Text, textsOf } from "../analysis/texts.js";
import type { Frame } from "../analysis/values.js";

/** The members through which a script learns what a field holds. */
export const VALUE_MEMBERS = new Set([
  "value",
  "valueAsString",
  "richValue",
  "isBoxChecked",
  "currentValueIndices",
]);

/** The methods that take a list of fields' names, and where it stands among their arguments. */
const LIST_ARGUMENTS = new Map<string, readonly [index: number, name: string]>([
  ["AFSimple_Calculate", [1, "cFields"]],
  ["resetForm", [0, "aFields"]],
  ["submitForm", [3, "aFields"]],
]);

/** Where a question is asked from: the calls that led there, and the field whose script made them. */
export interface Viewpoint {
  readonly frame?: Frame;
  readonly field?: string;
}

/** Finds the names of the fields that expressions refer to. */
export class FieldUses {
  constructor(private readonly scripts: ScriptSet) {}

  /** Other objects are reached in too many ways to follow, so any `getField` counts that no script defines. */
  isGetField(node: Node): node is Call {
    if (node.type !== "CallExpression" || calleeName(node) !== "getField") return false;
    const { globals } = this.scripts;
    const { callee } = node;
    if (callee.type !== "MemberExpression") return globals.isFromHost(callee);
    return !this.scripts.definesMethod("getField") || textOf(callee.object) === "DO.doc";
  }

  /** The names that a `getField` call may be given. */
  namesAskedBy(call: Call, { frame, field }: Viewpoint = {}): Text[] {
    const name = argumentOf(call, 0, "cName");
    return name ? textsOf(name, this.scripts.values, frame, field) : [];
  }

  /** The names in the list that `call` is given, if it takes one. */
  namesListedBy(call: Call, { frame, field }: Viewpoint = {}): Text[] {
    const { values } = this.scripts;
    const place = LIST_ARGUMENTS.get(calleeName(call) ?? "");
    const list = place && argumentOf(call, ...place);
    if (!list || values.functionOf(call.callee)) return [];
    return values.originsOf(list, frame).flatMap((origin) => {
      const items = values.itemsOf(origin.node);
      const names = (items ?? [origin.node]).flatMap((item) => textsOf(item, values, origin.frame, field));
      if (items || calleeName(call) !== "AFSimple_Calculate") return names;
      return names.flatMap(({ text, node }) => text.split(",").map((name) => ({ text: name.trim(), node })));
    });
  }

  /** The names of the fields that the expression `node` may be. Empty unless it comes from `getField`. */
  namesOf(node: Node, { frame, field }: Viewpoint = {}): Text[] {
    return this.scripts.values
      .originsOf(node, frame)
      .flatMap((origin) =>
        this.isGetField(origin.node) ? this.namesAskedBy(origin.node, { frame: origin.frame, field }) : [],
      );
  }

  /** `node` if it is `someField.value`. */
  asValue(node: Node): Member | undefined {
    if (node.type !== "MemberExpression" || keyOf(node) !== "value") return undefined;
    return this.namesOf(node.object).length > 0 ? node : undefined;
  }
}
