import { testRule } from "../support.js";

testRule("unusable-argument", "error", {
  valid: [
    'submitForm({ cURL: "https://example.com", cSubmitAs: "HTML" }); app.alert({ "cMsg": "a", nIcon: 1 });',
    "app.execDialog({ description: {} }); console.println({ any: 1 }); app.popUpMenuEx({ cName: 'a' });",
    'function tick() {} app.setTimeOut("tick()", 1); app.setInterval("(" + tick + ")()", 1);',
    'function code() { return "1"; } app.setTimeOut(code(), 1);',
    "var mine = { alert: function () {} }; mine.alert({ text: 1 });",
  ],
  invalid: [
    ['submitForm({ cUrl: "a" });', "cUrl", { fixed: 'submitForm({ cURL: "a" });' }],
    ['app.alert({ message: "a" });', "message", { says: "It takes cMsg, nIcon" }],
    ['this.mailDoc({ cTo: "a", cSubjet: "b" });', "cSubjet", { severity: "warning", says: '"cSubject"' }],
    [{ source: 'const cmsg = "a"; app.alert({ cmsg });' }, "cmsg", { says: '"cMsg"' }],
    [
      { source: 'const rest = { cMsg: "a" }; app.alert({ ...rest, icon: 1 });' },
      "icon",
      { severity: "warning" },
    ],
    ["app.setTimeOut(function () {}, 1);", "function () {}"],
    ["function tick() {} app.setInterval({ cExpr: tick, nMilliseconds: 1 });", "tick"],
  ],
});
