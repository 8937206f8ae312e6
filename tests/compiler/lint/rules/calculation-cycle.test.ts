import { testRule } from "../support.js";

testRule("calculation-cycle", "error", {
  valid: [
    {
      "subtotal/calculate": 'event.value = getField("qty").value;',
      "total/calculate": 'event.value = getField("subtotal").value;',
    },
    { "total/calculate": 'event.value = getField("total").value || 0;' },
    {
      "subtotal/calculate": 'getField("total").display = 1;',
      "total/calculate": 'event.value = getField("subtotal").value;',
    },
    {
      document:
        'function calc() { if (event.targetName == "total") return getField("subtotal").value; return getField("total").value; }',
      "subtotal/calculate": "event.value = calc();",
      "total/calculate": "event.value = calc();",
    },
    {
      "subtotal/calculate": "event.value = getField(pick()).value;",
      "total/calculate": 'event.value = getField("subtotal").value;',
    },
  ],
  invalid: [
    [
      {
        "subtotal/calculate": 'event.value = getField("total").value;',
        "total/calculate": 'AFSimple_Calculate("SUM", "subtotal");',
      },
      '"total"',
      { says: "subtotal -> total -> subtotal" },
    ],
    [
      {
        document: "function n(name) { return getField(name).value; }",
        "qty/calculate": 'event.value = n("total");',
        "subtotal/calculate": 'event.value = n("qty");',
        "total/calculate": 'event.value = n("subtotal");',
      },
      '"total"',
      { says: "qty -> total -> subtotal -> qty" },
    ],
    [
      {
        source: `getField("qty").setAction("Calculate", () => { event.value = getField("price").value; });\ngetField("price").setAction("Calculate", 'event.value = getField("qty").value');`,
      },
      '"price"',
    ],
    [
      {
        "qty/calculate": 'if (event.source.name == "price") event.value = getField("price").value;',
        "price/calculate": 'event.value = getField("qty").value;',
      },
      '"qty"',
      { severity: "warning" },
    ],
  ],
});
