import { resolve } from "node:path";
import { readBytes, realPath, writeWhole } from "../../files/index.js";
import { fail } from "../../model/index.js";
import { readPdf } from "../../pdf/index.js";
import { printDiagnostics } from "../print.js";
import { describeForm } from "./describe-form.js";
import { fieldMap } from "./field-map.js";
import { formatForm } from "./format-form.js";

export interface InspectFlags {
  json?: boolean;
  types?: boolean;
  map?: string;
}

export async function runInspect(path: string, { json, types, map }: InspectFlags): Promise<void> {
  const file = resolve(path);
  if (/\.ya?ml$/i.test(file)) {
    fail("not-a-pdf", "inspect reads a PDF, not a template.", {
      file,
      hint: "Give the PDF that the template fills, or one that it has made.",
    });
  }
  const pdf = await readPdf(readBytes(file), { file });
  printDiagnostics(pdf.diagnostics);
  if (map !== undefined) {
    if (realPath(resolve(map)) === realPath(file))
      fail("bad-option", "--map would replace the form itself.", { hint: "Name another file." });
    writeWhole(resolve(map), await fieldMap(pdf));
    process.stderr.write(`Wrote ${map}\n`);
  }
  if (types) {
    const { declareForm } = await import("../../compiler/index.js");
    process.stdout.write(declareForm(pdf.form));
  } else if (json) {
    process.stdout.write(`${JSON.stringify(describeForm(pdf.form), null, 2)}\n`);
  } else if (map === undefined) {
    process.stdout.write(`${formatForm(describeForm(pdf.form))}\n`);
  }
}
