import { fail, type Link, type Page } from "../../model/index.js";
import { textString, type PdfValue, type Ref } from "../objects/index.js";
import { pageTreeRoot } from "../read/index.js";
import { ANNOTATION_FLAGS, PAGE_TRIGGER_KEYS } from "../spelling.js";
import { changedTriggers, writeChain } from "./actions.js";
import { removeAnnotation } from "./annotations.js";
import { compare, merged, rectArray, same } from "./changes.js";
import type { Draft } from "./draft.js";
import { writeMedia } from "./media.js";
import { overlay } from "./overlay.js";

/** Makes the new pages and all the new media, which fields and links may then refer to. */
export function addPages(draft: Draft): void {
  const { pdf, form, before } = draft;
  if (form.pages.length < before.pages.length)
    fail("unsupported-change", "Pages cannot be removed from a PDF.");
  const added = draft.pages.slice(before.pages.length);
  if (added.length > 0) {
    const root = pageTreeRoot(pdf);
    for (const ref of added) pdf.set(ref, { Type: "Page", Parent: root, Resources: {} });
    pdf.patch(root, { Kids: [...pdf.array(pdf.at(root).Kids), ...added], Count: form.pages.length });
  }
  form.pages.forEach((page, number) => {
    for (const media of addedTo(before.pages[number]?.media, page.media, "Media")) {
      if (draft.media.has(media.name)) fail("duplicate-media", `Two media are named "${media.name}".`);
      draft.media.set(media.name, writeMedia(draft, media, draft.page(number)));
    }
  });
}

export function writePages(draft: Draft): void {
  const { form, before } = draft;
  form.pages.forEach((page, number) => {
    if (page !== before.pages[number]) writePage(draft, number, page, before.pages[number]);
  });
  const isRelabelled = form.pages.some(({ label }, number) => label !== before.pages[number]?.label);
  if (!isRelabelled) return;
  const ranges = form.pages.flatMap(({ label }, number): PdfValue[] => [
    number,
    label === undefined ? { S: "D", St: number + 1 } : { P: textString(label) },
  ]);
  draft.pdf.patch(draft.pdf.catalogRef, { PageLabels: { Nums: ranges } });
}

function writePage(draft: Draft, number: number, page: Page, before: Page | undefined): void {
  const { pdf } = draft;
  const ref = draft.page(number);
  const changed = compare(before, page);
  if (changed("mediaBox", "cropBox"))
    pdf.patch(ref, { MediaBox: rectArray(page.mediaBox), CropBox: rectArray(page.cropBox) });
  if (changed("rotation")) pdf.patch(ref, { Rotate: page.rotation });
  if (changed("actions")) {
    const triggers = changedTriggers(draft, PAGE_TRIGGER_KEYS, before?.actions, page.actions);
    pdf.patch(ref, { AA: merged(pdf, pdf.at(ref).AA, triggers) });
  }
  if (changed("links")) writeLinks(draft, number, page.links, before?.links ?? []);
  const drawings = addedTo(before?.drawings, page.drawings, "Drawings");
  if (drawings.length > 0) overlay(draft, number, draft.painter.page(drawings));
}

/** What an earlier revision drew or embedded is in the file for good. */
function addedTo<T>(before: readonly T[] = [], after: readonly T[], what: string): readonly T[] {
  if (before.every((item, index) => same(item, after[index]))) return after.slice(before.length);
  return fail("unsupported-change", `${what} that are already in a page cannot be changed or removed.`);
}

function writeLinks(draft: Draft, number: number, links: readonly Link[], before: readonly Link[]): void {
  const { pdf } = draft;
  const objects = new Map(draft.source.structure.pages[number]?.annotations.map((ref) => [ref.id, ref]));
  const unclaimed = new Map(before.map((link) => [link.id, link]));
  const refs = links.map((link) => {
    const earlier = unclaimed.get(link.id);
    unclaimed.delete(link.id);
    const ref = objects.get(earlier?.id ?? -1) ?? addLink(draft, number);
    const changed = compare(earlier, link);
    if (changed("rect")) pdf.patch(ref, { Rect: rectArray(link.rect), QuadPoints: undefined });
    if (changed("actions"))
      pdf.patch(ref, { A: writeChain(draft, link.actions, earlier?.actions), Dest: undefined });
    return ref;
  });
  for (const ref of objects.values()) if (unclaimed.has(ref.id)) removeAnnotation(draft, ref);
  draft.linkRefs.set(number, refs);
}

function addLink(draft: Draft, number: number): Ref {
  const ref = draft.pdf.add({ Type: "Annot", Subtype: "Link", Border: [0, 0, 0], F: ANNOTATION_FLAGS.print });
  draft.append(draft.page(number), "Annots", ref);
  return ref;
}
