import { testRule } from "../support.js";

testRule("privileged-api", "error", {
  valid: [
    'this.exportAsFDF(); getField("send").buttonImportIcon(); app.launchURL("https://example.com");',
    'app.alert(getField("name").fileSelect); print({ bUI: true });',
    "var store = { saveAs: function () {} }; store.saveAs();",
    "app.alert(typeof app.trustedFunction);",
  ],
  invalid: [
    ['this.saveAs("/c/a.pdf");', "saveAs"],
    ['saveAs("/c/a.pdf");', "saveAs"],
    ["var doc = this; function f() { doc.newPage(); }", "newPage"],
    ["app.beginPriv();", "beginPriv"],
    ["app.alert(identity.email);", "email"],
    ['Net.HTTP.request({ cVerb: "GET" });', "request"],
    ['getField("name").fileSelect = true;', "fileSelect"],
    ['exportAsFDF({ cPath: "/c/a.fdf" });', '"/c/a.fdf"', { says: "Leave out cPath" }],
    ['app.launchURL("file:///c/" + name);', '"file:///c/" + name'],
    ["print(false);", "false", { severity: "warning" }],
    ["try { app.beginPriv(); } catch (e) {}", "beginPriv", { severity: "warning" }],
  ],
});
