import type { Revision } from "../file/index.js";
import { isDict, Ref, type Dict, type PdfValue } from "../objects/index.js";
import type { PageNode } from "./page-tree.js";
import { childrenOf, idOf } from "./values.js";

/** One dictionary of a terminal field. A field has several where a file repeats its name. */
export interface FieldNode {
  readonly ref: Ref;
  /** The attributes that a field may inherit, whether it does or has its own. */
  readonly attributes: Dict;
  /** Holds `ref` itself where field and widget share a dictionary. */
  readonly widgets: readonly Ref[];
}

export interface FieldTree {
  readonly roots: readonly Ref[];
  readonly terminals: Map<string, FieldNode[]>;
  readonly parents: Map<string, Ref>;
  /** The full name that goes with each object of the tree, widgets too. */
  readonly names: Map<number, string>;
}

/** Viewers let `/AA` be inherited too, though ISO 32000 does not. */
const INHERITABLE = ["FT", "Ff", "V", "DV", "DA", "Q", "MaxLen", "Opt", "AA"];

const NOT_FIELDS: readonly unknown[] = ["Catalog", "Pages", "Page"];

/**
 * Walks the fields (ISO 32000-1, 12.7.3), and mends in `pdf` the links that are missing or circular, so that
 * every viewer finds the same fields in what we write.
 */
export function readFieldTree(pdf: Revision, pages: readonly PageNode[]): FieldTree {
  if (isDict(pdf.catalog.AcroForm)) pdf.patchCatalogEntry("AcroForm", {});
  const { AcroForm } = pdf.catalog;
  // A damaged file may list among its fields what must outlive them.
  const foreign = new Set(
    [pdf.catalogRef, AcroForm, pdf.catalog.Pages, ...pages.map(({ ref }) => ref)].map(idOf),
  );
  const mayBeField = (ref: Ref): boolean => !foreign.has(ref.id) && pdf.at(ref).Type !== "Pages";
  const listed = AcroForm instanceof Ref ? childrenOf(pdf, AcroForm, "Fields").filter(mayBeField) : [];
  const tops = listed.filter((ref) => !parentOf(pdf, ref));
  const tree = walk(pdf, tops, mayBeField);
  const widgets = pages.flatMap((page) => page.annotations).filter((ref) => isWidget(pdf, ref));
  const strays = [...listed, ...widgets].filter((ref) => !tree.names.has(ref.id));
  if (strays.length === 0) return tree;
  const roots = [...tree.roots, ...adopt(pdf, strays, tree, new Set(listed.map(idOf)))];
  pdf.patchCatalogEntry("AcroForm", { Fields: roots });
  return walk(pdf, roots.filter(mayBeField), mayBeField);
}

export function isWidget(pdf: Revision, annotation: PdfValue): boolean {
  return pdf.name(pdf.at(annotation).Subtype) === "Widget";
}

export function parentOf(pdf: Revision, ref: Ref): Ref | undefined {
  const { Parent } = pdf.at(ref);
  const parent = pdf.dict(Parent);
  const isField = parent && parent.Fields === undefined && !NOT_FIELDS.includes(parent.Type);
  return isField && Parent instanceof Ref ? Parent : undefined;
}

function walk(pdf: Revision, roots: readonly Ref[], mayBeField: (ref: Ref) => boolean): FieldTree {
  const tree: FieldTree = { roots, terminals: new Map(), parents: new Map(), names: new Map() };
  const isField = (ref: Ref): boolean => Boolean(pdf.text(pdf.at(ref).T)) || pdf.at(ref).Kids !== undefined;

  const visit = (ref: Ref, prefix: string, inherited: Dict, depth: number): void => {
    pdf.file.guard.check("pdfDepth", depth);
    if (tree.names.has(ref.id)) return;
    const dict = pdf.at(ref);
    const part = pdf.text(dict.T) ?? "";
    const name = prefix && part ? `${prefix}.${part}` : prefix || part;
    tree.names.set(ref.id, name);
    const attributes: Record<string, PdfValue | undefined> = {};
    for (const key of INHERITABLE) attributes[key] = dict[key] ?? inherited[key];

    const kids = childrenOf(pdf, ref, "Kids").filter(mayBeField);
    const widgets = kids.length === 0 && dict.Rect !== undefined ? [ref] : [];
    let hasFields = false;
    for (const kid of kids) {
      if (tree.names.has(kid.id)) continue;
      if (idOf(pdf.at(kid).Parent) !== ref.id) pdf.patch(kid, { Parent: ref });
      if (isField(kid)) {
        hasFields = true;
        visit(kid, name, attributes, depth + 1);
      } else {
        tree.names.set(kid.id, name);
        widgets.push(kid);
      }
    }
    if (name === "") return;
    if (widgets.length > 0 || (!hasFields && attributes.FT !== undefined)) {
      const namesakes = tree.terminals.get(name) ?? [];
      namesakes.push({ ref, attributes, widgets });
      tree.terminals.set(name, namesakes);
    } else if (!tree.parents.has(name)) tree.parents.set(name, ref);
  };

  const { DA, Q } = pdf.acroForm;
  for (const root of roots) visit(root, "", { DA, Q }, 0);
  return tree;
}

/** Links each stray to its parents, and gives the roots that the tree lacks. */
function adopt(pdf: Revision, strays: readonly Ref[], tree: FieldTree, listed: ReadonlySet<number>): Ref[] {
  const linked = new Set(tree.names.keys());
  const roots: Ref[] = [];
  for (const stray of strays) {
    const line = ancestry(pdf, stray, listed);
    for (const [index, ref] of line.entries()) {
      if (linked.has(ref.id)) break;
      linked.add(ref.id);
      const parent = line[index + 1];
      if (!parent) {
        pdf.patch(ref, { Parent: undefined });
        roots.push(ref);
        break;
      }
      const kids = pdf.array(pdf.at(parent).Kids);
      if (!kids.some((kid) => idOf(kid) === ref.id)) pdf.patch(parent, { Kids: [...kids, ref] });
    }
  }
  return roots;
}

/** `ref`, its parent, and so on up. A circle is cut above the field that `/Fields` lists. */
function ancestry(pdf: Revision, ref: Ref, listed: ReadonlySet<number>): Ref[] {
  const line = [ref];
  for (let parent = parentOf(pdf, ref); parent; parent = parentOf(pdf, parent)) {
    if (line.map(idOf).includes(parent.id)) {
      const top = line.findIndex(({ id }) => listed.has(id));
      return top < 0 ? line : line.slice(0, top + 1);
    }
    pdf.file.guard.check("pdfDepth", line.push(parent));
  }
  return line;
}
