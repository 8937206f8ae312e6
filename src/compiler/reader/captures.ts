import type { AnyNode } from "acorn";
import type { Reference } from "eslint-scope";
import { type Diagnostic, errorDiagnostic, type Script } from "../../model/index.js";
import { asNode, type Scopes } from "../scopes.js";
import { positionAtOffset } from "../source-map.js";

/** The first use that the function `node` makes of each name from outside itself. */
export function outerNames(node: AnyNode, scopes: Scopes): Reference[] {
  const { through = [] } = scopes.all.find(({ block }) => asNode(block) === node) ?? {};
  const firstUses = new Map<string, Reference>();
  for (const use of through) {
    const isItself = use.resolved?.defs.some((definition) => asNode(definition.node) === node);
    if (!isItself && !firstUses.has(use.identifier.name)) firstUses.set(use.identifier.name, use);
  }
  return [...firstUses.values()];
}

export function captureError(script: Script, { identifier }: Reference, hint: string): Diagnostic {
  return errorDiagnostic(
    "captured-variable",
    `This function is stored in the PDF as text, so "${identifier.name}" will not exist when the viewer runs it.`,
    { ...positionAtOffset(script, asNode(identifier).start), hint },
  );
}

/** A statement that runs the function as an action: `this` is the document, and its argument is the event. */
export function invocation(node: AnyNode): readonly [before: string, after: string] {
  const takesEvent = !("params" in node) || node.params.length > 0;
  return ["(", `).call(this${takesEvent ? ", event" : ""});`];
}
