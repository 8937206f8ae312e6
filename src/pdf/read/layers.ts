import type { Layer } from "../../model/index.js";
import type { Revision } from "../file/index.js";
import type { Dict, PdfValue, Ref } from "../objects/index.js";
import type { Structure } from "./structure.js";
import { idOf } from "./values.js";

/** ISO 32000-1, 8.11.4.3. */
export function readLayers({ pdf, layers }: Structure): Layer[] {
  return [...layers].map(([name, group]) => ({
    name,
    visible: isLayerVisible(pdf, group),
    ...(lists(pdf, configuration(pdf).Locked, group) && { locked: true }),
  }));
}

export function isLayerVisible(pdf: Revision, group: Ref): boolean {
  const { BaseState, ON, OFF } = configuration(pdf);
  return !lists(pdf, OFF, group) && (BaseState !== "OFF" || lists(pdf, ON, group));
}

function configuration(pdf: Revision): Dict {
  return pdf.at(pdf.at(pdf.catalog.OCProperties).D);
}

function lists(pdf: Revision, list: PdfValue | undefined, group: Ref): boolean {
  return pdf.array(list).some((item) => idOf(item) === group.id);
}
