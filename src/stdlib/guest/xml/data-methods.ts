import { diagnosticError } from "../../../sandbox/guest/index.js";
import type { XML_DATA_METHODS } from "../../xml-protocol.js";
import type { DataElement, DataMethod } from "../docorigin/data-view.js";
import { merge } from "../merge-library.js";
import type { Node } from "./dom/node.js";
import { recordTree } from "./record.js";
import { evaluate, type XPathOptions } from "./xpath/evaluate.js";
import { NodeSet } from "./xpath/node-set.js";
import { toPlain } from "./xpath/result.js";
import type { Value } from "./xpath/values.js";
import { stringValue } from "./xpath/view.js";

let pairs: { nodes: Map<DataElement, Node>; elements: Map<Node, DataElement> } | undefined;

/** Each element of `_data` with its node in the record's DOM. `_data` itself goes with the document. */
function pairing(): NonNullable<typeof pairs> {
  if (pairs) return pairs;
  const { document, nodeOf } = recordTree();
  pairs = { nodes: new Map(), elements: new Map() };
  for (const [index, element] of merge.dataRoot().flatten().entries()) {
    const node = index === 0 ? document : nodeOf[index - 1];
    if (!node) continue;
    pairs.nodes.set(element, node);
    pairs.elements.set(node, element);
  }
  return pairs;
}

function evaluateOn(element: DataElement, expression: unknown, options?: XPathOptions): Value {
  const node = pairing().nodes.get(element);
  if (node) return evaluate(expression, node, options, true);
  throw diagnosticError(
    "xpath",
    `${element.fullName} is only a part of a longer name in the data, so an XPath cannot start from it.`,
    "Start from its parent, and write the whole name with its dots.",
  );
}

function select(element: DataElement, expression: unknown, options?: XPathOptions): NodeSet {
  const value = evaluateOn(element, expression, options);
  if (value instanceof NodeSet) return value;
  const message = `The XPath "${String(expression)}" gives a ${typeof value}, not nodes.`;
  throw diagnosticError("xpath", message, "Use evaluateXPath for it.");
}

/** A node that `_data` has no element for, such as a text, becomes a leaf with the same `_name` and `_value`. */
function asData(node: Node | undefined): object | null {
  if (!node) return null;
  const root = merge.dataRoot();
  const Leaf = root.constructor as typeof DataElement;
  const name = node.localName ?? node.nodeName;
  return merge.viewOfData(pairing().elements.get(node) ?? new Leaf({ name, value: stringValue(node) }));
}

type Args = [expression: unknown, options?: XPathOptions];

export const DATA_XPATH_METHODS: Record<(typeof XML_DATA_METHODS)[number], DataMethod> = {
  evaluateXPath: (element, ...args: Args) => toPlain(evaluateOn(element, ...args)),
  selectNodes: (element, ...args: Args) => select(element, ...args).nodes.map(asData),
  selectSingleNode: (element, ...args: Args) => asData(select(element, ...args).at(0)),
};
