import {
  type Action,
  type ButtonFaces,
  type Choice,
  createField,
  createWidget,
  fail,
  type Field,
  FIELD_TRIGGERS,
  type FieldType,
  type FieldValue,
  type IconFit,
  isToggle,
  OFF,
  type Widget,
  WIDGET_TRIGGERS,
} from "../../../model/index.js";
import {
  type ActionData,
  type FitMethod,
  ITEM_EVENTS,
  type ItemEvent,
  type ItemProperties,
  type PlacedItem,
} from "../../../stdlib/index.js";
import { fontNameOf, NOWHERE } from "../../pages/inputs.js";
import { toAction } from "./actions.js";
import type { Resolver } from "./resolver.js";

const ICON_FITS: Readonly<Record<FitMethod, Pick<IconFit, "when" | "proportional">>> = {
  auto: { when: "tooBig", proportional: true },
  clip: { when: "never", proportional: true },
  meet: { when: "always", proportional: true },
  entire: { when: "always", proportional: false },
};

const TICKED = "Yes";

const alphabetical = new Intl.Collator("en");

export function actionsOf({ properties }: PlacedItem): [trigger: string, action: ActionData][] {
  return Object.entries(ITEM_EVENTS).flatMap(([event, trigger]) => {
    const action = properties[event as ItemEvent];
    return action ? [[trigger, action]] : [];
  });
}

/** A radio button's name ends in its own part, after that of its group. */
function namesOf({ type, properties: { pdfName, itemName }, tag }: PlacedItem): {
  name: string;
  exportValue: string;
} {
  if (type !== "radiobutton") return { name: pdfName, exportValue: itemName || TICKED };
  const dot = pdfName.lastIndexOf(".");
  if (dot < 0) return { name: pdfName, exportValue: itemName || tag };
  return { name: pdfName.slice(0, dot), exportValue: itemName || pdfName.slice(dot + 1) };
}

function choicesOf({ pdfName, itemTextList, itemNameList }: ItemProperties): Choice[] {
  const labels = itemTextList ?? itemNameList ?? [];
  if (itemNameList?.length && itemNameList.length !== labels.length) {
    const counts = `${labels.length} items in itemTextList and ${itemNameList.length} in itemNameList`;
    fail("bad-value", `"${pdfName}" has ${counts}.`, {
      field: pdfName,
      hint: "Give one name for each text.",
    });
  }
  return labels.map((label, index) => ({ label, value: itemNameList?.[index] ?? label }));
}

function chosen(
  properties: ItemProperties,
  key: "currentValue" | "defaultValue",
  choices: readonly Choice[],
): FieldValue | undefined {
  const { pdfName, editable, multiSelect, [key]: given } = properties;
  const refuse = (hint: string): never =>
    fail("bad-value", `The ${key} of "${pdfName}" cannot be ${JSON.stringify(String(given))}.`, {
      field: pdfName,
      hint,
    });
  const indexHint = `Give the index of one of its ${choices.length} items, counted from 0.`;
  if (typeof given !== "object")
    return given === undefined ? undefined : editable ? String(given) : refuse(indexHint);
  if (given.length > 1 && !multiSelect) refuse("Choose one item, or set multiSelect.");
  const values = given.map((index) => choices[index]?.value ?? refuse(indexHint));
  return values.length > 1 ? values : (values[0] ?? "");
}

function choiceField(properties: ItemProperties): Partial<Field> {
  const { sorted, editable, multiSelect, commitOnSelect, topIndex } = properties;
  const choices = choicesOf(properties);
  return {
    value: chosen(properties, "currentValue", choices) ?? "",
    defaultValue: chosen(properties, "defaultValue", choices),
    // Viewers show options as they are stored, whatever the flag says.
    choices: sorted ? choices.toSorted((a, b) => alphabetical.compare(a.label, b.label)) : choices,
    sorted,
    editable,
    multiSelect,
    commitOnSelect,
    topIndex,
  };
}

function toggleField({ currentValue, defaultValue }: ItemProperties, exportValue: string): Partial<Field> {
  return {
    value: currentValue ? exportValue : OFF,
    defaultValue: defaultValue === undefined ? undefined : defaultValue ? exportValue : OFF,
  };
}

