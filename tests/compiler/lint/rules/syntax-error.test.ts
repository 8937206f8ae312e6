import { testRule } from "../support.js";

testRule("syntax-error", "error", {
  valid: [
    "var a = 1; if (a) return;",
    "var x = 010; with (this) { x++; }",
    "var a = 1\rvar b = 2 // old Macs\r",
    { source: 'import a from "b"; export const c = a;' },
    'app.setTimeOut("tick(" + n + ")", 10);',
  ],
  invalid: [
    ["var a = ;", ";", { says: "Unexpected token" }],
    [{ "total/calculate": "if (a) { b(" }, "(", { says: "never closed" }],
    ["app.alert(“hi”);", "“", { says: "curly quote" }],
    ['import a from "b";', "i"],
    ['getField("qty").setAction("Validate", "event.rc = \\"a\\" ] 1");', "]"],
    ['app.setTimeOut("a = 1;" + " b = ]", 10);', "]"],
    ['this.addScript({ cName: "a", cScript: "}" });', "}"],
    ["for each (var a in list) a();", "e", { severity: "warning", says: "Mozilla" }],
    [{ merge: { endJob: "total._value = = 1" } }, "="],
  ],
});
