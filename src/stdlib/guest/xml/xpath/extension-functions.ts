import type { Node } from "../dom/node.js";
import { augment, clearAugmentation } from "../fx/augmentation.js";
import { type Slot, setUserString, userStringOf } from "../fx/extras.js";
import { contextPath, uniquePath } from "../fx/node-path.js";
import { serialize, serializeContent } from "../fx/serialize.js";
import { setFormatPosition } from "../fx/walk.js";
import { type Context, DEPENDS, type Evaluator, type Parameter, type XPathFunction } from "./context.js";
import { describing } from "./core-functions.js";
import { NodeSet } from "./node-set.js";
import { XPathFault } from "./syntax.js";
import { toNodes, toNumber, toText, type Value } from "./values.js";

/** ALD's functions may be written with this prefix, which needs no declaration. */
export const EXTENSION_PREFIX = "x3b2:";

function concatNodes({ scope }: Context, { nodes }: NodeSet, separator = "", source = "."): string {
  const size = nodes.length;
  return nodes
    .map((node, index) => toText(scope.evaluate(source, { node, position: index + 1, size, scope })))
    .join(separator);
}

/**
 * A function that works on the nodes of its first argument or, when that is left out, on the context node.
 * `arity` counts its other arguments.
 */
function onNodes(arity: number, act: (nodes: readonly Node[], ...args: Value[]) => unknown): XPathFunction {
  return {
    takes: Array<Parameter>(arity + 1).fill("any"),
    needs: arity,
    depends: DEPENDS.anything,
    call(context, ...args: Value[]) {
      const target = args.length > arity ? args.shift() : undefined;
      const nodes = target === undefined ? [context.node] : toNodes(target, "the first argument").nodes;
      return (act(nodes, ...args) as Value | undefined) ?? "";
    },
  };
}

const adding = (slot: Slot): XPathFunction =>
  onNodes(1, (nodes, content) => {
    for (const node of nodes)
      augment(node, slot, content instanceof NodeSet ? content.nodes : toText(content));
  });

const clearing = (slot: Slot): XPathFunction =>
  onNodes(0, (nodes) => nodes.forEach((node) => clearAugmentation(node, slot)));

const userData = ([node]: readonly Node[], key: Value): string | undefined =>
  node && userStringOf(node, toText(key));

function setFormatPos(_: Context, nodes: NodeSet, offset: Value = 0): string {
  const node = nodes.at(0);
  if (!node) throw new XPathFault("set-formatpos() was given no node to move to.");
  setFormatPosition(node, toNumber(offset));
  return "";
}

export const EXTENSION_FUNCTIONS: Readonly<Record<string, XPathFunction>> = {
  "concat-nodes": {
    takes: ["nodes", "text", "text"],
    needs: 1,
    depends: DEPENDS.anything,
    call: concatNodes,
  },
  if: {
    takes: ["boolean", "lazy"],
    call: (context, test: boolean, then: Evaluator) => (test ? then(context) : ""),
  },
  "if-not": {
    takes: ["boolean", "lazy"],
    call: (context, test: boolean, otherwise: Evaluator) => (test ? "" : otherwise(context)),
  },
  "if-else": {
    takes: ["boolean", "lazy", "lazy"],
    call: (context, test: boolean, then: Evaluator, otherwise: Evaluator) =>
      (test ? then : otherwise)(context),
  },

  markup: describing((node) => serialize(node)),
  "content-markup": describing(serializeContent),
  "get-context": describing(contextPath),
  "get-path": describing(uniquePath),

  "set-userdata": onNodes(2, (nodes, key, value) => {
    for (const node of nodes) setUserString(node, toText(key), toText(value));
  }),
  "get-userdata": onNodes(1, (nodes, key) => userData(nodes, key)),
  "has-userdata": onNodes(1, (nodes, key) => userData(nodes, key) !== undefined),
  "clear-userdata": onNodes(1, (nodes, key) =>
    nodes.forEach((node) => setUserString(node, toText(key), null)),
  ),

  "add-before": adding("before"),
  "add-after": adding("after"),
  "clear-before": clearing("before"),
  "clear-after": clearing("after"),
  "set-formatpos": { takes: ["nodes", "any"], needs: 1, depends: DEPENDS.anything, call: setFormatPos },
};