/** What each type of item adds to the entries that all have. */
const OWN_ENTRIES: Readonly<
  Record<FieldType, (properties: ItemProperties, exportValue: string) => Partial<Field>>
> = {
  button: ({ submitName }) => ({ submitName }),
  signature: () => ({}),
  listbox: choiceField,
  combobox: choiceField,
  checkbox: toggleField,
  radiobutton: (properties, exportValue) => ({
    ...toggleField(properties, exportValue),
    noToggleToOff: !properties.toggle,
    radiosInUnison: properties.unisonSelect,
  }),
  text: ({
    currentValue = "",
    defaultValue,
    maxChar,
    multiLine,
    password,
    fileSelect,
    richText,
    scrollable,
  }) => ({
    value: String(currentValue),
    defaultValue: defaultValue?.toString(),
    maxLength: maxChar || undefined,
    multiline: multiLine,
    password,
    fileSelect,
    richText,
    doNotScroll: scrollable === false,
  }),
};

function buttonLook(properties: ItemProperties, resolver: Resolver): Partial<Widget> {
  const { caption, icon, iconDown, iconRollover, fitMethod, positionLeft, positionBottom } = properties;
  const pathOf = (name: string | undefined): string | undefined => name && resolver.pathOf(name);
  const hasIcon = Boolean(icon ?? iconDown ?? iconRollover);
  const icons: ButtonFaces<string> = {
    normal: pathOf(icon),
    down: pathOf(iconDown),
    rollover: pathOf(iconRollover),
  };
  const isFitted = hasIcon || (fitMethod ?? positionLeft ?? positionBottom) !== undefined;
  const offsets = { left: (positionLeft ?? 50) / 100, bottom: (positionBottom ?? 50) / 100 };
  return {
    alignment: properties.alignment ?? "center",
    captions: { normal: caption, down: properties.captionDown, rollover: properties.captionRollover },
    icons: hasIcon ? icons : undefined,
    buttonLayout: properties.buttonLayout ?? (hasIcon ? (caption ? "below" : "icon") : undefined),
    iconFit: isFitted ? { ...ICON_FITS[fitMethod ?? "auto"], ...offsets } : undefined,
    highlight: properties.highlight ?? "invert",
  };
}

function lookOf(item: PlacedItem): Partial<Widget> {
  const { properties, style } = item;
  return {
    rotation: properties.orientate ?? 0,
    display: properties.display ?? "visible",
    locked: properties.locked,
    layer: properties.pdfLayer,
    font: properties.font ?? fontNameOf(style),
    fontSize: properties.fontHeight ?? (isToggle(item) ? 0 : style.size),
    textColor: properties.fillColor ?? style.color,
    strokeColor: properties.strokeColor,
    alignment: properties.alignment ?? "left",
    charSpacing: properties.charSpacing,
    fillColor: properties.backgroundColor ?? [],
    borderColor: properties.borderColor ?? [],
    borderWidth: properties.lineWidth ?? 1,
    borderStyle: properties.borderStyle ?? "solid",
  };
}

/** One placed item as a field with no widgets, and a widget that has yet to be given its place. */
export function translateItem(item: PlacedItem, resolver: Resolver): { field: Field; widget: Widget } {
  const { type, properties } = item;
  const { name, exportValue } = namesOf(item);
  const given = actionsOf(item);
  const actionsFor = (triggers: readonly string[]): Record<string, Action[]> =>
    Object.fromEntries(
      given
        .filter(([trigger]) => triggers.includes(trigger))
        .map(([trigger, data]) => [trigger, [toAction(data, resolver)]]),
    );
  const field = createField({
    name,
    type,
    readOnly: properties.readonly,
    required: properties.required,
    noExport: properties.exportable === false,
    doNotSpellCheck: properties.spellCheck === false,
    tooltip: properties.tooltip,
    actions: actionsFor(FIELD_TRIGGERS),
    ...OWN_ENTRIES[type](properties, exportValue),
  });
  const widget = createWidget({
    rect: NOWHERE,
    actions: actionsFor(WIDGET_TRIGGERS),
    ...lookOf(item),
    ...(type === "button" && buttonLook(properties, resolver)),
    ...(isToggle(item) && { exportValue, checkStyle: properties.buttonStyle ?? "check" }),
  });
  return { field, widget };
}
