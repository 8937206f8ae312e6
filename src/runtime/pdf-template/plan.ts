import type { ReaderProgram } from "../../compiler/index.js";
import { readBytes } from "../../files/index.js";
import {
  didYouMean,
  errorDiagnostic,
  failOnErrors,
  type Form,
  holdsValue,
  warningDiagnostic,
} from "../../model/index.js";
import { type PdfDocument, readPdf } from "../../pdf/index.js";
import type { Design, DesignPlan } from "../document/design.js";
import { type FieldHandlers, withHandlers } from "../template/script-catalog.js";
import type { TemplateSource } from "../template/template-source.js";
import { Binder } from "./binder.js";
import { FieldFinder } from "./field-finder.js";
import { FieldTree } from "./field-tree.js";
import { PdfDraft, type PdfTemplate } from "./pdf-draft.js";

/** The design of a template that fills the existing PDF at `path`. */
export async function planPdf(source: TemplateSource, path: string): Promise<DesignPlan> {
  const { catalog, data, limits } = source;
  const original = await readPdf(readBytes(path), { file: path, limits });
  const { fields } = original.form;
  const entries = new Map(Object.entries(data.fields ?? {}));
  checkFieldNames(source, [...entries.keys()], original.form);

  const formScripts = catalog.addMergeScripts(["merge"], data.merge, []);
  const tree = new FieldTree(source.name, fields, (name) =>
    name === undefined
      ? formScripts
      : catalog.addMergeScripts(["fields", name, "merge"], entries.get(name)?.merge, name.split(".")),
  );
  const handlers = new Map<string, FieldHandlers>();
  const dataPaths = new Map<string, string>();
  for (const [name, entry] of entries) {
    if (entry.reader) handlers.set(name, catalog.addHandlers(["fields", name, "reader"], entry.reader, name));
    if (entry.data !== undefined) dataPaths.set(name, entry.data);
  }

  const hasNothingToFill = fields.length === 0 && catalog.mergeScripts.length === 0;
  const noFields = warningDiagnostic(
    "no-fields",
    "This PDF has no form fields, so every document will be a plain copy.",
    { file: path },
  );
  return {
    root: tree.root,
    sample: original.form,
    repeats: false,
    dataNames: [...fields.filter(holdsValue).map(({ name }) => name), ...dataPaths.values()],
    diagnostics: [...original.diagnostics, ...(hasNothingToFill ? [noFields] : [])],
    async build(reader) {
      const scripted = reader ? withReader(original.form, handlers, reader) : original.form;
      const form = data.language === undefined ? scripted : { ...scripted, language: data.language };
      const pdf = await original.revise(form, { assets: source.assets });
      return designOf(pdf, tree, dataPaths);
    },
  };
}

function checkFieldNames({ file }: TemplateSource, names: readonly string[], form: Form): void {
  const known = form.fields.map(({ name }) => name);
  const unknown = names.filter((name) => !known.includes(name));
  failOnErrors(
    unknown.map((name) =>
      errorDiagnostic("unknown-field", `The PDF has no field "${name}".`, {
        ...file.positionOfKey(["fields", name]),
        hint: didYouMean(name, known) ?? "`fillwright inspect` lists a form's fields.",
      }),
    ),
  );
}

function withReader(form: Form, handlers: ReadonlyMap<string, FieldHandlers>, reader: ReaderProgram): Form {
  const fields = form.fields.map((field) => {
    const own = handlers.get(field.name);
    return own ? withHandlers(field, own, reader.handlers) : field;
  });
  return reader.addTo({ ...form, fields });
}

function designOf(pdf: PdfDocument, tree: FieldTree, dataPaths: ReadonlyMap<string, string>): Design {
  const { form } = pdf;
  const template: PdfTemplate = {
    form,
    tree,
    binder: new Binder(form.fields, dataPaths),
    finder: new FieldFinder(form.fields.map(({ name }) => name)),
    automatic: form.fields.flatMap(({ name, type }, place) => {
      const automatic = /(?:^|\.)\$(\w+)$/.exec(name)?.[1];
      return automatic === undefined || type !== "text" ? [] : { place, name: automatic };
    }),
  };
  return { pdf, form, createDraft: (context) => new PdfDraft(template, context) };
}
