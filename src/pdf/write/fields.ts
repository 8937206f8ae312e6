import { fail, isToggle, type Field } from "../../model/index.js";
import type { Dict, Ref } from "../objects/index.js";
import { fieldEntry, idOf, type FieldNode } from "../read/index.js";
import { FIELD_TRIGGER_KEYS } from "../spelling.js";
import { changedTriggers } from "./actions.js";
import { removeAnnotation } from "./annotations.js";
import { merged, nonEmpty, same } from "./changes.js";
import type { Draft } from "./draft.js";
import { fieldEntries } from "./field-entries.js";
import { FieldTreeWriter } from "./field-tree.js";
import { nodesOf, widgetsOf } from "./original-fields.js";
import { planToggle } from "./toggles.js";
import { writeWidget } from "./widgets.js";

/** Writes the fields that are not the very objects that were read. */
export function writeFields(draft: Draft): void {
  const { form, before } = draft;
  const edited = form.fields.filter((field, index) => field !== before.fields[index]);
  const displaced = new Map<string, Field>();
  before.fields.forEach((field, index) => {
    if (field !== form.fields[index]) displaced.set(field.name, field);
  });
  const pairs = edited.map((field) => {
    const earlier = displaced.get(field.name);
    // A field that changes its type is removed and made anew.
    const isKept = earlier?.type === field.type && displaced.delete(field.name);
    return { field, earlier: isKept ? earlier : undefined };
  });
  if (pairs.some(({ earlier }) => !earlier)) refuseDuplicates(form.fields);

  const tree = new FieldTreeWriter(draft);
  for (const { name } of displaced.values()) removeField(draft, tree, name);
  for (const { field, earlier } of pairs) {
    if (!earlier) addField(draft, tree, field);
    else if (earlier !== field) changeField(draft, tree, field, earlier);
  }
  if (draft.movedFields.size > 0 || !same(before.calculationOrder, form.calculationOrder))
    writeCalculationOrder(draft);
}

function refuseDuplicates(fields: readonly Field[]): void {
  const names = new Set<string>();
  for (const { name } of fields) {
    if (names.has(name)) {
      const hint = "Rename one, or make them two widgets of one field.";
      fail("field-name", `Two fields are named "${name}".`, { field: name, hint });
    }
    names.add(name);
  }
}

function removeField(draft: Draft, tree: FieldTreeWriter, name: string): void {
  for (const { ref, widgets } of nodesOf(draft.source, name)) {
    tree.remove(ref);
    for (const widget of widgets) removeAnnotation(draft, widget);
  }
  draft.movedFields.set(name, undefined);
}

function addField(draft: Draft, tree: FieldTreeWriter, field: Field): void {
  const { pdf } = draft;
  const ref = tree.add(field.name);
  const isMerged = field.widgets.length === 1;
  const widgets = isMerged ? [ref] : field.widgets.map(() => pdf.add({ Parent: ref }));
  const toggle = isToggle(field) ? planToggle(pdf, field, undefined, []) : undefined;
  pdf.patch(ref, {
    ...fieldEntries(field, undefined, 0),
    ...toggle?.entries,
    AA: merged(pdf, undefined, changedTriggers(draft, FIELD_TRIGGER_KEYS, undefined, field.actions)),
    Kids: isMerged ? undefined : nonEmpty(widgets),
  });
  field.widgets.forEach((widget, index) => {
    writeWidget(draft, widgets[index] ?? ref, { field, widget, state: toggle?.states[index] });
  });
  // `/DA` is an entry of the field (ISO 32000-1, table 222), though viewers take a widget's own first.
  if (!isMerged) pdf.patch(ref, { DA: pdf.at(widgets[0]).DA });
  draft.movedFields.set(field.name, ref);
  draft.widgetRefs.set(field.name, widgets);
}

