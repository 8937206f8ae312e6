import {
  didYouMean,
  errorDiagnostic,
  fail,
  type Field,
  type FieldValue,
  FillwrightError,
  type Form,
  type Json,
  type Page,
  sameValue,
  valueList,
} from "../../model/index.js";
import type { DomUpdate } from "../../stdlib/index.js";
import { normalizeValue, type RecordContent } from "../data/index.js";
import type { Draft, DraftContext } from "../document/design.js";
import { lengthWarning, storedValue } from "../document/stored-value.js";
import type { Binder, DataItem } from "./binder.js";
import type { FieldFinder } from "./field-finder.js";
import { FIELD_PROPERTIES, type FieldProperty } from "./field-properties.js";
import type { FieldTree } from "./field-tree.js";
import { misreadNumber } from "./misread-number.js";

/** What all the documents of one PDF template share. Fields are known by their place in `form.fields`. */
export interface PdfTemplate {
  readonly form: Form;
  readonly tree: FieldTree;
  readonly binder: Binder;
  readonly finder: FieldFinder;
  /** The fields, such as `$Date`, that may fill themselves. */
  readonly automatic: readonly { readonly place: number; readonly name: string }[];
}

type ValueUpdate = NonNullable<DomUpdate["values"]>[number];

export class PdfDraft implements Draft {
  isStale = true;
  private form: Form;
  /** The template's fields in their first order, whatever the form's own scripts add or remove. */
  private readonly fields: Field[];
  private readonly edited = new Set<number>();
  private bound: ReadonlyMap<number, readonly DataItem[]> | undefined;

  constructor(
    private readonly template: PdfTemplate,
    private readonly context: DraftContext,
  ) {
    this.form = template.form;
    this.fields = [...template.form.fields];
  }

  get pageCount(): number {
    return this.form.pages.length;
  }

  bind(record: RecordContent): DomUpdate {
    const { binder, tree, automatic } = this.template;
    const values: ValueUpdate[] = [];
    for (const { place, name } of automatic) {
      const text = this.context.automatic(name);
      if (text !== undefined) values.push([tree.ids[place] ?? -1, this.store(place, text)]);
    }
    this.bound = binder.bind(record, this.context);
    for (const [place, items] of this.bound) {
      try {
        values.push([tree.ids[place] ?? -1, this.store(place, this.valueFrom(items, place))]);
      } catch (error) {
        // Every bad value of the record is reported, not just the first.
        if (!(error instanceof FillwrightError)) throw error;
        error.diagnostics.forEach((diagnostic) => this.context.report(diagnostic));
      }
    }
    return { values };
  }

  getProperty(id: number, name: string): Json {
    const property = propertyNamed(name);
    const fields = this.template.tree.fieldsUnder(id).map((place) => this.field(place));
    const [first] = fields;
    if (name === "_visible") return fields.some((field) => property.get(field, undefined));
    return first ? property.get(first, this.pageOf(first)) : null;
  }

  /** A property that is set on a branch is set on every field below it. */
  setProperty(id: number, name: string, value: Json): Json {
    const { tree } = this.template;
    if (name === "_value") {
      const place = tree.fieldAt(id);
      if (place !== undefined) return this.store(place, value as FieldValue);
      const example = this.fields[tree.fieldsUnder(id)[0] ?? -1]?.name;
      return fail("bad-value", "This object holds fields, and has no value of its own.", {
        hint: example && `Set one of them, such as "${example}".`,
      });
    }
    const property = propertyNamed(name);
    if (!property.set) return fail("read-only", `${name} cannot be set.`);
    for (const place of tree.fieldsUnder(id)) {
      const field = this.field(place);
      this.replace(place, property.set(field, value, name, this.pageOf(field)));
    }
    return value;
  }

  addInstance(): never {
    return fail("unsupported", "An existing PDF has no panes to add or remove.", {
      hint: "Use a template with `pages` for documents that grow.",
    });
  }

  removeInstance(): never {
    return this.addInstance();
  }

  sourceOf(id: number): number | undefined {
    return this.bound?.get(this.template.tree.fieldAt(id) ?? -1)?.[0]?.source;
  }

  toForm(): Form {
    const fields = [...this.form.fields];
    for (const place of this.edited) {
      const field = this.field(place);
      const at =
        fields[place]?.name === field.name ? place : fields.findIndex(({ name }) => name === field.name);
      if (at >= 0) fields[at] = field;
    }
    this.edited.clear();
    this.isStale = false;
    return (this.form = { ...this.form, fields });
  }

  absorb(settled: Form): DomUpdate {
    const values: ValueUpdate[] = [];
    this.fields.forEach((field, place) => {
      const inPlace = settled.fields[place];
      if (inPlace === field) return;
      const now =
        inPlace?.name === field.name ? inPlace : settled.fields.find(({ name }) => name === field.name);
      if (!now) return;
      this.fields[place] = now;
      if (!sameValue(now.value, field.value)) values.push([this.template.tree.ids[place] ?? -1, now.value]);
    });
    this.form = settled;
    return { values };
  }

  valueOf(name: string): string | undefined {
    const [place, other] = this.template.finder.find(name);
    return place === undefined || other !== undefined
      ? undefined
      : valueList(this.field(place).value).join(", ");
  }

  private valueFrom(items: readonly DataItem[], place: number): FieldValue {
    const field = this.field(place);
    const [first, second] = items;
    if (first && second && !field.multiSelect) {
      const message = `Two data items bind to the field "${field.name}": "${first.indexedPath}" and "${second.indexedPath}".`;
      const hint = "Remove one, or choose one under `fields` with `data`.";
      throw new FillwrightError([errorDiagnostic("duplicate-data", message, { field: field.name, hint })]);
    }
    if (!first || second) return items.map(({ node }) => node.value).filter(Boolean);
    const { value, diagnostic } = normalizeValue(field, first.node.value, {
      ...this.context.valueOptions,
      numeric: first.node.numeric,
    });
    const remark = diagnostic ?? misreadNumber(field, value, this.form);
    if (remark) this.context.report(remark);
    return value;
  }

  private store(place: number, given: FieldValue): FieldValue {
    const field = this.field(place);
    const value = storedValue(field, given);
    if (sameValue(value, field.value)) return value;
    const warning = lengthWarning(field, value);
    if (warning) this.context.report(warning);
    this.replace(place, { ...field, value, formatted: undefined });
    return value;
  }

  private replace(place: number, field: Field): void {
    this.fields[place] = field;
    this.edited.add(place);
    this.isStale = true;
  }

  private field(place: number): Field {
    const field = this.fields[place];
    if (!field) throw new RangeError(`The form has no field at ${place}.`);
    return field;
  }

  private pageOf(field: Field): Page | undefined {
    return this.form.pages[field.widgets[0]?.page ?? -1];
  }
}

function propertyNamed(name: string): FieldProperty {
  return (
    FIELD_PROPERTIES.get(name) ??
    fail("unknown-member", `A PDF's field has no property ${name}.`, {
      hint: didYouMean(name, ["_value", ...FIELD_PROPERTIES.keys()]),
    })
  );
}
