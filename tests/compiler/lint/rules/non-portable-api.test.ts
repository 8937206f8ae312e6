import { testRule } from "../support.js";

testRule("non-portable-api", "warning", {
  valid: [
    'getField("qty").fillColor = color.red; AFExactMatch(/a/, "a");',
    { document: 'app.alert(getField("qty").fillColor); console.println(1);', viewers: ["chrome"] },
    { document: "flattenPages();", viewers: ["acrobat"] },
    'if (app.viewerType != "Reader") flattenPages(); try { flattenPages(); } catch (e) {}',
    "if (this.flattenPages) this.flattenPages();",
    { source: 'export function Initialize() { DO.doc.getField("qty").setAction("OnBlur", "app.beep()"); }' },
    { "qty/keystroke": "if (event.willCommit) event.rc = event.value > 0;", viewers: ["chrome"] },
    { "qty/keystroke": "if (!event.willCommit) return; event.rc = event.value > 0;", viewers: ["chrome"] },
  ],
  invalid: [
    ["this.flattenPages();", "flattenPages", { says: "in Reader, it is missing" }],
    [
      { document: 'getField("qty").fillColor = color.red;', viewers: ["chrome", "firefox"] },
      "fillColor",
      { says: "in Chrome, setting it" },
    ],
    [{ document: 'AFExactMatch(/a/, "a");', viewers: ["chrome"] }, "AFExactMatch"],
    [
      { document: "({}).toSource();", viewers: ["chrome", "firefox"] },
      "toSource",
      { says: "Chrome and Firefox" },
    ],
    ['getField("qty").setAction("OnBlur", "app.beep()");', "setAction"],
    [
      { source: 'if (dirty) getField("qty").setAction("OnBlur", "app.beep()");' },
      "setAction",
      { says: "always runs" },
    ],
    [{ source: 'getField("qty").setAction("OnBlur", "app.beep()");', noForm: true }, "setAction"],
    [
      { "qty/keystroke": "if (!event.willCommit) event.rc = /\\d/.test(event.change);", viewers: ["chrome"] },
      "event.rc",
    ],
    [{ "qty/keystroke": "event.change = event.change.toUpperCase();", viewers: ["chrome"] }, "change"],
  ],
});
