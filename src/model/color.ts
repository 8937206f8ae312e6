import CSS_COLORS from "color-name";
import type { Color } from "./geometry.js";

/** `#rgb`, `#rrggbb`, a CSS name or `none`; or nothing when `text` is none of these. */
export function parseColor(text: string): Color | undefined {
  const name = text.trim().toLowerCase();
  if (name === "none" || name === "transparent") return [];
  if (Object.hasOwn(CSS_COLORS, name))
    return CSS_COLORS[name as keyof typeof CSS_COLORS].map((byte) => byte / 255);
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/.exec(name)?.[1];
  const pairs = (digits?.length === 3 ? digits.replace(/./g, "$&$&") : digits)?.match(/../g);
  return pairs?.map((pair) => parseInt(pair, 16) / 255);
}

/** `#rrggbb`, or `none`. CMYK is converted without a profile. */
export function formatColor(color: Color): string {
  const [first, , , black] = color;
  if (first === undefined) return "none";
  const fromInk = (ink: number): number => 1 - Math.min(1, ink + (black ?? 0));
  const rgb =
    color.length === 1 ? [first, first, first] : black === undefined ? color : color.slice(0, 3).map(fromInk);
  return `#${rgb
    .map((part) =>
      Math.round(part * 255)
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`;
}
