import {
  holdsValue,
  isChoice,
  isToggle,
  type Choice,
  type Field,
  type FieldFlag,
  type FieldType,
  type FieldValue,
} from "../../model/index.js";
import { isArray, type Lookup, type PdfValue } from "../objects/index.js";
import { entriesOf, FIELD_TRIGGER_KEYS, FIELD_TYPES } from "../spelling.js";
import type { ActionReader } from "./actions.js";
import type { FieldNode } from "./field-tree.js";
import type { Structure } from "./structure.js";
import { readToggle } from "./toggles.js";
import { withoutUndefined } from "./values.js";
import { WidgetReader } from "./widgets.js";

type Entry = PdfValue | undefined;

const TYPES = entriesOf(FIELD_TYPES);

/** A field whose `/FT` is missing or unknown is left out, as viewers leave it out. */
export function readFields(structure: Structure, actions: ActionReader): Field[] {
  const widgets = new WidgetReader(structure, actions);
  return [...structure.fields.terminals].flatMap(
    ([name, nodes]) => readField(structure.pdf, name, nodes, widgets, actions) ?? [],
  );
}

/** A field's entry, from whichever of its dictionaries has it. Some producers put it on a widget. */
export function fieldEntry(pdf: Lookup, nodes: readonly FieldNode[], key: string): Entry {
  for (const { ref, attributes, widgets } of nodes) {
    const entry = attributes[key] ?? pdf.at(ref)[key] ?? pdf.at(widgets[0])[key];
    if (entry !== undefined) return entry;
  }
  return undefined;
}

function readField(
  pdf: Lookup,
  name: string,
  nodes: readonly FieldNode[],
  widgets: WidgetReader,
  actions: ActionReader,
): Field | undefined {
  const entry = (key: string): Entry => fieldEntry(pdf, nodes, key);
  const flags = pdf.number(entry("Ff")) ?? 0;
  const typeName = pdf.name(entry("FT"));
  const type = TYPES.find(([, { name, mark }]) => name === typeName && (flags & mark) === mark)?.[0];
  if (!type) return undefined;

  const members = nodes.flatMap(({ attributes, widgets: refs }) =>
    refs.map((ref, index) => ({ ref, index, attributes, widget: widgets.read(ref, type, attributes) })),
  );
  const additional = nodes.flatMap(({ attributes, widgets }) => [attributes.AA, pdf.at(widgets[0]).AA]);
  return withoutUndefined<Field>({
    name,
    type,
    value: "",
    tooltip: pdf.text(entry("TU")),
    submitName: pdf.text(entry("TM")),
    actions: [...new Set(additional)].reduce<Field["actions"]>(
      (found, dict) => ({ ...actions.triggers(FIELD_TRIGGER_KEYS, dict), ...found }),
      {},
    ),
    widgets: members.map(({ widget }) => widget),
    ...readFlags(type, flags),
    ...(isToggle({ type })
      ? readToggle(pdf, members, { value: entry("V"), defaultValue: entry("DV") })
      : holdsValue({ type }) && readContent(pdf, type, entry)),
  });
}

function readFlags(type: FieldType, bits: number): Partial<Record<FieldFlag, boolean>> {
  const flags: Partial<Record<FieldFlag, boolean>> = {};
  if (bits === 0) return flags;
  for (const [flag, bit] of entriesOf(FIELD_TYPES[type].flags)) if (bits & bit) flags[flag] = true;
  return flags;
}

function readContent(pdf: Lookup, type: FieldType, entry: (key: string) => Entry): Partial<Field> {
  const values = { value: readValue(pdf, entry("V")) ?? "", defaultValue: readValue(pdf, entry("DV")) };
  if (!isChoice({ type })) {
    return {
      ...values,
      maxLength: pdf.number(entry("MaxLen")) || undefined,
      richValue: pdf.text(entry("RV")),
    };
  }
  const choices = pdf.array(entry("Opt")).map((option) => readChoice(pdf, option));
  return { ...values, choices, topIndex: pdf.number(entry("TI")) };
}

function readValue(pdf: Lookup, value: Entry): FieldValue | undefined {
  const found = pdf.resolve(value);
  if (!isArray(found)) return pdf.text(found) ?? pdf.number(found)?.toString();
  const texts = found.flatMap((item) => pdf.text(item) ?? []);
  return texts.length > 1 ? texts : (texts[0] ?? "");
}

function readChoice(pdf: Lookup, option: PdfValue): Choice {
  const [value = "", label = value] = pdf.list(option).map((item) => pdf.text(item));
  return { label, value };
}
