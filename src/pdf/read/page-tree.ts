import type { Revision } from "../file/index.js";
import { Ref, type Dict } from "../objects/index.js";
import { childrenOf } from "./values.js";

export interface PageNode {
  readonly ref: Ref;
  /** The attributes that a page may inherit, whether it does or has its own (ISO 32000-1, table 30). */
  readonly attributes: Dict;
  readonly annotations: readonly Ref[];
}

export function readPageTree(pdf: Revision): PageNode[] {
  const pages: PageNode[] = [];
  const seen = new Set<number>();
  const visit = (ref: Ref, inherited: Dict, depth: number): void => {
    pdf.file.guard.check("pdfDepth", depth);
    if (seen.has(ref.id)) return;
    seen.add(ref.id);
    const node = pdf.at(ref);
    const { Resources, MediaBox, CropBox, Rotate } = { ...inherited, ...node };
    const attributes = { Resources, MediaBox, CropBox, Rotate };
    if (node.Kids === undefined && node.Type !== "Pages") {
      pages.push({ ref, attributes, annotations: childrenOf(pdf, ref, "Annots") });
    }
    for (const kid of childrenOf(pdf, ref, "Kids")) visit(kid, attributes, depth + 1);
  };
  visit(pageTreeRoot(pdf), {}, 0);
  return pages;
}

export function pageTreeRoot(pdf: Revision): Ref {
  const { Pages } = pdf.catalog;
  return Pages instanceof Ref && pdf.dict(Pages) ? Pages : pdf.file.guard.damaged("its pages are missing");
}
