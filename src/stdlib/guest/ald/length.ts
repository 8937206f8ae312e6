import { pointsPerUnit, type TextStyle } from "../../../model/index.js";
import { AldObject, defineConstants } from "./ald-object.js";
import { refuse, refuseValue, textOf } from "./errors.js";
import { changes, host } from "./host.js";

/** What relative lengths are measured against. */
export interface Surroundings {
  readonly style: TextStyle;
  readonly paragraphSize: number;
  readonly lineSpacing: number;
}

/** Those of the text that is being formatted, if any is. */
export const formatted: { surroundings?: () => Surroundings } = {};

const DECIMICRONS_PER_POINT = 254_000 / 72;
const SINGLE_SPACING = 1.2;

const LengthType = {
  TYPE_ABSOLUTE: 0,
  TYPE_HEIGHT_PLUS: 5,
  TYPE_WIDTH_PLUS: 6,
  TYPE_HEIGHT: 7,
  TYPE_WIDTH: 8,
  TYPE_PARA_PLUS: 9,
  TYPE_LEADING_PLUS: 10,
  TYPE_PARA: 11,
  TYPE_LEADING: 12,
  TYPE_EM_PLUS: 13,
  TYPE_EM: 14,
};

interface RelativeUnit {
  readonly name: string;
  readonly times: number;
  readonly plus: number;
  points(around: Surroundings, text: string | undefined): number;
}

const RELATIVE_UNITS: readonly RelativeUnit[] = [
  {
    name: "h",
    times: LengthType.TYPE_HEIGHT,
    plus: LengthType.TYPE_HEIGHT_PLUS,
    points: ({ style }) => style.size,
  },
  {
    name: "w",
    times: LengthType.TYPE_WIDTH,
    plus: LengthType.TYPE_WIDTH_PLUS,
    points: ({ style }, text) =>
      text === undefined ? style.size : host.aldTextWidth(text, style, style.size),
  },
  {
    name: "s",
    times: LengthType.TYPE_PARA,
    plus: LengthType.TYPE_PARA_PLUS,
    points: (around) => around.paragraphSize,
  },
  {
    name: "l",
    times: LengthType.TYPE_LEADING,
    plus: LengthType.TYPE_LEADING_PLUS,
    points: (around) => around.paragraphSize * SINGLE_SPACING * around.lineSpacing,
  },
  { name: "em", times: LengthType.TYPE_EM, plus: LengthType.TYPE_EM_PLUS, points: ({ style }) => style.size },
];

