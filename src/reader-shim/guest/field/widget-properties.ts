// The properties of Field that each of its widgets has for itself.
import {
  type BorderStyle,
  BUTTON_LAYOUTS,
  type CheckStyle,
  type Display,
  type Highlight,
  type IconFit,
} from "../../../model/index.js";
import { colorArray, colorOf, DISPLAYS, SCALE_WHEN, valuesOf } from "../constants.js";
import { rectOf, viewRect } from "../doc/pages.js";
import { inRange, oneOf, raise } from "../errors.js";
import { toText } from "../event.js";
import { BUTTON, TEXT, TOGGLES, type WidgetProperty } from "./property.js";

const byNumber = <Item>(member: string, items: readonly Item[], given: unknown): Item =>
  items[oneOf(member, [...items.keys()], typeof given === "boolean" ? Number(given) : given)] as Item;

function color(key: "fillColor" | "borderColor" | "textColor"): WidgetProperty {
  return {
    get: (widget) => colorArray(widget[key]),
    set(value, member) {
      const parts = colorOf(member, value);
      if (key === "textColor" && parts.length === 0)
        raise("InvalidSetError", `${member} cannot be transparent.`);
      return { [key]: parts };
    },
  };
}

const DEFAULT_FIT: IconFit = { when: "always", proportional: true, left: 0.5, bottom: 0.5 };

function iconFit(
  get: (fit: IconFit) => unknown,
  set: (value: unknown, member: string) => Partial<IconFit>,
): WidgetProperty {
  return {
    types: BUTTON,
    get: (widget) => get(widget.iconFit ?? DEFAULT_FIT),
    set: (value, member, widget) => ({
      iconFit: { ...(widget.iconFit ?? DEFAULT_FIT), ...set(value, member) },
    }),
  };
}

const iconAlignment = (side: "left" | "bottom"): WidgetProperty =>
  iconFit(
    (fit) => Math.round(fit[side] * 100),
    (value, member) => ({ [side]: inRange(member, value, 0, 100) / 100 }),
  );

const lineWidth: WidgetProperty = {
  get: ({ borderWidth }) => borderWidth,
  set: (value, member) => ({ borderWidth: inRange(member, value, 0, 32_767) }),
};

export const isOnScreen = (display: Display): boolean => display === "visible" || display === "noPrint";

/** The keys under which forms keep the standard fonts in `/DR`. */
const FONT_KEYS: Readonly<Record<string, string>> = {
  Helv: "Helvetica",
  HeBo: "Helvetica-Bold",
  HeOb: "Helvetica-Oblique",
  HeBO: "Helvetica-BoldOblique",
  TiRo: "Times-Roman",
  TiBo: "Times-Bold",
  TiIt: "Times-Italic",
  TiBI: "Times-BoldItalic",
  Cour: "Courier",
  CoBo: "Courier-Bold",
  CoOb: "Courier-Oblique",
  CoBO: "Courier-BoldOblique",
  Symb: "Symbol",
  ZaDb: "ZapfDingbats",
};

export const fontName = (key: string): string => (Object.hasOwn(FONT_KEYS, key) && FONT_KEYS[key]) || key;

export const WIDGET_PROPERTIES: Readonly<Record<string, WidgetProperty>> = {
  alignment: {
    types: TEXT,
    get: ({ alignment }) => alignment,
    set: (value, member) => ({ alignment: oneOf(member, ["left", "center", "right"] as const, value) }),
  },
  borderStyle: {
    get: ({ borderStyle }) => borderStyle,
    set: (value, member) => ({ borderStyle: oneOf(member, valuesOf<BorderStyle>("border"), value) }),
  },
  lineWidth,
  borderWidth: lineWidth,
  fillColor: color("fillColor"),
  bgColor: color("fillColor"),
  strokeColor: color("borderColor"),
  borderColor: color("borderColor"),
  textColor: color("textColor"),
  fgColor: color("textColor"),
  textFont: {
    get: ({ font }) => fontName(font),
    set: (value, _, { font }) => ({ font: fontName(font) === value ? font : toText(value) }),
  },
  textSize: {
    get: ({ fontSize }) => fontSize,
    set: (value, member) => ({ fontSize: inRange(member, value, 0, 32_767) }),
  },

  display: {
    get: ({ display }) => DISPLAYS.indexOf(display),
    set: (value, member) => ({ display: byNumber(member, DISPLAYS, value) }),
  },
  hidden: {
    get: ({ display }) => !isOnScreen(display),
    set: (value, _, { display }) => ({
      display: value ? "hidden" : isOnScreen(display) ? display : "visible",
    }),
  },
  print: {
    get: ({ display }) => display === "visible" || display === "noView",
    set(value, _, { display }) {
      if (isOnScreen(display)) return { display: value ? "visible" : "noPrint" };
      return { display: value ? display : "hidden" };
    },
  },
  rect: {
    get: ({ rect, page }) => viewRect(rect, page),
    set: (value, member, { page }) => ({ rect: rectOf(member, value, page) }),
  },
  rotation: {
    get: ({ rotation }) => rotation,
    set: (value, member) => ({ rotation: oneOf(member, [0, 90, 180, 270] as const, value) }),
  },
  style: {
    types: TOGGLES,
    get: ({ checkStyle }) => checkStyle ?? "check",
    set: (value, member) => ({ checkStyle: oneOf(member, valuesOf<CheckStyle>("style"), value) }),
  },

  highlight: {
    types: BUTTON,
    get: ({ highlight }) => highlight ?? "invert",
    set: (value, member) => ({ highlight: oneOf(member, valuesOf<Highlight>("highlight"), value) }),
  },
  buttonPosition: {
    types: BUTTON,
    get: ({ buttonLayout }) => BUTTON_LAYOUTS.indexOf(buttonLayout ?? "caption"),
    set: (value, member) => ({ buttonLayout: byNumber(member, BUTTON_LAYOUTS, value) }),
  },
  buttonAlignX: iconAlignment("left"),
  buttonAlignY: iconAlignment("bottom"),
  buttonFitBounds: iconFit(
    (fit) => fit.ignoreBorder === true,
    (value) => ({ ignoreBorder: Boolean(value) }),
  ),
  buttonScaleHow: iconFit(
    (fit) => (fit.proportional ? 0 : 1),
    (value, member) => ({ proportional: byNumber(member, [true, false], value) }),
  ),
  buttonScaleWhen: iconFit(
    (fit) => SCALE_WHEN.indexOf(fit.when),
    (value, member) => ({ when: byNumber(member, SCALE_WHEN, value) }),
  ),
};
