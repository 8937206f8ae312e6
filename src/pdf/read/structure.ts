import type { Revision } from "../file/index.js";
import { Ref } from "../objects/index.js";
import { readFieldTree, type FieldTree } from "./field-tree.js";
import { readPageTree, type PageNode } from "./page-tree.js";

/** Where the parts of a form are among the objects of its file. */
export interface Structure {
  /** The file, with the repairs that reading it called for. */
  readonly pdf: Revision;
  readonly pages: readonly PageNode[];
  readonly fields: FieldTree;
  /** Page numbers, from 0, by the object number of a page or of an annotation on it. */
  readonly pageNumbers: ReadonlyMap<number, number>;
  /** Optional content groups, by name. Where several share one, the first stands for them. */
  readonly layers: ReadonlyMap<string, Ref>;
}

export function readStructure(pdf: Revision): Structure {
  const pages = readPageTree(pdf);
  const pageNumbers = new Map<number, number>();
  pages.forEach(({ ref, annotations }, number) => {
    for (const { id } of [ref, ...annotations]) if (!pageNumbers.has(id)) pageNumbers.set(id, number);
  });
  const layers = new Map<string, Ref>();
  for (const group of pdf.array(pdf.at(pdf.catalog.OCProperties).OCGs)) {
    const name = pdf.text(pdf.at(group).Name);
    if (group instanceof Ref && name !== undefined && !layers.has(name)) layers.set(name, group);
  }
  return { pdf, pages, fields: readFieldTree(pdf, pages), pageNumbers, layers };
}
