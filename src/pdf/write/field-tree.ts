import { fail } from "../../model/index.js";
import { textString, type Dict, type Ref } from "../objects/index.js";
import { parentOf } from "../read/index.js";
import { FIELD_TRIGGER_KEYS } from "../spelling.js";
import { merged } from "./changes.js";
import type { Draft } from "./draft.js";

/** What belongs to the field in a dictionary that it shares with its widget (ISO 32000-1, 12.7.3 and 12.7.4). */
const FIELD_KEYS = [
  "FT",
  "Parent",
  "T",
  "TU",
  "TM",
  "Ff",
  "V",
  "DV",
  "DS",
  "RV",
  "MaxLen",
  "Opt",
  "TI",
  "I",
  "Lock",
  "SV",
];

/** Adds fields to the hierarchy of names and takes them out of it. */
export class FieldTreeWriter {
  private readonly newParents = new Map<string, Ref>();
  private names: ReadonlySet<string> | undefined;

  constructor(private readonly draft: Draft) {}

  /** Makes the dictionary of a new field, under the parents that its dotted name calls for. */
  add(name: string): Ref {
    const { form, source } = this.draft;
    if (name.split(".").includes("")) {
      fail("field-name", `"${name}" is not a field name: a part of it is empty.`, { field: name });
    }
    if (source.structure.fields.parents.has(name) || this.newParents.has(name)) {
      const below = form.fields.find((field) => field.name.startsWith(`${name}.`));
      if (below) refuseNesting(name, below.name);
    }
    return this.addNode(name, name);
  }

  /** Takes out a field's dictionary, and the parents that this leaves empty. */
  remove(ref: Ref): void {
    const { pdf } = this.draft;
    const parent = parentOf(pdf, ref);
    const siblings = this.draft.splice(...this.listOf(parent), ref);
    pdf.set(ref, null);
    if (parent && siblings.length === 0) this.remove(parent);
  }

  /** Gives the field a dictionary of its own, apart from its widget's, so that it can have others. */
  split(widget: Ref): Ref {
    const { pdf } = this.draft;
    const dict = pdf.at(widget);
    const triggerKeys = Object.values(FIELD_TRIGGER_KEYS);
    const pick = (from: Dict, keys: readonly string[]): Dict =>
      Object.fromEntries(keys.map((key) => [key, from[key]]));
    const field = pdf.add({
      ...pick(dict, [...FIELD_KEYS, "DA", "Q"]),
      AA: merged(pdf, undefined, pick(pdf.at(dict.AA), triggerKeys)),
      Kids: [widget],
    });
    this.draft.splice(...this.listOf(parentOf(pdf, widget)), widget, field);
    pdf.patch(widget, {
      ...pick({}, FIELD_KEYS),
      Parent: field,
      AA: merged(pdf, dict.AA, pick({}, triggerKeys)),
    });
    return field;
  }

  private addNode(name: string, field: string): Ref {
    const dot = name.lastIndexOf(".");
    const parent = dot < 0 ? undefined : this.parent(name.slice(0, dot), field);
    const ref = this.draft.pdf.add({ T: textString(name.slice(dot + 1)), Parent: parent });
    this.draft.append(...this.listOf(parent), ref);
    return ref;
  }

  private parent(name: string, field: string): Ref {
    const { pdf, source, form } = this.draft;
    const known = this.newParents.get(name) ?? source.structure.fields.parents.get(name);
    if (known && pdf.dict(known)) return known;
    this.names ??= new Set(form.fields.map((each) => each.name));
    if (this.names.has(name)) refuseNesting(name, field);
    const ref = this.addNode(name, field);
    this.newParents.set(name, ref);
    return ref;
  }

  private listOf(parent: Ref | undefined): [owner: Ref, key: "Kids" | "Fields"] {
    return parent ? [parent, "Kids"] : [this.draft.pdf.patchCatalogEntry("AcroForm", {}), "Fields"];
  }
}

function refuseNesting(outer: string, inner: string): never {
  fail("field-name", `"${outer}" cannot be both a field and the parent of the field "${inner}".`, {
    field: inner,
    hint: "Rename one of them.",
  });
}
