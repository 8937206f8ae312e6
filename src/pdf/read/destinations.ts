import type { Destination, Form } from "../../model/index.js";
import type { Revision } from "../file/index.js";
import type { PdfValue } from "../objects/index.js";
import type { Structure } from "./structure.js";
import { idOf, treeEntries, withoutUndefined } from "./values.js";

/** Where each kind of destination keeps its left and its top (ISO 32000-1, table 151). */
const COORDINATES = new Map<string | undefined, { left?: number; top?: number }>([
  ["XYZ", { left: 2, top: 3 }],
  ["FitR", { left: 2, top: 5 }],
  ["FitH", { top: 2 }],
  ["FitBH", { top: 2 }],
  ["FitV", { left: 2 }],
  ["FitBV", { left: 2 }],
]);

export function readDestination(
  { pdf, pageNumbers }: Structure,
  value: PdfValue | undefined,
): Destination | undefined {
  const items = pdf.array(value);
  const page = pageNumbers.get(idOf(items[0])) ?? pdf.number(items[0]);
  if (page === undefined) return pdf.text(value);
  const { left = -1, top = -1 } = COORDINATES.get(pdf.name(items[1])) ?? {};
  return withoutUndefined({ page, left: pdf.number(items[left]), top: pdf.number(items[top]) });
}

export interface NamedDestination {
  /** What an action gives to go there: a string from the name tree, or a name from the older `/Dests`. */
  readonly key: PdfValue;
  readonly target: PdfValue;
}

export function namedDestinations(pdf: Revision): Map<string, NamedDestination> {
  const older = Object.entries(pdf.at(pdf.catalog.Dests));
  const entries = [...older, ...treeEntries(pdf, pdf.at(pdf.catalog.Names).Dests)];
  return new Map(
    entries.map(([key, value]) => [
      pdf.text(key) ?? "",
      { key, target: pdf.dict(value)?.D ?? value ?? null },
    ]),
  );
}

export function readDestinations(structure: Structure): Form["destinations"] {
  return Object.fromEntries(
    [...namedDestinations(structure.pdf)].flatMap(([name, { target }]) => {
      const destination = readDestination(structure, target);
      return typeof destination === "object" ? [[name, destination]] : [];
    }),
  );
}
