import { fail } from "../diagnostic.js";
import { didYouMean } from "../nearest-name.js";
import { DATE_PICTURES, pictureFor, readPicture, TIME_PICTURES } from "./date-picture.js";
import { type FieldFormat, NEGATIVE_STYLES } from "./field-format.js";

interface Setting {
  readonly expected: string;
  /** The value as a `FieldFormat` holds it, or nothing when it will not do. */
  readonly read: (given: unknown) => unknown;
}

const ofType = (type: "string" | "boolean", expected: string): Setting => ({
  expected,
  read: (given) => (typeof given === type ? given : undefined),
});

const upTo = (most: number): Setting => ({
  expected: `a whole number from 0 to ${most}`,
  read: (given) =>
    Number.isInteger(given) && Number(given) >= 0 && Number(given) <= most ? given : undefined,
});

function picture(pictures: readonly string[], given: unknown): string | undefined {
  const found = pictureFor(pictures, given);
  return readPicture(found ?? "").some((piece) => typeof piece !== "string") ? found : undefined;
}

const FLAG = ofType("boolean", "true or false");
const DIGITS = { nDec: upTo(20), sepComma: FLAG, sepStyle: upTo(4) };

const SETTINGS: Readonly<Record<FieldFormat["type"], Readonly<Record<string, Setting>>>> = {
  number: {
    ...DIGITS,
    negStyle: {
      expected: `one of ${NEGATIVE_STYLES.join(", ")}`,
      read: (given) => NEGATIVE_STYLES.find((name, index) => given === name || given === index),
    },
    currency: ofType("string", 'text, such as "$"'),
    currencyPrepend: FLAG,
  },
  percent: DIGITS,
  date: {
    param: { expected: 'a picture, such as "mm/dd/yyyy"', read: (given) => picture(DATE_PICTURES, given) },
  },
  time: {
    param: {
      expected: '0, 1, 2, 3 or a picture, such as "HH:MM"',
      read(given) {
        const found = picture(TIME_PICTURES, given);
        return found && TIME_PICTURES.includes(found) ? TIME_PICTURES.indexOf(found) : found;
      },
    },
  },
  zip: {},
  zipPlus4: {},
  phone: {},
  ssn: {},
};

const isType = (type: unknown): type is FieldFormat["type"] =>
  typeof type === "string" && Object.hasOwn(SETTINGS, type);

const refuse = (message: string, hint?: string): never => fail("bad-format", message, { hint });

/** Checks a format object from a template or a script. */
export function checkFieldFormat(given: unknown): FieldFormat {
  if (typeof given !== "object" || given === null)
    return refuse("A format must be an object.", 'Write it as { type: "number", nDec: 2 }.');
  const { type: named, ...written } = given as Record<string, unknown>;
  // PDFKit takes both.
  const type = named === "zip4" ? "zipPlus4" : named;
  if (!isType(type)) {
    const types = Object.keys(SETTINGS);
    return refuse(
      type === undefined ? "A format needs a type." : `There is no format of type ${JSON.stringify(type)}.`,
      (typeof type === "string" && didYouMean(type, types)) || `Use one of ${types.join(", ")}.`,
    );
  }

  const format: Record<string, unknown> = type === "time" ? { type, param: 0 } : { type };
  for (const [key, value] of Object.entries(written)) {
    // PDFKit's guide spells it both ways.
    const name = key === "params" ? "param" : key;
    if (value !== undefined) format[name] = readSetting(type, name, value);
  }
  if (type === "date" && format.param === undefined)
    refuse("A date format needs a param.", 'Give its picture, such as param: "mm/dd/yyyy".');
  return format as unknown as FieldFormat;
}

function readSetting(type: FieldFormat["type"], name: string, value: unknown): unknown {
  const names = Object.keys(SETTINGS[type]);
  const setting = names.includes(name) ? SETTINGS[type][name] : undefined;
  if (!setting) {
    const all = `It takes ${names.join(", ") || "no settings"}.`;
    return refuse(`A ${type} format has no setting "${name}".`, didYouMean(name, names) ?? all);
  }
  return (
    setting.read(value) ??
    refuse(`The ${name} of a ${type} format must be ${setting.expected}, not ${JSON.stringify(value)}.`)
  );
}
