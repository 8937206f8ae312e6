import { asColor, ColorValue } from "./color.js";
import { refuseValue, textOf } from "./errors.js";
import { host } from "./host.js";
import { asFontSize, Length, type Surroundings } from "./length.js";

/** One kind of property. Each takes text too, since attributes and control streams hold nothing else. */
export interface Kind<Held = unknown> {
  /** What a script reads while the property is not set. */
  readonly unset: unknown;
  take(given: unknown, name: string): Held;
  /** What the host is given, if that is not what is held. */
  send?(held: Held, around: Surroundings): unknown;
  /** Its text in a control stream, if that is not its `toString()`. */
  spell?(held: Held): string;
}

export const text: Kind<string> = { unset: "", take: textOf, spell: (held) => JSON.stringify(held) };

export const font: Kind<string> = {
  ...text,
  take(given) {
    host.aldTextWidth("", { family: textOf(given) }, 0);
    return textOf(given);
  },
};

export function flag(unset = false): Kind<boolean> {
  return {
    unset,
    take(given, name) {
      if (typeof given !== "string") return Boolean(given);
      if (/^(false|no|off|0|)$/i.test(given)) return false;
      return /^(true|yes|on|1)$/i.test(given) || refuseValue(name, given, "Give true or false.");
    },
  };
}

export function wholeNumber(least = 0): Kind<number> {
  return {
    unset: 0,
    take(given, name) {
      const number = Number(given);
      if (Number.isInteger(number) && number >= least && number < 2 ** 31) return number;
      return refuseValue(name, given, `Give a whole number from ${least} up.`);
    },
  };
}

export const percentage: Kind<number> = {
  unset: 50,
  take: (given, name) =>
    Number(given) >= 0 && Number(given) <= 100 ? Number(given) : refuseValue(name, given, "Give 0 to 100."),
};

/** `meanings` has the constants in the order of their numbers, each with the model's word for it. */
export function constant(meanings: Readonly<Record<string, string | number>>, unset = 0): Kind<number> {
  const names = Object.keys(meanings);
  const words = names.map((name) => name.slice(name.indexOf("_") + 1).toLowerCase());
  return {
    unset,
    take(given, name) {
      const spelled = textOf(given).toLowerCase();
      const number = words.findIndex((word, index) => spelled === word || spelled === String(index));
      return number >= 0 ? number : refuseValue(name, given, `Use one of ${names.join(", ")}.`);
    },
    send: (held) => Object.values(meanings)[held],
    spell: (held) => words[held] ?? "",
  };
}

export const color: Kind<ColorValue> = {
  unset: null,
  take: (given, name) => ColorValue.of(asColor(given, name)),
  send: (held) => ColorValue.componentsOf(held),
};

export const length: Kind<Length> = {
  unset: null,
  take: (given, name) => new Length(given, name),
  send: (held, around) => Length.points(held, around),
};

export const size: Kind<Length> = { ...length, take: asFontSize };

/** Everything but `Off` is on. */
export const state: Kind<string> = {
  ...text,
  unset: "Off",
  take: (given) => (given === false ? "Off" : textOf(given)),
  send: (held) => held !== "Off",
};

const LIST_ITEM = /\s*"((?:[^"\\]|\\[^]|"")*)"\s*(?:,\s*|$)/y;

function parseList(list: string): string[] | undefined {
  const items: string[] = [];
  const { length } = list.trimEnd();
  for (LIST_ITEM.lastIndex = 0; LIST_ITEM.lastIndex < length;) {
    const item = LIST_ITEM.exec(list)?.[1];
    if (item === undefined) return undefined;
    items.push(item.replace(/\\(["\\])|"(")/g, "$1$2"));
  }
  return items;
}

/** One string of quoted items. An array is safer for data, whose quotes then need no care. */
export const itemList: Kind<string> = {
  unset: "",
  take(given, name) {
    if (Array.isArray(given))
      return given.map((item) => `"${textOf(item).replace(/["\\]/g, "\\$&")}"`).join();
    return parseList(textOf(given))
      ? textOf(given)
      : refuseValue(name, given, `Give an array, or quoted items with commas between, such as '"a","b"'.`);
  },
  send: parseList,
};

/** An index, or several. A combo box that is editable may hold a text of its own. */
export const selection: Kind<number | readonly number[] | string> = {
  unset: -1,
  take(given) {
    const spelled = textOf(given).trim();
    if (!/^(-?\d+(,\s*\d+)*)?$/.test(spelled)) return textOf(given);
    if (Array.isArray(given) || spelled.includes(",")) return spelled.match(/-?\d+/g)?.map(Number) ?? [];
    return Number(spelled || -1);
  },
  send: (held) => (typeof held === "string" ? held : [held].flat().filter((index) => index !== -1)),
};
