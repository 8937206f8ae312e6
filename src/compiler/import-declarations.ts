import type { AnyNode, Program } from "acorn";
import type { Variable } from "eslint-scope";
import type { Script } from "../model/index.js";
import { rename } from "./rename.js";
import { asNode, Scopes } from "./scopes.js";
import { concatenate, edit } from "./source-map.js";
import { isVariableName, nameOf, parseScript, walk } from "./syntax.js";

export const SET_IMPORTS = "__setImports";

/**
 * The bundle as `var a; (function () { ...; function set() { a = a$; } set(); })();`. A module that assigns to
 * one of its exports calls `set` again, so that the script sees the change.
 */
export function asDeclarations(imports: Script): Script {
  const whole = parseScript(imports);
  const exports = whole.body.filter((node) => node.type === "ExportNamedDeclaration");
  const program = { ...whole, body: whole.body.filter((node) => node.type !== "ExportNamedDeclaration") };
  const locals = new Map(
    exports
      .flatMap((node) => node.specifiers)
      .map(({ exported, local }) => [nameOf(exported), nameOf(local)] as const)
      .filter(([name]) => isVariableName(name)),
  );
  const scopes = new Scopes(program);
  const exported = new Set(locals.values());
  const insideName = (name: string): string => (locals.has(name) ? `${name}$import` : name);

  const inner = edit(imports, (text) => {
    for (const { start, end } of exports) text.remove(start, end);
    rename(text, program, scopes, insideName);
    for (const { start, end } of assignmentsTo(
      scopes.declared.filter(({ name }) => exported.has(name)),
      program,
    ))
      text.prependRight(start, "[").appendLeft(end, `, ${SET_IMPORTS}()][0]`);
  });
  const assignments = [...locals].map(([name, local]) => `${name} = ${insideName(local)};`);
  return concatenate([
    locals.size > 0 ? `var ${[...locals.keys()].join(", ")};` : "",
    "(function () {",
    inner,
    `function ${SET_IMPORTS}() { ${assignments.join(" ")} }`,
    `${SET_IMPORTS}();`,
    "})();",
  ]);
}

/** The expressions in `program` that change one of `variables`. */
function assignmentsTo(variables: readonly Variable[], program: Program): AnyNode[] {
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
