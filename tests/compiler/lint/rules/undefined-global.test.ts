import { testRule } from "../support.js";

testRule("undefined-global", "error", {
  valid: [
    "getAnnots({ nSortBy: ANSB_Author });",
    { document: "function tab() {}", "qty/blur": "tab();" },
    { "qty/blur": "count = 1;", "price/blur": "app.alert(count);" },
    "this.items = []; items.push(numFields, info.Title, color.red, AFMakeNumber(1));",
    "if (true) { function late() {} } late();",
    'if (typeof Helper !== "undefined") Helper();',
    "with (Math) { event.value = round(PI); }",
    "/* global fromFolder, other */ fromFolder(other);",
    "function f() { return arguments.length; } try { f(); } catch (e) { app.alert(e); }",
    'addScript("a", "function added() {}"); added();',
    { source: "DO.submitForm('https://example.com');" },
    {
      merge: {
        common: "const rate = 2;",
        dataMerged: "sum = rate * qty._value; _value = sum + $$F + _data.Document;",
      },
    },
  ],
  invalid: [
    [{ "qty/keystroke": "tab_next();" }, "tab_next"],
    ["function total() {} totl(); totl();", "totl", { says: '"total"' }],
    ["count += 1;", "count"],
    ["function f() { var own; } own;", "own"],
    ["AFNumber_Formatt(2);", "AFNumber_Formatt", { says: "AFNumber_Format" }],
    ['alert("hi");', "alert", { says: "app.alert" }],
    ["window.close();", "window", { says: "not a web browser" }],
    ["_document.total._value;", "_document", { says: "only in merge scripts" }],
    ["DO.doc;", "DO", { says: "fillwright build" }],
    ['app.setInterval("tick()", 10);', "tick"],
    ["try { maybe(); } catch (e) {}", "maybe", { severity: "warning" }],
    ["eval(info.code); made();", "made", { severity: "warning" }],
    [
      { "qty/blur": "var n = 1;", "price/blur": "app.alert(n);" },
      "n",
      { severity: "warning", says: '"qty"' },
    ],
    [{ merge: { dataMerged: "qtty._value = 1;" } }, "qtty", { says: '"qty"' }],
    [{ merge: { dataMerged: "var sum = 1;", endDocument: "_logf(sum);" } }, "sum", { says: "`common`" }],
    [{ merge: { dataMerged: "app.alert(1);" } }, "app", { says: "only in Reader scripts" }],
  ],
});