function changeField(draft: Draft, tree: FieldTreeWriter, field: Field, before: Field): void {
  const { pdf } = draft;
  const original = nodesOf(draft.source, field.name);
  const toggle = isToggle(field) ? planToggle(pdf, field, before, widgetsOf(original)) : undefined;
  const { nodes, refs } = arrangeWidgets(draft, tree, field, original);

  const flags = pdf.number(fieldEntry(draft.source.structure.pdf, original, "Ff")) ?? 0;
  const entries = Object.assign(fieldEntries(field, before, flags), toggle?.entries);
  const triggers = changedTriggers(draft, FIELD_TRIGGER_KEYS, before.actions, field.actions);
  for (const node of nodes) patchNode(draft, node, entries, triggers);

  const earlier = new Map(before.widgets.map((widget) => [widget.id, widget]));
  field.widgets.forEach((widget, index) => {
    const ref = refs[index];
    const was = earlier.get(ref?.id);
    const state = toggle?.states[index];
    if (ref) writeWidget(draft, ref, { field, widget, state }, was && { field: before, widget: was });
  });
  draft.widgetRefs.set(field.name, refs);
}

/** Removes the widgets that went, makes room for those that came, and gives each widget's object. */
function arrangeWidgets(
  draft: Draft,
  tree: FieldTreeWriter,
  field: Field,
  original: readonly FieldNode[],
): { nodes: readonly FieldNode[]; refs: readonly Ref[] } {
  const { pdf } = draft;
  const held = widgetsOf(original);
  if (held.length === field.widgets.length && held.every(({ id }, index) => id === field.widgets[index]?.id))
    return { nodes: original, refs: held };
  const unclaimed = new Map<number | undefined, Ref>(held.map((ref) => [ref.id, ref]));
  const refs = field.widgets.map(({ id }) => {
    const ref = unclaimed.get(id) ?? pdf.add({});
    unclaimed.delete(id);
    return ref;
  });
  // All the widgets go under the first of the field's dictionaries, which keeps them in their order.
  const [first, ...others] = original.map((node) => {
    const isMerged = node.widgets[0] === node.ref;
    return isMerged ? { ...node, ref: tree.split(node.ref) } : node;
  });
  if (!first) return { nodes: [], refs };
  for (const { ref, attributes, widgets } of others) {
    for (const widget of widgets)
      pdf.patch(widget, { DA: attributes.DA, Q: attributes.Q, ...pdf.at(widget) });
    tree.remove(ref);
  }
  for (const ref of unclaimed.values()) removeAnnotation(draft, ref);
  for (const ref of refs) pdf.patch(ref, { Parent: first.ref });
  const heldIds = new Set(held.map(idOf));
  const subfields = pdf.array(pdf.at(first.ref).Kids).filter((kid) => !heldIds.has(idOf(kid)));
  pdf.patch(first.ref, { Kids: [...refs, ...subfields] });
  draft.movedFields.set(field.name, first.ref);
  return { nodes: [{ ...first, widgets: refs }], refs };
}

/** A widget's own copy of a field's entry would win in some viewers, so it changes too. */
function patchNode(
  { pdf }: Draft,
  { ref, attributes, widgets }: FieldNode,
  entries: Dict,
  triggers: Dict,
): void {
  pdf.patch(ref, entries);
  if (Object.keys(triggers).length > 0)
    pdf.patch(ref, { AA: { ...pdf.at(pdf.at(ref).AA ?? attributes.AA), ...triggers } });
  const held = (changes: Dict, by: Dict): [string, Dict[string]][] =>
    Object.entries(changes).filter(([key]) => by[key] !== undefined);
  for (const widget of widgets) {
    if (widget === ref) continue;
    const dict = pdf.at(widget);
    const ownTriggers = held(triggers, pdf.at(dict.AA));
    pdf.patch(widget, Object.fromEntries(held(entries, dict)));
    if (ownTriggers.length > 0)
      pdf.patch(widget, { AA: merged(pdf, dict.AA, Object.fromEntries(ownTriggers)) });
  }
}

function writeCalculationOrder({ pdf, form, source, movedFields }: Draft): void {
  const order = form.calculationOrder.flatMap((name) => {
    if (movedFields.has(name)) return movedFields.get(name) ?? [];
    const nodes = nodesOf(source, name);
    return (nodes.find(({ attributes }) => pdf.at(attributes.AA).C !== undefined) ?? nodes[0])?.ref ?? [];
  });
  if (order.length > 0 || pdf.acroForm.CO !== undefined)
    pdf.patchCatalogEntry("AcroForm", { CO: nonEmpty(order) });
}
