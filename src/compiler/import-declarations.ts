import type { AnyNode, Program } from "acorn";
import type { Script } from "../model/index.js";
import { asNode, Scopes } from "./scopes.js";
import { concatenate, edit } from "./source-map.js";
import { isVariableName, nameOf, parseScript, walk } from "./syntax.js";

/**
 * The bundle as `var a, b; (function (set) { ...; set(a2, b) })(function ($0, $1) { a = $0; b = $1 });`. A module
 * that assigns to one of its exports calls `set` again, so that the script sees the change.
 */
export function asDeclarations(imports: Script): Script {
  const program = parseScript(imports);
  const exports = program.body.filter((node) => node.type === "ExportNamedDeclaration");
  const statements = program.body.filter((node) => node.type !== "ExportNamedDeclaration");
  const specifiers = exports
    .flatMap((node) => node.specifiers)
    .filter(({ exported }) => isVariableName(nameOf(exported)));
  const names = specifiers.map(({ exported }) => nameOf(exported));
  const locals = specifiers.map(({ local }) => nameOf(local));
  const publish = `__setImports(${locals.join(", ")})`;

  const inner = edit(imports, (text) => {
    for (const { start, end } of exports) text.remove(start, end);
    for (const { start, end } of assignmentsTo(locals, { ...program, body: statements }))
      text.prependRight(start, "[").appendLeft(end, `, ${publish}][0]`);
  });
  const parameters = names.map((_, at) => `$${at}$`);
  return concatenate([
    names.length > 0 ? `var ${names.join(", ")};` : "",
    "(function (__setImports) {",
    inner,
    `${publish};`,
    `})(function (${parameters.join(", ")}) { ${names.map((name, at) => `${name} = $${at}$;`).join(" ")} });`,
  ]);
}

/** The expressions in `program` that change one of those top-level variables. */
function assignmentsTo(names: readonly string[], program: Program): AnyNode[] {
  const variables = new Scopes(program).declared.filter(({ name }) => names.includes(name));
  const writes = variables
    .flatMap(({ references }) => references)
    .filter((reference) => reference.isWrite() && !reference.init)
    .map(({ identifier }) => asNode(identifier).start);
  const assignments: AnyNode[] = [];
  if (writes.length === 0) return assignments;
  walk(program, (node) => {
    const target =
      node.type === "AssignmentExpression" ? node.left : node.type === "UpdateExpression" && node;
    if (target && writes.some((at) => at >= target.start && at < target.end)) assignments.push(node);
  });
  return assignments;
}
