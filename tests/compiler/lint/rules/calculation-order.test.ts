import { testRule } from "../support.js";

testRule("calculation-order", "warning", {
  valid: [
    {
      "subtotal/calculate": 'event.value = getField("qty").value;',
      "total/calculate": 'event.value = getField("subtotal").value;',
    },
    {
      "total/calculate": 'getField("subtotal").textColor = color.red;',
      "subtotal/calculate": "event.value = 1;",
    },
    { "total/calculate": "// nothing", order: [] },
    { source: 'getField("total").setAction("Calculate", "event.value = 1");' },
  ],
  invalid: [
    [
      {
        "total/calculate": 'event.value = getField("subtotal").value;',
        "subtotal/calculate": "event.value = 1;",
      },
      '"subtotal"',
      { says: "one edit behind" },
    ],
    [
      { "total/calculate": 'AFSimple_Calculate("SUM", "row");', "row.2.cost/calculate": "event.value = 1;" },
      '"row"',
      { says: "row.2.cost" },
    ],
    [
      {
        document:
          'function sum() { for (var i = 1, n = 0; i < 3; i++) n += +getField("row." + i + ".cost").value; return n; }',
        "total/calculate": "event.value = sum();",
        "row.1.cost/calculate": "event.value = 1;",
      },
      '"row." + i + ".cost"',
    ],
    [{ "total/calculate": "event.value = 1;", order: [] }, "event.value = 1;", { says: "never calculated" }],
  ],
});
