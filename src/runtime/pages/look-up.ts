import type { DataNode } from "../../model/index.js";
import type { Node } from "./node.js";
import { descendantsOf, isContainer, isRadioSet, type Spec } from "./spec.js";

/** What a reference leads to. `absent` is an object of the design that this document has no instance of. */
export type Target = { readonly node: Node } | { readonly data: DataNode } | "absent";

const holdsValue = (spec: Spec): boolean => !isContainer(spec) || isRadioSet(spec);

const specsBelow = new WeakMap<Spec, Spec[]>();

function below(spec: Spec): Spec[] {
  let specs = specsBelow.get(spec);
  if (!specs) specsBelow.set(spec, (specs = descendantsOf(spec)));
  return specs;
}

/** Follows the names in `[references]` through one document's objects and data, as they stand at one moment. */
export class LookUp {
  private readonly instances = new Map<Node, Map<Spec, Node[]>>();
  private readonly dataNames = new Map<DataNode, Map<string, DataNode>>();

  constructor(private readonly ignoreCase: boolean) {}

  /** The nearest object outward from `from`, or else the nearest data item. */
  find(path: string, from: Node): Target | undefined {
    const steps = path.split(".").map((step) => {
      const [, name = step, index] = /^(.*)\[(\d+)\]$/.exec(step) ?? [];
      return { name, index: Number(index ?? 0) };
    });
    let isInDesign = false;
    for (let scope: Node | undefined = from; scope; scope = scope.parent) {
      const found = this.objectAt(scope, steps, from);
      if (found && found !== "absent") return { node: found };
      isInDesign ||= found === "absent";
    }
    for (let scope: Node | undefined = from; scope; scope = scope.parent) {
      const data = scope.data && this.dataAt(scope.data, path);
      if (data) return { data };
    }
    return isInDesign ? "absent" : undefined;
  }

  /** A label named like the field that it shows means that field, and never itself. */
  private objectAt(
    scope: Node,
    [step, ...rest]: readonly { name: string; index: number }[],
    asker: Node,
  ): Node | "absent" | undefined {
    if (!step) return scope;
    let outcome: "absent" | undefined;
    for (const spec of below(scope.spec)) {
      if (spec.name !== step.name || spec === asker.spec || (rest.length === 0 && !holdsValue(spec)))
        continue;
      const node = this.instanceOf(spec, scope, step.index);
      const found = node ? this.objectAt(node, rest, asker) : "absent";
      if (found && found !== "absent") return found;
      if (found && (node || rest.length === 0 || below(spec).some(({ name }) => name === rest.at(-1)?.name)))
        outcome = found;
    }
    return outcome;
  }

  private instanceOf(spec: Spec, scope: Node, index: number): Node | undefined {
    const parent = spec.parent === scope.spec ? scope : spec.parent && this.instanceOf(spec.parent, scope, 0);
    if (!parent) return undefined;
    let bySpec = this.instances.get(parent);
    if (!bySpec) {
      this.instances.set(parent, (bySpec = new Map<Spec, Node[]>()));
      for (const child of parent.children)
        if (!bySpec.get(child.spec)?.push(child)) bySpec.set(child.spec, [child]);
    }
    return bySpec.get(spec)?.[index];
  }

  private dataAt(element: DataNode, path: string): DataNode | undefined {
    const fold = (name: string): string => (this.ignoreCase ? name.toLowerCase() : name);
    let names = this.dataNames.get(element);
    if (!names)
      this.dataNames.set(
        element,
        (names = new Map(element.children?.toReversed().map((child) => [fold(child.name), child]))),
      );
    const whole = names.get(fold(path));
    if (whole && !whole.children) return whole;
    const dot = path.indexOf(".");
    const step = dot < 0 ? undefined : names.get(fold(path.slice(0, dot)));
    return step && this.dataAt(step, path.slice(dot + 1));
  }
}
