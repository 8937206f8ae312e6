import { localPart } from "../dom/names.js";
import { isElement } from "../dom/node-types.js";
import type { Node } from "../dom/node.js";
import { selfAndAncestors } from "./axes.js";
import { type Context, DEPENDS, type Parameter, type XPathFunction } from "./context.js";
import { NodeSet } from "./node-set.js";
import { toNumber, toText, type Value } from "./values.js";
import { nameOf, stringValue } from "./view.js";

/** A function of its arguments alone. */
function pure(
  takes: readonly Parameter[],
  call: (...args: never[]) => Value,
  options?: Partial<XPathFunction>,
): XPathFunction {
  return { takes, call: (_, ...args) => call(...args), ...options };
}

const OF_CONTEXT = { needs: 0, defaultsToContext: true };

/** A function that says something of the first node given, or of the context node. */
export function describing(describe: (node: Node) => string): XPathFunction {
  const call = (nodes: NodeSet): string => {
    const first = nodes.at(0);
    return first ? describe(first) : "";
  };
  return pure(["nodes"], call, OF_CONTEXT);
}

const same = (value: Value): Value => value;

const words = (text: string): string[] => text.split(/[ \t\r\n]+/).filter(Boolean);

function id({ node }: Context, value: Value): NodeSet {
  const texts = value instanceof NodeSet ? value.nodes.map(stringValue) : [toText(value)];
  return NodeSet.sorting(texts.flatMap(words).flatMap((word) => node.document.getElementById(word) ?? []));
}

function lang({ node }: Context, wanted: string): boolean {
  const marked = selfAndAncestors(node)
    .filter(isElement)
    .find((element) => element.hasAttribute("xml:lang"));
  return (
    `${marked?.getAttribute("xml:lang")}-`.toLowerCase().startsWith(`${wanted.toLowerCase()}-`) && !!marked
  );
}

/** Comparisons rather than `slice`, since the standard says what NaN and the infinities do in those terms. */
function substring(text: string, start: number, length?: number): string {
  const first = Math.round(start);
  const end = length === undefined ? Infinity : first + Math.round(length);
  return [...text].filter((_, index) => index + 1 >= first && index + 1 < end).join("");
}

function translate(text: string, from: string, to: string): string {
  const [sources, targets] = [[...from], [...to]];
  return Array.from(text, (character) => {
    const index = sources.indexOf(character);
    return index < 0 ? character : (targets[index] ?? "");
  }).join("");
}

/** XPath 1.0, section 4. Its characters are code points. */
export const CORE_FUNCTIONS: Readonly<Record<string, XPathFunction>> = {
  last: { takes: [], depends: DEPENDS.node, call: ({ size }) => size },
  position: { takes: [], depends: DEPENDS.node, call: ({ position }) => position },
  count: pure(["nodes"], (nodes: NodeSet) => nodes.size),
  id: { takes: ["any"], depends: DEPENDS.root, call: id },
  "local-name": describing((node) => localPart(nameOf(node))),
  "namespace-uri": describing((node) => node.namespaceURI ?? ""),
  name: describing(nameOf),

  string: pure(["text"], same, OF_CONTEXT),
  concat: pure(["text", "text"], (...texts: string[]) => texts.join(""), { repeats: true }),
  "starts-with": pure(["text", "text"], (text: string, start: string) => text.startsWith(start)),
  contains: pure(["text", "text"], (text: string, part: string) => text.includes(part)),
  "substring-before": pure(["text", "text"], (text: string, mark: string) =>
    text.slice(0, Math.max(0, text.indexOf(mark))),
  ),
  "substring-after": pure(["text", "text"], (text: string, mark: string) =>
    text.includes(mark) ? text.slice(text.indexOf(mark) + mark.length) : "",
  ),
  substring: pure(["text", "number", "number"], substring, { needs: 2 }),
  "string-length": pure(["text"], (text: string) => [...text].length, OF_CONTEXT),
  "normalize-space": pure(["text"], (text: string) => words(text).join(" "), OF_CONTEXT),
  translate: pure(["text", "text", "text"], translate),

  boolean: pure(["boolean"], same),
  not: pure(["boolean"], (value: boolean) => !value),
  true: pure([], () => true),
  false: pure([], () => false),
  lang: { takes: ["text"], depends: DEPENDS.node, call: lang },

  number: pure(["number"], same, OF_CONTEXT),
  sum: pure(["nodes"], ({ nodes }: NodeSet) =>
    nodes.reduce((sum, node) => sum + toNumber(stringValue(node)), 0),
  ),
  floor: pure(["number"], Math.floor),
  ceiling: pure(["number"], Math.ceil),
  round: pure(["number"], Math.round),
};
