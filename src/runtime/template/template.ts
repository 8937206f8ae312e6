import { type Diagnostic, fail } from "../../model/index.js";
import type { LoadedTemplate } from "./loaded-template.js";

/** A template, checked and compiled. It can be merged any number of times, by any number of callers at once. */
export interface Template {
  readonly name: string;
  /** The warnings that loading it gave. */
  readonly diagnostics: readonly Diagnostic[];
}

const insides = new WeakMap<Template, LoadedTemplate>();

export function wrap(loaded: LoadedTemplate): Template {
  const template = Object.freeze({ name: loaded.name, diagnostics: loaded.diagnostics });
  insides.set(template, loaded);
  return template;
}

export function unwrap(template: Template): LoadedTemplate {
  return (
    insides.get(template) ??
    fail("bad-option", "This is not a template.", { hint: "Pass the result of `await loadTemplate(path)`." })
  );
}
