import {
  type Action,
  didYouMean,
  fail,
  type Field,
  type FieldType,
  type Json,
  type JsonObject,
} from "../model/index.js";
import { blankFile } from "./document.js";
import { type PdfFile, Revision } from "./file/index.js";
import { dictFromJson, textString } from "./objects/index.js";
import { readForm, readStructure } from "./read/index.js";
import { DISPLAY_FLAGS, FIELD_TRIGGER_KEYS, FIELD_TYPES, WIDGET_TRIGGER_KEYS } from "./spelling.js";

/** The keys whose meaning the model holds. Of a dictionary that is listed with keys, it holds only those. */
const MODELLED = new Map<string, readonly string[] | undefined>([
  ..."A AA AS DA DV F Ff FT H MaxLen Opt Q RV TI TM TU V".split(" ").map((key) => [key, undefined] as const),
  ["BS", ["S", "W"]],
  ["MK", ["AC", "BC", "BG", "CA", "IF", "R", "RC", "TP"]],
]);

/** The keys that tie a field into its file, and so are for the writer alone. */
const STRUCTURAL = "AP DR I Kids OC P Parent Rect StructParent Subtype T Type".split(" ");

const TRIGGER_KEYS = Object.values({ ...FIELD_TRIGGER_KEYS, ...WIDGET_TRIGGER_KEYS });

let blank: PdfFile | undefined;

/**
 * The field, with one widget as yet on no page, that a dictionary describes. What the model does not hold
 * stays in the widget's `rawEntries`.
 * @param type Its type, unless `/FT` or `/Ff` gives another.
 * @param entries Spelled as `Widget.rawEntries` are.
 */
export function fieldFromDictionary(name: string, type: FieldType, entries: JsonObject): Field {
  refuseUnusable(name, entries);
  const pdf = new Revision((blank ??= blankFile()));
  const given = dictFromJson(entries);
  const { name: FT, mark } = FIELD_TYPES[type];
  const Ff = (pdf.number(given.Ff) ?? 0) | mark;
  const dict = { FT, F: DISPLAY_FLAGS.visible, Rect: [], ...given, T: textString(name), Ff };
  pdf.patchCatalogEntry("AcroForm", { Fields: [pdf.add(dict)] });

  const [field] = readForm(readStructure(pdf)).form.fields;
  if (!field) refuse(name, `/FT cannot be ${JSON.stringify(entries.FT)}.`, "Use Tx, Btn, Ch or Sig.");
  for (const { actions } of [field, ...field.widgets]) {
    const foreign = Object.values<readonly Action[]>(actions)
      .flat()
      .find((action) => action.type === "other");
    if (foreign)
      refuse(name, `An action of type "${foreign.kind}" cannot be added to a PDF.`, "Check its /S.");
  }
  const rawEntries = unmodelled(entries);
  return { ...field, widgets: field.widgets.map((widget) => ({ ...widget, id: undefined, rawEntries })) };
}

function refuseUnusable(name: string, entries: JsonObject): void {
  const structural = STRUCTURAL.find((key) => key in entries);
  if (structural) refuse(name, `/${structural} cannot be given: Fillwright writes it.`, "Leave it out.");
  const trigger = Object.keys(keysOf(entries.AA)).find((key) => !TRIGGER_KEYS.includes(key));
  if (trigger === undefined) return;
  const hint = didYouMean(trigger, TRIGGER_KEYS) ?? `Use one of ${TRIGGER_KEYS.join(", ")}.`;
  refuse(name, `A field's /AA has no key ${trigger}.`, hint);
}

function unmodelled(entries: JsonObject): JsonObject | undefined {
  const rest = Object.entries(entries).flatMap(([key, value]): [string, Json | undefined][] => {
    if (!MODELLED.has(key)) return [[key, value]];
    const held = MODELLED.get(key);
    const others = held ? Object.entries(keysOf(value)).filter(([inner]) => !held.includes(inner)) : [];
    return others.length > 0 ? [[key, Object.fromEntries(others)]] : [];
  });
  return rest.length > 0 ? Object.fromEntries(rest) : undefined;
}

function keysOf(value: Json | undefined): JsonObject {
  return typeof value === "object" && value !== null ? (value as JsonObject) : {};
}

function refuse(field: string, message: string, hint: string): never {
  fail("bad-value", message, { field, hint });
}
