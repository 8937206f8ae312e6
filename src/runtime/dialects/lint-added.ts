import { createHash } from "node:crypto";
import { lintAddedScripts, scriptsInForm } from "../../compiler/index.js";
import type { Diagnostic, Form } from "../../model/index.js";

/** The documents of a job mostly get the same fields and scripts, and the linter is slower than a merge. */
const MOST_REMEMBERED = 100;

const findings = new WeakMap<object, Map<string, readonly Diagnostic[]>>();

/** The linter's findings in the scripts that dialects have added to `own`, a form of `template`. */
export function lintAdded(template: object, own: Form, amended: Form): readonly Diagnostic[] {
  const known = findings.get(template) ?? new Map<string, readonly Diagnostic[]>();
  findings.set(template, known);
  const key = digestOf(amended);
  const found = known.get(key) ?? lintAddedScripts(own, amended);
  if (known.size === MOST_REMEMBERED) known.clear();
  known.set(key, found);
  return found;
}

/** Of all that a finding depends on, which values and places are not. */
function digestOf(form: Form): string {
  const fields = form.fields.map(({ name, type, readOnly, widgets }) => [
    name,
    type,
    readOnly,
    widgets.map(({ exportValue }) => exportValue),
  ]);
  const scripts = scriptsInForm(form, undefined).map(({ text, site }) => [text, site]);
  return createHash("sha256")
    .update(JSON.stringify([fields, scripts, form.calculationOrder]))
    .digest("base64");
}
