import type { Form } from "../../model/index.js";
import { saveAsUpdate, saveWhole } from "../file/index.js";
import type { Ref } from "../objects/index.js";
import type { Source } from "../read/index.js";
import { writeTabOrder } from "./annotations.js";
import { writeMissingAppearances } from "./appearances.js";
import { dropInvalidated, writeCatalog, writeFonts, writeInfo } from "./catalog.js";
import { Draft, type WriteOptions } from "./draft.js";
import { writeFields } from "./fields.js";
import { flatten, withoutScripts } from "./flatten.js";
import { writeLayers } from "./layers.js";
import { addPages, writePages } from "./pages.js";

export type { WriteOptions };

export interface Written {
  readonly bytes: Uint8Array;
  /** The form that was written, with the `id` of every widget and link. */
  readonly identified: () => Form;
}

/** @param isNew Whether the file is ours from the start, and so has no bytes worth keeping. */
export function writeForm(source: Source, form: Form, options: WriteOptions, isNew: boolean): Written {
  const draft = new Draft(source, options.flatten ? withoutScripts(form) : form, options);
  writeLayers(draft);
  addPages(draft);
  writeFields(draft);
  writeMissingAppearances(draft);
  writePages(draft);
  writeCatalog(draft);
  draft.finishLists();
  writeTabOrder(draft);
  writeFonts(draft);
  if (options.flatten) flatten(draft);
  writeInfo(draft, isNew);
  dropInvalidated(draft);
  // An update would leave the fields, with their values, in the earlier revision.
  const bytes = isNew || options.flatten ? saveWhole(draft.pdf) : saveAsUpdate(draft.pdf);
  return { bytes, identified: () => withIds(draft) };
}

function withIds({ form, widgetRefs, linkRefs }: Draft): Form {
  const identify = <T extends { readonly id?: number }>(
    items: readonly T[],
    refs?: readonly Ref[],
  ): T[] | undefined =>
    refs?.some(({ id }, index) => id !== items[index]?.id)
      ? items.map((item, index) => ({ ...item, id: refs[index]?.id }))
      : undefined;
  return {
    ...form,
    fields: form.fields.map((field) => {
      const widgets = identify(field.widgets, widgetRefs.get(field.name));
      return widgets ? { ...field, widgets } : field;
    }),
    pages: form.pages.map((page, number) => {
      const links = identify(page.links, linkRefs.get(number));
      return links ? { ...page, links } : page;
    }),
  };
}
