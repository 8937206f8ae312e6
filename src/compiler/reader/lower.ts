import { createHash } from "node:crypto";
import { type AnyNode, parse, type Program } from "acorn";
import type MagicString from "magic-string";
import { fail, messageOf, type Script } from "../../model/index.js";
import { rename } from "../rename.js";
import { Scopes } from "../scopes.js";
import { concatenate, derive, edit, positionAtOffset, positionIn } from "../source-map.js";
import { findOwn, parseScript, walk } from "../syntax.js";
import { mappingsOf, swc } from "../tools.js";
import { featuresOf } from "./features.js";
import { prepareForLowering } from "./prepare.js";
import { type Feature, SUPPORT_BEGINS, SUPPORT_ENDS } from "./support.js";

/** Non-strict ES5, which runs once `features` have been supplied. */
export interface Lowered {
  readonly script: Script;
  readonly features: ReadonlySet<Feature>;
}

/** A call that is put after the script, so that its arguments show what swc has renamed the author's names to. */
const ROLL_CALL = "__rollCall";

/** A document script. Its top-level names stay global, as they were written. */
export function lowerDocumentScript(script: Script, known: ReadonlySet<string>): Lowered {
  const program = parseScript(script);
  const exit = findOwn(program, "ReturnStatement");
  if (exit) {
    fail("syntax-error", "A document script cannot return.", {
      ...positionAtOffset(script, exit.start),
      hint: "Put this code in Initialize() or another function.",
    });
  }
  return lower(script, program, known);
}

/** A field's script. If it returns, or has `let`, `const` or `class` at its top level, it runs as a function. */
export function lowerAction(script: Script, known: ReadonlySet<string>): Lowered {
  const program = parseScript(script);
  const scopes = new Scopes(program);
  const isLexical = ({
    type,
    parent,
  }: {
    type: string;
    parent?: { kind?: string; type: string } | null;
  }): boolean => type === "ClassName" || (parent?.kind ?? "var") !== "var";
  const hasLocals = scopes.all.some(
    ({ variableScope, variables }) =>
      variableScope === scopes.top && variables.some(({ defs }) => defs.some(isLexical)),
  );
  if (!hasLocals && !findOwn(program, "ReturnStatement")) return lower(script, program, known);
  const wrapped = concatenate(["(function () {", script, "}).call(this);"]);
  return lower(wrapped, parseScript(wrapped), known);
}

function lower(script: Script, program: Program, known: ReadonlySet<string>): Lowered {
  const scopes = new Scopes(program);
  const features = featuresOf(script, program, scopes, known);
  const asWritten = parseEs5(script);
  if (asWritten) return { script: edit(script, (text) => dropStrictness(text, asWritten)), features };

  const names = scopes.declared.map(({ name }) => name);
  const prepared = edit(script, (text) => {
    for (const helper of prepareForLowering(text, program, scopes)) features.add(helper);
    text.append(`\n;${ROLL_CALL}(${names.join()});`);
  });
  const output = transpile(prepared);
  const checked = parseScript(output, { ecmaVersion: 5 });
  const finished = edit(output, (text) => {
    dropStrictness(text, checked);
    restoreNames(text, checked, names);
  });
  return { script: finished, features };
}

function parseEs5({ source }: Script): Program | undefined {
  try {
    return parse(source, { ecmaVersion: 5 });
  } catch {
    return undefined;
  }
}

function transpile(script: Script): Script {
  try {
    const { code, map } = swc().transformSync(script.source, {
      swcrc: false,
      configFile: false,
      isModule: false,
      sourceMaps: true,
      inputSourceMap: false,
      jsc: {
        parser: { syntax: "ecmascript" },
        target: "es5",
        assumptions: { iterableIsArray: true, privateFieldsAsProperties: true, noDocumentAll: true },
      },
    });
    return derive(code, mappingsOf(map), [script]);
  } catch (error) {
    const [, reason, line] = /^\s*[x×] (.*)[^]*?\[(\d+):/.exec(messageOf(error)) ?? [];
    if (reason === undefined && !/^\s*[x×] /.test(messageOf(error))) throw error;
    return fail(
      "syntax-error",
      `This cannot be turned into ES5: ${reason ?? messageOf(error).split("\n")[0]}`,
      {
        ...positionIn(script, { line: Number(line ?? 1), column: 1 }),
      },
    );
  }
}

/** Once imports or includes stand ahead of it, it is no longer a directive, but still misleads a reader. */
function isStrictness(node: AnyNode): boolean {
  return (
    node.type === "ExpressionStatement" &&
    "value" in node.expression &&
    node.expression.value === "use strict"
  );
}

/** Acrobat's own scripts are sloppy, and under "use strict" a function loses the document as its `this`. */
function dropStrictness(text: MagicString, program: Program): void {
  if (!text.original.includes("use strict")) return;
  walk(program, (node, parent) => {
    if (isStrictness(node) && /^(?:Program|BlockStatement)$/.test(parent?.type ?? ""))
      text.remove(node.start, node.end);
  });
}

/**
 * swc puts its helpers, its temporaries and the variables of blocks at the top level, under names as plain as
 * `id`, and renames an author's that clashes. All of a form's scripts share that level with the viewer's globals.
 */
function restoreNames(text: MagicString, program: Program, names: readonly string[]): void {
  const rollCall = program.body.findLast(({ start }) => text.original.startsWith(ROLL_CALL, start));
  if (!rollCall) throw new Error("swc has dropped a statement.");
  const answers =
    text.original
      .slice(rollCall.start, rollCall.end)
      .match(/[^\s(),;]+/g)
      ?.slice(1) ?? [];
  const authors = new Map(answers.map((answer, at) => [answer, names[at]]));
  const suffix = createHash("sha256").update(text.original).digest("hex").slice(0, 4);
  rename(text, program, new Scopes(program), (name) => authors.get(name) ?? `${name}$${suffix}`);
  text.remove(rollCall.start, rollCall.end);
  markHelpers(text, program, (name) => authors.has(name));
}

/** swc's helpers come first. They test for what they use, which the linter cannot always tell. */
function markHelpers(text: MagicString, { body }: Program, isAuthors: (name: string) => boolean): void {
  const isHelper = (node: AnyNode): boolean =>
    node.type === "FunctionDeclaration"
      ? !isAuthors(node.id?.name ?? "")
      : text.original.startsWith("var id = 0;", node.start);
  const last = body[body.findIndex((node) => !isHelper(node)) - 1];
  if (last) text.prepend(`${SUPPORT_BEGINS}\n`).appendLeft(last.end, `\n${SUPPORT_ENDS}`);
}
