import { basename } from "node:path";
import { expect, test } from "vitest";
import { lint } from "../../src/entries/compiler.js";
import { realFormNames, realFormPath } from "../support/real-forms.js";

/** Model-labelled: each is true, and worth an author's time. docs/lint.md gives the counts. */
const FINDINGS = [
  "160F-2019.pdf warning calculation-order X.minusinterCOTDED+10+11+12+13+14+17+18+19+21+22+23",
  "bug1802888.pdf warning field-value-addition Button2",
  "issue15092.pdf warning calculated-field-editable overall",
  "issue15092.pdf warning calculated-field-editable total",
  "issue15096.pdf warning calculated-field-editable total",
  "issue15753.pdf warning calculate-sets-event-value Field2",
  "issue18561.pdf warning calculate-sets-event-value Text1",
  "issue18561.pdf warning calculated-field-editable Text4",
  "issue19505.pdf error undefined-global Text1",
  "listbox_actions.pdf warning es-version Button6",
  "listbox_actions.pdf warning prefer-value-as-string Button6",
  "opt_demo.pdf warning duplicate-export-value shared",
];

test("the real forms give the findings that have been read, and no others", async () => {
  const found = await lint(realFormNames().map(realFormPath));
  expect(
    found.map(({ file, severity, code, field }) => [basename(file), severity, code, field].join(" ")).sort(),
  ).toEqual(FINDINGS);
});
