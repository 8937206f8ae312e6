import {
  scriptsOf,
  warningDiagnostic,
  type Diagnostic,
  type DocumentScript,
  type Form,
} from "../../model/index.js";
import { decodeName } from "../objects/index.js";
import { DOCUMENT_TRIGGER_KEYS } from "../spelling.js";
import { ActionReader, type ActionOrigins } from "./actions.js";
import { readDestinations } from "./destinations.js";
import { fieldEntry, readFields } from "./fields.js";
import { readLayers } from "./layers.js";
import { readPages } from "./pages.js";
import type { Structure } from "./structure.js";
import { idOf, treeEntries, withoutUndefined } from "./values.js";

/** A form, and what the writer needs to change it. */
export interface Source {
  readonly form: Form;
  readonly structure: Structure;
  readonly origins: ActionOrigins;
}

export function readForm(structure: Structure): Source {
  refuseDynamicXfa(structure);
  const { pdf } = structure;
  const { catalog } = pdf;
  const actions = new ActionReader(structure);
  const fields = readFields(structure, actions);
  const names = new Set(fields.map(({ name }) => name));
  const calculated = pdf
    .array(pdf.acroForm.CO)
    .flatMap((field) => structure.fields.names.get(idOf(field)) ?? []);
  const open = actions.chain(catalog.OpenAction);
  const form = withoutUndefined<Form>({
    fields,
    calculationOrder: [...new Set(calculated)].filter((name) => names.has(name)),
    documentScripts: readDocumentScripts(structure, actions),
    actions: { ...(open.length > 0 && { open }), ...actions.triggers(DOCUMENT_TRIGGER_KEYS, catalog.AA) },
    pages: readPages(structure, actions),
    layers: readLayers(structure),
    destinations: readDestinations(structure),
    info: readInfo(structure),
    language: pdf.text(catalog.Lang) || undefined,
  });
  return { form, structure, origins: actions.origins };
}

function refuseDynamicXfa({ pdf, fields }: Structure): void {
  if (pdf.acroForm.XFA === undefined) return;
  if (fields.terminals.size > 0 && pdf.resolve(pdf.catalog.NeedsRendering) !== true) return;
  pdf.file.guard.refuse(
    "pdf-xfa-only",
    "The PDF is an XFA-only (dynamic) form: its pages and fields exist only as XFA, which is not supported.",
    "Use an AcroForm version of it, or save it from LiveCycle Designer as a static PDF form.",
  );
}

/** What the user should know about the file before changing it. */
export function readWarnings({ pdf, fields }: Structure): Diagnostic[] {
  const { file } = pdf.file.guard;
  const warnings: Diagnostic[] = [];
  if (pdf.file.sections.length === 0) {
    const message = "The PDF's cross-reference table is damaged, and was rebuilt from its objects.";
    warnings.push(
      warningDiagnostic("pdf-repaired", message, { file, hint: "Check that nothing is missing from it." }),
    );
  }
  if (pdf.acroForm.XFA !== undefined) {
    const message =
      "The PDF is an XFA hybrid. Its XFA is left out of the output, so that Acrobat shows the filled values.";
    warnings.push(
      warningDiagnostic("pdf-xfa", message, {
        file,
        hint: "Scripts that exist only in the XFA will not run.",
      }),
    );
  }
  for (const [field, nodes] of fields.terminals) {
    if (pdf.at(fieldEntry(pdf, nodes, "V")).ByteRange === undefined) continue;
    const message = `The PDF is signed in ${field}. Viewers will report that it was changed after signing.`;
    warnings.push(
      warningDiagnostic("pdf-signed", message, { file, field, hint: "Fill an unsigned copy, then sign it." }),
    );
  }
  return warnings;
}

function readDocumentScripts({ pdf }: Structure, actions: ActionReader): DocumentScript[] {
  return treeEntries(pdf, pdf.at(pdf.catalog.Names).JavaScript).map(([key, action]) => {
    const sources = scriptsOf(actions.chain(action)).map(({ source }) => source);
    return { name: pdf.text(key) ?? "", script: { source: sources.join("\n") } };
  });
}

function readInfo({ pdf }: Structure): Form["info"] {
  return Object.fromEntries(
    Object.entries(pdf.at(pdf.trailer.Info)).flatMap(([key, value]) => {
      const text = pdf.text(value);
      return text === undefined ? [] : [[decodeName(key), text]];
    }),
  );
}
