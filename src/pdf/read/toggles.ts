import { OFF, type Field, type Widget } from "../../model/index.js";
import { decodeName, type Dict, type Lookup, type PdfValue, type Ref } from "../objects/index.js";

/** The name of the state in which a check box or radio button is on (ISO 32000-1, 12.7.4.2.3). */
export function onState(pdf: Lookup, widget: Ref): string {
  const { AP, AS, V, Parent } = pdf.at(widget);
  const { N, D } = pdf.at(AP);
  const drawn = [...Object.keys(pdf.at(N)), ...Object.keys(pdf.at(D))];
  const isOnly = pdf.array(pdf.at(Parent).Kids).length === 1;
  const candidates = [...drawn, pdf.name(AS), pdf.name(V ?? (isOnly ? pdf.at(Parent).V : undefined))];
  return candidates.find((state) => state && state !== OFF) ?? "Yes";
}

export interface ToggleWidget {
  readonly ref: Ref;
  readonly widget: Widget;
  /** The attributes of the dictionary that lists it, and its place in that list. */
  readonly attributes: Dict;
  readonly index: number;
}

export function readToggle(
  pdf: Lookup,
  members: readonly ToggleWidget[],
  stored: { value: PdfValue | undefined; defaultValue: PdfValue | undefined },
): Pick<Field, "value" | "defaultValue" | "widgets"> {
  const boxes = members.map(({ ref, widget, attributes, index }) => {
    const state = onState(pdf, ref);
    const options = pdf.array(attributes.Opt);
    const option = (/^\d+$/.test(state) ? options[Number(state)] : undefined) ?? options[index];
    const label = decodeName(state);
    return {
      widget,
      label,
      exportValue: pdf.text(option) ?? label,
      shownOn: pdf.name(pdf.at(ref).AS) === state,
    };
  });
  const boxesFor = (value: PdfValue | undefined): typeof boxes => {
    const text = pdf.text(value);
    const byState = boxes.filter(({ label }) => label === text);
    return byState.length > 0 || text === OFF
      ? byState
      : boxes.filter(({ exportValue }) => exportValue === text);
  };
  // Where `/V` and `/AS` disagree, viewers show `/AS`.
  const shown = boxes.filter(({ shownOn }) => shownOn);
  const named = boxesFor(stored.value);
  const on = shown.length > 0 && !named.some(({ shownOn }) => shownOn) ? shown : named;
  const value = on[0]?.exportValue ?? OFF;
  const uses = new Map<string, number>();
  for (const { exportValue } of boxes) uses.set(exportValue, (uses.get(exportValue) ?? 0) + 1);
  return {
    value,
    defaultValue:
      stored.defaultValue === undefined ? undefined : (boxesFor(stored.defaultValue)[0]?.exportValue ?? OFF),
    widgets: boxes.map((box) => {
      const { widget, exportValue } = box;
      const checked = exportValue === value && on.includes(box);
      return uses.get(exportValue) === 1 ? { ...widget, exportValue } : { ...widget, exportValue, checked };
    }),
  };
}
