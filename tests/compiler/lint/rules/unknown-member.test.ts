import { testRule } from "../support.js";

testRule("unknown-member", "error", {
  valid: [
    'function text(x) { return typeof x == "string" ? x.trim() : x.value; } text(getField("qty"));',
    'app.setTimeOut("", 1); console.println(util.printf("%d", 1)); event.target.doc.resetForm();',
    "this.items = []; this.items.push(1); app.alert(this.other);",
    "function helper() {} this.helper();",
    "global.anything = 1; app.mine = function () {}; app.mine();",
    "var app = { setTimeout: function () {} }; app.setTimeout();",
    "function Row() { this.grow(); } new Row(); var o = { f: function () { this.g(); } };",
    "if (console.log) console.log(1);",
    "console.log = console.println; console.log(1);",
    'var f = getField("qty"); f = {}; f.other(); getField("qty").toString();',
    'var f = getField("qty"); f.previous = f.value; app.alert(f.previous);',
  ],
  invalid: [
    ["event.vlaue = 1;", "vlaue", { severity: "warning", says: "Did you mean value?" }],
    ['app.setTimeout("", 1);', "setTimeout", { fixed: 'app.setTimeOut("", 1);' }],
    ["console.log(1);", "log", { fixed: "console.println(1);" }],
    ["console.log(1, 2);", "log", { says: "println" }],
    ['this.getfield("qty");', "getfield", { fixed: 'this.getField("qty");' }],
    ["function f() { this.refresh(); } f();", "refresh"],
    ['getField("qty").readOnly = true;', "readOnly", { fixed: 'getField("qty").readonly = true;' }],
    ['var f = getField("agree"); if (f.checked) f.setFocus();', "checked", { says: "isBoxChecked" }],
    ["function hide(f) { f.display = display.hiden; }", "hiden", { says: "hidden" }],
    ['function lock(f) { f.lock(); } lock(getField("qty"));', "lock"],
    [{ "qty/blur": "event.target.shake();" }, "shake"],
    [{ source: "DO.submitform(url);" }, "submitform", { fixed: "DO.submitForm(url);" }],
    ["app.alert(app.undocumentedThing);", "undocumentedThing", { severity: "warning" }],
  ],
});
