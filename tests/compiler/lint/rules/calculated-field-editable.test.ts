import { testRule } from "../support.js";

testRule("calculated-field-editable", "warning", {
  valid: [
    { "total/calculate": "event.value = 1;" },
    { "qty/calculate": 'if (getField("agree").value != "Off") event.value = 1;' },
    { "qty/calculate": "event.rc = !!event.source; event.value = 1;" },
    { "qty/calculate": "event.value = event.value || 1;" },
    { "qty/calculate": "event.value = 1;", document: 'getField("qty").readonly = true;' },
  ],
  invalid: [
    [{ "qty/calculate": "event.value = 1;" }, "event.value = 1;"],
    [{ "qty/calculate": 'AFSimple_Calculate("SUM", "row");' }, 'AFSimple_Calculate("SUM", "row");'],
    [
      { "qty/calculate": "if (dirty) event.value = 1; else event.value = 2;" },
      "if (dirty) event.value = 1; else event.value = 2;",
    ],
    [{ document: "function one() { event.value = 1; }", "qty/calculate": "one();" }, "one();"],
  ],
});
