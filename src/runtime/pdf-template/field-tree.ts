import type { Field } from "../../model/index.js";
import type { ObjectData, ObjectScripts } from "../../stdlib/index.js";

interface Branch {
  readonly id: number;
  readonly step: string;
  readonly children: Map<string, Branch>;
  /** The fields at or below this branch, by their place in the form. */
  readonly fields: number[];
  own?: Field;
}

/** A PDF's fields as the tree that their dotted names describe. */
export class FieldTree {
  readonly root: ObjectData;
  /** The id of each field's object, by the field's place in the form. */
  readonly ids: number[] = [];
  private readonly branches: Branch[] = [];

  /** `scriptsOf` is asked for each field by name, and for the form itself with none. */
  constructor(
    name: string,
    fields: readonly Field[],
    scriptsOf: (field?: string) => ObjectScripts | undefined,
  ) {
    const top = this.grow(name);
    fields.forEach((field, place) => {
      let branch = top;
      top.fields.push(place);
      for (const step of field.name.split(".")) {
        const child = branch.children.get(step) ?? this.grow(step);
        branch.children.set(step, child);
        branch = child;
        branch.fields.push(place);
      }
      branch.own = field;
      this.ids.push(branch.id);
    });

    const describe = ({ id, step, children, own }: Branch): ObjectData => {
      const [, name = step, index] = /^(.+)\[(\d+)\]$/.exec(step) ?? [];
      return {
        id,
        name,
        kind: own ? "field" : "branch",
        index: index === undefined ? undefined : Number(index),
        value: own?.value,
        scripts: own && scriptsOf(own.name),
        children: children.size > 0 ? [...children.values()].map(describe) : undefined,
      };
    };
    this.root = { ...describe(top), name, kind: "form", scripts: scriptsOf() };
  }

  /** The place in the form of the field that the object is, if it is one. */
  fieldAt(id: number): number | undefined {
    return this.branches[id]?.fields.find((place) => this.ids[place] === id);
  }

  fieldsUnder(id: number): readonly number[] {
    return this.branches[id]?.fields ?? [];
  }

  private grow(step: string): Branch {
    const branch: Branch = { id: this.branches.length, step, children: new Map(), fields: [] };
    this.branches.push(branch);
    return branch;
  }
}
