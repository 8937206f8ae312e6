import {
  dateString,
  decodeName,
  PdfString,
  Ref,
  serialize,
  textName,
  textString,
  type PdfValue,
} from "../objects/index.js";
import { treeEntries } from "../read/index.js";
import { DOCUMENT_TRIGGER_KEYS } from "../spelling.js";
import { changedTriggers, writeChain, writeDestination, writeScript } from "./actions.js";
import { compare, merged, nameTree, optionalText, same } from "./changes.js";
import type { Draft } from "./draft.js";
import { writeAttachments } from "./media.js";

/** Writes what belongs to the document as a whole. */
export function writeCatalog(draft: Draft): void {
  const { pdf, form, before } = draft;
  const changed = compare(before, form);
  if (changed("documentScripts")) writeDocumentScripts(draft);
  if (changed("destinations")) writeDestinations(draft);
  if (changed("attachments")) writeAttachments(draft);
  if (changed("language")) pdf.patch(pdf.catalogRef, { Lang: optionalText(form.language) });
  if (!changed("actions")) return;
  const triggers = changedTriggers(draft, DOCUMENT_TRIGGER_KEYS, before.actions, form.actions);
  pdf.patch(pdf.catalogRef, { AA: merged(pdf, pdf.catalog.AA, triggers) });
  if (same(before.actions.open, form.actions.open)) return;
  pdf.patch(pdf.catalogRef, { OpenAction: writeChain(draft, form.actions.open, before.actions.open) });
}

function writeDocumentScripts(draft: Draft): void {
  const { pdf, form, before } = draft;
  const held = new Map(
    treeEntries(pdf, pdf.at(pdf.catalog.Names).JavaScript).map((pair) => [pdf.text(pair[0]), pair]),
  );
  const sources = new Map(before.documentScripts.map(({ name, script }) => [name, script.source]));
  const entries = form.documentScripts.map(({ name, script }): [PdfString, PdfValue] => {
    const [key, action] = (sources.get(name) === script.source && held.get(name)) || [];
    return [key instanceof PdfString ? key : textString(name), action ?? pdf.add(writeScript(draft, script))];
  });
  pdf.patchCatalogEntry("Names", { JavaScript: nameTree(entries) });
}

function writeDestinations(draft: Draft): void {
  const { pdf, form, before, originalDestinations } = draft;
  const targets = new Map(
    [...originalDestinations].filter(([name]) => !Object.hasOwn(before.destinations, name)),
  );
  for (const [name, destination] of Object.entries(form.destinations)) {
    const original = originalDestinations.get(name);
    const isKept = original && same(before.destinations[name], destination);
    targets.set(
      name,
      isKept
        ? original
        : { key: original?.key ?? textString(name), target: writeDestination(draft, destination) },
    );
  }
  const byString: [PdfString, PdfValue][] = [];
  const byName: [string, PdfValue][] = [];
  for (const { key, target } of targets.values()) {
    if (key instanceof PdfString) byString.push([key, target]);
    else if (typeof key === "string") byName.push([key, target]);
  }
  pdf.patchCatalogEntry("Names", { Dests: nameTree(byString) });
  pdf.patch(pdf.catalogRef, { Dests: byName.length > 0 ? pdf.add(Object.fromEntries(byName)) : undefined });
}

/** Finishes the painting, and lists in `/DR` the fonts that fields now name. */
export function writeFonts({ pdf, painter, before }: Draft): void {
  const fonts = painter.finish();
  if (!fonts) return;
  const resources = pdf.at(pdf.acroForm.DR);
  pdf.patchCatalogEntry("AcroForm", { DR: { ...resources, Font: merged(pdf, resources.Font, fonts) } });
  if (before.fields.length > 0 || pdf.acroForm.DA !== undefined) return;
  // A new form's first text font is its default, for the fields that a viewer or a script adds later.
  const first = Object.keys(fonts).find((key) => pdf.at(fonts[key]).BaseFont !== "ZapfDingbats");
  if (first) pdf.patchCatalogEntry("AcroForm", { DA: new PdfString(`${serialize(first)} 0 Tf 0 g`) });
}

/** @param isNew Whether the file is ours from the start. */
export function writeInfo({ pdf, form, before, options: { now } }: Draft, isNew: boolean): void {
  const date = now && pdf.changes.size > 0 ? dateString(now) : undefined;
  if (!date && same(before.info, form.info)) return;
  const { Info } = pdf.trailer;
  const isRemoved = (name: string): boolean =>
    Object.hasOwn(before.info, name) && !Object.hasOwn(form.info, name);
  const kept = Object.entries(pdf.at(Info)).filter(([key]) => !isRemoved(decodeName(key)));
  const edited = Object.entries(form.info)
    .filter(([name, text]) => before.info[name] !== text)
    .map(([name, text]) => [textName(name), name === "Trapped" ? textName(text) : textString(text)] as const);
  const dates = date && {
    ModDate: date,
    ...(isNew && form.info.CreationDate === undefined && { CreationDate: date }),
  };
  const ref = Info instanceof Ref && pdf.dict(Info) ? Info : pdf.reserve();
  pdf.set(ref, { ...Object.fromEntries(kept), ...dates, ...Object.fromEntries(edited) });
  pdf.trailer = { ...pdf.trailer, Info: ref };
  if (isNew && form.info.Title) pdf.patchCatalogEntry("ViewerPreferences", { DisplayDocTitle: true });
}

/**
 * Acrobat would show the XFA's values in place of ours, and Reader turns off filling and saving when the usage
 * rights of a changed file no longer verify.
 */
export function dropInvalidated({ pdf }: Draft): void {
  if (pdf.changes.size === 0) return;
  if (pdf.acroForm.XFA !== undefined) pdf.patchCatalogEntry("AcroForm", { XFA: undefined });
  const { UR, UR3 } = pdf.at(pdf.catalog.Perms);
  if ((UR ?? UR3) === undefined) return;
  pdf.patch(pdf.catalogRef, { Perms: merged(pdf, pdf.catalog.Perms, { UR: undefined, UR3: undefined }) });
}
