import { XML_NAMESPACE, XMLNS_NAMESPACE } from "../../../xml-protocol.js";
import { DOMException } from "./exception.js";

// XML 1.0, 2.3, less the colon. Surrogates stand for the planes above the first.
const START =
  "A-Za-z_\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F" +
  "\\u2C00-\\u2FEF\\u3001-\\uDFFF\\uF900-\\uFDCF\\uFDF0-\\uFFFD";
const LATER = `\\u0300-\\u036F${START}0-9.\\xB7\\u203F\\u2040\\-`;

/** The source of a pattern for a name with no prefix. */
export const LOCAL_NAME = `[${START}][${LATER}]*`;

const NAME = new RegExp(`^[:${START}][${LATER}:]*$`);
const QUALIFIED_NAME = new RegExp(`^${LOCAL_NAME}(?::${LOCAL_NAME})?$`);

export const localPart = (name: string): string => name.slice(name.indexOf(":") + 1);

export function prefixPart(name: string): string | null {
  const colon = name.indexOf(":");
  return colon < 0 ? null : name.slice(0, colon);
}

/** The prefix that an attribute of this name declares: "" for the default namespace. */
export function declaredPrefix(name: string): string | undefined {
  return name === "xmlns" || name.startsWith("xmlns:") ? name.slice("xmlns:".length) : undefined;
}

export function checkedName(name: unknown): string {
  if (typeof name === "string" && NAME.test(name)) return name;
  throw new DOMException("INVALID_CHARACTER_ERR", `${JSON.stringify(name)} is not an XML name.`);
}

export function checkedQualifiedName(name: unknown): string {
  const text = checkedName(name);
  if (QUALIFIED_NAME.test(text)) return text;
  throw new DOMException("NAMESPACE_ERR", `"${text}" is neither a name nor prefix:name.`);
}

export function checkedNameIn(namespace: string | null, given: unknown): string {
  const name = checkedQualifiedName(given);
  const prefix = prefixPart(name);
  const isMismatched =
    (prefix !== null && namespace === null) ||
    (prefix === "xml" && namespace !== XML_NAMESPACE) ||
    (declaredPrefix(name) !== undefined) !== (namespace === XMLNS_NAMESPACE);
  if (!isMismatched) return name;
  throw new DOMException("NAMESPACE_ERR", `"${name}" cannot be a name in ${namespace ?? "no namespace"}.`);
}

/** Scripts write "no namespace" as null, "" or nothing. */
export const namespaceOf = (given: string | null | undefined): string | null => given || null;
