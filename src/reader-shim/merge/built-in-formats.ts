// Most Format scripts are one call of a built-in function, whose result is a function of the value alone. Working
// that out here spares most forms a sandbox. Whatever is not so plain is left to the script itself.
import {
  DATE_PICTURES,
  type DateParts,
  type Field,
  type Form,
  formatDate,
  formatNumber,
  formatPercent,
  formatSpecial,
  makeNumber,
  parseDate,
  pictureFor,
  type Script,
  SPECIAL_FORMATS,
  usesRed,
} from "../../model/index.js";

/** Gives nothing for a value that only the script can format. */
type Formatter = (value: string) => string | undefined;

const CALL = /^\s*(AF\w+)\s*\(((?:[\d\s,]|true|false|"(?:[^"\\]|\\u[\dA-Fa-f]{4})*")*)\)\s*;?\s*$/;
const REDEFINITION = /\bfunction\s+AF|\bAF\w+_Format(?:Ex)?\b(?!\s*\()/;

/** A date that needs today's year depends on the document's clock. */
const NO_TODAY: DateParts = { year: NaN, month: 1, day: 1, hour: 0, minute: 0, second: 0 };

const ofNumber =
  (format: (number: number) => string): Formatter =>
  (value) => {
    const number = makeNumber(value);
    return number === undefined ? "" : format(number);
  };

function ofDate(given: unknown): Formatter | undefined {
  const picture = pictureFor(DATE_PICTURES, given);
  if (picture === undefined) return undefined;
  return (value) => {
    const date = parseDate(value, picture, NO_TODAY);
    return value === "" ? "" : date && !Number.isNaN(date.year) ? formatDate(date, picture) : undefined;
  };
}

const FORMATTERS: Readonly<Record<string, (...args: unknown[]) => Formatter | undefined>> = {
  AFNumber_Format(nDec, sepStyle, negStyle, _, currency, prepend) {
    if (typeof currency !== "string" || usesRed(Number(negStyle))) return undefined;
    const style = {
      nDec: Number(nDec),
      sepStyle: Number(sepStyle),
      negStyle: Number(negStyle),
      currency,
      currencyPrepend: Boolean(prepend),
    };
    return ofNumber((number) => formatNumber(number, style).text);
  },
  AFPercent_Format: (nDec, sepStyle, prepend) =>
    ofNumber((number) => formatPercent(number, Number(nDec), Number(sepStyle), Boolean(prepend))),
  AFSpecial_Format(kind) {
    const special = SPECIAL_FORMATS[Number(kind)];
    return special && ((value) => formatSpecial(special, value));
  },
  AFDate_Format: ofDate,
  AFDate_FormatEx: ofDate,
};

const formatters = new WeakMap<Script, Formatter | undefined>();
const redefiners = new WeakMap<Script, boolean>();

function formatterOf({ source }: Script): Formatter | undefined {
  const [, name = "", args] = CALL.exec(source) ?? [];
  try {
    return FORMATTERS[name]?.(...(JSON.parse(`[${args}]`) as unknown[]));
  } catch {
    return undefined;
  }
}

/** Whether a script may put a function of its own in the place of a built-in format. */
export function mayRedefineFormats(script: Script): boolean {
  if (!redefiners.has(script)) redefiners.set(script, REDEFINITION.test(script.source));
  return redefiners.get(script) ?? true;
}

/** What the field's Format script would show, if that can be known without running it. */
function builtInText({ type, value, actions: { format = [] } }: Field): string | undefined {
  const [action, more] = format;
  if (type !== "text" || typeof value !== "string" || action?.type !== "javascript" || more) return undefined;
  if (!formatters.has(action.script)) formatters.set(action.script, formatterOf(action.script));
  return formatters.get(action.script)?.(value);
}

/**
 * Formats what it can of the fields that are `due`. The others are `left` to their scripts.
 * @param areRedefined Whether one of the fields' scripts `mayRedefineFormats`.
 */
export function applyBuiltInFormats(
  form: Form,
  due: ReadonlySet<string>,
  areRedefined: boolean,
): { form: Form; left: string[] } {
  const left: string[] = [];
  if (due.size === 0) return { form, left };
  const areIntact = !areRedefined && !form.documentScripts.some(({ script }) => mayRedefineFormats(script));
  const fields = form.fields.map((field) => {
    if (!due.has(field.name) || !field.actions.format) return field;
    const text = areIntact ? builtInText(field) : undefined;
    if (text === undefined) left.push(field.name);
    const formatted = text === field.value ? undefined : text;
    return text === undefined || formatted === field.formatted ? field : { ...field, formatted };
  });
  return { form: { ...form, fields }, left };
}
