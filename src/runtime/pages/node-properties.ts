import { formatColor, type Json, plainText, type Rect } from "../../model/index.js";
import {
  asChoices,
  asColor,
  asFlag,
  asFontSize,
  asPoints,
  asText,
  toDOUnits,
} from "../document/script-values.js";
import { type TextSetting, toHtml } from "../layout/text/index.js";
import type { Text } from "./content.js";
import type { Node, NodeSettings } from "./node.js";
import { DEFAULT_BORDER, type FontKeys } from "./value-schemas.js";

/** What a property may need to know beyond the node itself. */
export interface Surroundings {
  textSettingOf(node: Node): TextSetting;
  textOf(node: Node): Text;
  /** Measured downward from the top left of its first page. Nothing for an object that is not shown. */
  boxOf(node: Node): Rect | undefined;
  heightOf(node: Node): number;
  pageNumberOf(node: Node): number | undefined;
}

export interface NodeProperty {
  get(node: Node, surroundings: Surroundings): Json;
  /** Gives the settings that change. */
  set?(value: Json, name: string, node: Node, surroundings: Surroundings): NodeSettings;
}

type Reader<Value> = (value: Json, name: string) => Value;

function setting<Key extends keyof NodeSettings>(
  key: Key,
  read: Reader<NodeSettings[Key]>,
  absent: Json,
): NodeProperty {
  return {
    get: ({ settings }) => (settings[key] as Json | undefined) ?? absent,
    set: (value, name) => ({ [key]: read(value, name) }),
  };
}

function fontKey<Key extends keyof FontKeys>(key: Key, read: Reader<FontKeys[Key]>): NodeProperty {
  return {
    get(node, surroundings) {
      const value = surroundings.textSettingOf(node).style[key] ?? false;
      return typeof value === "object" ? formatColor(value) : value;
    },
    set: (value, name, { settings }) => ({ font: { ...settings.font, [key]: read(value, name) } }),
  };
}

/** From the parent's corner. Setting it moves an object that flows without giving up its place in the flow. */
function offset(axis: "x" | "y", nudge: "nudgeX" | "nudgeY"): NodeProperty {
  const present = (node: Node, surroundings: Surroundings): number =>
    node.settings[axis] ??
    (surroundings.boxOf(node)?.[axis] ?? 0) - ((node.parent && surroundings.boxOf(node.parent))?.[axis] ?? 0);
  return {
    get: (node, surroundings) => toDOUnits(present(node, surroundings)),
    set(value, name, node, surroundings) {
      const { settings } = node;
      const points = asPoints(value, name);
      if (settings.x !== undefined || settings.y !== undefined) return { [axis]: points };
      return { [nudge]: (settings[nudge] ?? 0) + points - present(node, surroundings) };
    },
  };
}

const asSize: Reader<number> = (value, name) => Math.max(0, asPoints(value, name));

const asAlignment: Reader<NodeSettings["align"]> = (value, name) =>
  (["center", "right", "justify"] as const).find((align) => align === asText(value, name).toLowerCase()) ??
  "left";

export const NODE_PROPERTIES: ReadonlyMap<string, NodeProperty> = new Map(
  Object.entries({
    _value: {
      get: (node, surroundings) =>
        typeof node.value === "string" ? plainText(surroundings.textOf(node)) : node.value,
    },
    _html: {
      get: (node, surroundings) => toHtml(surroundings.textOf(node), surroundings.textSettingOf(node).style),
    },
    _visible: setting("visible", asFlag, true),
    _pageNumber: { get: (node, surroundings) => surroundings.pageNumberOf(node) ?? null },

    _left: offset("x", "nudgeX"),
    _top: offset("y", "nudgeY"),
    _absLeft: { get: (node, surroundings) => toDOUnits(surroundings.boxOf(node)?.x ?? 0) },
    _absTop: { get: (node, surroundings) => toDOUnits(surroundings.boxOf(node)?.y ?? 0) },
    _width: {
      get: (node, surroundings) =>
        toDOUnits(
          typeof node.settings.width === "number"
            ? node.settings.width
            : (surroundings.boxOf(node)?.width ?? 0),
        ),
      set: (value, name) => ({ width: asSize(value, name) }),
    },
    _height: {
      get: (node, surroundings) => toDOUnits(surroundings.heightOf(node)),
      set: (value, name) => ({ height: asSize(value, name) }),
    },
    _keepTogether: setting("keepTogether", asFlag, false),
    _breakBefore: setting("breakBefore", asFlag, false),

    _fontTypeface: fontKey("family", asText),
    _fontSize: fontKey("size", asFontSize),
    _fontBold: fontKey("bold", asFlag),
    _fontItalic: fontKey("italic", asFlag),
    _fontUnderline: fontKey("underline", asFlag),
    _fontColor: fontKey("color", asColor),
    _align: {
      ...setting("align", asAlignment, "left"),
      get: (node, surroundings) => surroundings.textSettingOf(node).format?.align ?? "left",
    },
    _fillColor: {
      get: ({ settings }) => formatColor(settings.fill ?? []),
      set: (value, name) => ({ fill: asColor(value, name), stripe: undefined }),
    },
    _borderColor: {
      get: ({ settings }) => formatColor(settings.border ? settings.border.color : []),
      set(value, name, { settings }) {
        const color = asColor(value, name);
        return { border: color.length > 0 && { ...(settings.border || DEFAULT_BORDER), color } };
      },
    },

    _input: { get: ({ settings }) => settings.input ?? "" },
    _readOnly: setting("readonly", asFlag, false),
    _required: setting("required", asFlag, false),
    _tooltip: setting("tooltip", asText, ""),
    _caption: setting("caption", asText, ""),
    _choice: setting("choice", asText, ""),
    _choices: setting("choices", asChoices, []),
    _url: setting("url", asText, ""),
  } satisfies Record<string, NodeProperty>),
);
