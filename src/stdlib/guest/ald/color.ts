import { type Color, formatColor, parseColor } from "../../../model/index.js";
import { AldObject, defineConstants } from "./ald-object.js";
import { refuse, refuseValue, textOf } from "./errors.js";
import { changes } from "./host.js";

const ColorTypes = { COLOR_NONE: 0, COLOR_RGB: 1, COLOR_CMYK: 2, COLOR_PALETTE: 3 };
const ColorModes = { MODE_BRACE: 0, MODE_FUNC_255: 1, MODE_FUNC_PERC: 2, MODE_HASH: 3 };

const LIGHTS = ["red", "green", "blue"] as const;
const INKS = ["cyan", "magenta", "yellow", "black"] as const;

const isShare = (part: number): boolean => part >= 0 && part <= 1;

/** `rgb(255, 0, 0)`, `cmyk(0%, 100%, 100%, 0%)`, or three or four percentages in braces. */
function parseComponents(text: string): Color | undefined {
  const [, space, listed, braced] = /^(?:(rgb|cmyk)\s*\((.*)\)|\{(.*)\})$/i.exec(text.trim()) ?? [];
  const parts = (listed ?? braced)?.split(",").map((part) => {
    const scale = braced !== undefined || part.includes("%") ? 100 : 255;
    return Number(part.replace("%", "").trim() || NaN) / scale;
  });
  const counts = space === undefined ? [LIGHTS.length, INKS.length] : [space.length];
  return parts && counts.includes(parts.length) && parts.every(isShare) ? parts : undefined;
}

function toLights(color: Color): Color {
  const [grey = 0, , , black] = color;
  if (black !== undefined) return color.slice(0, 3).map((ink) => 1 - Math.min(1, ink + black));
  return color.length === LIGHTS.length ? color : [grey, grey, grey];
}

function toInks(color: Color): Color {
  if (color.length === INKS.length) return color;
  if (color.length === 0) return [0, 0, 0, 0];
  const black = 1 - Math.max(...color);
  return [...toLights(color).map((light) => 1 - light - black), black];
}

export function asColor(given: unknown, name: string): Color {
  if (given instanceof ColorValue) return ColorValue.componentsOf(given);
  return (
    parseColor(textOf(given)) ??
    parseComponents(textOf(given)) ??
    refuseValue(name, given, 'Give an fColor, a name, "#rrggbb", "rgb(…)", "cmyk(…)" or "None".')
  );
}

export class ColorValue extends AldObject {
  #components: Color;

  constructor(...given: unknown[]) {
    super();
    const components = given.map(Number);
    if (
      given.length > 1 &&
      (given.length < LIGHTS.length || given.length > INKS.length || !components.every(isShare))
    )
      refuseValue("A colour", given, "Give three or four components, each from 0 to 1.");
    this.#components = given.length === 1 ? asColor(given[0], "A colour") : components;
  }

  static of(color: Color): ColorValue {
    return new ColorValue(...(color.length === 1 ? toLights(color) : color));
  }

  static componentsOf(color: ColorValue): Color {
    return color.#components;
  }

  static {
    for (const [names, convert] of [
      [LIGHTS, toLights],
      [INKS, toInks],
    ] as const) {
      names.forEach((name, index) =>
        Object.defineProperty(this.prototype, name, {
          get(this: ColorValue) {
            return convert(this.#components)[index];
          },
          set(this: ColorValue, given: unknown) {
            if (!isShare(Number(given))) refuseValue(`fColor.${name}`, given, "Give a number from 0 to 1.");
            this.#components = convert(this.#components).map((part, at) =>
              at === index ? Number(given) : part,
            );
            changes.arePending = true;
          },
        }),
      );
    }
  }

  get [Symbol.toStringTag](): string {
    return "fColor";
  }

  get colorType(): number {
    const { length } = this.#components;
    if (length === 0) return ColorTypes.COLOR_NONE;
    return length === INKS.length ? ColorTypes.COLOR_CMYK : ColorTypes.COLOR_RGB;
  }

  set colorType(_: unknown) {
    refuse("read-only", "fColor.colorType cannot be set.", "Setting a component changes the type.");
  }

  override toString(mode: unknown = ColorModes.MODE_FUNC_PERC): string {
    const color = this.#components;
    if (color.length === 0) return "None";
    if (mode === ColorModes.MODE_HASH) return formatColor(color);
    const space = color.length === INKS.length ? "cmyk" : "rgb";
    if (mode === ColorModes.MODE_FUNC_255)
      return `${space}(${color.map((part) => Math.round(part * 255)).join()})`;
    const percentages = color.map((part) => Number((part * 100).toFixed(2)));
    return mode === ColorModes.MODE_BRACE
      ? `{${percentages.join()}}`
      : `${space}(${percentages.join("%,")}%)`;
  }
}

defineConstants(ColorValue, { ColorTypes, ColorModes });
