import { withFields } from "../../src/model/index.js";
import { readPdf } from "../../src/pdf/index.js";

export const fieldOf = (form, name) => form.fields.find((field) => field.name === name);

export const readForm = async (bytes, options = undefined) => (await readPdf(bytes, options)).form;

export const valuesOf = (form) => Object.fromEntries(form.fields.map(({ name, value }) => [name, value]));

/** `form` with other values, or with other properties where an object is given. */
export function edited(form, changes) {
  const isValue = (change) => typeof change === "string" || Array.isArray(change);
  return withFields(
    form,
    Object.entries(changes).map(([name, change]) => ({
      ...fieldOf(form, name),
      ...(isValue(change) ? { value: change } : (change as object)),
    })),
  );
}

/** Writes what `change` makes of the form, or else the form with those values. */
export async function rewrite(bytes, change, options = undefined) {
  const pdf = await readPdf(bytes);
  return pdf.write(typeof change === "function" ? change(pdf.form) : edited(pdf.form, change), options);
}

/** The diagnostic with which reading `bytes` fails. */
export const refusalOf = (bytes, options = undefined) =>
  readPdf(bytes, options).then(
    () => undefined,
    (error) => error.diagnostics?.[0] ?? Promise.reject(error),
  );
