import type { AnyNode } from "acorn";
import { fail, failOnErrors, type Position, type Script } from "../../model/index.js";
import { publishedNames, RUNTIME, withoutRuntimeCalls } from "../merge-script.js";
import { Scopes } from "../scopes.js";
import { concatenate, edit, excerpt, pinned } from "../source-map.js";
import { findOwn, isFunction, parseScript, walk } from "../syntax.js";
import { captureError, invocation, outerNames } from "./captures.js";
import { globalsOf } from "./globals.js";
import { lowerAction, lowerDocumentScript, type Lowered } from "./lower.js";
import { SUPPORT_ENDS, supportFor } from "./support.js";

/** A script's text may hold data, and then differs in every document. */
const MAX_REMEMBERED = 1000;

interface FoundFunction {
  readonly script: Script;
  readonly scopes: Scopes;
  readonly node: AnyNode;
}

interface MergeScript {
  readonly script: Script;
  readonly scopes: Scopes;
  /** By their text. A method's begins at its name. */
  readonly functions: ReadonlyMap<string, AnyNode>;
}

/**
 * Compiles the Reader code that merge scripts hand over as they run. Each result is ES5 that carries its own
 * polyfills. Its methods throw FillwrightError, and never read a file.
 */
export class LateScripts {
  private readonly remembered = new Map<string, Script>();
  private parsed: readonly MergeScript[] | undefined;

  /**
   * @param mergeScripts As `compileMergeScript` gave them.
   * @param documentScripts Those that the form is known to have.
   */
  constructor(
    private readonly mergeScripts: readonly Script[],
    private readonly documentScripts: readonly Script[] = [],
  ) {}

  /** The action that runs a function, from what its `toString()` gave. It may use no variable of a merge script. */
  ofFunction(text: string, position?: Position): Script {
    return this.remember(`function ${text}`, () => {
      const { script, node, scopes } = this.locate(text) ?? standalone(text, position);
      this.refuseCaptures(script, node, scopes);
      const [before, after] = invocation(node);
      const call = excerpt(script, node, isMethod(script, node) ? `${before}function ` : before, after);
      return lowerAction(withoutRuntimeCalls(call), globalsOf(this.documentScripts));
    });
  }

  /**
   * As `ofFunction`, but only the body is stored, as in ALD. For a document, what the body declares is global.
   * A function that takes arguments is stored whole.
   */
  ofBody(text: string, kind: "action" | "document"): Script {
    const whole = this.ofFunction(text);
    return this.remember(`${kind} body ${text}`, () => {
      const { script, node } = this.locate(text) ?? standalone(text);
      const body = bareBodyOf(node);
      if (!body) return { script: whole, features: new Set() };
      const lower = kind === "action" || findOwn(body, "ReturnStatement") ? lowerAction : lowerDocumentScript;
      const statements = excerpt(script, { start: body.start + 1, end: body.end - 1 });
      return lower(withoutRuntimeCalls(statements), globalsOf(this.documentScripts));
    });
  }

  /** What a compiled script declares, without anything that it does. */
  declarationsOf(script: Script): Script {
    return this.remember(`declarations ${script.source}`, () => ({
      script: declarationsIn(script),
      features: new Set(),
    }));
  }

  /** Script text, whose errors are reported at `position`. A document script's top-level names stay global. */
  ofText(text: string, kind: "action" | "document", position?: Position): Script {
    const lower = kind === "action" ? lowerAction : lowerDocumentScript;
    return this.remember(`${kind} ${text}`, () => {
      const script = pinned(text, position);
      parseScript(script, { allowImportExportEverywhere: false });
      return lower(script, globalsOf(this.documentScripts));
    });
  }

  private remember(key: string, compile: () => Lowered): Script {
    let result = this.remembered.get(key);
    if (result) return result;
    const { script, features } = compile();
    const support = supportFor(features);
    result = support ? concatenate([support, script]) : script;
    if (this.remembered.size === MAX_REMEMBERED) this.remembered.clear();
    this.remembered.set(key, result);
    return result;
  }

  private get scripts(): readonly MergeScript[] {
    return (this.parsed ??= this.mergeScripts.map(indexFunctions));
  }

  private locate(text: string): FoundFunction | undefined {
    for (const { script, scopes, functions } of this.scripts) {
      const node = functions.get(text);
      if (node) return { script, node, scopes };
    }
    return undefined;
  }

  private refuseCaptures(script: Script, node: AnyNode, scopes: Scopes): void {
    const inViewer = globalsOf(this.documentScripts);
    const published = new Set(this.mergeScripts.flatMap(publishedNames));
    const captured = outerNames(node, scopes).filter(
      ({ identifier: { name }, resolved }) =>
        name !== RUNTIME && (resolved ?? (published.has(name) && !inViewer.has(name))),
    );
    const hint = "Declare it inside the function, or put its value in a hidden field and read that.";
    failOnErrors(captured.map((use) => captureError(script, use, hint)));
  }
}

function indexFunctions(script: Script): MergeScript {
  const program = parseScript(script);
  const functions = new Map<string, AnyNode>();
  walk(program, (node, parent) => {
    if (!isFunction(node)) return;
    const start = isMethod(script, node) && parent ? parent.start : node.start;
    const text = script.source.slice(start, node.end);
    if (!functions.has(text)) functions.set(text, node);
  });
  return { script, scopes: new Scopes(program), functions };
}

/** The body of a plain function, if it means the same without its head. */
function bareBodyOf(node: AnyNode): AnyNode | undefined {
  if (!isFunction(node) || node.params.length > 0 || node.body.type !== "BlockStatement") return undefined;
  let needsHead = false;
  walk(node.body, (inner) => {
    needsHead ||= inner.type === "Identifier" && inner.name === node.id?.name;
  });
  return needsHead ? undefined : node.body;
}

/** Keeps the functions, the polyfills, and the variables whose values take no call. */
function declarationsIn(script: Script): Script {
  const supportEnd = script.source.indexOf(SUPPORT_ENDS);
  const isKept = (node: AnyNode): boolean =>
    node.end <= supportEnd ||
    node.type === "FunctionDeclaration" ||
    (node.type === "VariableDeclaration" && !findOwn(node, "CallExpression"));
  const dropped = parseScript(script).body.filter((node) => !isKept(node));
  return edit(script, (text) => dropped.forEach(({ start, end }) => text.remove(start, end)));
}

/** The node of `name(a) {}` begins at its bracket. */
function isMethod({ source }: Script, node: AnyNode): boolean {
  return node.type === "FunctionExpression" && source[node.start] === "(";
}

/** A function that was made from text, or that a dialect's own library holds. */
function standalone(text: string, position?: Position): FoundFunction {
  const script = pinned(`(${text}\n)`, position);
  const program = /\{\s*\[native code\]\s*\}$/.test(text) ? undefined : parseScript(script);
  const [statement, extra] = program?.body ?? [];
  const node = statement?.type === "ExpressionStatement" && !extra ? statement.expression : undefined;
  if (program && isFunction(node)) return { script, node, scopes: new Scopes(program) };
  return fail("script-unavailable", "This function has no source text that could be stored in the PDF.", {
    ...position,
    hint: "Write the function out, rather than passing a bound or built-in one.",
  });
}
