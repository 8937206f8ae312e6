import type { AnyNode, Program } from "acorn";
import type { Scope } from "eslint-scope";
import type { ScriptSource } from "../model/index.js";
import type { CompileContext } from "./context.js";
import { link, type LinkedScript } from "./link.js";
import { asNode, Scopes } from "./scopes.js";
import { concatenate, edit } from "./source-map.js";
import { isFunction, parseScript, quote, walk } from "./syntax.js";

export interface MergeScriptContext extends CompileContext {
  /** Whether the scripts that run later see this one's top-level declarations. */
  readonly jobLevel: boolean;
}

// The second binding lies inside the `with`, so that finding it does not go through the scope's proxy.
const OPENING =
  "(function (__scope, __runtime) { with (__scope) { const __rt = __runtime; return function () {";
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
      void text.appendRight(start, ` __rt.${helper}((`).prependLeft(end, "))");
    walk(program, (node) => {
      if (node.type === "ThrowStatement") passThrough("thrown", node.argument);
      if (node.type === "ExpressionStatement")
        for (const call of discardedCalls(node.expression)) passThrough("watch", call);
    });
    if (context.jobLevel) text.appendLeft(afterDirectives(program), publications(program));
  });
  return { ...concatenate([OPENING, body, CLOSING]), files: linked.files };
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
    .map((name) => `;__rt.publish(${quote(name)}, () => ${name}, (__value) => { ${name} = __value; });`)
    .join("");
}

/** In sloppy code, a plain function that is declared in a block is also a variable of the whole script. */
function hoistedFunctions({ isStrict, variables }: Scope): string[] {
  const isPlainFunction = (node: AnyNode): boolean => isFunction(node) && !node.async && !node.generator;
  return variables
    .filter(({ defs }) => !isStrict && defs.some(({ node }) => isPlainFunction(asNode(node))))
    .map(({ name }) => name);
}
