const POINTS_PER_UNIT: Readonly<Record<string, number>> = {
  in: 72,
  '"': 72,
  cm: 72 / 2.54,
  mm: 72 / 25.4,
  pt: 1,
  pts: 1,
};

/** DocOrigin's scripts measure in millionths of an inch. */
export const DO_UNITS_PER_POINT = 1_000_000 / 72;

export function pointsPerUnit(unit: string): number | undefined {
  const name = unit.toLowerCase();
  return Object.hasOwn(POINTS_PER_UNIT, name) ? POINTS_PER_UNIT[name] : undefined;
}

/** The points in a length such as `0.75in` or `2.5 cm`, or nothing when `text` is not a number with a unit. */
export function parseLength(text: string): number | undefined {
  const [, amount, unit = ""] = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))\s*([a-z"]+)$/i.exec(text.trim()) ?? [];
  const scale = pointsPerUnit(unit);
  return scale === undefined ? undefined : Number(amount) * scale;
}
