import type { FieldType } from "../../../model/index.js";
import { ITEM_EVENTS, type ItemData, type ItemProperties } from "../../ald-protocol.js";
import { actions, describeAction } from "./action.js";
import { defineConstants, numbered } from "./ald-object.js";
import { refuseValue, textOf } from "./errors.js";
import * as kinds from "./kinds.js";
import type { Surroundings } from "./length.js";
import { layers, Raster, rasters } from "./resources.js";
import { defineProperties, INNER, type Kinds, kindsOf, Shelf, Tag, TagTypes } from "./tag.js";

const { color, constant, flag, length, size, text, wholeNumber } = kinds;

type Meanings<Property extends keyof ItemProperties> = Readonly<
  Record<string, NonNullable<ItemProperties[Property]>>
>;

const ALIGNMENTS: Meanings<"alignment"> = {
  ALIGNMENT_LEFT: "left",
  ALIGNMENT_CENTER: "center",
  ALIGNMENT_RIGHT: "right",
};

const BORDERS: Meanings<"borderStyle"> = {
  BORDER_SOLID: "solid",
  BORDER_BEVEL: "beveled",
  BORDER_DASH: "dashed",
  BORDER_INSET: "inset",
  BORDER_UNDERLINE: "underline",
};

const DISPLAYS: Meanings<"display"> = {
  DISPLAY_VISIBLE: "visible",
  DISPLAY_HIDDEN: "hidden",
  DISPLAY_NOVIEW: "noView",
  DISPLAY_NOPRINT: "noPrint",
};

const ORIENTATIONS: Meanings<"orientate"> = {
  ORIENT_NORTH: 0,
  ORIENT_WEST: 90,
  ORIENT_SOUTH: 180,
  ORIENT_EAST: 270,
};

const LAYOUTS: Meanings<"buttonLayout"> = {
  LAYOUT_BELOW: "below",
  LAYOUT_ABOVE: "above",
  LAYOUT_RIGHT: "right",
  LAYOUT_LEFT: "left",
  LAYOUT_OVERLAID: "overlaid",
};

const FITS: Meanings<"fitMethod"> = {
  FIT_AUTO: "auto",
  FIT_CLIP: "clip",
  FIT_MEET: "meet",
  FIT_ENTIRE: "entire",
};

const HIGHLIGHTS: Meanings<"highlight"> = {
  HIGHLIGHT_NONE: "none",
  HIGHLIGHT_INVERT: "invert",
  HIGHLIGHT_OUTLINE: "outline",
  HIGHLIGHT_PUSH: "push",
};

const STYLES: Meanings<"buttonStyle"> = {
  STYLE_CHECK: "check",
  STYLE_CROSS: "cross",
  STYLE_DIAMOND: "diamond",
  STYLE_CIRCLE: "circle",
  STYLE_STAR: "star",
  STYLE_SQUARE: "square",
};

const action = actions.reference(describeAction);
const icon = rasters.reference((raster) => Raster.fileOf(raster));

const pdfName: kinds.Kind<string> = {
  ...text,
  take: (given, name) =>
    textOf(given).split(".").includes("")
      ? refuseValue(name, given, "Each part of a dotted name needs at least one character.")
      : textOf(given),
};

export abstract class FormItem extends Tag {
  static fieldType: FieldType;

  constructor(name: string) {
    super(name, TagTypes.TYPE_PDF_FORM_ITEM);
  }
}

defineConstants(FormItem, {
  AlignmentTypes: numbered(ALIGNMENTS),
  BorderStyles: numbered(BORDERS),
  DisplayModes: numbered(DISPLAYS),
  Orientations: numbered(ORIENTATIONS),
});

defineProperties(FormItem, {
  pdfName,
  actionActivate: action,
  alignment: constant(ALIGNMENTS),
  backgroundColor: color,
  borderColor: color,
  borderStyle: constant(BORDERS),
  lineWidth: size,
  calculationOrder: wholeNumber(),
  display: constant(DISPLAYS),
  exportable: flag(true),
  fillColor: color,
  strokeColor: color,
  font: kinds.font,
  fontHeight: size,
  locked: flag(),
  orientate: constant(ORIENTATIONS),
  pdfLayer: layers.reference(({ name }) => name),
  readonly: flag(),
  required: flag(),
  tabOrder: wholeNumber(),
  tooltip: text,
});

