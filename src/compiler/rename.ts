import type { Program } from "acorn";
import type MagicString from "magic-string";
import { asNode, type Scopes } from "./scopes.js";
import { walk } from "./syntax.js";

/** Gives each top-level variable the name that `newName` has for it, which must not be in use. */
export function rename(
  text: MagicString,
  program: Program,
  scopes: Scopes,
  newName: (name: string) => string,
): void {
  const shorthands = new Set<number>();
  walk(program, (node) => void (node.type === "Property" && node.shorthand && shorthands.add(node.start)));
  for (const { name, defs } of scopes.declared) {
    const wanted = newName(name);
    if (wanted === name) continue;
    // Within its own body, a class is known by a second variable.
    const variables = defs
      .flatMap(({ node }) => scopes.declaredBy(asNode(node)))
      .filter((variable) => variable.name === name && variable.defs.some(({ type }) => type !== "Parameter"));
    const uses = variables.flatMap(({ identifiers, references }) => [
      ...identifiers,
      ...references.map(({ identifier }) => identifier),
    ]);
    for (const { start, end } of new Set(uses.map(asNode)))
      text.update(start, end, shorthands.has(start) ? `${name}: ${wanted}` : wanted);
  }
}
