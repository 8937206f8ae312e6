import { FillwrightError, holdsValue, isToggle, OFF, type Field, type Widget } from "../../model/index.js";
import { ownEntry, type Dict, type PdfValue, type Ref } from "../objects/index.js";
import { onState } from "../read/index.js";
import { compare } from "./changes.js";
import type { Draft } from "./draft.js";
import { nodesOf, widgetsOf } from "./original-fields.js";
import { planToggle, type ToggleState } from "./toggles.js";
import type { FieldWidget } from "./widgets.js";

/** The properties that show in an appearance, beside the size. */
const WIDGET_LOOKS = [
  "rotation",
  "font",
  "fontSize",
  "textColor",
  "strokeColor",
  "alignment",
  "charSpacing",
  "fillColor",
  "borderColor",
  "borderWidth",
  "borderStyle",
  "checkStyle",
  "captions",
  "icons",
  "buttonLayout",
  "iconFit",
] as const satisfies (keyof Widget)[];

const FIELD_LOOKS = [
  "value",
  "formatted",
  "richValue",
  "choices",
  "topIndex",
  "maxLength",
  "multiline",
  "password",
  "comb",
] as const satisfies (keyof Field)[];

/** Draws a widget again if what shows in it has changed. */
export function writeAppearance(
  draft: Draft,
  ref: Ref,
  after: FieldWidget,
  before: FieldWidget | undefined,
): void {
  const { field, widget, state } = after;
  const isRestyled =
    before?.widget !== widget &&
    (compare(before?.widget, widget)(...WIDGET_LOOKS) ||
      compare(before?.widget.rect, widget.rect)("width", "height"));
  if (state) writeToggleAppearance(draft, ref, after, state, isRestyled);
  else if (isRestyled || (holdsValue(field) && compare(before?.field, field)(...FIELD_LOOKS)))
    draw(draft, ref, after);
}

function draw(draft: Draft, ref: Ref, { field, widget }: FieldWidget): void {
  const { pdf, painter } = draft;
  const isSigned =
    field.type === "signature" && (pdf.at(ref).V ?? pdf.at(pdf.at(ref).Parent).V) !== undefined;
  if (isSigned) return;
  const paint = (shown: Field): Dict => painter.widget(shown, widget, { annotation: pdf.at(ref) });
  // Text that no font has is no reason to refuse a value that nobody sees.
  const painted =
    widget.display === "hidden"
      ? (unlessUndrawable(() => paint(field)) ??
        paint({ ...field, value: "", formatted: undefined, choices: undefined }))
      : paint(field);
  pdf.patch(ref, { ...painted, AS: undefined });
}

function unlessUndrawable<T>(paint: () => T): T | undefined {
  try {
    return paint();
  } catch (error) {
    if (error instanceof FillwrightError) return undefined;
    throw error;
  }
}

/** Keeps the looks that the form came with, under the state's present name, and draws those that it lacks. */
function writeToggleAppearance(
  { pdf, painter }: Draft,
  ref: Ref,
  { field, widget }: FieldWidget,
  { name, isOn }: ToggleState,
  isRestyled: boolean,
): void {
  const looks = isRestyled ? {} : pdf.at(pdf.at(ref).AP);
  const formerName = onState(pdf, ref);
  const own = (face: string, state: string): PdfValue | undefined => {
    const look = ownEntry(pdf.at(looks[face]), state);
    return pdf.stream(look) && look;
  };
  pdf.patch(ref, { AS: isOn ? name : OFF });
  if (name === formerName && own("N", name) && own("N", OFF)) return;
  const renamed = (face: string): Dict | undefined =>
    own(face, formerName) ? { [name]: own(face, formerName), [OFF]: own(face, OFF) } : undefined;
  const kept = { [name]: own("N", formerName), [OFF]: own("N", OFF) };
  const painted =
    kept[name] && kept[OFF]
      ? undefined
      : painter.widget(field, widget, { onState: name, annotation: pdf.at(ref) });
  const drawn = pdf.at(painted?.AP.N);
  const normal = { [name]: kept[name] ?? drawn[name], [OFF]: kept[OFF] ?? drawn[OFF] };
  pdf.patch(ref, { AP: { N: normal, D: renamed("D"), R: renamed("R") } });
  if (painted && !kept[name]) pdf.patch(ref, { DA: painted.DA });
}

/**
 * Draws what the file left for the viewer to draw. A viewer that is asked to (`/NeedAppearances`) also draws
 * over our work, without formats or fallback fonts, and a flattened file has no viewer to ask.
 */
export function writeMissingAppearances(draft: Draft): void {
  const { pdf, form, options } = draft;
  const areStale = pdf.resolve(pdf.acroForm.NeedAppearances) === true;
  if (!areStale && !options.flatten) return;
  let areAllDrawn = true;
  for (const field of form.fields) {
    const refs = draft.widgetRefs.get(field.name) ?? widgetsOf(nodesOf(draft.source, field.name));
    const redraw = (): true => {
      drawMissing(draft, field, refs, areStale);
      return true;
    };
    if (!(options.flatten ? redraw() : unlessUndrawable(redraw))) areAllDrawn = false;
  }
  if (areStale && areAllDrawn) pdf.patchCatalogEntry("AcroForm", { NeedAppearances: undefined });
}

function drawMissing(draft: Draft, field: Field, refs: readonly Ref[], areStale: boolean): void {
  const { pdf, source } = draft;
  // A toggle that was written has its appearances already.
  if (isToggle(field) && draft.widgetRefs.has(field.name)) return;
  const states = isToggle(field) ? planToggle(pdf, field, field, refs).states : [];
  // Without running a Format script we cannot do better than the appearance that is there.
  const mayBeStale = areStale && holdsValue(field) && !field.actions.format;
  refs.forEach((ref, index) => {
    const widget = field.widgets[index];
    const state = states[index];
    if (!widget) return;
    if (state) return writeToggleAppearance(draft, ref, { field, widget }, state, false);
    const { AP } = pdf.at(ref);
    const isOriginal = AP === source.structure.pdf.at(ref).AP;
    if (pdf.resolve(pdf.at(AP).N) === undefined || (mayBeStale && isOriginal))
      draw(draft, ref, { field, widget });
  });
}
