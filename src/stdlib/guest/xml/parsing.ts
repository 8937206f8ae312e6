import { connect, diagnosticError } from "../../../sandbox/guest/index.js";
import type { XmlFault, XmlHost } from "../../xml-protocol.js";
import { buildInto } from "./dom/build.js";
import type { Document, DocumentFragment } from "./dom/document.js";
import type { Bindings } from "./dom/namespaces.js";

/** Parsing is the host's work: inside the sandbox it takes seconds for each megabyte. */
export const host = connect<XmlHost>();

export const describeFault = ({ line, column, message }: XmlFault): string =>
  `line ${line}, column ${column}: ${message}`;

export function parseFragment(markup: string, document: Document, bindings: Bindings): DocumentFragment {
  const result = host.xmlParse(markup, { fragmentIn: Object.fromEntries(bindings) });
  if (result.fault) {
    const hint = "To add plain text, pass document.createTextNode(text).";
    throw diagnosticError("invalid-xml", `The markup to add fails at ${describeFault(result.fault)}`, hint);
  }
  const fragment = document.createDocumentFragment();
  // Positions are offsets into the stream, which this markup is no part of.
  for (const node of buildInto(fragment, result.xml)) node.span = null;
  return fragment;
}
