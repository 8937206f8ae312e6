import { MONTH_NAMES } from "../../../model/index.js";

/** Acrobat's alerts. Forms quote them, and tests look for them, so the wording is the viewer's. */
export const MESSAGES = {
  IDS_GREATER_THAN: "Invalid value: must be greater than or equal to % s.",
  IDS_GT_AND_LT: "Invalid value: must be greater than or equal to % s and less than or equal to % s.",
  IDS_LESS_THAN: "Invalid value: must be less than or equal to % s.",
  IDS_INVALID_MONTH: "** Invalid **",
  IDS_INVALID_DATE: "Invalid date/time: please ensure that the date/time exists. Field",
  IDS_INVALID_DATE2: " should match format ",
  IDS_INVALID_VALUE: "The value entered does not match the format of the field",
  IDS_AM: "am",
  IDS_PM: "pm",
  IDS_MONTH_INFO: [MONTH_NAMES, MONTH_NAMES.map((name) => name.slice(0, 3))]
    .flatMap((names) => names.map((name, index) => `${name}[${index + 1}]`))
    .join(""),
};

const sources = (...patterns: RegExp[]): string[] => patterns.map(({ source }) => source);

/** For `AFExactMatch`: `ENTRY` takes a value that is still being typed, and `COMMIT` a finished one. */
export const PATTERNS = {
  RE_NUMBER_ENTRY_DOT_SEP: sources(/[+-]?\d*\.?\d*/),
  RE_NUMBER_COMMIT_DOT_SEP: sources(/[+-]?\d+(\.\d+)?/, /[+-]?\.\d+/, /[+-]?\d+\./),
  RE_NUMBER_ENTRY_COMMA_SEP: sources(/[+-]?\d*,?\d*/),
  RE_NUMBER_COMMIT_COMMA_SEP: sources(/[+-]?\d+([.,]\d+)?/, /[+-]?[.,]\d+/, /[+-]?\d+[.,]/),
  RE_ZIP_ENTRY: sources(/\d{0,5}/),
  RE_ZIP_COMMIT: sources(/\d{5}/),
  RE_ZIP4_ENTRY: sources(/\d{0,5}[-. ]?\d{0,4}/),
  RE_ZIP4_COMMIT: sources(/\d{5}[-. ]?\d{4}/),
  RE_PHONE_ENTRY: sources(/\(?\d{0,3}\)?[-. ]?\d{0,3}[-. ]?\d{0,4}/),
  RE_PHONE_COMMIT: sources(
    /\d{3}[-. ]?\d{4}/,
    /\d{3}[-. ]?\d{3}[-. ]?\d{4}/,
    /\(\d{3}\)[-. ]?\d{3}[-. ]?\d{4}/,
  ),
  RE_SSN_ENTRY: sources(/\d{0,3}[-. ]?\d{0,2}[-. ]?\d{0,4}/),
  RE_SSN_COMMIT: sources(/\d{3}[-. ]?\d{2}[-. ]?\d{4}/),
};
