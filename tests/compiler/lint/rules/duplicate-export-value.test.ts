import { testRule, toggle } from "../support.js";

testRule("duplicate-export-value", "warning", {
  valid: [
    { fields: [toggle("size", "radiobutton", ["S", "M"])] },
    { fields: [toggle("size", "radiobutton", ["S", "S"], { radiosInUnison: true })] },
    { fields: [toggle("copy", "checkbox", ["Yes", "Yes"])] },
    {
      fields: [
        toggle("list", "listbox", [], { choices: ["a", "a"].map((value) => ({ label: value, value })) }),
      ],
    },
  ],
  invalid: [
    [{ fields: [toggle("size", "radiobutton", ["S", "M", "S"])] }, "size", { says: '"S"' }],
    [
      {
        fields: [
          toggle("rate", "combobox", [], { choices: ["a", "b"].map((label) => ({ label, value: "5" })) }),
        ],
      },
      "rate",
    ],
  ],
});
