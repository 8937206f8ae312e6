// Everything here also runs inside QuickJS, so it uses neither Node nor Intl.
export { type BuiltInFormat, builtInFormatOf } from "./built-in-format.js";
export { type DateParts, dateOfParts, DAY_NAMES, MONTH_NAMES, partsOfDate } from "./calendar.js";
export { checkFieldFormat } from "./check-field-format.js";
export { DATE_PICTURES, formatDate, pictureFor, TIME_PICTURES } from "./date-picture.js";
export { type FieldFormat, formatActions, formatValue } from "./field-format.js";
export { fitMasks, formatSpecial, printx, SPECIAL_FORMATS } from "./masks.js";
export {
  fixedDigits,
  formatNumber,
  formatPercent,
  roundTo,
  separatorsOf,
  usesRed,
  withoutNoise,
} from "./numbers.js";
export { parseDate } from "./parse-date.js";
export { printf } from "./printf.js";
export { makeNumber, parseNumber } from "./read-number.js";
