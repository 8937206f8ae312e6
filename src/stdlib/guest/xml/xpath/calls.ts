import { didYouMean } from "../../../../model/index.js";
import { type Compiled, DEPENDS, type Evaluator, type Parameter, type XPathFunction } from "./context.js";
import { CORE_FUNCTIONS } from "./core-functions.js";
import { EXTENSION_FUNCTIONS, EXTENSION_PREFIX } from "./extension-functions.js";
import { NodeSet } from "./node-set.js";
import { XPathFault } from "./syntax.js";
import { toBoolean, toNodes, toNumber, toText, type Value } from "./values.js";

const FUNCTIONS = new Map<string, XPathFunction>([
  ...Object.entries({ ...CORE_FUNCTIONS, ...EXTENSION_FUNCTIONS }),
  ...Object.entries(EXTENSION_FUNCTIONS).map(([name, known]) => [EXTENSION_PREFIX + name, known] as const),
]);

const CONVERSIONS: Record<Exclude<Parameter, "lazy">, (value: Value, user: string) => Value> = {
  text: toText,
  number: toNumber,
  boolean: toBoolean,
  nodes: toNodes,
  any: (value) => value,
};

const CONTEXT_NODE: Compiled = { run: ({ node }) => NodeSet.of(node), depends: DEPENDS.node };

export function compileCall(name: string, given: readonly Compiled[]): Compiled {
  const { takes, defaultsToContext, depends = DEPENDS.nothing, call } = functionNamed(name, given.length);
  const args = given.length === 0 && defaultsToContext ? [CONTEXT_NODE] : given;
  const user = `${name}()`;
  const readers = args.map(({ run }, index): ((...context: Parameters<Evaluator>) => unknown) => {
    const parameter = takes[Math.min(index, takes.length - 1)] ?? "any";
    return parameter === "lazy" ? () => run : (context) => CONVERSIONS[parameter](run(context), user);
  });
  return {
    run: (context) => call(context, ...(readers.map((read) => read(context)) as never[])),
    depends: Math.max(depends, ...args.map((arg) => arg.depends)),
  };
}

function functionNamed(name: string, count: number): XPathFunction {
  const known = FUNCTIONS.get(name);
  if (!known) {
    const hint = didYouMean(name, FUNCTIONS.keys()) ?? "The functions are those of XPath 1.0, and ALD's.";
    throw new XPathFault(`there is no function ${name}().`, hint);
  }
  const { takes, needs = takes.length, repeats } = known;
  if (count >= needs && (repeats || count <= takes.length)) return known;
  const range = repeats ? `${needs} or more` : needs < takes.length ? `${needs} to ${takes.length}` : needs;
  throw new XPathFault(`${name}() takes ${range} argument${range === 1 ? "" : "s"}, not ${count}.`);
}
