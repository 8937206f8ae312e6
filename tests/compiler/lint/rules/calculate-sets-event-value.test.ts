import { testRule } from "../support.js";

testRule("calculate-sets-event-value", "warning", {
  valid: [
    { "total/calculate": 'event.value = getField("qty").value;' },
    { "total/calculate": 'AFSimple_Calculate("SUM", "row");' },
    { document: "function set(e) { e.value = 1; }", "total/calculate": "set(event);" },
    { "total/calculate": 'getField("qty").display = display.hidden;' },
    { "total/calculate": "library.run();" },
    { "total/calculate": "// off for now" },
  ],
  invalid: [
    [
      { "total/calculate": 'getField("total").value = 1;' },
      'getField("total").value',
      { fixed: "event.value = 1;" },
    ],
    [{ "total/calculate": "event.target.value = 1;" }, "event.target.value", { fixed: "event.value = 1;" }],
    [
      { document: "function put(n) { getField(n).value = 1; }", "total/calculate": 'put("total");' },
      "getField(n).value",
    ],
    [{ "total/calculate": 'var sum = getField("qty").value * 2;' }, 'var sum = getField("qty").value * 2;'],
    [{ document: "function sum() { return 1; }", "total/calculate": "sum();" }, "sum();"],
    [{ source: 'getField("total").setAction("Calculate", () => 2);' }, "() => 2"],
  ],
});
