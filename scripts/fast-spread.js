import { parse } from "acorn";
import MagicString from "magic-string";

function visit(node, use) {
  if (typeof node !== "object" || node === null) return;
  use(node);
  for (const key in node) visit(node[key], use);
}

/**
 * Node 20 clones an object literal that starts with a spread, and makes a new hidden class whenever a key is then
 * added: `{ ...field, formatted }` takes 15 times as long as it should, and fills the old heap. An empty spread in
 * front changes no meaning and avoids the clone.
 */
export function withFastSpreads(code) {
  const edited = new MagicString(code);
  visit(parse(code, { ecmaVersion: "latest", sourceType: "module" }), ({ type, properties }) => {
    if (type === "ObjectExpression" && properties.length > 1 && properties[0].type === "SpreadElement")
      edited.appendLeft(properties[0].start, "...null, ");
  });
  return edited.toString();
}
