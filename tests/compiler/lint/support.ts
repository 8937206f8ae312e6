import { describe, expect, it } from "vitest";
import {
  editLocator,
  lintMergeScripts,
  lintReaderScripts,
  scriptsInForm,
} from "../../../src/compiler/index.js";
import { positionInText } from "../../../src/compiler/lint/script.js";
import {
  createField,
  createForm,
  createWidget,
  FIELD_TRIGGERS,
  scriptAction,
} from "../../../src/model/index.js";

const rect = { x: 0, y: 0, width: 100, height: 20 };
const action = (source: string) => [scriptAction({ source })];
const text = (name, more = {}) =>
  createField({ name, type: "text", widgets: [createWidget({ rect })], ...more });
const formatted = (name, source, more = {}) => text(name, { actions: { format: action(source) }, ...more });
const amount = (name, more = {}) => formatted(name, 'AFNumber_Format(2, 0, 0, 0, "", true);', more);

export const toggle = (name, type, values, more = {}) =>
  createField({
    name,
    type,
    widgets: values.map((exportValue) => createWidget({ rect, exportValue })),
    ...more,
  });

/** The form that docs/rules.md describes. */
const FIELDS = [
  text("name"),
  text("due"),
  formatted("zip", "AFSpecial_Format(0);"),
  amount("price"),
  amount("qty"),
  amount("discount"),
  amount("subtotal", { readOnly: true }),
  amount("total", { readOnly: true }),
  amount("row.1.cost"),
  amount("row.2.cost"),
  toggle("agree", "checkbox", ["On"]),
  toggle("$DO_Card", "radiobutton", ["Visa", "Amex"]),
  createField({
    name: "country",
    type: "combobox",
    choices: [
      { label: "France", value: "FR" },
      { label: "Spain", value: "ES" },
    ],
  }),
  createField({ name: "send", type: "button", widgets: [createWidget({ rect })] }),
];

const object = (name, ...children) => ({ id: 0, kind: "field", name, children });
const ROOT = object(
  "Order",
  object("Page1", object("Date"), object("Item", object("qty"), object("price")), object("total")),
);

/** Scripts are given by where they are: `document`, or `field/trigger`. */
export function formWith(scripts, { order = undefined, fields = [] } = {}) {
  const places = Object.keys(scripts).map((key) => key.split("/"));
  const withScripts = (field) =>
    places
      .filter(([name]) => name === field.name)
      .reduce((changed, [name, trigger]) => {
        const actions = { [trigger]: action(scripts[`${name}/${trigger}`]) };
        return FIELD_TRIGGERS.includes(trigger)
          ? { ...changed, actions: { ...changed.actions, ...actions } }
          : { ...changed, widgets: [{ ...changed.widgets[0], actions }] };
      }, field);
  return createForm({
    fields: [...FIELDS, ...fields].map(withScripts),
    calculationOrder: order ?? places.filter(([, trigger]) => trigger === "calculate").map(([name]) => name),
    documentScripts: "document" in scripts ? [{ name: "library", script: { source: scripts.document } }] : [],
  });
}

const sourceScript = (text, site) => ({
  text,
  site,
  isSource: true,
  isFixable: true,
  frame: text,
  positionAt: (offset) => ({ file: "script.js", ...positionInText(text, offset) }),
});

/**
 * A case is one document script, or scripts by place with options beside them. `source` is an author's script that
 * is to be built into the form, and `merge` holds merge scripts by event.
 */
export function lintCase(given) {
  const { merge, source, order, fields, viewers, noForm, ...scripts } =
    typeof given === "string" ? { document: given } : given;
  if (merge) {
    const siteOf = (trigger) => ({
      kind: ["common", "startJob"].includes(trigger) ? "document" : "action",
      trigger,
    });
    return lintMergeScripts(
      Object.entries(merge).map(([event, code]) => sourceScript(code, siteOf(event))),
      { root: ROOT },
    );
  }
  const form = formWith(scripts, { order, fields });
  const inForm = scriptsInForm(form, "form.pdf").map((script) => ({ ...script, isFixable: true }));
  const added = source === undefined ? [] : [sourceScript(source, { kind: "document" })];
  return lintReaderScripts([...inForm, ...added], {
    form: noForm ? undefined : form,
    file: "form.pdf",
    viewers,
  });
}

function spanOf({ diagnostic, end, frame }) {
  const offsetOf = ({ line, column }) =>
    frame
      .split("\n")
      .slice(0, line - 1)
      .reduce((sum, each) => sum + each.length + 1, column - 1);
  return frame === undefined ? diagnostic.field : frame.slice(offsetOf(diagnostic), offsetOf(end));
}

function fixedText({ frame, fix }) {
  const edits = fix && editLocator(frame)(fix);
  return edits?.reduceRight(
    (whole, { start, end, text }) => whole.slice(0, start) + text + whole.slice(end),
    frame,
  );
}

/**
 * Each of `invalid` is `[case, the text pointed at, more]`, and must give just that one finding. `more` may have
 * `says` (in the message or the hint), `severity` and `fixed`; without `fixed`, there must be no fix.
 */
export function testRule(name, severity, { valid, invalid }) {
  const findingsOf = (given) =>
    lintCase(given).filter(({ diagnostic }) => [name, "syntax-error"].includes(diagnostic.code));
  describe(name, () => {
    it.each(valid.map((given) => [given]))("accepts %j", (given) => {
      expect(findingsOf(given).map(({ diagnostic }) => diagnostic)).toEqual([]);
    });
    it.each(invalid.map(([given, span, more = {}]) => [given, span, more]))(
      "reports %j",
      (given, span, more) => {
        const findings = findingsOf(given);
        expect(findings.map(spanOf)).toEqual([span]);
        const [{ diagnostic }] = findings;
        expect(diagnostic).toMatchObject({ code: name, severity: more.severity ?? severity });
        expect(`${diagnostic.message} ${diagnostic.hint}`).toContain(more.says ?? "");
        expect(fixedText(findings[0])).toBe(more.fixed);
        if (more.fixed)
          expect(lintCase(more.fixed).map((each) => each.diagnostic.code)).not.toContain("syntax-error");
      },
    );
  });
}
