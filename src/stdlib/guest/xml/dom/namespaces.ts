import { XML_NAMESPACE } from "../../../xml-protocol.js";
import type { Element } from "./element.js";
import { declaredPrefix } from "./names.js";

/** Namespaces by prefix, with "" for the default one. The value "" is no namespace. */
export type Bindings = ReadonlyMap<string, string>;

export const OUTERMOST_BINDINGS: Bindings = new Map([["xml", XML_NAMESPACE]]);

/** What an element declares, and what the names that a script gave it and its attributes imply. */
export function bindingsOn(element: Element): Map<string, string> {
  const bindings = new Map<string, string>();
  for (const { name, value, prefix, namespace } of element.attributeNodes) {
    const declared = declaredPrefix(name);
    if (declared !== undefined) bindings.set(declared, value);
    else if (prefix && namespace && !bindings.has(prefix)) bindings.set(prefix, namespace);
  }
  // `createElement` makes an element with no namespace, whatever its name and its `xmlns` attribute say.
  if (element.namespace !== null) bindings.set(element.prefix ?? "", element.namespace);
  else if (element.prefix === null && !bindings.has("")) bindings.set("", "");
  return bindings;
}
