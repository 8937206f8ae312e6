import { didYouMean } from "../../../../model/index.js";
import type { Node } from "../dom/node.js";
import { AXES, type Axis, type Matcher, principalOf } from "./axes.js";
import { compileCall } from "./calls.js";
import { type Compiled, DEPENDS, type Evaluator } from "./context.js";
import { nameMatcher, typeMatcher } from "./matchers.js";
import { NodeSet } from "./node-set.js";
import { OPERATORS } from "./operators.js";
import {
  applyAll,
  type Filter,
  ignoresPosition,
  predicateFilter,
  shortened,
  siblingStepFilter,
  stepFilter,
} from "./steps.js";
import { type Expression, type NodeTest, type Path, type Step, XPathFault } from "./syntax.js";
import { toBoolean, toNodes, type Value } from "./values.js";
import { parentOf, rootOf } from "./view.js";

export interface Naming {
  /** The namespace of each prefix that the expression uses. */
  readonly namespaces: ReadonlyMap<string, string>;
  /** A name with no prefix matches in any namespace, as names on `_data` do. */
  readonly ignoresNamespaces: boolean;
}

interface CompiledFilter {
  readonly filter: Filter;
  /** A filter has contexts of its own, so this says only whether it depends on `anything`. */
  readonly depends: number;
}

/** Turns a syntax tree into closures. */
export class Compiler {
  constructor(private readonly naming: Naming) {}

  compile(expression: Expression): Compiled {
    return remembering(this.compileAfresh(expression));
  }

  private compileAfresh(expression: Expression): Compiled {
    switch (expression.kind) {
      case "literal":
        return { run: () => expression.value, depends: DEPENDS.nothing };
      case "variable":
        return { run: ({ scope }) => scope.variable(expression.name), depends: DEPENDS.anything };
      case "binary":
        return binary(expression.operator, this.compile(expression.left), this.compile(expression.right));
      case "call":
        return compileCall(
          expression.name,
          expression.args.map((arg) => this.compile(arg)),
        );
      case "filter":
        return filtered(this.compile(expression.from), this.predicates(expression.predicates), '"[...]"');
      case "path":
        return filtered(
          this.start(expression),
          shortened(expression.steps).map((step) => this.step(step)),
          '"/"',
        );
      case "stream":
        return inStream(expression.name, this.compile(expression.body).run);
    }
  }

  private start({ from, steps }: Path): Compiled {
    if (from === "root") return { run: ({ node }) => NodeSet.of(rootOf(node)), depends: DEPENDS.root };
    if (from !== "context") return this.compile(from);
    const goesUp = steps[0]?.axis === "parent" || steps[0]?.axis === "ancestor";
    return { run: ({ node }) => NodeSet.of(node), depends: goesUp ? DEPENDS.parent : DEPENDS.node };
  }

  private step({ axis: name, test, predicates }: Step): CompiledFilter {
    const axis = AXES.get(name);
    if (!axis) throw new XPathFault(`there is no axis ${name}::.`, didYouMean(name, AXES.keys()));
    const compiled = this.predicates(predicates, axis.isReverse);
    const filters = compiled.map(({ filter }) => filter);
    const [matcher, depends] = [this.matcher(test, axis), mostOf(compiled)];
    const isFixable = name.endsWith("-sibling") && depends !== DEPENDS.anything;
    const fixed = isFixable ? [...predicates.map(ignoresPosition), false].indexOf(false) : 0;
    if (fixed === 0) return { filter: stepFilter(axis, matcher, filters), depends };
    return {
      filter: siblingStepFilter(axis, matcher, filters.slice(0, fixed), filters.slice(fixed)),
      depends,
    };
  }

  private predicates(predicates: readonly Expression[], isReverse?: boolean): CompiledFilter[] {
    return predicates.map((predicate) => {
      const { run, depends } = this.compile(predicate);
      const filter = predicateFilter(predicate, run, isReverse);
      return { filter, depends: depends === DEPENDS.anything ? depends : DEPENDS.nothing };
    });
  }

  private matcher(test: NodeTest, axis: Axis): Matcher {
    if (test.kind === "type") return typeMatcher(test.type, test.target);
    const { namespaces, ignoresNamespaces } = this.naming;
    const unprefixed = ignoresNamespaces || test.local === "*" ? undefined : null;
    return nameMatcher(principalOf(axis), test.local, test.prefix ? namespaces.get(test.prefix) : unprefixed);
  }
}

const mostOf = (parts: readonly { readonly depends: number }[]): number =>
  Math.max(DEPENDS.nothing, ...parts.map(({ depends }) => depends));

function binary(operator: string, left: Compiled, right: Compiled): Compiled {
  const apply = OPERATORS[operator];
  const decisive = operator === "or";
  const run: Evaluator = apply
    ? (context) => apply(left.run(context), right.run(context))
    : (context) => (toBoolean(left.run(context)) === decisive ? decisive : toBoolean(right.run(context)));
  return { run, depends: mostOf([left, right]) };
}

function filtered(start: Compiled, parts: readonly CompiledFilter[], user: string): Compiled {
  const filters = parts.map(({ filter }) => filter);
  return {
    run: (context) => applyAll(filters, toNodes(start.run(context), user), context.scope),
    depends: mostOf([start, ...parts]),
  };
}

function inStream(name: string, run: Evaluator): Compiled {
  return {
    run: ({ scope }) => run({ node: scope.stream(name), position: 1, size: 1, scope }),
    depends: DEPENDS.anything,
  };
}

/**
 * `sum(../row/@amount)` is the same for every row, and `//title` for every node. Such a part keeps its last value
 * until the tree changes or it is asked from elsewhere, so that asking from each of n rows takes time by n.
 */
function remembering(compiled: Compiled): Compiled {
  const { run, depends } = compiled;
  if (depends !== DEPENDS.root && depends !== DEPENDS.parent) return compiled;
  const anchorOf = depends === DEPENDS.root ? rootOf : (node: Node) => parentOf(node);
  let last: { anchor: Node | null; foundAt: number; value: Value } | undefined;
  return {
    depends,
    run(context) {
      const { changes } = context.node.document;
      const anchor = anchorOf(context.node);
      if (!anchor || last?.anchor !== anchor || last.foundAt !== changes.all)
        last = { anchor, foundAt: changes.all, value: run(context) };
      return last.value;
    },
  };
}
