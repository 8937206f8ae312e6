import { exportValues, type Field, type FieldType, type Form } from "../../model/index.js";

/** The names in types/acrobat/form.d.ts. */
const TYPES: Readonly<Record<FieldType, (field: Field) => string>> = {
  text: () => "TextField",
  checkbox: (field) => `CheckBox<${unionOf(exportValues(field))}>`,
  radiobutton: (field) => `RadioSet<${unionOf(exportValues(field))}>`,
  combobox: (field) => `ComboBox<${optionsOf(field)}>`,
  listbox: (field) => `${field.multiSelect ? "MultiListBox" : "ListBox"}<${optionsOf(field)}>`,
  button: () => "Button",
  signature: () => "Signature",
};

/** Declarations that narrow `getField` to this form's names, and each name to its kind of field. */
export function declareForm({ fields }: Pick<Form, "fields">): string {
  const declared = new Map<string, string[]>();
  for (const field of fields) {
    const type = TYPES[field.type](field);
    const offer = (name: string, type: string): unknown =>
      declared.has(name) || declared.set(name, [entry(name, type)]);
    for (const dot of field.name.matchAll(/\./g)) offer(field.name.slice(0, dot.index), "Field");
    declared.set(field.name, [...comment(field.tooltip), entry(field.name, type)]);
    if (field.widgets.length > 1)
      for (const index of field.widgets.keys()) offer(`${field.name}.${index}`, type);
  }
  return [
    "// Written by `fillwright inspect --types`.",
    "// TypeScript passes over NAME.d.ts if there is a NAME.ts beside it, so do not name this after a script.",
    '/// <reference types="fillwright/types/reader" />',
    "",
    "declare namespace Acrobat {",
    "  interface Fields {",
    ...[...declared.values()].flat().map((line) => `    ${line}`),
    "  }",
    "}",
    "",
  ].join("\n");
}

const entry = (name: string, type: string): string => `${JSON.stringify(name)}: ${type};`;

function comment(tooltip = ""): string[] {
  const text = tooltip.replace(/\s+/g, " ").replaceAll("*/", "* /").trim();
  return text ? [`/** ${text} */`] : [];
}

function optionsOf({ choices = [] }: Field): string {
  return unionOf(choices.map(({ value }) => value));
}

/** A viewer may hand back a value that looks like a number as that number. */
function unionOf(values: readonly string[]): string {
  const literals = values.flatMap((value) =>
    /^-?\d{1,15}(?:\.\d+)?$/.test(value)
      ? [JSON.stringify(value), String(Number(value))]
      : JSON.stringify(value),
  );
  return [...new Set(literals)].join(" | ") || "string";
}
