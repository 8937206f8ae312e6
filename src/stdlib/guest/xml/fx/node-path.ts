import * as types from "../dom/node-types.js";
import type { Node } from "../dom/node.js";
import { selfAndAncestors, siblingsBefore } from "../xpath/axes.js";
import { nameMatcher, typeMatcher } from "../xpath/matchers.js";
import { bindingsAt, rootOf, seenAs } from "../xpath/view.js";

const TYPE_TESTS: Readonly<Record<number, string>> = {
  [types.TEXT_NODE]: "text",
  [types.CDATA_SECTION_NODE]: "text",
  [types.COMMENT_NODE]: "comment",
  [types.PROCESSING_INSTRUCTION_NODE]: "processing-instruction",
};

const AXIS_MARKS: Readonly<Record<number, string>> = {
  [types.ATTRIBUTE_NODE]: "@",
  [types.XPATH_NAMESPACE_NODE]: "namespace::",
};

function pathOf(node: Node, stepTo: (node: Node) => string): string {
  const nodes = selfAndAncestors(seenAs(node)).filter(({ nodeType }) => nodeType !== types.DOCUMENT_NODE);
  return `/${nodes.reverse().map(stepTo).join("/")}`;
}

function plainStep({ nodeType, nodeName }: Node): string {
  const type = TYPE_TESTS[nodeType];
  return type ? `${type}()` : (AXIS_MARKS[nodeType] ?? "") + nodeName;
}

/** `/book/chapter/p` */
export function contextPath(node: Node): string {
  return pathOf(node, plainStep);
}

/** `/book[1]/chapter[2]/p[3]`: evaluated on its document, it finds that node and no other. */
export function uniquePath(node: Node): string {
  const outermost = bindingsAt(rootOf(node));
  return pathOf(node, (step) => {
    const { nodeType, localName, namespaceURI, prefix } = step;
    const isNameEnough = !namespaceURI || (prefix !== null && outermost.get(prefix) === namespaceURI);
    const mark = AXIS_MARKS[nodeType];
    const test = isNameEnough
      ? plainStep(step)
      : `${mark ?? ""}*[local-name()='${localName}' and namespace-uri()=${quoted(namespaceURI)}]`;
    if (mark) return test;
    const type = TYPE_TESTS[nodeType];
    const matcher = type ? typeMatcher(type) : nameMatcher(nodeType, localName ?? "", namespaceURI);
    return `${test}[${siblingsBefore(step, matcher).size + 1}]`;
  });
}

const quoted = (text: string): string => (text.includes("'") ? `"${text}"` : `'${text}'`);
