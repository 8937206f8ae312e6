import { testRule, toggle } from "../support.js";

testRule("unknown-export-value", "warning", {
  valid: [
    'getField("agree").value = "0";',
    'getField("agree").value == "On"; getField("agree").value !== "Off"; getField("$DO_Card").value = "";',
    'getField("country").value == "FR"; getField("country").value == ""; getField("country").value = "France";',
    'var v = getField("agree").value; if (v && v != "Off") v;',
    'if (getField("name").value) getField("name").value == "Yes";',
    'getField("country").setItems(["a"]); getField("country").value == "a";',
    { document: 'getField("box").value == 1;', fields: [toggle("box", "checkbox", ["1"])] },
  ],
  invalid: [
    ['getField("agree").value == "Yes";', '"Yes"', { says: '"On", "Off"' }],
    ['getField("agree").value = true;', "true"],
    ['getField("agree").value != "";', '""'],
    [
      'var card = getField("$DO_Card").value; switch (card) { case "Visa": case "AMEX": }',
      '"AMEX"',
      { says: 'Did you mean "Amex"?' },
    ],
    ['getField("country").value == "France";', '"France"', { says: '"FR"' }],
    ['if (!getField("agree").value) app.beep();', 'getField("agree").value', { says: "always true" }],
    [{ "agree/click": 'event.target.value == "Yes";' }, '"Yes"'],
  ],
});
