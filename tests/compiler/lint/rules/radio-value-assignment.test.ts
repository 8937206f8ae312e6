import { testRule } from "../support.js";

testRule("radio-value-assignment", "warning", {
  valid: [
    'getField("$DO_Card").checkThisBox(1); app.alert(getField("$DO_Card").value);',
    'getField("$DO_Card").value = "Off"; getField("agree").value = "On";',
  ],
  invalid: [
    ['getField("$DO_Card").value = "Amex";', 'getField("$DO_Card").value', { says: "checkThisBox(1)" }],
    [{ document: 'var f = getField("P.g.$DO_Size"); f.value = size;', noForm: true }, "f.value"],
  ],
});
