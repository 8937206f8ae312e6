import { testRule } from "../support.js";

testRule("special-function-case", "warning", {
  valid: [
    { source: "function Initialize() {} export function PreSubmit() {}" },
    { source: "function initialize() {} initialize();" },
    { source: "var initialize = true; function f() { function preSubmit() {} }" },
  ],
  invalid: [
    [{ source: "function initialize() {}" }, "initialize", { fixed: "function Initialize() {}" }],
    [{ source: "const preSubmit = () => true;" }, "preSubmit", { fixed: "const PreSubmit = () => true;" }],
  ],
});
