import type { Field, Form } from "../../../model/index.js";
import { cached } from "../analysis/cached.js";
import { UNKNOWN } from "../analysis/texts.js";

const withFirstInstances = (name: string): string => name.replace(/\[\d+\]/g, "[0]");

/** Finds fields as `getField` does. */
export class FieldIndex {
  private readonly byName = new Map<string, Field>();
  private readonly found = new Map<string, readonly Field[]>();

  constructor(
    readonly form: Form,
    /** Whether `Item[0]` stands for any number of instances. */
    private readonly repeats = false,
  ) {
    for (const field of form.fields) this.byName.set(field.name, field);
  }

  get(name: string | undefined): Field | undefined {
    return name === undefined ? undefined : this.byName.get(name);
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }

  /** The fields that a name may stand for: its own, those below a parent, or the owner of the widget `name.N`. */
  find(name: string): readonly Field[] {
    const own = this.byName.get(name);
    if (own) return [own];
    return cached(this.found, name, () => {
      const wanted = this.repeats ? withFirstInstances(name) : name;
      const fields = this.matching(wanted);
      if (fields.length > 0) return fields;
      const [, owner = "", widget = ""] = /^(.*)\.(\d+|\0+)$/s.exec(wanted) ?? [];
      return this.matching(owner).filter(({ widgets }) => !(Number(widget) >= widgets.length));
    });
  }

  private matching(name: string): readonly Field[] {
    const [head = "", ...pieces] = name.split(UNKNOWN);
    const tail = pieces.pop();
    return this.form.fields.filter((field) => {
      if (!field.name.startsWith(head)) return false;
      if (tail === undefined) return (field.name[head.length] ?? ".") === ".";
      let from = head.length;
      for (const piece of pieces) {
        const at = field.name.indexOf(piece, from);
        if (at < 0) return false;
        from = at + piece.length;
      }
      return `${field.name}.`.includes(`${tail}.`, from);
    });
  }
}
