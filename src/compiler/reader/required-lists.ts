import { type Field, type Form, scriptsOf } from "../../model/index.js";
import { quote } from "../syntax.js";
import { stringsIn } from "./strings-in.js";

const SCRIPT_NAME = "~fillwright-required";

const isRequiredList = ({ multiSelect, required }: Field): boolean => Boolean(multiSelect && required);

/**
 * Chrome leaves a multi-select list out of a submission if it is flagged as required, whatever is chosen in it.
 * So in a form that calls `DO.submitForm`, the bootstrap is told of such lists and the flag is cleared.
 */
export function withListsSubmittable(form: Form): Form {
  const lists = form.fields.filter(isRequiredList);
  if (lists.length === 0 || !callsSubmit(form)) return form;
  const source = `var __requiredLists = [${lists.map(({ name }) => quote(name)).join(", ")}];`;
  return {
    ...form,
    fields: form.fields.map((field) => (isRequiredList(field) ? { ...field, required: false } : field)),
    documentScripts: [...form.documentScripts, { name: SCRIPT_NAME, script: { source } }],
  };
}

/** Undoes what an earlier build did. */
export function withListsRequired(form: Form): Form {
  const earlier = form.documentScripts.find(({ name }) => name === SCRIPT_NAME);
  if (!earlier) return form;
  const names = new Set(stringsIn(earlier.script.source));
  return {
    ...form,
    fields: form.fields.map((field) => (names.has(field.name) ? { ...field, required: true } : field)),
    documentScripts: form.documentScripts.filter((script) => script !== earlier),
  };
}

function callsSubmit({ fields, documentScripts }: Form): boolean {
  const chains = fields.flatMap(({ widgets }) => widgets).flatMap(({ actions }) => Object.values(actions));
  const scripts = [...documentScripts.map(({ script }) => script), ...chains.flatMap(scriptsOf)];
  return scripts.some(({ source }) => source.includes("DO.submitForm("));
}
