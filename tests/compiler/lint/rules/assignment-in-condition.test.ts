import { testRule } from "../support.js";

testRule("assignment-in-condition", "warning", {
  valid: [
    "if (a == 1) a = 2; for (i = 0; i < 2; i = i + 1) x = a ? (b = 1) : 2;",
    "while (m = pattern.exec(text)) use(m);",
    "if ((found = find())) use(found); if ((n = count()) > 1) use(n);",
  ],
  invalid: [
    ['if (event.value = "") app.beep();', "=", { fixed: 'if (event.value == "") app.beep();' }],
    ["if (a && (b = 1)) c();", "=", { fixed: "if (a && (b == 1)) c();" }],
    ["if (a = b) c();", "="],
    [
      { merge: { dataMerged: 'if (qty._value = "0") return;' } },
      "=",
      { fixed: 'if (qty._value == "0") return;' },
    ],
  ],
});
