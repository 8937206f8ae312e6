import { testRule } from "../support.js";

testRule("field-value-addition", "warning", {
  valid: [
    'Number(getField("price").value) + +getField("qty").value + getField("discount").value * 1;',
    'getField("name").value + " " + getField("due").value;',
    'getField("name").valueAsString + getField("due").valueAsString;',
    '(getField("price").value || 0) + (getField("qty").value || 0);',
    'var s = ""; for (var i = 0; i < 2; i++) s += getField("name").value;',
    'var sum = 0, v = getField("price").value; if (v != "") sum += v;',
    'var a = getField("price").value; if (a == "") a = 0; a + 1;',
    "box.value + other.value;",
  ],
  invalid: [
    [
      'getField("price").value + getField("qty").value;',
      'getField("price").value',
      { fixed: 'Number(getField("price").value) + Number(getField("qty").value);' },
    ],
    [
      'var a = getField("price").value, f = getField("qty"); 1 + a + f.value;',
      "a",
      { fixed: 'var a = getField("price").value, f = getField("qty"); 1 + Number(a) + Number(f.value);' },
    ],
    [
      "var n = 0; while (more()) n += getField(next()).value;",
      "getField(next()).value",
      { fixed: "var n = 0; while (more()) n += Number(getField(next()).value);" },
    ],
    [
      'function v(n) { return getField(n).value; } v("price") + v("qty");',
      'v("price")',
      { fixed: 'function v(n) { return getField(n).value; } Number(v("price")) + Number(v("qty"));' },
    ],
    ['getField("name").value + getField("due").value;', 'getField("name").value'],
    ['getField("agree").value + 1;', 'getField("agree").value'],
  ],
});
