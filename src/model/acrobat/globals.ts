import { ACROBAT_CONSTANTS } from "./constants.js";
import { allMarked, browsers, chrome, type Row } from "./marks.js";

const DIGITS = "nDec: number, sepStyle: 0 | 1 | 2 | 3 | 4";
const STYLE = "negStyle: 0 | 1 | 2 | 3, currStyle: number, strCurrency: string, bCurrencyPrepend: boolean";
const OPERATION = 'cFunction: "SUM" | "PRD" | "AVG" | "MIN" | "MAX"';

const OBJECTS: readonly Row[] = [
  ...["app", "event", "util", "color", "console", "global"].map((name) => `readonly ${name}: ${name}`),
  ...Object.keys(ACROBAT_CONSTANTS).map((name): Row =>
    ["cursor", "trans"].includes(name)
      ? [`readonly ${name}: ${name}`, chrome.missing]
      : `readonly ${name}: ${name}`,
  ),
  ["ADBE: Opaque", "Where Adobe's own version checks keep their state."],
  ...allMarked(
    [browsers.missing],
    [
      "readonly identity: identity",
      "readonly Net: Net",
      ...[
        "ADBC",
        "catalog",
        "Collab",
        "dbg",
        "Preflight",
        "Report",
        "search",
        "security",
        "SOAP",
        "spell",
        "tts",
        "XMLData",
      ].map((name) => `readonly ${name}: Opaque`),
    ],
  ),
];

const FORMATS: readonly Row[] = [
  [
    `AFNumber_Format(${DIGITS}, ${STYLE}): void`,
    "`sepStyle`: 0 1,234.5; 1 1234.5; 2 1.234,5; 3 1234,5; 4 1'234.5. `negStyle`: 0 minus, 1 red, 2 parentheses, 3 both.",
  ],
  `AFNumber_Keystroke(${DIGITS}, ${STYLE.replaceAll(":", "?:")}): void`,
  [`AFPercent_Format(${DIGITS}, bPercentPrepend?: boolean): void`, "Shows the value times 100."],
  `AFPercent_Keystroke(${DIGITS}): void`,
  ...["Date", "Time"].flatMap((kind): Row[] => [
    `AF${kind}_Format(pdf: number | string): void`,
    `AF${kind}_Keystroke(pdf: number | string): void`,
    `AF${kind}_FormatEx(cFormat: string): void`,
    `AF${kind}_KeystrokeEx(cFormat: string): void`,
  ]),
  ["AFSpecial_Format(psf: 0 | 1 | 2 | 3): void", "0 ZIP, 1 ZIP+4, 2 phone, 3 Social Security number."],
  "AFSpecial_Keystroke(psf: 0 | 1 | 2 | 3): void",
  ["AFSpecial_KeystrokeEx(cMask: string): void", "`9` is a digit, `A` a letter, `O` either, `X` anything."],
];

const HELPERS: readonly Row[] = [
  "AFRange_Validate(bGreaterThan: boolean, nGreaterThan: number, bLessThan: boolean, nLessThan: number): void",
  [
    `AFSimple_Calculate(${OPERATION}, cFields: FieldNames): void`,
    "Sets `event.value`. A blank field counts as 0.",
  ],
  `AFSimple(${OPERATION}, nValue1: Printable, nValue2: Printable): number`,
  ["AFMakeNumber(value: unknown): number | null", "A comma counts as a decimal mark. Blank gives null."],
  ["AFMergeChange(event: event): string", "The text as it will be after this keystroke."],
  "AFExtractNums(text: string): string[] | null",
  "AFParseDateEx(text: string, cFormat: string): Date | null",
  ...allMarked(
    [chrome.missing],
    [
      "AFExactMatch(patterns: Patterns, text: string): number | true",
      "AFMakeArrayFromList(list: string): string[]",
      "eMailValidate(address: string): boolean",
    ],
  ),
  [
    'AFSignature_Format(cOperation: "ALL" | "THESE" | "EXCEPT", cFields?: FieldNames): void',
    browsers.missing,
    "Locks fields while a signature field is signed.",
  ],
  ["uneval(value: unknown): string", browsers.missing, "An extra of Mozilla's old engine."],
];

const MESSAGES = [
  "GREATER_THAN",
  "GT_AND_LT",
  "LESS_THAN",
  "INVALID_MONTH",
  "INVALID_DATE",
  "INVALID_VALUE",
  "AM",
  "PM",
  "MONTH_INFO",
];

const TEXTS: readonly Row[] = [
  ...MESSAGES.map((name) => `readonly IDS_${name}: string`),
  ["readonly IDS_INVALID_DATE2: string", chrome.missing],
  ...["ENTRY", "COMMIT"].flatMap((stage) =>
    [
      `NUMBER_${stage}_DOT_SEP`,
      `NUMBER_${stage}_COMMA_SEP`,
      ...["ZIP", "ZIP4", "PHONE", "SSN"].map((kind) => `${kind}_${stage}`),
    ].map((name) => `readonly RE_${name}: string[]`),
  ),
];

/** Besides these, every member of the document is a global. */
export const GLOBALS: readonly Row[] = [...OBJECTS, ...FORMATS, ...HELPERS, ...TEXTS];
