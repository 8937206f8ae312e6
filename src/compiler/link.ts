import { dirname } from "node:path";
import type {
  AnyNode,
  ExportAllDeclaration,
  ExportNamedDeclaration,
  ImportDeclaration,
  Literal,
  Program,
} from "acorn";
import type MagicString from "magic-string";
import { fail, type Script, type ScriptSource } from "../model/index.js";
import { bundle, specifierFor } from "./bundle.js";
import type { CompileContext } from "./context.js";
import { asDeclarations } from "./import-declarations.js";
import { expandIncludes } from "./includes.js";
import { concatenate, edit, positionAtOffset } from "./source-map.js";
import { isVariableName, nameOf, parseScript, quote, walk } from "./syntax.js";
import { stripTypes } from "./typescript.js";

/** One plain script: no includes, types, imports or exports are left in it. */
export interface LinkedScript extends Script {
  /** The files that it includes and imports. */
  readonly files: readonly string[];
}

type Request = ImportDeclaration | ExportAllDeclaration | (ExportNamedDeclaration & { source: Literal });

/**
 * Only a script's imports are bundled, into a function that runs ahead of it. Bundling the script itself would
 * lose its top-level `this`, and could rename the functions that field actions call.
 */
export async function link(source: ScriptSource, context: CompileContext): Promise<LinkedScript> {
  const expanded = expandIncludes(source, context);
  const script = stripTypes(expanded);
  const program = parseScript(script);
  refuseMisplacedModuleSyntax(script, program);
  const requests = program.body.filter((node): node is Request => "source" in node && node.source != null);
  const body = edit(script, (text) => program.body.forEach((node) => removeModuleSyntax(text, node)));
  if (requests.length === 0) return { source: body.source, map: body.map, files: expanded.files };

  const imports = await bundle(entryOf(script, requests), context);
  const linked = concatenate([asDeclarations(imports), body]);
  return { ...linked, files: [...new Set([...expanded.files, ...imports.files])] };
}

function refuseMisplacedModuleSyntax(script: Script, program: Program): void {
  if (!/\b(?:im|ex)port\b/.test(script.source)) return;
  walk(program, (node, parent) => {
    const isNested = /^(?:Import|Export\w+)Declaration$/.test(node.type) && parent !== program;
    const isDynamic =
      node.type === "MetaProperty" ? node.meta.name === "import" : node.type === "ImportExpression";
    if (!isNested && !isDynamic) return;
    fail("syntax-error", "A script can import and export only by statements at its top level.", {
      ...positionAtOffset(script, node.start),
      hint: 'Put `import { name } from "./file";` at the top of the script.',
    });
  });
}

/** A module that exports what the script imports, under the names that the script uses. */
function entryOf(script: Script, requests: readonly Request[]): Script {
  return edit(script, (text) => {
    let end = 0;
    for (const request of requests) {
      const folder = dirname(positionAtOffset(script, request.start)?.file ?? ".");
      const from = quote(specifierFor(nameOf(request.source), folder));
      text.remove(end, request.start);
      text.update(request.source.start, request.end, `${from};\n`);
      if (request.type === "ImportDeclaration" && request.specifiers.length > 0)
        text.appendLeft(
          request.end,
          `export { ${request.specifiers.map(({ local }) => local.name).join()} };\n`,
        );
      end = request.end;
    }
    text.remove(end, script.source.length);
  });
}

/** A semicolon takes a statement's place, lest its neighbours run together. */
function removeModuleSyntax(text: MagicString, node: AnyNode): void {
  if (node.type === "ExportDefaultDeclaration") {
    const { declaration } = node;
    const keywords = /^export\s+default\b/.exec(text.original.slice(node.start, node.end))?.[0];
    const isNamed = declaration.type.endsWith("Declaration") && "id" in declaration && declaration.id;
    const end = keywords ? node.start + keywords.length : declaration.start;
    text.update(node.start, end, isNamed ? "" : "var _default =");
    if (!isNamed) text.appendLeft(node.end, ";");
  } else if (node.type === "ExportNamedDeclaration" && node.declaration) {
    text.remove(node.start, node.declaration.start);
  } else if (node.type === "ExportNamedDeclaration" && !node.source) {
    const aliases = node.specifiers
      .map(({ local, exported }) => [nameOf(exported), nameOf(local)] as const)
      .filter(([alias, name]) => alias !== name && isVariableName(alias));
    text.update(node.start, node.end, ";");
    for (const [alias, name] of aliases) text.append(`\nvar ${alias} = ${name};`);
  } else if (/^(?:Import|Export\w+)Declaration$/.test(node.type)) {
    text.update(node.start, node.end, ";");
  }
}
