import type { Action, Actions, Display, Form, Rect } from "../../model/index.js";
import { compressed } from "../file/index.js";
import { ownEntry, Ref, serialize, Stream, type Dict, type Lookup, type PdfValue } from "../objects/index.js";
import { isWidget, readRect } from "../read/index.js";
import { displayOf } from "../spelling.js";
import { forget } from "./annotations.js";
import { nonEmpty } from "./changes.js";
import type { Draft } from "./draft.js";
import { addUsageLayers } from "./layers.js";
import { overlay } from "./overlay.js";

const NEED_FIELDS = new Set<Action["type"]>(["javascript", "submit", "reset", "hide"]);

/** The form without the scripts and actions, outside its fields, that would fail once the fields are gone. */
export function withoutScripts(form: Form): Form {
  const filter = (actions: readonly Action[] = []): Action[] =>
    actions.filter(({ type }) => !NEED_FIELDS.has(type));
  const filterEach = <Trigger extends string>(triggers: Actions<Trigger>): Actions<Trigger> => {
    const kept: { [T in Trigger]?: readonly Action[] } = {};
    for (const trigger in triggers) kept[trigger] = nonEmpty(filter(triggers[trigger]));
    return kept;
  };
  return {
    ...form,
    documentScripts: [],
    actions: filterEach(form.actions),
    pages: form.pages.map((page) => ({
      ...page,
      actions: filterEach(page.actions),
      links: page.links.map((link) => ({ ...link, actions: filter(link.actions) })),
    })),
  };
}

/** Paints each widget into its page, and removes the form. */
export function flatten(draft: Draft): void {
  const { pdf } = draft;
  let usageLayers: ReturnType<typeof addUsageLayers> | undefined;
  const layerFor = (display: Display): Ref | undefined =>
    display === "noPrint" || display === "noView"
      ? (usageLayers ??= addUsageLayers(draft))[display]
      : undefined;
  draft.pages.forEach((page, number) => {
    const annotations = pdf.array(pdf.at(page).Annots);
    const widgets = annotations.filter((each) => isWidget(pdf, each));
    if (widgets.length === 0) return;
    paintWidgets(draft, number, widgets, layerFor);
    pdf.patch(page, {
      Annots: nonEmpty(annotations.filter((each) => pdf.dict(each) && !isWidget(pdf, each))),
    });
  });
  // Whatever else still points at a field must not keep its value in the file.
  for (const id of draft.source.structure.fields.names.keys()) forget(draft, new Ref(id));
  pdf.patch(pdf.catalogRef, { AcroForm: undefined, Perms: undefined, DSS: undefined });
}

function paintWidgets(
  draft: Draft,
  page: number,
  widgets: readonly PdfValue[],
  layerFor: (display: Display) => Ref | undefined,
): void {
  const { pdf } = draft;
  const XObject: Record<string, Ref> = {};
  const Properties: Record<string, PdfValue> = {};
  let operators = "";
  for (const widget of widgets.map((each) => pdf.at(each))) {
    const display = displayOf(pdf.number(widget.F));
    const look = display === "hidden" ? undefined : selectedLook(draft, widget);
    const matrix = look && placement(pdf, look.dict, readRect(pdf, widget.Rect));
    if (!look || !matrix) continue;
    XObject[`W${look.ref.id}`] = look.ref;
    let painting = `q ${serialize(matrix).slice(1, -1)} cm /W${look.ref.id} Do Q`;
    for (const layer of [widget.OC, layerFor(display)]) {
      if (!layer || !pdf.dict(layer)) continue;
      const ref = layer instanceof Ref ? layer : pdf.add(layer);
      Properties[`L${ref.id}`] = ref;
      painting = `/OC /L${ref.id} BDC ${painting} EMC`;
    }
    operators += `${painting}\n`;
  }
  if (operators)
    overlay(draft, page, {
      content: compressed({}, Buffer.from(operators)),
      resources: { XObject, Properties },
    });
}

/** The stream that a viewer would show, made fit to be a form XObject that stands on its own. */
function selectedLook({ pdf }: Draft, widget: Dict): { ref: Ref; dict: Dict } | undefined {
  const { N } = pdf.at(widget.AP);
  const ref = pdf.stream(N) ? N : ownEntry(pdf.at(N), pdf.name(widget.AS) ?? "Off");
  const stream = pdf.stream(ref);
  if (!(ref instanceof Ref) || !stream || stream.data.length === 0) return undefined;
  const { dict, data } = stream;
  const { width = 0, height = 0 } = readRect(pdf, widget.Rect) ?? {};
  // Viewers find in `/DR` the fonts that an appearance does not list.
  const { Font } = pdf.at(pdf.acroForm.DR);
  const resources = pdf.at(dict.Resources);
  const lacksFonts = resources.Font === undefined && Font !== undefined;
  if (dict.Subtype === "Form" && dict.BBox !== undefined && !lacksFonts) return { ref, dict };
  const mended = { BBox: [0, 0, width, height], ...dict, Subtype: "Form", Resources: { Font, ...resources } };
  pdf.set(ref, new Stream(mended, data));
  return { ref, dict: mended };
}

/** The matrix that fits an appearance's box, once its own `/Matrix` has moved it, to `rect` (ISO 32000-1, 12.5.5). */
function placement(pdf: Lookup, look: Dict, rect: Rect | undefined): number[] | undefined {
  const box = readRect(pdf, look.BBox);
  if (!box || !rect?.width || !rect.height) return undefined;
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = pdf.numbers(look.Matrix);
  const span = (alongX: number, alongY: number, shift: number): [start: number, length: number] => [
    alongX * box.x +
      alongY * box.y +
      shift +
      Math.min(0, alongX * box.width) +
      Math.min(0, alongY * box.height),
    Math.abs(alongX * box.width) + Math.abs(alongY * box.height),
  ];
  const [[left, width], [bottom, height]] = [span(a, c, e), span(b, d, f)];
  if (width === 0 || height === 0) return undefined;
  const [scaleX, scaleY] = [rect.width / width, rect.height / height];
  return [scaleX, 0, 0, scaleY, rect.x - left * scaleX, rect.y - bottom * scaleY];
}
