import { testRule } from "../support.js";

testRule("own-value-in-validate", "warning", {
  valid: [
    { "qty/validate": 'event.rc = event.value <= getField("price").value;' },
    { "qty/validate": "if (event.value != event.target.value) dirty = true;" },
    { "qty/blur": 'app.alert(getField("qty").value);' },
  ],
  invalid: [
    [
      { "qty/validate": 'event.rc = getField("qty").value > 0;' },
      'getField("qty").value',
      { fixed: "event.rc = event.value > 0;" },
    ],
    [
      { "qty/validate": "event.rc = event.target.value > 0;" },
      "event.target.value",
      { fixed: "event.rc = event.value > 0;" },
    ],
    [
      { document: 'function ok() { return getField("qty").value > 0; }', "qty/validate": "event.rc = ok();" },
      'getField("qty").value',
    ],
    [{ "qty/validate": "event.target.value = event.value + 1;" }, "event.target.value", { says: "replaced" }],
  ],
});
