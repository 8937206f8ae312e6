import type { AnyNode, Program } from "acorn";
import type MagicString from "magic-string";
import type { Scopes } from "../scopes.js";
import { quote, walk } from "../syntax.js";
import type { Feature } from "./support.js";

const NATIVE_ERROR = /^(?:Eval|Range|Reference|Syntax|Type|URI)?Error$/;

/** Puts calls of our support code where swc's output alone would need more than ES5, and says which it called. */
export function prepareForLowering(text: MagicString, program: Program, scopes: Scopes): Feature[] {
  const used: Feature[] = [];
  const passThrough = (helper: Feature, { start, end }: AnyNode): void => {
    text.appendRight(start, ` ${helper}((`).prependLeft(end, "))");
    used.push(helper);
  };
  const hasStatics = /\bstatic\b/.test(text.original);

  walk(program, (node, parent) => {
    // swc keeps a string as it was written, and ES5 takes these two for the end of a line.
    if (node.type === "Literal" && typeof node.value === "string" && /[\u2028\u2029]/.test(node.value))
      text.update(node.start, node.end, quote(node.value));
    const iterable = iteratedBy(node, parent);
    if (iterable && iterable.type !== "ArrayExpression") passThrough("__items", iterable);
    if ((node.type !== "ClassDeclaration" && node.type !== "ClassExpression") || !node.superClass) return;
    const base = node.superClass;
    if (base.type === "Identifier" && NATIVE_ERROR.test(base.name) && !scopes.variableOf(base)) {
      passThrough("__errorClass", base);
    } else if (hasStatics) {
      text.appendLeft(node.body.start + 1, "static { __inheritStatics(this); }");
      used.push("__inheritStatics");
    }
  });
  return used;
}

/** What a loop, a spread or an array pattern reads. Without `Symbol`, lowered code can read nothing but an array. */
function iteratedBy(node: AnyNode, parent: AnyNode | undefined): AnyNode | null | undefined {
  switch (node.type) {
    case "ForOfStatement":
      return node.right;
    case "SpreadElement":
      return parent?.type === "ObjectExpression" ? undefined : node.argument;
    case "VariableDeclarator":
      return node.id.type === "ArrayPattern" ? node.init : undefined;
    case "AssignmentExpression":
      return node.left.type === "ArrayPattern" ? node.right : undefined;
    default:
      return undefined;
  }
}
