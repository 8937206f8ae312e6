import { testRule } from "../support.js";

testRule("date-format", "warning", {
  valid: [
    'AFDate_FormatEx("mm/dd/yyyy"); AFDate_FormatEx("m/d/yy h:MM tt"); AFTime_FormatEx("HH:MM:ss"); AFTime_FormatEx("MM:ss");',
    'util.printd("yyyymmddHHMMss", new Date()); util.printd("d mmmm, HH MM", now); util.printd(1, now);',
    'util.printd("date(en){MMMM DD, YYYY}", now, true); util.printd("D:yyyymmdd", now);',
    'new Date(2026, 1, 1); new Date(util.scand("mm/dd/yy", getField("due").value));',
  ],
  invalid: [
    [
      'AFDate_FormatEx("MM/dd/yyyy");',
      '"MM/dd/yyyy"',
      { fixed: 'AFDate_FormatEx("mm/dd/yyyy");', says: "MM is the minute" },
    ],
    [
      "util.printd('YYYY-MM-DD HH:mm', now);",
      "'YYYY-MM-DD HH:mm'",
      { fixed: "util.printd('yyyy-mm-dd HH:MM', now);" },
    ],
    [
      'var P = "d MMM yy"; util.scand({ cFormat: P, cDate: text });',
      '"d MMM yy"',
      { fixed: 'var P = "d mmm yy"; util.scand({ cFormat: P, cDate: text });' },
    ],
    ['AFParseDateEx(text, "M/d/yy");', '"M/d/yy"', { fixed: 'AFParseDateEx(text, "m/d/yy");' }],
    ['new Date(getField("due").value);', 'new Date(getField("due").value)', { says: "util.scand" }],
  ],
});
