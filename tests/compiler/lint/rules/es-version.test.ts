import { testRule } from "../support.js";

testRule("es-version", "warning", {
  valid: [
    'var list = [1].map(function (n) { return "a".trim().indexOf(n); }); JSON.stringify(Object.keys(list));',
    { source: "const has = (text) => `${text}`.includes('a') && Object.assign(new Map());" },
    'if (!String.prototype.includes) String.prototype.includes = function () {}; "a".includes("a");',
    'var merge = Object.assign || function () {}; if (typeof Promise == "function") Promise.resolve();',
    "var shelf = { find: function () {} }; shelf.find();",
    'new Date().toLocaleDateString(); "a".localeCompare("b");',
  ],
  invalid: [
    [{ source: '(1.5).toLocaleString("de-DE", { style: "percent" });' }, '"de-DE"', { says: "util.printf" }],
    ['"a2".localeCompare("a10", "en", { numeric: true });', '"en"', { says: "ignores a locale" }],
    ["let a = 1; const b = () => a;", "l", { says: "let is newer" }],
    ["var f = (a) => a;", "(", { says: "An arrow function" }],
    ["var s = `a`;", "`", { says: "template string" }],
    ['name.padStart(2, "0");', "padStart"],
    ["Object.assign({}, info);", "Object.assign"],
    ["new Map();", "Map"],
    ["info.toSource();", "toSource", { says: "JSON.stringify" }],
    [{ source: "Promise.resolve();" }, "Promise", { says: "cannot work" }],
    [{ source: "var r = /(?<=a)b/;" }, "/(?<=a)b/"],
    [{ source: "async () => {};" }, "async () => {}"],
    [{ source: 'app.setTimeOut("let a;", 1);' }, "l"],
  ],
});
