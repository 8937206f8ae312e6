import { testRule } from "../support.js";

testRule("prefer-value-as-string", "warning", {
  valid: [
    'app.alert(getField("zip").valueAsString + getField("price").value);',
    'if (getField("zip").value == "" || !getField("zip").value) getField("zip").value = "02134";',
    'getField("zip").value == 0 && Number(getField("zip").value);',
    'getField("country").value.length;',
    { document: 'app.alert(getField("account balance").value);', noForm: true },
  ],
  invalid: [
    ['app.alert(getField("zip").value);', "value", { fixed: 'app.alert(getField("zip").valueAsString);' }],
    [
      'var n = getField("name").value; n.length;',
      "value",
      { fixed: 'var n = getField("name").valueAsString; n.length;', says: "no length" },
    ],
    [
      { document: 'send(getField("accountNumber").value);', noForm: true },
      "value",
      { fixed: 'send(getField("accountNumber").valueAsString);' },
    ],
    ['var n = getField("name").value; n.length + n * 2;', "value"],
  ],
});
