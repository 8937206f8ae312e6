import { parse } from "acorn";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import YAML from "yaml";
import {
  builtInFormatOf,
  checkFieldFormat,
  formatActions,
  formatValue,
  scriptAction,
} from "../../../src/model/index.js";
import { docTable } from "../../support/doc-tables.js";
import { holdsFor } from "../../support/properties.js";

const sourceOf = (given, trigger) => formatActions(checkFieldFormat(given))[trigger][0].script.source;

describe("formatActions", () => {
  test.each([
    [{ type: "number" }, 'AFNumber_Format(0, 1, 0, 0, "", true);'],
    [
      {
        type: "number",
        nDec: 2,
        sepComma: true,
        negStyle: "ParensRed",
        currency: "€",
        currencyPrepend: false,
      },
      'AFNumber_Format(2, 0, 3, 0, "\\u20ac", false);',
    ],
    [{ type: "number", sepStyle: 2, negStyle: 1 }, 'AFNumber_Format(0, 2, 1, 0, "", true);'],
    [{ type: "percent", nDec: 1, sepComma: true }, "AFPercent_Format(1, 0);"],
    [{ type: "date", param: "yyyy-mm-dd" }, 'AFDate_FormatEx("yyyy-mm-dd");'],
    [{ type: "date", params: "m/d" }, 'AFDate_FormatEx("m/d");'],
    [{ type: "time" }, "AFTime_Format(0);"],
    [{ type: "time", params: "3" }, "AFTime_Format(3);"],
    [{ type: "time", param: "HH.MM" }, 'AFTime_FormatEx("HH.MM");'],
    [{ type: "zip" }, "AFSpecial_Format(0);"],
    [{ type: "zipPlus4" }, "AFSpecial_Format(1);"],
    [{ type: "phone" }, "AFSpecial_Format(2);"],
    [{ type: "ssn" }, "AFSpecial_Format(3);"],
  ])("%j", (given, source) => {
    expect(sourceOf(given, "format")).toBe(source);
    expect(sourceOf(given, "keystroke")).toBe(source.replace("Format", "Keystroke"));
  });

  test("any picture stays one ES5 string, and is recognised again", () => {
    holdsFor(fc.string({ unit: fc.constantFrom(..."\"'\\);\u2028年 \n\t") }), (text) => {
      const param = `d${text}`;
      const { body } = parse(sourceOf({ type: "date", param }, "format"), { ecmaVersion: 5 });
      expect(body.map(({ expression }) => expression.arguments[0].value)).toEqual([param]);
      expect(builtInFormatOf({ actions: formatActions({ type: "date", param }) }).picture).toBe(param);
    });
  });
});

test.each([
  ["number", "A format must be an object."],
  [{}, "A format needs a type. Use one of number, percent, date"],
  [{ type: "numbr" }, 'Did you mean "number"?'],
  [{ type: "constructor" }, 'There is no format of type "constructor".'],
  [{ type: "number", ndec: 2 }, 'has no setting "ndec". Did you mean "nDec"?'],
  [{ type: "number", nDec: "2);evil(" }, "nDec of a number format must be a whole number from 0 to 20"],
  [{ type: "number", negStyle: "Blue" }, "one of MinusBlack, Red, ParensBlack, ParensRed"],
  [{ type: "zip", nDec: 1 }, "It takes no settings."],
  [{ type: "date" }, "A date format needs a param."],
  [{ type: "date", param: "" }, "must be a picture"],
  [{ type: "time", param: 4 }, "must be 0, 1, 2, 3 or a picture"],
])("checkFieldFormat refuses %j", (given, message) => {
  expect(() => checkFieldFormat(given)).toThrow(message);
});

test.each([
  [{ type: "number", nDec: 2, sepComma: true, currency: "$" }, "-1234.5", "-$1,234.50"],
  [{ type: "number", nDec: 2 }, "1,234", "1234.00"],
  [{ type: "number", nDec: 2 }, "-0.004", "0.00"],
  [{ type: "number", nDec: 2 }, "", ""],
  [{ type: "number", nDec: 2 }, "waived", "waived"],
  [{ type: "percent", nDec: 1 }, "0.075", "7.5%"],
  [{ type: "date", param: "d mmmm yyyy" }, "2024-03-14", "14 March 2024"],
  [{ type: "date", param: "d mmmm yyyy" }, "2024-02-30", "2024-02-30"],
  [{ type: "time", param: 1 }, "14:30", "2:30 pm"],
  [{ type: "zip" }, "02134", "02134"],
  [{ type: "phone" }, "202.555.0143", "(202) 555-0143"],
  [{ type: "phone" }, "5550143", "555-0143"],
  [{ type: "phone" }, "+44 20 7946 0958", "+44 20 7946 0958"],
])("formatValue(%j, %j) is %j", (format, value, text) => {
  expect(formatValue(format, value).text).toBe(text);
});

test.each([
  ['AFNumber_Format(2,2,0,0,"",false )', { kind: "number", nDec: 2, sepStyle: 2 }],
  ["// Tax\r/* rate */ AFPercent_Format( 1, 0 );", { kind: "percent", nDec: 1, sepStyle: 0 }],
  ["AFDate_Format(2)", { kind: "date", picture: "mm/dd/yy" }],
  ["AFDate_FormatEx('d-mmm');", { kind: "date", picture: "d-mmm" }],
  ["AFTime_Format(1);", { kind: "time", picture: "h:MM tt" }],
  ["AFSpecial_Format(3);", { kind: "mask", mask: "999-99-9999" }],
  ['AFSpecial_KeystrokeEx("99");', { kind: "mask", mask: "99" }],
  ["if (x) AFNumber_Format(2, 0);", undefined],
  ["AFNumber_Format(2, style);", undefined],
  ["AFDate_Format(99);", undefined],
])("builtInFormatOf %j", (source, format) => {
  expect(builtInFormatOf({ actions: { format: [scriptAction({ source })] } })).toEqual(format);
});

test.each(docTable("formats.md", ["Format", "Value"]))(
  "as the docs say, %s prints %s",
  (format, value, text) => {
    expect(formatValue(checkFieldFormat(YAML.parse(format)), value).text).toBe(text);
  },
);
