import { testRule } from "../support.js";

testRule("af-arguments", "error", {
  valid: [
    'AFNumber_Format(2, 0, 3, 0, "$", true); AFPercent_Format(1, 0); AFDate_Format(13); AFDate_Format("mm/dd");',
    'AFNumber_Format(digits, style, 0, null, "", false); AFSpecial_Format("2");',
    'AFRange_Validate(true, 0, false, -1); AFSimple_Calculate("AVG", "price, qty");',
    "function AFNumber_Format() {} AFNumber_Format();",
  ],
  invalid: [
    ["AFNumber_Format(2);", "AFNumber_Format(2)", { says: "lacks sepStyle" }],
    ['AFNumber_Format(2, 0, 0, 0, "");', 'AFNumber_Format(2, 0, 0, 0, "")', { severity: "warning" }],
    ['AFNumber_Format(2, 0, "ParensRed", 0, "", true);', '"ParensRed"', { says: "one of 0, 1, 2, 3" }],
    ["AFPercent_Format(-1, 0);", "-1"],
    ["AFSpecial_Format(4);", "4"],
    ["AFTime_Format(4);", "4", { says: "from 0 to 3" }],
    ["AFDate_FormatEx(yyyy-mm-dd);", "yyyy-mm-dd", { says: "in quotes" }],
    ['AFDate_FormatEx("undefined");', '"undefined"'],
    ['AFSimple_Calculate("sum", ["qty"]);', '"sum"', { says: 'Did you mean "SUM"?' }],
    ['AFSimple_Calculate("SUM", "qty", "price");', '"price"'],
    ["AFRange_Validate(true, 9, true, 1);", "AFRange_Validate(true, 9, true, 1)"],
  ],
});
