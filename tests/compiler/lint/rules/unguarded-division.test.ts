import { testRule } from "../support.js";

testRule("unguarded-division", "warning", {
  valid: [
    'getField("price").value / 100;',
    'var q = getField("qty").value; event.value = q ? 1 / q : "";',
    'if (getField("qty").value != 0) event.value = 1 / getField("qty").value;',
    'function f() { var q = Number(getField("qty").value); if (!q) return ""; return 1 / q; }',
    '1 / (getField("qty").value || 1); 1 / (1 + Number(getField("qty").value));',
    'var r = 1 / getField("qty").value; event.value = isFinite(r) ? r : "";',
  ],
  invalid: [
    ['getField("price").value / getField("qty").value;', 'getField("qty").value'],
    ['1 / AFMakeNumber(getField("qty").value);', 'AFMakeNumber(getField("qty").value)'],
    ['var p = getField("price").value, q = +getField("qty").value; if (p) p / q;', "q"],
    ['function n(name) { return Number(getField(name).value || 0); } 1 / (n("qty") * 12);', 'n("qty") * 12'],
  ],
});
