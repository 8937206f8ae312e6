import { Ref, type PdfValue } from "../objects/index.js";
import { idOf, isWidget, treeEntries, type Structure } from "../read/index.js";
import type { Draft } from "./draft.js";

/** Takes an annotation off its page and out of the file. */
export function removeAnnotation(draft: Draft, ref: Ref): void {
  const page = draft.pages[draft.source.structure.pageNumbers.get(ref.id) ?? -1];
  if (page) draft.splice(page, "Annots", ref);
  forget(draft, ref);
}

const parentTrees = new WeakMap<Structure, ReadonlyMap<PdfValue | undefined, PdfValue>>();

/** Empties an annotation's object, and takes it out of a tagged PDF's structure (ISO 32000-1, 14.7.4.3). */
export function forget({ pdf, source: { structure } }: Draft, ref: Ref): void {
  const key = structure.pdf.number(structure.pdf.at(ref).StructParent);
  pdf.set(ref, null);
  if (key === undefined) return;
  const parents =
    parentTrees.get(structure) ??
    new Map(treeEntries(structure.pdf, structure.pdf.at(structure.pdf.catalog.StructTreeRoot).ParentTree));
  parentTrees.set(structure, parents);
  const element = parents.get(key);
  if (!(element instanceof Ref) || !pdf.dict(element)) return;
  pdf.patch(element, { K: pdf.list(pdf.at(element).K).filter((kid) => idOf(pdf.at(kid).Obj) !== ref.id) });
}

/** With no `/Tabs`, viewers take a page's widgets in the order of its `/Annots`. */
export function writeTabOrder(draft: Draft): void {
  if (draft.pagesToReorder.size === 0) return;
  const { pdf, form } = draft;
  const ranks = new Map<number | undefined, number | undefined>();
  for (const { name, widgets } of form.fields) {
    const refs = draft.widgetRefs.get(name);
    widgets.forEach(({ id, tabOrder }, index) => ranks.set(refs?.[index]?.id ?? id, tabOrder));
  }
  const rankOf = (widget: PdfValue): number => ranks.get(idOf(widget)) ?? Number.MAX_SAFE_INTEGER;
  for (const number of draft.pagesToReorder) {
    const page = draft.page(number);
    const annotations = pdf.array(pdf.at(page).Annots);
    const widgets = annotations.filter((each) => isWidget(pdf, each)).sort((a, b) => rankOf(a) - rankOf(b));
    let next = 0;
    const Annots = annotations.map((each) => (isWidget(pdf, each) ? (widgets[next++] ?? each) : each));
    pdf.patch(page, { Annots, Tabs: undefined });
  }
}
