import {
  type AnyNode,
  type Function as FunctionNode,
  type Identifier,
  type Literal,
  type MemberExpression,
  type Options,
  parse,
  type Program,
  type Property,
} from "acorn";
import { fail, type Script } from "../model/index.js";
import { positionAtOffset } from "./source-map.js";

/** An author's script is sloppy code that may nonetheless import, export and return. */
const AUTHOR_SYNTAX: Options = {
  ecmaVersion: "latest",
  ranges: true,
  allowImportExportEverywhere: true,
  allowReturnOutsideFunction: true,
};

const INCLUDE_HINT = "An #include must begin in the first column of its line.";

/** Likely causes of a syntax error, by what stands where the parser stopped. */
const HINTS: readonly (readonly [before: RegExp, after: RegExp, hint: string])[] = [
  [/^/, /^#*include\b/, INCLUDE_HINT],
  [/#include\s*$/, /^/, INCLUDE_HINT],
  [/\bawait\s*$/, /^/, "A script cannot use await outside an async function."],
  [/\b(?:let|const|var) [\w$]+$/, /^:/, "Types belong in a .ts file, which a script can #include or import."],
  [/\bfor\s+$/, /^each\b/, "Write `for (var item of list)`, or `of Object.values(object)`."],
  [/^/, /^@/, "Decorators are not supported."],
  [/^/, /^[“”‘’]/, "Replace the curly quote with a straight one."],
];

export interface SyntaxFailure {
  readonly message: string;
  readonly offset: number;
  readonly hint: string | undefined;
}

export function parseScript(script: Script, options?: Partial<Options>): Program {
  const parsed = tryParsing(script.source, options);
  if ("type" in parsed) return parsed;
  const { message, offset, hint } = parsed;
  return fail("syntax-error", message, { ...positionAtOffset(script, offset), hint });
}

export function tryParsing(source: string, options?: Partial<Options>): Program | SyntaxFailure {
  try {
    return parse(source, { ...AUTHOR_SYNTAX, ...options });
  } catch (error) {
    const { message, pos } = error as Error & { pos?: number };
    if (pos === undefined) throw error;
    if (source.slice(pos).trim() === "") {
      const hint = "Look for a bracket that is never closed.";
      return { message: "The script ends too soon.", offset: source.trimEnd().length - 1, hint };
    }
    const [before, after] = [source.slice(Math.max(0, pos - 80), pos), source.slice(pos, pos + 80)];
    const hint = HINTS.find(([left, right]) => left.test(before) && right.test(after))?.[2];
    return { message: `${message.replace(/ \(\d+:\d+\)$/, "")}.`, offset: pos, hint };
  }
}

export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
    if (isNode(value)) children.push(value);
  }
  return children;
}

function isNode(value: unknown): value is AnyNode {
  return typeof (value as Partial<AnyNode> | null | undefined)?.type === "string";
}

/** Visits `root` and all below it, parents first. Where `visit` returns false, the children are left out. */
export function walk(root: AnyNode, visit: (node: AnyNode, parent: AnyNode | undefined) => unknown): void {
  const pending: [AnyNode, AnyNode | undefined][] = [[root, undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, parent] = next;
    if (visit(node, parent) === false) continue;
    for (const child of childrenOf(node).reverse()) pending.push([child, node]);
  }
}

export function isFunction(node: AnyNode | null | undefined): node is AnyNode & FunctionNode {
  const type = node?.type;
  return (
    type === "FunctionDeclaration" || type === "FunctionExpression" || type === "ArrowFunctionExpression"
  );
}

/** A string literal that ES5 can read: it takes the two Unicode line separators for the end of a line. */
export function quote(text: string): string {
  return JSON.stringify(text).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}

/** The name in an import or export, which may be written as a string. */
export function nameOf(node: Identifier | Literal): string {
  return node.type === "Identifier" ? node.name : String(node.value);
}

export function isVariableName(name: string): boolean {
  return name !== "default" && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

/** The name that a member expression reads or a property sets, when it is written out. */
export function keyOf(node: MemberExpression | Property): string | undefined {
  const key = node.type === "Property" ? node.key : node.property;
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !node.computed ? key.name : undefined;
}

/** The first node of that type in `node`, outside any function in it. */
export function findOwn(node: AnyNode, type: AnyNode["type"]): AnyNode | undefined {
  let found: AnyNode | undefined;
  walk(node, (inner) => {
    if (inner.type === type) found ??= inner;
    return !found && !isFunction(inner);
  });
  return found;
}