export type ItemClass = (new (name: string) => FormItem) & Pick<typeof FormItem, "fieldType" | "kinds">;

function itemClass(
  className: string,
  fieldType: FieldType,
  properties: Kinds,
  constants: Record<string, object> = {},
): ItemClass {
  class Item extends FormItem {
    static override fieldType = fieldType;

    get [Symbol.toStringTag](): string {
      return className;
    }
  }
  defineProperties(Item, properties);
  for (const [group, meanings] of Object.entries(constants))
    defineConstants(Item, { [group]: numbered(meanings) });
  return Object.defineProperty(Item, "name", { value: className });
}

const TOGGLE: Kinds = {
  buttonStyle: constant(STYLES),
  currentValue: kinds.state,
  defaultValue: kinds.state,
  itemName: text,
};

const TYPED: Kinds = {
  charSpacing: length,
  ...Object.fromEntries(
    Object.keys(ITEM_EVENTS)
      .filter((event) => event !== "actionFormat")
      .map((event) => [event, action]),
  ),
};

const CHOICE: Kinds = {
  ...TYPED,
  itemTextList: kinds.itemList,
  itemNameList: kinds.itemList,
  currentValue: kinds.selection,
  defaultValue: kinds.selection,
  commitOnSelect: flag(),
  multiSelect: flag(),
  sorted: flag(),
  topIndex: wholeNumber(),
};

/** In the order of their numbers in `fContent.PDFFormItemTypes`. */
export const ITEM_CLASSES = {
  PDFFORM_PUSHBUTTON: itemClass(
    "fPDFFormPushButton",
    "button",
    {
      caption: text,
      captionDown: text,
      captionRollover: text,
      icon,
      iconDown: icon,
      iconRollover: icon,
      buttonLayout: constant(LAYOUTS),
      fitMethod: constant(FITS),
      positionLeft: kinds.percentage,
      positionBottom: kinds.percentage,
      highlight: constant(HIGHLIGHTS, 1),
      charSpacing: length,
      submitName: text,
    },
    { ButtonLayouts: LAYOUTS, FitMethods: FITS, HighlightModes: HIGHLIGHTS },
  ),
  PDFFORM_CHECKBOX: itemClass("fPDFFormCheckbox", "checkbox", TOGGLE, { ButtonStyles: STYLES }),
  PDFFORM_RADIOBUTTON: itemClass(
    "fPDFFormRadioButton",
    "radiobutton",
    { ...TOGGLE, toggle: flag(), unisonSelect: flag() },
    { ButtonStyles: STYLES },
  ),
  PDFFORM_LISTBOX: itemClass("fPDFFormListbox", "listbox", CHOICE),
  PDFFORM_COMBOBOX: itemClass("fPDFFormCombobox", "combobox", {
    ...CHOICE,
    editable: flag(),
    spellCheck: flag(true),
  }),
  PDFFORM_TEXTFIELD: itemClass("fPDFFormTextField", "text", {
    ...TYPED,
    actionFormat: action,
    currentValue: text,
    defaultValue: text,
    maxChar: wholeNumber(),
    multiLine: flag(),
    password: flag(),
    fileSelect: flag(),
    richText: flag(),
    spellCheck: flag(true),
    scrollable: flag(true),
  }),
  PDFFORM_SIGNATURE: itemClass("fPDFFormSignature", "signature", {}),
} as const;

export function describeItem(item: FormItem, around: Surroundings): ItemData {
  const properties: Record<string, unknown> = { pdfName: item.name };
  const known = kindsOf(item);
  for (const [name, held] of item[INNER].values) {
    const kind = known[name];
    properties[name] = kind?.send ? kind.send(held, around) : held;
  }
  const { fieldType } = item.constructor as typeof FormItem;
  return { tag: item.name, type: fieldType, properties: properties as unknown as ItemProperties };
}

export const formItems = new Shelf<FormItem>("form item", "createPDFFormItem");
