import type { Field, FieldSelection, Form } from "../../model/index.js";
import type { FieldChange, FieldRecord } from "../protocol.js";
import { FieldIndex } from "./field-index.js";
import { ScriptTable } from "./script-table.js";

/** The host's copy of a form whose scripts are running. `form` shares all that they have not changed. */
export class FormStore {
  constructor(
    public form: Form,
    public index = new FieldIndex(form.fields),
    readonly scripts = new ScriptTable(),
  ) {}

  /** A store that starts where this one is, after which this one must not change. */
  fork(): FormStore {
    return new FormStore(this.form, this.index, new ScriptTable(this.scripts));
  }

  replace(form: Form): void {
    if (form.fields !== this.form.fields && !this.index.fits(form.fields))
      this.index = new FieldIndex(form.fields);
    this.form = form;
  }

  edit(patch: Partial<Form>): void {
    this.replace({ ...this.form, ...patch });
  }

  field(name: string): Field | undefined {
    const place = this.index.placeOf(name);
    return place === undefined ? undefined : this.form.fields[place];
  }

  fieldsAt(name: string): Field[] {
    return this.index.placesAt(name).map((place) => this.form.fields[place] as Field);
  }

  /** In the form's order; all fields when there is no selection. */
  select(selection: FieldSelection | undefined): readonly Field[] {
    if (!selection) return this.form.fields;
    const named = new Set(selection.names.flatMap((name) => this.index.placesAt(name)));
    return this.form.fields.filter((_, place) => named.has(place) !== (selection.exclude ?? false));
  }

  recordOf({ widgets, actions, ...rest }: Field): FieldRecord {
    return { ...rest, actions: this.scripts.toRecords(actions) };
  }

  apply(changes: readonly FieldChange[]): void {
    if (changes.length === 0) return;
    const fields = [...this.form.fields];
    for (const [name, patch, widgetPatches] of changes) {
      const place = this.index.placeOf(name) ?? -1;
      const field = fields[place];
      if (!field) continue;
      const edited = this.patched(field, patch);
      const widgets =
        widgetPatches && field.widgets.map((widget, at) => this.patched(widget, widgetPatches[at]));
      fields[place] = widgets ? { ...edited, widgets } : edited;
    }
    this.form = { ...this.form, fields };
  }

  /** `original` with the guest's changes, or itself if they come to nothing. */
  patched<Shape extends object>(original: Shape, patch: object = {}): Shape {
    let copy: Record<string, unknown> | undefined;
    for (const [key, given] of Object.entries(patch as Record<string, unknown>)) {
      const value = key === "actions" ? this.scripts.toActions(given as object) : (given ?? undefined);
      if (value !== original[key as keyof Shape])
        (copy ??= { ...original } as Record<string, unknown>)[key] = value;
    }
    return (copy as Shape | undefined) ?? original;
  }
}
