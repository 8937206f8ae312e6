import { type Field, formatColor, type Json, type Page, type Rect, type Widget } from "../../model/index.js";
import {
  asChoices,
  asColor,
  asFlag,
  asFontSize,
  asPoints,
  asText,
  toDOUnits,
} from "../document/script-values.js";

/** A property of a PDF's field as a merge script sees it. `page` is that of the field's first widget. */
export interface FieldProperty {
  get(field: Field, page: Page | undefined): Json;
  set?(field: Field, value: Json, name: string, page: Page | undefined): Field;
}

function ofField<Key extends keyof Field>(
  key: Key,
  read: (value: Json, name: string) => Field[Key],
  absent: Json,
): FieldProperty {
  return {
    get: (field) => (field[key] as Json | undefined) ?? absent,
    set: (field, value, name) => ({ ...field, [key]: read(value, name) }),
  };
}

/** Read from the first widget, and set on all. */
function ofWidgets(
  get: (widget: Widget) => Json,
  set: (value: Json, name: string, widget: Widget) => Partial<Widget>,
): FieldProperty {
  return {
    get: ({ widgets: [first] }) => (first ? get(first) : null),
    set: (field, value, name) => ({
      ...field,
      widgets: field.widgets.map((widget) => ({ ...widget, ...set(value, name, widget) })),
    }),
  };
}

function colorOf(key: "textColor" | "fillColor" | "borderColor"): FieldProperty {
  return ofWidgets(
    (widget) => formatColor(widget[key]),
    (value, name) => ({ [key]: asColor(value, name) }),
  );
}

interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The first widget's box, measured from the top left of its page. */
function geometry(side: keyof Box): FieldProperty {
  const toBox = ({ x, y, width, height }: Rect, page: Rect): Box => ({
    left: x - page.x,
    top: page.y + page.height - y - height,
    width,
    height,
  });
  const toRect = ({ left, top, width, height }: Box, page: Rect): Rect => ({
    x: page.x + left,
    y: page.y + page.height - top - height,
    width,
    height,
  });
  return {
    get: ({ widgets: [first] }, page) =>
      first && page ? toDOUnits(toBox(first.rect, page.cropBox)[side]) : null,
    set(field, value, name, page) {
      const [first, ...others] = field.widgets;
      if (!first || !page) return field;
      const rect = toRect(
        { ...toBox(first.rect, page.cropBox), [side]: asPoints(value, name) },
        page.cropBox,
      );
      return { ...field, widgets: [{ ...first, rect }, ...others] };
    },
  };
}

export const FIELD_PROPERTIES: ReadonlyMap<string, FieldProperty> = new Map(
  Object.entries({
    _visible: ofWidgets(
      (widget) => widget.display !== "hidden",
      (value, _, { display }) => ({
        display: !asFlag(value) ? "hidden" : display === "hidden" ? "visible" : display,
      }),
    ),
    _readOnly: ofField("readOnly", asFlag, false),
    _required: ofField("required", asFlag, false),
    _tooltip: ofField("tooltip", asText, ""),
    _choices: ofField("choices", asChoices, []),
    _fontTypeface: ofWidgets(
      (widget) => widget.font,
      (value, name) => ({ font: asText(value, name) }),
    ),
    _fontSize: ofWidgets(
      (widget) => widget.fontSize,
      (value, name) => ({ fontSize: asFontSize(value, name) }),
    ),
    _fontColor: colorOf("textColor"),
    _fillColor: colorOf("fillColor"),
    _borderColor: colorOf("borderColor"),
    _left: geometry("left"),
    _top: geometry("top"),
    _absLeft: geometry("left"),
    _absTop: geometry("top"),
    _width: geometry("width"),
    _height: geometry("height"),
    _pageNumber: { get: ({ widgets: [first] }) => (first && first.page >= 0 ? first.page + 1 : null) },
  } satisfies Record<string, FieldProperty>),
);
