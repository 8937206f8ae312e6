import type { AnyNode, Program } from "acorn";

/** A node as the TypeScript parser leaves it, which acorn's types do not describe. */
type Loose = Record<string, unknown> & { type: string };

const TYPE_KEYS = [
  "typeAnnotation",
  "typeParameters",
  "typeArguments",
  "returnType",
  "superTypeParameters",
  "superTypeArguments",
  "implements",
];

/** Nodes that stand for one of their children. */
const WRAPPERS = new Map([
  ["TSAsExpression", "expression"],
  ["TSSatisfiesExpression", "expression"],
  ["TSNonNullExpression", "expression"],
  ["TSTypeAssertion", "expression"],
  ["TSTypeCastExpression", "expression"],
  ["TSInstantiationExpression", "expression"],
  ["TSParameterProperty", "parameter"],
]);

const isNode = (value: unknown): value is Loose => typeof (value as Loose | null)?.type === "string";

/** Leaves a plain ESTree program, whose nodes keep their places in the author's text. */
export function eraseTypes(program: Program): Program {
  return erase(program as unknown as Loose) as AnyNode as Program;
}

function erase(node: Loose): unknown {
  const inner = WRAPPERS.get(node.type);
  if (inner) return erase(node[inner] as Loose);
  if (isOnlyType(node)) return undefined;
  if (node.type.startsWith("TS")) return asVariable(node);

  for (const [key, child] of Object.entries(node)) {
    if (TYPE_KEYS.includes(key)) node[key] = undefined;
    else if (isNode(child)) node[key] = erase(child) ?? null;
    else if (Array.isArray(child)) {
      node[key] = child
        .map((item: unknown) => (isNode(item) ? erase(item) : item))
        .filter((item) => item !== undefined);
    }
  }
  return node;
}

function isOnlyType(node: Loose): boolean {
  const hasNoBody = isNode(node.value) && node.value.type === "TSDeclareMethod";
  return hasNoBody || node.importKind === "type" || (node.type === "Identifier" && node.name === "this");
}

/** An enum, a namespace or a declared function gives a name a value that we know nothing of. */
function asVariable({ type, id, start, end, range }: Loose): Loose | undefined {
  const namesValue = /^TS(Enum|Module|ImportEquals)Declaration$|^TSDeclareFunction$/.test(type);
  if (!namesValue || !isNode(id) || id.type !== "Identifier") return undefined;
  const declarator = { type: "VariableDeclarator", id, init: null, start, end, range };
  return { type: "VariableDeclaration", kind: "var", declarations: [declarator], start, end, range };
}
