import { MISSING_GLOBALS, MISSING_STATICS, refusalOf } from "../../reader/features.js";
import { isProbed } from "../ast/control-flow.js";
import { callOf, keyOf } from "../ast/shapes.js";
import { type Node, textOf, type Tree } from "../ast/tree.js";
import { LATER_GLOBALS, LATER_METHODS, LATER_STATICS } from "../analysis/language.js";
import type { ReaderScripts } from "../reader/reader-scripts.js";
import type { Problem, Rule } from "../rule.js";

const BUILD_IT = "Adobe documents Acrobat's engine as ES5. `fillwright build` makes ES5 of it.";

/** What to call a node that ES5 has no syntax for. */
const NEWER_SYNTAX: { readonly [Type in Node["type"]]?: string } = {
  ArrowFunctionExpression: "An arrow function",
  ClassDeclaration: "A class",
  ClassExpression: "A class",
  TemplateLiteral: "A template string",
  ForOfStatement: "for...of",
  ChainExpression: "?.",
  ObjectPattern: "Destructuring",
  ArrayPattern: "Destructuring",
  AssignmentPattern: "A default value",
  RestElement: "A rest parameter",
  SpreadElement: "Spread syntax",
};

const MAY_BE_REFUSED = [
  "FunctionDeclaration",
  "FunctionExpression",
  "ArrowFunctionExpression",
  "Literal",
  "NewExpression",
  "CallExpression",
] as const;

export const esVersion: Rule = {
  name: "es-version",
  severity: "warning",
  summary: "A script uses JavaScript that Acrobat's engine may lack.",

  *checkReader(scripts) {
    for (const tree of scripts.trees) {
      if (tree.failure) continue;
      const isVerbatim = scripts.scriptsAt(tree.program).some((script) => script.isVerbatim);
      const builtIns = unsupplied(tree, scripts);
      const refused = [...neverWorking(tree, builtIns, scripts)];
      yield* refused;
      yield* localeArguments(tree, scripts);
      if (!isVerbatim) continue;
      if (refused.length === 0) yield* firstNewerSyntax(tree);
      yield* newerBuiltIns(builtIns);
    }
  },
};

/** What the build refuses too. */
function* neverWorking(tree: Tree, builtIns: Map<string, Node>, scripts: ReaderScripts): Iterable<Problem> {
  for (const type of MAY_BE_REFUSED) {
    for (const node of tree.all(type)) {
      const refusal = refusalOf(node);
      if (refusal) yield { node, message: `${refusal[0]} cannot work in Acrobat.`, hint: refusal[1] };
    }
  }
  for (const [name, node] of builtIns) {
    const isMissing = (LATER_GLOBALS.has(name) && MISSING_GLOBALS.has(name)) || MISSING_STATICS.test(name);
    const hint = MISSING_GLOBALS.get(name) ?? "It is newer than ES5. Write it out by hand.";
    if (isMissing) yield { node, message: `${name} cannot work in Acrobat.`, hint };
    else if (name === "toSource" && !scripts.setting.viewers.some((viewer) => /chrome|firefox/.test(viewer)))
      yield {
        node,
        message: "toSource is in no standard: only Adobe's viewers have it.",
        hint: "Use JSON.stringify.",
      };
  }
}

/** ES5 has these methods, but not the arguments that `Intl` gave them. */
function* localeArguments(tree: Tree, scripts: ReaderScripts): Iterable<Problem> {
  for (const call of tree.all("CallExpression")) {
    const name = call.callee.type === "MemberExpression" ? (keyOf(call.callee) ?? "") : "";
    const isFormat = /^toLocale(Date|Time)?String$/.test(name);
    const locale = isFormat ? call.arguments[0] : name === "localeCompare" ? call.arguments[1] : undefined;
    if (!locale || scripts.definesMethod(name)) continue;
    yield {
      node: locale,
      message: `In ES5, ${name} ignores a locale and its options.`,
      hint: isFormat
        ? MISSING_GLOBALS.get("Intl")
        : "Put both texts in one case, or compare them as numbers.",
    };
  }
}

/** One is enough, since the whole script is either built or not. */
function* firstNewerSyntax(tree: Tree): Iterable<Problem> {
  const offset = tree.endOfEs5;
  if (offset === undefined) return;
  const declarations = tree.all("VariableDeclaration").filter(({ kind }) => kind !== "var");
  const candidates = [
    ...declarations.map((node) => ({ node, name: node.kind })),
    ...Object.entries(NEWER_SYNTAX).flatMap(([type, name]) =>
      tree.all(type as Node["type"]).map((node) => ({ node, name })),
    ),
  ];
  const [culprit] = candidates
    .filter(({ node }) => node.start <= offset && offset <= node.end)
    .sort((a, b) => b.node.start - a.node.start);
  const start = culprit?.node.start ?? offset;
  const message = `${culprit?.name ?? "This syntax"} is newer than ES5.`;
  yield { node: tree.program, at: { start, end: start + 1 }, message, hint: BUILD_IT };
}

function* newerBuiltIns(builtIns: Map<string, Node>): Iterable<Problem> {
  for (const [name, node] of builtIns) {
    const isNewer = LATER_METHODS.has(name) || LATER_STATICS.has(name) || LATER_GLOBALS.has(name);
    if (isNewer && !MISSING_GLOBALS.has(name))
      yield { node, message: `${name} is newer than ES5.`, hint: BUILD_IT };
  }
}

/** The first use of each global, static member and method that the scripts neither define nor test for. */
function unsupplied(tree: Tree, scripts: ReaderScripts): Map<string, Node> {
  const firstUses = new Map<string, Node>();
  const tested: string[] = [];
  const note = (name: string, node: Node, shown = node): void => {
    if (isProbed(node)) tested.push(name);
    if (!firstUses.has(name)) firstUses.set(name, shown);
  };
  for (const { node } of tree.free)
    if (LATER_GLOBALS.has(node.name) && scripts.globals.isFromHost(node)) note(node.name, node);
  for (const node of tree.all("MemberExpression")) {
    const key = keyOf(node) ?? "";
    const isStatic =
      node.object.type === "Identifier" &&
      /^(Array|Map|Math|Number|Object|RegExp|String)$/.test(node.object.name);
    const mayBeNewer =
      isStatic || ((LATER_METHODS.has(key) || key === "toSource") && (callOf(node) ?? isProbed(node)));
    if (mayBeNewer && !scripts.definesMethod(key) && !scripts.isPolyfilled(key))
      note(isStatic ? `${textOf(node.object)}.${key}` : key, node, isStatic ? node : node.property);
  }
  for (const name of tested) firstUses.delete(name);
  return firstUses;
}
