import { type Actions, type FieldTrigger, scriptAction } from "../action.js";
import { formatDate, pictureFor, TIME_PICTURES } from "./date-picture.js";
import { fitMasks, formatSpecial, SPECIAL_FORMATS, type SpecialFormat } from "./masks.js";
import { formatNumber, formatPercent, type FormattedText, type NumberStyle, roundTo } from "./numbers.js";
import { parseDate } from "./parse-date.js";
import { parseNumber } from "./read-number.js";

/** In the order of Acrobat's `negStyle`. */
export const NEGATIVE_STYLES = ["MinusBlack", "Red", "ParensBlack", "ParensRed"] as const;

interface DigitSettings {
  readonly nDec?: number;
  readonly sepComma?: boolean;
  /** Acrobat's own setting, for the styles that `sepComma` cannot name. It wins over `sepComma`. */
  readonly sepStyle?: number;
}

interface NumberFormat extends DigitSettings {
  readonly type: "number";
  readonly negStyle?: (typeof NEGATIVE_STYLES)[number];
  readonly currency?: string;
  readonly currencyPrepend?: boolean;
}

/** PDFKit's format object, as `checkFieldFormat` leaves it. */
export type FieldFormat =
  | NumberFormat
  | ({ readonly type: "percent" } & DigitSettings)
  | { readonly type: "date"; readonly param: string }
  | { readonly type: "time"; readonly param: number | string }
  | { readonly type: SpecialFormat["type"] };

function styleOf(format: Omit<NumberFormat, "type">): Required<NumberStyle> {
  const { nDec = 0, sepComma, negStyle = "MinusBlack", currency = "", currencyPrepend = true } = format;
  const sepStyle = format.sepStyle ?? (sepComma ? 0 : 1);
  return { nDec, sepStyle, negStyle: NEGATIVE_STYLES.indexOf(negStyle), currency, currencyPrepend };
}

/** The pair `AF<family>_Keystroke<suffix>` and `AF<family>_Format<suffix>`, which take the same arguments. */
function callOf(format: FieldFormat): { family: string; suffix?: string; args: unknown[] } {
  switch (format.type) {
    case "number": {
      const { nDec, sepStyle, negStyle, currency, currencyPrepend } = styleOf(format);
      return { family: "Number", args: [nDec, sepStyle, negStyle, 0, currency, currencyPrepend] };
    }
    case "percent": {
      const { nDec, sepStyle } = styleOf(format);
      return { family: "Percent", args: [nDec, sepStyle] };
    }
    case "date":
      return { family: "Date", suffix: "Ex", args: [format.param] };
    case "time":
      return { family: "Time", suffix: typeof format.param === "string" ? "Ex" : "", args: [format.param] };
    default:
      return { family: "Special", args: [SPECIAL_FORMATS.findIndex(({ type }) => type === format.type)] };
  }
}

/** In ASCII, as Acrobat writes its own, so that a line separator cannot end an ES5 string. */
function literal(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[^ -~]/g, escape);
}

const actionsByFormat = new WeakMap<FieldFormat, Actions<FieldTrigger>>();

/**
 * The Keystroke and Format scripts that Acrobat writes when an author picks this format. Fields of one format share
 * them, and with them all that is remembered about a script.
 */
export function formatActions(format: FieldFormat): Actions<FieldTrigger> {
  let actions = actionsByFormat.get(format);
  if (!actions) actionsByFormat.set(format, (actions = writeActions(format)));
  return actions;
}

function writeActions(format: FieldFormat): Actions<FieldTrigger> {
  const { family, suffix = "", args } = callOf(format);
  const source = (event: string): string => `AF${family}_${event}${suffix}(${args.map(literal).join(", ")});`;
  return {
    keystroke: [scriptAction({ source: source("Keystroke") })],
    format: [scriptAction({ source: source("Format") })],
  };
}

/** `text` as this format shows it. Text that is not of the format's kind is shown as it is, and never lost. */
export function formatValue(format: FieldFormat, text: string): FormattedText {
  if (format.type !== "number") return { text: plainText(format, text) ?? text, isRed: false };
  const style = styleOf(format);
  const number = parseNumber(text, style.sepStyle);
  return number === undefined ? { text, isRed: false } : formatNumber(roundTo(number, style.nDec), style);
}

function plainText(format: Exclude<FieldFormat, NumberFormat>, text: string): string | undefined {
  if (format.type === "percent") {
    const { nDec, sepStyle } = styleOf(format);
    const fraction = parseNumber(text, sepStyle);
    return fraction === undefined ? undefined : formatPercent(roundTo(fraction, nDec + 2), nDec, sepStyle);
  }
  if (format.type === "date" || format.type === "time") {
    const picture = format.type === "date" ? format.param : (pictureFor(TIME_PICTURES, format.param) ?? "");
    const date = parseDate(text, picture);
    return date && formatDate(date, picture);
  }
  const special = SPECIAL_FORMATS.find(({ type }) => type === format.type);
  return special && fitMasks(special.entry, text.trim()) === "complete"
    ? formatSpecial(special, text)
    : undefined;
}
