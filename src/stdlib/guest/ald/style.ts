import type { RunStyle, TextStyle } from "../../../model/index.js";
import { AldObject } from "./ald-object.js";
import { asColor, ColorValue } from "./color.js";
import { refuseValue } from "./errors.js";
import { flag, font } from "./kinds.js";
import { asFontSize, Length } from "./length.js";
import { requireRun } from "./run.js";

interface StyleProperty<Key extends keyof TextStyle = keyof TextStyle> {
  readonly key: Key;
  take(given: unknown, name: string): TextStyle[Key];
  show(style: TextStyle): unknown;
}

const [NORMAL_WEIGHT, LEAST_BOLD, BOLD_WEIGHT] = [400, 600, 700];

function switched(key: "italic" | "underline" | "strikethrough"): StyleProperty {
  return { key, take: (given, name) => flag().take(given, name), show: (style) => style[key] ?? false };
}

function colored(key: "color" | "background"): StyleProperty {
  return { key, take: asColor, show: (style) => ColorValue.of(style[key] ?? []) };
}

const PROPERTIES: Readonly<Record<string, StyleProperty>> = {
  color: colored("color"),
  backgroundColor: colored("background"),
  font: { key: "family", take: (given, name) => font.take(given, name), show: ({ family }) => family },
  height: {
    key: "size",
    take: (given, name) =>
      Length.points(asFontSize(given, name)) || refuseValue(name, given, "Text needs a size."),
    show: ({ size }) => Length.ofPoints(size),
  },
  weight: {
    key: "bold",
    take(given, name) {
      const weight = given === "bold" ? BOLD_WEIGHT : given === "normal" ? NORMAL_WEIGHT : Number(given);
      return weight >= 100
        ? weight >= LEAST_BOLD
        : refuseValue(name, given, 'Give "normal", "bold" or 100 to 900.');
    },
    show: ({ bold }) => (bold ? BOLD_WEIGHT : NORMAL_WEIGHT),
  },
  italic: switched("italic"),
  underline: switched("underline"),
  strikethrough: switched("strikethrough"),
};

/** `undefined` goes back to the flow's own style. */
export function changeStyle(key: keyof TextStyle, value: TextStyle[keyof TextStyle]): void {
  const { text } = requireRun();
  const style: RunStyle = { ...text.style, [key]: value };
  if (value === undefined) Reflect.deleteProperty(style, key);
  text.style = style;
}

/** The style of the text that is written next. */
export class Style extends AldObject {
  get [Symbol.toStringTag](): string {
    return "fStyle";
  }
}

for (const [name, property] of Object.entries(PROPERTIES)) {
  Object.defineProperty(Style.prototype, name, {
    enumerable: true,
    get: () => property.show(requireRun().surroundings.style),
    set: (given: unknown) =>
      changeStyle(property.key, given == null ? undefined : property.take(given, name)),
  });
}
