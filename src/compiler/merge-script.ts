import type { AnyNode, Program } from "acorn";
import type { Scope } from "eslint-scope";
import type { Script, ScriptSource } from "../model/index.js";
import type { CompileContext } from "./context.js";
import { link, type LinkedScript } from "./link.js";
import { asNode, Scopes } from "./scopes.js";
import { concatenate, edit } from "./source-map.js";
import { isFunction, parseScript, quote, walk } from "./syntax.js";

export interface MergeScriptContext extends CompileContext {
  /** Whether the scripts that run later see this one's top-level declarations. */
  readonly jobLevel: boolean;
}

export const RUNTIME = "__rt";

// The second binding lies inside the `with`, so that finding it does not go through the scope's proxy.
const OPENING = `(function (__scope, __runtime) { with (__scope) { const ${RUNTIME} = __runtime; return function () {`;
const CLOSING = "} } })";

const MAY_START_PROMISE = /^(?:Call|New|Chain|TaggedTemplate)Expression$/;

/** A script whose value is `(scope, runtime) => body`. stdlib/guest/scripts.ts has the other side. */
export async function compileMergeScript(
  source: ScriptSource,
  context: MergeScriptContext,
): Promise<LinkedScript> {
  const linked = await link(source, context);
  const program = parseScript(linked);
  const body = edit(linked, (text) => {
    const passThrough = (helper: string, { start, end }: AnyNode): void =>
      void text.appendRight(start, ` ${RUNTIME}.${helper}((`).prependLeft(end, "))");
    walk(program, (node) => {
      if (node.type === "ThrowStatement") passThrough("thrown", node.argument);
      if (node.type === "ExpressionStatement")
        for (const call of discardedCalls(node.expression)) passThrough("watch", call);
    });
    if (context.jobLevel) text.appendLeft(afterDirectives(program), publications(program));
  });
  return { ...concatenate([OPENING, body, CLOSING]), files: linked.files };
}

/** A part of a compiled merge script, as its author wrote it. */
export function withoutRuntimeCalls(part: Script): Script {
  return edit(part, (text) =>
    walk(parseScript(part), (node) => {
      if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return;
      const { object } = node.callee;
      if (object.type !== "Identifier" || object.name !== RUNTIME) return;
      text.remove(node.start, node.callee.end + "((".length).remove(node.end - "))".length, node.end);
    }),
  );
}

/** The names that a compiled job-level script makes visible to later ones. */
export function publishedNames({ source }: Script): string[] {
  return [...source.matchAll(/;__rt\.publish\("([^"]+)"/g)].flatMap(([, name]) => name ?? []);
}

/** The calls whose results a statement throws away. A promise among them would fail unseen. */
function discardedCalls(node: AnyNode): AnyNode[] {
  switch (node.type) {
    case "UnaryExpression":
      return node.operator === "void" ? discardedCalls(node.argument) : [];
    case "LogicalExpression":
      return discardedCalls(node.right);
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap(discardedCalls);
    case "SequenceExpression":
      return node.expressions.flatMap(discardedCalls);
    default:
      return MAY_START_PROMISE.test(node.type) ? [node] : [];
  }
}

function afterDirectives({ body }: Program): number {
  return (
    body.findLast((node) => node.type === "ExpressionStatement" && node.directive !== undefined)?.end ?? 0
  );
}

function publications(program: Program): string {
  const scopes = new Scopes(program);
  const inBlocks = scopes.all.filter((scope) => scope.variableScope === scopes.top).flatMap(hoistedFunctions);
  const names = new Set([...scopes.declared.map(({ name }) => name), ...inBlocks]);
  return [...names]
    .map((name) => `;${RUNTIME}.publish(${quote(name)}, () => ${name}, (__value) => { ${name} = __value; });`)
    .join("");
}

/** In sloppy code, a plain function that is declared in a block is also a variable of the whole script. */
function hoistedFunctions({ isStrict, variables }: Scope): string[] {
  const isPlainFunction = (node: AnyNode): boolean => isFunction(node) && !node.async && !node.generator;
  return variables
    .filter(({ defs }) => !isStrict && defs.some(({ node }) => isPlainFunction(asNode(node))))
    .map(({ name }) => name);
}
