import type { Layer } from "../../model/index.js";
import { textString, type PdfValue, type Ref } from "../objects/index.js";
import { idOf } from "../read/index.js";
import { nonEmpty, same } from "./changes.js";
import type { Draft } from "./draft.js";

/** ISO 32000-1, 8.11.4. */
export function writeLayers(draft: Draft): void {
  const { pdf, form, before, layers } = draft;
  if (same(before.layers, form.layers)) return;
  const modelled = new Set([...layers.values()].map(idOf));
  const removed = new Set<number>();
  for (const [name, { id }] of layers) {
    if (!form.layers.some((layer) => layer.name === name) && layers.delete(name)) removed.add(id);
  }
  const added: Ref[] = [];
  for (const { name } of form.layers) {
    if (layers.has(name)) continue;
    const group = pdf.add({ Type: "OCG", Name: textString(name) });
    layers.set(name, group);
    added.push(group);
  }

  const properties = pdf.at(pdf.catalog.OCProperties);
  const configuration = pdf.at(properties.D);
  const without = (ids: ReadonlySet<number>, list: PdfValue | undefined): PdfValue[] =>
    pdf.array(list).filter((item) => !ids.has(idOf(item)));
  const members = (key: string, belongs: (layer: Layer) => boolean | undefined): PdfValue | undefined =>
    nonEmpty([
      ...without(modelled, configuration[key]),
      ...form.layers.filter(belongs).map(({ name }) => draft.layer(name)),
    ]);
  pdf.patchCatalogEntry("OCProperties", {
    OCGs: [...without(removed, properties.OCGs), ...added],
    D: {
      ...configuration,
      Order: [...without(removed, configuration.Order), ...added],
      ON: members("ON", ({ visible }) => visible),
      OFF: members("OFF", ({ visible }) => !visible),
      Locked: members("Locked", ({ locked }) => locked),
    },
  });
}

/**
 * Optional content that is only shown, and content that is only printed (ISO 32000-1, 8.11.4.4). The second is
 * the first's opposite and no layer of its own: Firefox never prints a layer that starts off, and poppler
 * shows any that starts on.
 */
export function addUsageLayers({ pdf }: Draft): { noPrint: Ref; noView: Ref } {
  const group = pdf.add({
    Type: "OCG",
    Name: textString("Screen only"),
    Usage: { View: { ViewState: "ON" }, Print: { PrintState: "OFF" } },
  });
  const properties = pdf.at(pdf.catalog.OCProperties);
  const configuration = pdf.at(properties.D);
  const rules = ["View", "Print"].map((Event) => ({ Event, Category: [Event], OCGs: [group] }));
  pdf.patchCatalogEntry("OCProperties", {
    OCGs: [...pdf.array(properties.OCGs), group],
    D: {
      ...configuration,
      ON: [...pdf.array(configuration.ON), group],
      AS: [...pdf.array(configuration.AS), ...rules],
    },
  });
  return { noPrint: group, noView: pdf.add({ Type: "OCMD", OCGs: [group], P: "AllOff" }) };
}
