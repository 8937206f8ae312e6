import {
  type Choice,
  type Color,
  DO_UNITS_PER_POINT,
  fail,
  type Json,
  parseColor,
  parseLength,
} from "../../model/index.js";

function refuse(property: string, value: Json, hint: string): never {
  return fail("bad-value", `${property} cannot be ${JSON.stringify(value)}.`, { hint });
}

/** Scripts often pass on a data value, so the words for no count as false. */
export function asFlag(value: Json): boolean {
  return typeof value === "string" ? !/^(|false|no|n|0|none|off)$/i.test(value.trim()) : Boolean(value);
}

export function asText(value: Json, property: string): string {
  return typeof value === "object" && value !== null
    ? refuse(property, value, "Give text.")
    : String(value ?? "");
}

/** Points, from DocOrigin's units or from text with a unit. */
export function asPoints(value: Json, property: string): number {
  if (typeof value === "number") return value / DO_UNITS_PER_POINT;
  const text = asText(value, property);
  const points = /^-?\d+(\.\d+)?$/.test(text) ? Number(text) / DO_UNITS_PER_POINT : parseLength(text);
  return points ?? refuse(property, value, 'Give millionths of an inch, or a length such as "2.5cm".');
}

export function toDOUnits(points: number): number {
  return Math.round(points * DO_UNITS_PER_POINT);
}

export function asFontSize(value: Json, property: string): number {
  const text = asText(value, property);
  const size = parseLength(text) ?? (text === "" ? NaN : Number(text));
  return size >= 0 && size <= 1000 ? size : refuse(property, value, "Give a size in points.");
}

export function asColor(value: Json, property: string): Color {
  return (
    parseColor(asText(value, property)) ?? refuse(property, value, 'Give "#rrggbb", a CSS name or "none".')
  );
}

/** Each option is a text, or `{ label, value }`. */
export function asChoices(value: Json, property: string): Choice[] {
  if (!Array.isArray(value))
    return refuse(property, value, "Give an array of texts, or of { label, value }.");
  return (value as readonly Json[]).map((option) => {
    const { label, value: exported = label } =
      typeof option === "object" && option !== null ? (option as Partial<Choice>) : { label: option };
    return { label: asText(label ?? exported ?? "", property), value: asText(exported ?? "", property) };
  });
}
