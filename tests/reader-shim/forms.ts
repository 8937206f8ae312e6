import { onTestFinished } from "vitest";
import { openForm } from "../../src/entries/reader.js";
import { formatTrace } from "../../src/reader-shim/driver/format-trace.js";
import { formPdf, textField } from "../support/pdf-syntax.js";

/** Opens a form for the length of the test. */
export async function open(source, options = {}) {
  const form = await openForm(source, options);
  onTestFinished(() => form.close());
  return form;
}

/** What `code` gives in a form of `fields`. */
export const run = async (code: string, fields = ["a"], options = {}) =>
  (await open(fields, options)).evaluate(code);

export const traceOf = (form) => formatTrace(form.trace);

/** Each event as `name field`, without what it carried. */
export const eventsOf = (form) =>
  form.trace.map(({ event, field }) => [event, field].filter(Boolean).join(" "));

/** An empty script for each trigger, so that the trace shows it. */
export const traced = (...triggers: string[]) =>
  Object.fromEntries(triggers.map((trigger) => [trigger, ";"]));

/** A JavaScript action in PDF syntax, for any source. */
export const js = (source: string, entries = "") =>
  `<</S /JavaScript /JS <${Buffer.from(source).toString("hex")}> ${entries}>>`;

/** A form with one text field, `a`, and these document scripts. */
export const withDocumentScripts = (scripts: Record<string, string>, objects = { 10: textField("a") }) => {
  const names = Object.entries(scripts).map(([name, source]) => `(${name}) ${js(source)}`);
  return formPdf(objects, { catalog: `/Names <</JavaScript <</Names [${names.join(" ")}]>>>>` });
};
