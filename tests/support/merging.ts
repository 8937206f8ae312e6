import { join } from "node:path";
import { PDFDocument, PDFName, PDFString } from "pdf-lib";
import { stringify } from "yaml";
import { loadTemplate, merge } from "../../src/entries/merge.js";
import { tempFolder } from "./folders.js";

/**
 * A form made by pdf-lib. Each field is a name, for a text field, or `{ name, type, options, K, V, C, F }`,
 * where the capitals are its scripts.
 */
export async function makeForm(fields, { documentScript = undefined } = {}) {
  const pdf = await PDFDocument.create();
  const page = pdf.addPage([612, 792]);
  const form = pdf.getForm();
  const calculated = [];
  for (const [index, given] of fields.entries()) {
    const {
      name,
      type = "text",
      options = [],
      maxLength,
      ...scripts
    } = typeof given === "string" ? { name: given } : given;
    const box = { x: 50, y: 740 - index * 24, width: 200, height: 20 };
    const field = {
      text: () => form.createTextField(name),
      checkbox: () => form.createCheckBox(name),
      radio: () => form.createRadioGroup(name),
      dropdown: () => form.createDropdown(name),
      list: () => form.createOptionList(name),
    }[type]();
    if (type === "radio")
      options.forEach((option, at) =>
        field.addOptionToPage(option, page, { ...box, x: 50 + at * 30, width: 20 }),
      );
    else field.addToPage(page, box);
    if (type === "dropdown" || type === "list") field.setOptions(options);
    if (type === "list") field.enableMultiselect();
    if (maxLength) field.setMaxLength(maxLength);
    const actions = Object.entries(scripts).map(([key, source]) => [
      key,
      { S: "JavaScript", JS: PDFString.of(source) },
    ]);
    if (actions.length > 0)
      field.acroField.dict.set(PDFName.of("AA"), pdf.context.obj(Object.fromEntries(actions)));
    if (scripts.C) calculated.push(field.ref);
  }
  form.acroForm.dict.set(PDFName.of("CO"), pdf.context.obj(calculated));
  if (documentScript) pdf.addJavaScript("library", documentScript);
  return pdf.save();
}

/** A folder with `files` and `t.form.yaml`, which fills a form of `fields` unless it has pages. */
export async function project(template, { fields = ["name"], files = {}, documentScript = undefined } = {}) {
  const text =
    typeof template === "string"
      ? template
      : stringify(
          { version: 1, ...(!template.pages && { pdf: "blank.pdf" }), ...template },
          { lineWidth: 0 },
        );
  const folder = tempFolder({
    "t.form.yaml": text,
    "blank.pdf": await makeForm(fields, { documentScript }),
    ...files,
  });
  return { folder, path: join(folder, "t.form.yaml"), out: join(folder, "out") };
}

export async function collect(job) {
  const results = [];
  for await (const result of job) results.push(result);
  return { results, summary: await job.summary };
}

/** Loads and merges in one go. `out: true` writes into the project's own `out` folder. */
export async function run(
  template,
  records = [{}],
  { fields, files, documentScript, load, ...options } = {},
) {
  const made = await project(template, { fields, files, documentScript });
  const job = merge(await loadTemplate(made.path, load), records, {
    ...options,
    out: options.out ? made.out : undefined,
  });
  const { results, summary } = await collect(job);
  return { ...made, results, summary, first: results[0] };
}

export const logOf = (result) => result.log.map(({ message }) => message);

export const codesOf = (result) => result.diagnostics.map(({ code }) => code);

/** What `expression` gives in a dataMerged script, through JSON. */
export async function evaluate(expression, template = {}, record = {}, options = {}) {
  const dataMerged = `console.log({ value: (function () { ${/\breturn\b/.test(expression) ? expression : `return ${expression}`} }).call(this) });`;
  const { first } = await run({ ...template, merge: { ...template.merge, dataMerged } }, [record], options);
  if (!first.ok)
    throw new Error(first.diagnostics.map(({ message, hint }) => `${message} ${hint ?? ""}`).join("\n"));
  return JSON.parse(logOf(first).at(-1)).value;
}
