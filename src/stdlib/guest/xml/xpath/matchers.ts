import { COMMENT_NODE, isText, PROCESSING_INSTRUCTION_NODE } from "../dom/node-types.js";
import type { Node } from "../dom/node.js";
import type { Matcher } from "./axes.js";

/** `node()`, `text()`, `comment()` and `processing-instruction(target)`. */
export function typeMatcher(type: string, target?: string): Matcher {
  const tests: Record<string, Matcher["matches"]> = {
    text: isText,
    comment: (node) => node.nodeType === COMMENT_NODE,
    "processing-instruction": (node) =>
      node.nodeType === PROCESSING_INSTRUCTION_NODE && (target === undefined || node.nodeName === target),
  };
  return { key: `${type}(${JSON.stringify(target)})`, matches: tests[type] ?? (() => true) };
}

/** A `local` of "*" is any name, and a `namespace` that is left out is any namespace. */
export function nameMatcher(nodeType: number, local: string, namespace?: string | null): Matcher {
  const prefixed = `:${local}`;
  const isNamed = ({ nodeName }: Node): boolean => nodeName === local || nodeName.endsWith(prefixed);
  return {
    key: `${local} ${JSON.stringify(namespace)}`,
    matches: (node) =>
      node.nodeType === nodeType &&
      (local === "*" || isNamed(node)) &&
      (namespace === undefined || node.namespaceURI === namespace),
  };
}
