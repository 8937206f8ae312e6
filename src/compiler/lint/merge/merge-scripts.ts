import type { ObjectData } from "../../../stdlib/index.js";
import { closest } from "../ast/shapes.js";
import type { Node } from "../ast/tree.js";
import { ScriptSet } from "../analysis/script-set.js";
import type { Entry, LintScript } from "../script.js";

export interface MergeSetting {
  /** The tree that `_document` shows, with one instance of whatever repeats. Without it, any name may be an object's. */
  readonly root?: ObjectData;
  /** Whether a script can add objects to the tree, or hand functions on to the viewer. */
  readonly isOpen?: boolean;
  /** The document scripts that such functions can call. */
  readonly readerText?: string;
  /** The host's own globals. */
  readonly globals?: readonly string[];
  /** Whether an error would keep the merge from starting. */
  readonly isLoading?: boolean;
}

/** The merge scripts of one template. Each one's `site.trigger` is its event. */
export class MergeScripts extends ScriptSet {
  readonly entries: Entry[] = [];
  private readonly objects = new Map<string, ObjectData[]>();

  constructor(
    scripts: readonly LintScript[],
    readonly setting: MergeSetting,
  ) {
    super();
    for (const script of scripts) {
      const root: Node = this.add(script, script.site.kind !== "document").program;
      this.entries.push({ ...script.site, root, script });
    }
    for (const object of setting.root ? objectsBelow(setting.root) : []) {
      const namesakes = this.objects.get(object.name);
      if (namesakes) namesakes.push(object);
      else this.objects.set(object.name, [object]);
    }
  }

  objectsNamed(name: string): readonly ObjectData[] {
    return this.objects.get(name) ?? [];
  }

  /** A shared library's functions name much that one template lacks. Those that nothing calls can do no harm. */
  mayGetAwayWith(node: Node): boolean {
    const isUnused = (outer: Node): boolean =>
      outer.type === "FunctionDeclaration" &&
      this.everywhere("Identifier").every((other) => other === outer.id || other.name !== outer.id?.name);
    return this.setting.isLoading === true && closest(node, isUnused) !== undefined;
  }

  objectNames(): Iterable<string> {
    return this.objects.keys();
  }
}

export function objectsBelow({ children = [] }: ObjectData): ObjectData[] {
  return children.flatMap((child) => [child, ...objectsBelow(child)]);
}
