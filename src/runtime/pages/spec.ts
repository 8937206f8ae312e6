import type { ObjectKind, ObjectScripts } from "../../stdlib/index.js";
import type { FieldHandlers } from "../template/script-catalog.js";
import type { KeyPath } from "../template/template-file.js";
import type { TemplateSource } from "../template/template-source.js";
import { OBJECT_KINDS, type ObjectEntry, type Settings } from "./schema.js";

export type Region = "header" | "children" | "footer";

const REGIONS: readonly Region[] = ["header", "children", "footer"];

/** The prefix that DocOrigin gives a radio set's name, and the fields that describe a submission. */
export const DO_PREFIX = "$DO_";

/** One object of the design. A document has a node for each instance of it. */
export interface Spec {
  /** Also the id of its first instance. */
  readonly id: number;
  readonly kind: ObjectKind;
  readonly name: string;
  readonly settings: Settings;
  readonly parent: Spec | undefined;
  readonly region: Region;
  /** A page's header, body and footer, one after another. */
  readonly children: readonly Spec[];
  /** Where it stands in the template. */
  readonly keyPath: KeyPath;
  readonly scripts: ObjectScripts | undefined;
  readonly handlers: FieldHandlers;
  /** A flow's scripts, by the name of their tag. */
  readonly tags?: Readonly<Record<string, number>>;
}

/** The design as a list of specs by id, whose first is the form. Its scripts go into the source's catalog. */
export function readSpecs({ catalog, data, name: formName }: TemplateSource): [Spec, ...Spec[]] {
  const specs: Spec[] = [];

  function read(entry: ObjectEntry, keyPath: KeyPath, parent: Spec, region: Region): Spec {
    const kind = OBJECT_KINDS.find((candidate) => entry[candidate] !== undefined) ?? "page";
    const name = entry[kind] ?? "";
    const { header, children: body, footer, ...settings } = entry;
    const children: Spec[] = [];
    const base: Spec = {
      id: specs.length,
      kind,
      name,
      settings,
      parent,
      region,
      children,
      keyPath,
      scripts: undefined,
      handlers: {},
    };
    const spec: Spec = {
      ...base,
      scripts: catalog.addMergeScripts(
        [...keyPath, "merge"],
        entry.merge,
        lineOf(base).map((step) => step.name),
      ),
      handlers: catalog.addHandlers([...keyPath, "reader"], entry.reader, sampleName(base)),
      tags:
        kind === "flow"
          ? catalog.addTags(
              keyPath,
              entry.tags,
              lineOf(base).map((step) => step.name),
            )
          : undefined,
    };
    specs.push(spec);
    for (const band of REGIONS) {
      entry[band]?.forEach((child, index) =>
        children.push(read(child, [...keyPath, band, index], spec, band)),
      );
    }
    return spec;
  }

  const pages: Spec[] = [];
  const scripts = catalog.addMergeScripts(["merge"], data.merge, []);
  const form: Spec = {
    id: 0,
    kind: "form",
    name: formName,
    settings: { font: data.font },
    parent: undefined,
    region: "children",
    children: pages,
    keyPath: [],
    scripts,
    handlers: {},
  };
  specs.push(form);
  data.pages?.forEach((page, index) => pages.push(read(page, ["pages", index], form, "children")));
  return [form, ...specs.slice(1)];
}

/** The specs from the page down to `spec`. */
export function lineOf(spec: Spec): Spec[] {
  return spec.parent ? [...lineOf(spec.parent), spec] : [];
}

/** Its name in the PDF, when it lies in the first instance of every pane that repeats. */
export function sampleName(spec: Spec): string {
  return lineOf(spec)
    .map((step) => stepName(step, 0))
    .join(".");
}

export function stepName({ name, settings }: Spec, index: number): string {
  return settings.repeat ? `${name}[${index}]` : settings.input === "radio" ? DO_PREFIX + name : name;
}

export function isContainer({ kind }: Spec): boolean {
  return kind === "form" || kind === "page" || kind === "pane" || kind === "group";
}

/** A group of radio buttons holds their one value. */
export function isRadioSet({ kind, children }: Spec): boolean {
  return kind === "group" && children.some(({ settings }) => settings.input === "radio");
}

/** All that lies below `spec`, the shallowest first. */
export function descendantsOf(spec: Spec): Spec[] {
  const found = [...spec.children];
  for (const each of found) found.push(...each.children);
  return found;
}