const EXPRESSION = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*([a-z"]*)\s*(?:([%+])\s*([a-z]+))?$/;

const unitNamed = (name: string): RelativeUnit | undefined =>
  RELATIVE_UNITS.find((unit) => unit.name === name);

function parse(expression: string): { value: number; type: number } | undefined {
  const [, digits, unit = "", operator, base = ""] = EXPRESSION.exec(expression.trim().toLowerCase()) ?? [];
  if (digits === undefined) return undefined;
  const amount = Number(digits);
  const relative = unitNamed(operator ? base : unit);
  if (operator === "%")
    return unit === "" ? relative && { value: amount / 100, type: relative.times } : undefined;
  if (relative && !operator) return { value: amount, type: relative.times };
  if (unit === "" && !operator) return { value: amount, type: LengthType.TYPE_ABSOLUTE };
  const value = amount * (pointsPerUnit(unit || "pt") ?? NaN) * DECIMICRONS_PER_POINT;
  const type = operator ? relative?.plus : LengthType.TYPE_ABSOLUTE;
  return type === undefined ? undefined : { value, type };
}

export class Length extends AldObject {
  /** Unset, a length with a `text` is that text's whole size. */
  #value: number | undefined;
  #type = LengthType.TYPE_ABSOLUTE;
  #text: string | undefined;

  constructor(given?: unknown, name = "A length") {
    super();
    if (given instanceof Length) {
      [this.#value, this.#type, this.#text] = [given.#value, given.#type, given.#text];
    } else if (given !== undefined) {
      const parsed = parse(textOf(given));
      if (!parsed || !Number.isFinite(parsed.value))
        refuseValue(name, given, 'Give a number with a unit, such as "10mm", "12pt", "2em" or "50%h".');
      [this.#value, this.#type] = [parsed.value, parsed.type];
    }
  }

  static ofPoints(points: number): Length {
    return new Length(points * DECIMICRONS_PER_POINT);
  }

  static points(length: Length, around = formatted.surroundings?.()): number {
    const [value, text] = [length.#value, length.#text];
    const measuresText = text !== undefined && length.#type === LengthType.TYPE_ABSOLUTE;
    const type = measuresText ? LengthType.TYPE_WIDTH_PLUS : length.#type;
    const unit = RELATIVE_UNITS.find(({ times, plus }) => type === times || type === plus);
    const absolute = (value ?? 0) / DECIMICRONS_PER_POINT;
    if (!unit) return absolute;
    if (!around)
      refuse(
        "not-formatting",
        "A relative length has a size only while a flow is formatted.",
        "Move this to a tag.",
      );
    const size = unit.points(around, text);
    return type === unit.plus ? size + absolute : size * (value ?? (text === undefined ? 0 : 1));
  }

  get [Symbol.toStringTag](): string {
    return "fLength";
  }

  get value(): number {
    return this.#value ?? 0;
  }

  set value(given: unknown) {
    if (!Number.isFinite(Number(given))) refuseValue("fLength.value", given, "Give a number.");
    this.#value = Number(given);
    changes.arePending = true;
  }

  get type(): number {
    return this.#type;
  }

  set type(given: unknown) {
    if (!Object.values<unknown>(LengthType).includes(given))
      refuseValue("fLength.type", given, "Use one of fLength.LengthType.");
    this.#type = given as number;
    changes.arePending = true;
  }

  get text(): string {
    return this.#text ?? "";
  }

  set text(given: unknown) {
    this.#text = textOf(given ?? "");
    changes.arePending = true;
  }

  makeAbsolute(): this {
    [this.#value, this.#type, this.#text] = [this.valueOf(), LengthType.TYPE_ABSOLUTE, undefined];
    return this;
  }

  /** In decimicrons, so that the result of arithmetic is a length again. */
  override valueOf(): number {
    const isAbsolute = this.#type === LengthType.TYPE_ABSOLUTE && this.#text === undefined;
    return isAbsolute ? this.value : Length.points(this) * DECIMICRONS_PER_POINT;
  }

  override toString(): string {
    const points = `${Number((this.value / DECIMICRONS_PER_POINT).toFixed(4))}pt`;
    const unit = RELATIVE_UNITS.find(({ times, plus }) => this.#type === times || this.#type === plus);
    if (!unit) return points;
    return this.#type === unit.plus ? `${points}+${unit.name}` : `${this.value}${unit.name}`;
  }
}

defineConstants(Length, { LengthType });

/** A tenth of a millimetre. No text is so small, so a lesser number was meant as points. */
const SMALLEST_SIZE = 1000;

export function asFontSize(given: unknown, name: string): Length {
  const meansPoints = !(given instanceof Length) && Number(given) < SMALLEST_SIZE && given !== "";
  const length = meansPoints ? Length.ofPoints(Number(given)) : new Length(given, name);
  return length.value < 0 ? refuseValue(name, given, "A size cannot be negative.") : length;
}

/** The points of a box's side. */
export function asExtent(given: unknown, name: string): number {
  const points = Length.points(new Length(given ?? "", name));
  if (points * DECIMICRONS_PER_POINT >= SMALLEST_SIZE) return points;
  return refuseValue(
    name,
    given,
    'Give a size such as "30mm". A bare number counts decimicrons, 10,000 to the millimetre.',
  );
}
