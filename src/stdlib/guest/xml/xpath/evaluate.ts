import { didYouMean } from "../../../../model/index.js";
import { Node } from "../dom/node.js";
import { documentOfStream } from "../streams.js";
import { Compiler } from "./compile.js";
import type { Context, Evaluator, Scope } from "./context.js";
import { NodeSet } from "./node-set.js";
import { parse, type Parsed } from "./parser.js";
import { XPathResult } from "./result.js";
import { XPathFault } from "./syntax.js";
import type { Value } from "./values.js";
import { bindingsAt, seenAs } from "./view.js";

/** What a script may give after the expression. */
export interface XPathOptions {
  /** By prefix. They come ahead of those in force at the context node. */
  readonly namespaces?: Readonly<Record<string, string>>;
  /** The values of `$name`: the way to use data in an expression without its being read as XPath. */
  readonly variables?: Readonly<Record<string, unknown>>;
}

/** Scripts that build their expressions from data would otherwise fill memory with them. */
const EXPRESSIONS_KEPT = 500;

/** Each has an evaluator for every meaning that its prefixes have had. */
const known = new Map<string, Parsed & { readonly evaluators: Map<string, Evaluator> }>();

export function evaluate(
  source: unknown,
  node: Node,
  options?: XPathOptions | null,
  ignoresNamespaces = false,
): Value {
  if (typeof source !== "string") throw new TypeError(`An XPath is a string, not ${typeof source}.`);
  const scope = new Evaluation(options ?? {}, ignoresNamespaces);
  return scope.evaluate(source, { node: seenAs(node), position: 1, size: 1, scope });
}

class Evaluation implements Scope {
  constructor(
    private readonly options: XPathOptions,
    private readonly ignoresNamespaces: boolean,
  ) {}

  evaluate(source: string, context: Context): Value {
    try {
      return this.evaluatorFor(source, context.node)(context);
    } catch (thrown) {
      throw thrown instanceof XPathFault ? thrown.within(source) : thrown;
    }
  }

  stream(name: string): Node {
    return documentOfStream(name);
  }

  variable(name: string): Value {
    const { variables = {} } = this.options;
    if (Object.hasOwn(variables, name)) return valueOf(variables[name]);
    const hint = didYouMean(name, Object.keys(variables)) ?? `Pass { variables: { ${name}: ... } } after it.`;
    throw new XPathFault(`there is no variable $${name}.`, hint);
  }

  private evaluatorFor(source: string, node: Node): Evaluator {
    if (known.size > EXPRESSIONS_KEPT) known.clear();
    let parsed = known.get(source);
    if (!parsed) known.set(source, (parsed = { ...parse(source), evaluators: new Map() }));

    const { ignoresNamespaces } = this;
    const namespaces = new Map<string, string>();
    let meaning = String(ignoresNamespaces);
    parsed.prefixes.forEach((stream, prefix) => {
      const namespace = this.namespaceOf(prefix, stream === undefined ? node : this.stream(stream));
      namespaces.set(prefix, namespace);
      meaning += ` ${namespace}`;
    });
    let run = parsed.evaluators.get(meaning);
    if (!run) {
      ({ run } = new Compiler({ namespaces, ignoresNamespaces }).compile(parsed.expression));
      parsed.evaluators.set(meaning, run);
    }
    return run;
  }

  private namespaceOf(prefix: string, node: Node): string {
    const { namespaces = {} } = this.options;
    const namespace = Object.hasOwn(namespaces, prefix) ? namespaces[prefix] : bindingsAt(node).get(prefix);
    if (namespace) return namespace;
    const hint = `Pass { namespaces: { ${prefix}: "..." } } after it.`;
    throw new XPathFault(`the prefix ${prefix}: is not declared at ${node.nodeName}.`, hint);
  }
}

function valueOf(given: unknown): Value {
  if (typeof given === "number" || typeof given === "boolean") return given;
  if (given instanceof XPathResult) return given.value;
  if (given instanceof Node) return NodeSet.of(seenAs(given));
  if (given === null || given === undefined) return "";
  const items =
    typeof given === "object" && Symbol.iterator in given ? [...(given as Iterable<unknown>)] : [given];
  // Anything else, an element of `_data` or a field for example, stands for its text.
  return items.every((item) => item instanceof Node)
    ? NodeSet.sorting(items.map(seenAs))
    : `${given as string}`;
}
