import { basename, join, parse } from "node:path";
import { readBytes } from "../../files/index.js";
import { holdsValue } from "../../model/index.js";
import { readPdf } from "../../pdf/index.js";

/** A template for the form at `path`, and one record that lists the fields which a person would fill in. */
export async function projectFor(path: string, folder: string): Promise<Map<string, string | Uint8Array>> {
  const bytes = readBytes(path);
  const { form } = await readPdf(bytes, { file: path });
  const { name } = parse(path);
  const fillable = form.fields.filter(
    (field) => holdsValue(field) && !field.readOnly && !field.actions.calculate,
  );
  const template = [
    "version: 1",
    `name: ${JSON.stringify(name)}`,
    `pdf: ${JSON.stringify(basename(path))}`,
    "merge:",
    "  dataMerged: |",
    '    _logf("Merged document %d", _auto.docNum);',
  ];
  const files = new Map<string, string | Uint8Array>([
    [`${name}.form.yaml`, `${template.join("\n")}\n`],
    [
      "records.json",
      `${JSON.stringify([Object.fromEntries(fillable.map((field) => [field.name, field.value]))], null, 2)}\n`,
    ],
  ]);
  return join(folder, basename(path)) === path ? files : files.set(basename(path), bytes);
}
