import type { AnyNode } from "acorn";
import type { Script } from "../../model/index.js";
import { SET_IMPORTS } from "../import-declarations.js";
import { tryParsing, walk } from "../syntax.js";

/**
 * Gives the strings that are written out in a script, and in every function or variable that it names, directly or
 * not. Where a script is too intricate to follow, the field names among these are the best guess at what it reads.
 */
export function stringFinder(documentScripts: readonly Script[]): (script: Script) => string[] {
  const definitions = new Map<string, AnyNode[]>();
  for (const program of documentScripts.flatMap(programOf)) {
    walk(program, (node) => {
      const name = nameDefinedBy(node);
      if (name === undefined) return true;
      definitions.set(name, [...(definitions.get(name) ?? []), node]);
      return false;
    });
  }
  return (script) => {
    const strings = new Set<string>();
    const reached = new Set(programOf(script));
    for (const root of reached) {
      walk(root, (node) => {
        if (node.type === "Literal" && typeof node.value === "string") strings.add(node.value);
        if (node.type === "Identifier")
          for (const found of definitions.get(node.name) ?? []) reached.add(found);
      });
    }
    return [...strings];
  };
}

function programOf({ source }: Script): AnyNode[] {
  const parsed = tryParsing(source);
  return "type" in parsed ? [parsed] : [];
}

function nameDefinedBy(node: AnyNode): string | undefined {
  if (node.type === "FunctionDeclaration" && node.id?.name === SET_IMPORTS) return undefined;
  const target = node.type === "AssignmentExpression" ? node.left : "id" in node ? node.id : undefined;
  return target?.type === "Identifier" ? target.name : undefined;
}
