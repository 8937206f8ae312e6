import { paint, plural, printable } from "../print.js";
import type { FieldDescription, FormDescription } from "./describe-form.js";

const WIDEST_NAME = 40;
const SCRIPT_PREVIEW = 100;
const MOST_OPTIONS = 8;

function preview(source: string): string {
  const line = printable(source.trim().replace(/\s+/g, " "));
  return line.length > SCRIPT_PREVIEW ? `${line.slice(0, SCRIPT_PREVIEW)}...` : line;
}

function notesOn({ readOnly, required, hidden, maxLength, options = [], tooltip }: FieldDescription): string {
  const values = options.slice(0, MOST_OPTIONS).map(({ value }) => value);
  return [
    readOnly && "read-only",
    required && "required",
    hidden && "hidden",
    maxLength && `max ${maxLength}`,
    values.length > 0 && `[${values.join(" | ")}${options.length > MOST_OPTIONS ? " | ..." : ""}]`,
    tooltip && `(${tooltip})`,
  ]
    .filter(Boolean)
    .join("  ");
}

/** For a person to read. Long scripts are cut short, and `--json` has them whole. */
export function formatForm({ pages, fields, calculationOrder, scripts }: FormDescription): string {
  const width = fields.reduce((widest, { name }) => Math.max(widest, Math.min(name.length, WIDEST_NAME)), 0);
  const lines = [`${plural(fields.length, "field")} on ${plural(pages, "page")}`, ""];
  for (const field of fields) {
    const page = `p.${field.widgets[0]?.page ?? "-"}`.padEnd(4);
    const value = field.value.length === 0 ? "" : `= ${JSON.stringify(field.value)}  `;
    const notes = paint("dim", preview(notesOn(field)));
    lines.push(
      `${paint("bold", printable(field.name).padEnd(width))}  ${field.type.padEnd(11)} ${page} ${value}${notes}`.trimEnd(),
    );
    for (const [trigger, source] of Object.entries(field.scripts))
      lines.push(paint("dim", `    ${trigger}: ${preview(source)}`));
  }
  if (calculationOrder.length > 0)
    lines.push("", `Calculation order: ${printable(calculationOrder.join(", "))}`);
  if (scripts.length > 0)
    lines.push(
      "",
      "Document scripts:",
      ...scripts.map(({ name, source }) => `  ${printable(name)}: ${paint("dim", preview(source))}`),
    );
  return lines.join("\n");
}
