import { type AnyNode, type MemberExpression, type Program } from "acorn";
import { type Diagnostic, errorDiagnostic, failOnErrors, type Script } from "../../model/index.js";
import { asNode, type Scopes } from "../scopes.js";
import { positionAtOffset } from "../source-map.js";
import { isFunction, keyOf, walk } from "../syntax.js";
import { type Feature, isSupplied } from "./support.js";

type Refusal = readonly [what: string, hint: string];

const NO_WAITING = "A viewer's scripts cannot wait. To run something later, use app.setTimeOut.";
const NO_NETWORK = "A form reaches a server only by submitting. Use DO.submitForm(url).";
const NO_BIG_INTEGERS = "Use ordinary numbers, which are exact up to 15 digits.";
const NO_REFLECTION = "Use plain objects and functions.";

/** Globals that no polyfill could make work in Acrobat, with what to do instead. */
export const MISSING_GLOBALS: ReadonlyMap<string, string> = new Map([
  ["Promise", NO_WAITING],
  ["queueMicrotask", NO_WAITING],
  ["setTimeout", "Use app.setTimeOut, which takes its code as a string."],
  ["setInterval", "Use app.setInterval, which takes its code as a string."],
  ["fetch", NO_NETWORK],
  ["XMLHttpRequest", NO_NETWORK],
  ["WebSocket", NO_NETWORK],
  ["BigInt", NO_BIG_INTEGERS],
  ["Symbol", "Use a string as the key."],
  ["Proxy", NO_REFLECTION],
  ["Reflect", NO_REFLECTION],
  ["WeakRef", NO_REFLECTION],
  ["Intl", "Use util.printf and util.printd."],
  ["structuredClone", "Use JSON.parse(JSON.stringify(value))."],
  ["require", "Use an import statement, which the build resolves."],
]);

/** Static members that came after ES5 and have no polyfill. */
export const MISSING_STATICS =
  /^(?:Array\.fromAsync|Map\.groupBy|RegExp\.escape|Object\.getOwnProperty(?:Symbols|Descriptors)|Math\.(?:a?(?:sin|cos|tan)h|clz32|expm1|f(?:16)?round|log1p))$/;

const BUILT_INS = /^(?:Array|Map|Math|Number|Object|RegExp|String)$/;

/**
 * The polyfills that a script needs.
 * @param known The globals that the form's other scripts declare.
 * @throws FillwrightError, if it uses what cannot work in Acrobat.
 */
export function featuresOf(
  script: Script,
  program: Program,
  scopes: Scopes,
  known: ReadonlySet<string>,
): Set<Feature> {
  const free = new Set<AnyNode>(scopes.free.map(({ identifier }) => asNode(identifier)));
  const assigned = new Set(
    scopes.free.filter((use) => use.isWrite()).map(({ identifier }) => identifier.name),
  );
  const candidates = new Set<Feature>();
  const missing: [Feature, AnyNode][] = [];
  const tested = new Set<string>();
  const errors: Diagnostic[] = [];
  const refuse = (node: AnyNode, [what, hint]: Refusal): void => {
    const details = { ...positionAtOffset(script, node.start), hint };
    errors.push(errorDiagnostic("unsupported-in-viewer", `${what} cannot work in Acrobat.`, details));
  };
  // A test in one package says nothing about another file's code.
  const inItsFile = (feature: Feature, node: AnyNode): string =>
    `${feature} ${positionAtOffset(script, node.start)?.file}`;

  walk(program, (node, parent) => {
    const refusal = refusalOf(node);
    if (refusal) refuse(node, refusal);
    const isGlobal = node.type === "Identifier" && free.has(node);
    if (isGlobal && (known.has(node.name) || assigned.has(node.name))) return;
    const feature = isGlobal ? node.name : node.type === "MemberExpression" && memberFeature(node, free);
    if (!feature) return;
    candidates.add(feature);
    if (!MISSING_GLOBALS.has(feature) && !MISSING_STATICS.test(feature)) return;
    if (isTest(node, parent)) tested.add(inItsFile(feature, node));
    else missing.push([feature, node]);
  });

  for (const [feature, node] of missing) {
    if (!tested.has(inItsFile(feature, node)))
      refuse(node, [feature, MISSING_GLOBALS.get(feature) ?? "It is newer than ES5. Write it out by hand."]);
  }
  failOnErrors(errors);
  return new Set([...candidates].filter(isSupplied));
}

function memberFeature(node: MemberExpression, free: ReadonlySet<AnyNode>): Feature | undefined {
  const { object } = node;
  const owner =
    object.type === "Identifier" && free.has(object) && BUILT_INS.test(object.name) ? object.name : "";
  const key = keyOf(node);
  return key && `${owner}.${key}`;
}

/** `typeof Promise`, or `Math.fround ? a : b`: the script knows that the feature may be missing. */
function isTest(node: AnyNode, parent: AnyNode | undefined): boolean {
  if (parent?.type === "UnaryExpression" && parent.operator === "typeof") return true;
  const isCalled = parent?.type === "CallExpression" && parent.callee === node;
  return node.type === "MemberExpression" && !isCalled;
}

export function refusalOf(node: AnyNode): Refusal | undefined {
  if (isFunction(node) && node.async) return ["An async function", NO_WAITING];
  if (isFunction(node) && node.generator) return ["A generator", "Return an array instead."];
  if (node.type === "VariableDeclaration" && node.kind.includes("using"))
    return ["A `using` declaration", "Use try and finally."];
  if (node.type === "Literal" && node.bigint !== undefined) return ["A BigInt", NO_BIG_INTEGERS];
  if (node.type === "Literal" && node.regex) return patternRefusal(node.regex.pattern, node.regex.flags);
  const isCall = node.type === "NewExpression" || node.type === "CallExpression";
  if (!isCall || node.callee.type !== "Identifier" || node.callee.name !== "RegExp") return undefined;
  const [pattern = "", flags = ""] = node.arguments.map(writtenText);
  return patternRefusal(pattern, flags);
}

/** The parts of a computed string that are written out. */
function writtenText(node: AnyNode): string {
  if (node.type === "TemplateLiteral") return node.quasis.map(({ value }) => value.cooked).join(" ");
  if (node.type === "BinaryExpression") return `${writtenText(node.left)} ${writtenText(node.right)}`;
  return node.type === "Literal" && typeof node.value === "string" ? node.value : "";
}

const NEWER_GROUPS: readonly (readonly [RegExp, Refusal])[] = [
  [
    /\(\?<[=!]/,
    ["A lookbehind in a regular expression", "Match the text before in a group, and put it back."],
  ],
  [/\(\?</, ["A named group in a regular expression", "Use a numbered group."]],
  [/\(\?[-ims]/, ["A flag inside a regular expression", "Put the flag after the pattern."]],
];

function patternRefusal(pattern: string, flags: string): Refusal | undefined {
  const flag = /[dsuvy]/.exec(flags)?.[0];
  if (flag) {
    const hint = flag === "s" ? "Write [\\s\\S] for any character." : "ES5 has only the flags g, i and m.";
    return [`The regular expression flag ${flag}`, hint];
  }
  const structure = pattern.replace(/\\[^]|\[(?:\\[^]|[^\]\\])*\]/g, "_");
  return NEWER_GROUPS.find(([group]) => group.test(structure))?.[1];
}
