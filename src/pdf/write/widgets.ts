import {
  BUTTON_LAYOUTS,
  isToggle,
  type Field,
  type IconFit,
  type JsonObject,
  type Widget,
} from "../../model/index.js";
import { dictFromJson, isDict, ownEntry, type Dict, type PdfValue, type Ref } from "../objects/index.js";
import {
  ALIGNMENTS,
  ANNOTATION_FLAGS,
  BORDER_STYLES,
  CAPTION_KEYS,
  CHECK_STYLES,
  DISPLAY_FLAGS,
  entriesOf,
  HIGHLIGHTS,
  ICON_KEYS,
  ICON_SCALING,
  WIDGET_TRIGGER_KEYS,
} from "../spelling.js";
import { changedTriggers, writeChain } from "./actions.js";
import { writeAppearance } from "./appearances.js";
import { compare, merged, nonEmpty, optionalText, rectArray, type Changed } from "./changes.js";
import type { Draft } from "./draft.js";
import type { ToggleState } from "./toggles.js";

export interface FieldWidget {
  readonly field: Field;
  readonly widget: Widget;
  readonly state?: ToggleState;
}

type Entries = Record<string, PdfValue | undefined>;

const MODELLED_FLAGS = Object.values(ANNOTATION_FLAGS).reduce((all, flag) => all | flag);

/** Brings the dictionary `ref` up to date with a widget, which is new if it has no `before`. */
export function writeWidget(draft: Draft, ref: Ref, after: FieldWidget, before?: FieldWidget): void {
  const { widget } = after;
  const changed = compare(before?.widget, widget);
  if (before?.widget !== widget) {
    draft.pdf.patch(ref, widgetEntries(draft, draft.pdf.at(ref), after, before?.widget));
    if (changed("page")) move(draft, ref, after, before?.widget);
    if (widget.page >= 0 && widget.tabOrder !== undefined && changed("tabOrder", "page")) {
      draft.pagesToReorder.add(widget.page);
    }
  }
  writeAppearance(draft, ref, after, before);
  if (widget.rawEntries && changed("rawEntries")) writeRawEntries(draft, ref, widget.rawEntries);
}

function widgetEntries(
  draft: Draft,
  dict: Dict,
  { field, widget }: FieldWidget,
  before: Widget | undefined,
): Dict {
  const { pdf } = draft;
  const changed = compare(before, widget);
  const entries: Entries = before ? {} : { Type: "Annot", Subtype: "Widget" };
  if (changed("rect")) entries.Rect = rectArray(widget.rect);
  if (changed("display", "locked")) {
    const others = (pdf.number(dict.F) ?? 0) & ~MODELLED_FLAGS;
    entries.F = others | DISPLAY_FLAGS[widget.display] | (widget.locked ? ANNOTATION_FLAGS.locked : 0);
  }
  if (changed("layer"))
    entries.OC = widget.layer === undefined ? undefined : draft.layer(widget.layer, field.name);
  if (changed("alignment") && (before || widget.alignment !== "left" || pdf.acroForm.Q))
    entries.Q = ALIGNMENTS[widget.alignment];
  if (changed("highlight")) entries.H = widget.highlight && HIGHLIGHTS[widget.highlight];
  if (changed("borderWidth", "borderStyle")) {
    entries.BS = merged(pdf, dict.BS, { W: widget.borderWidth, S: BORDER_STYLES[widget.borderStyle] });
  }
  const look = lookEntries(draft, field, widget, changed);
  if (Object.keys(look).length > 0) entries.MK = merged(pdf, dict.MK, look);
  if (changed("actions")) {
    const { click } = widget.actions;
    if (compare(before?.actions, widget.actions)("click"))
      entries.A = writeChain(draft, click, before?.actions.click);
    entries.AA = merged(
      pdf,
      dict.AA,
      changedTriggers(draft, WIDGET_TRIGGER_KEYS, before?.actions, widget.actions),
    );
  }
  return entries;
}

/** The changed entries of `/MK` (ISO 32000-1, table 189). */
function lookEntries(draft: Draft, field: Field, widget: Widget, changed: Changed<Widget>): Dict {
  const entries: Entries = {};
  if (changed("rotation")) entries.R = widget.rotation || undefined;
  if (changed("fillColor")) entries.BG = nonEmpty(widget.fillColor);
  if (changed("borderColor")) entries.BC = nonEmpty(widget.borderColor);
  if (isToggle(field) && changed("checkStyle"))
    entries.CA = optionalText(widget.checkStyle && CHECK_STYLES[widget.checkStyle]);
  if (field.type !== "button") return entries;
  for (const [face, key] of entriesOf(CAPTION_KEYS)) {
    const icon = widget.icons?.[face];
    if (changed("captions")) entries[key] = optionalText(widget.captions?.[face]);
    if (changed("icons"))
      entries[ICON_KEYS[face]] = icon === undefined ? undefined : draft.painter.icon(icon);
  }
  if (changed("buttonLayout"))
    entries.TP = widget.buttonLayout && BUTTON_LAYOUTS.indexOf(widget.buttonLayout);
  if (changed("iconFit")) entries.IF = widget.iconFit && iconFitEntries(widget.iconFit);
  return entries;
}

function iconFitEntries({ when, proportional, left, bottom, ignoreBorder }: IconFit): Dict {
  return { SW: ICON_SCALING[when], S: proportional ? "P" : "A", A: [left, bottom], FB: ignoreBorder };
}

function move(draft: Draft, ref: Ref, { field, widget }: FieldWidget, before: Widget | undefined): void {
  const from = draft.pages[before?.page ?? -1];
  if (from) draft.splice(from, "Annots", ref);
  const to = widget.page === -1 ? undefined : draft.page(widget.page, field.name);
  if (to) draft.append(to, "Annots", ref);
  draft.pdf.patch(ref, { P: to });
}

/** A raw dictionary adds to the one that we wrote, so that `MK: { CA }` keeps the colours. */
function writeRawEntries({ pdf }: Draft, ref: Ref, raw: JsonObject): void {
  for (const [key, value] of Object.entries(dictFromJson(raw))) {
    const held = pdf.dict(ownEntry(pdf.at(ref), key));
    pdf.patch(ref, { [key]: held && isDict(value) ? { ...held, ...value } : (value ?? undefined) });
  }
}
