import { diagnosticError } from "../../../../sandbox/guest/index.js";
import type { Document } from "../dom/document.js";
import type { Node } from "../dom/node.js";
import { documentOfStream } from "../streams.js";
import { evaluate } from "../xpath/evaluate.js";
import { toNodes } from "../xpath/values.js";
import { augment } from "./augmentation.js";
import type { Slot } from "./extras.js";

const SLOTS = new Map<string, Slot>([
  ["addbefore", "before"],
  ["addafter", "after"],
]);

/** A keyword and its value, which may be in quotes or braces. */
const RULE = /^(\w+)[\s=:]+(?:"(.*)"|'(.*)'|\{(.*)\}|(.+))$/;

/** Applies a control stream: each `match PATTERN` line, with the `addBefore` and `addAfter` lines under it. */
export function applyControlRules(document: Document, name: string, text: string): void {
  let pattern: string | undefined;
  for (const [index, line] of text.split("\n").entries()) {
    if (/^\s*(#|\/\/|$)/.test(line)) continue;
    const [keyword = "", value = ""] = RULE.exec(line.trim())?.slice(1).filter(Boolean) ?? [];
    const slot = SLOTS.get(keyword.toLowerCase());
    if (keyword.toLowerCase() === "match") {
      pattern = value;
    } else if (slot && pattern !== undefined) {
      add(document, pattern, slot, value);
    } else {
      throw diagnosticError(
        "xml-stream",
        `Line ${index + 1} of the control stream "${name}" is no rule: ${line.trim()}`,
        'Write "match PATTERN", and under it "addBefore CONTENT" or "addAfter CONTENT".',
      );
    }
  }
}

/** A pattern is a path that may start at any depth. Content is markup, `stream#path` or the name of a stream. */
function add(document: Document, pattern: string, slot: Slot, source: string): void {
  const select = (path: string): readonly Node[] => toNodes(evaluate(path, document), "A control rule").nodes;
  const anywhere = pattern.replace(/(^|\|)\s*(?![\s/])(?![^[]*\])/g, "$1//");
  const content = source.includes("<")
    ? source
    : source.includes("#")
      ? select(source)
      : [documentOfStream(source)];
  for (const node of select(anywhere)) augment(node, slot, content);
}
