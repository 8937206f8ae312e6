import type { AnyNode, CallExpression, Identifier, Program } from "acorn";
import type { Variable } from "eslint-scope";
import { SET_IMPORTS } from "../import-declarations.js";
import { asNode, Scopes } from "../scopes.js";
import { findOwn, isFunction, keyOf } from "../syntax.js";

/** A `setAction` call that always runs on opening, and whose arguments are known without running anything. */
export interface HoistableCall {
  readonly statement: AnyNode;
  readonly call: CallExpression;
  /** Missing for the document's own `setAction`. */
  readonly field?: string;
  readonly trigger: string;
  /** Its text, or a function, or the name of a function of the top level. */
  readonly script: { readonly text: string; readonly node: AnyNode } | AnyNode;
}

/** The trigger and the script of a call of `setAction`, however they are passed. */
export function setActionArguments(node: AnyNode): readonly (AnyNode | undefined)[] | undefined {
  if (node.type !== "CallExpression" || calledName(node) !== "setAction") return undefined;
  const [first] = node.arguments;
  if (first?.type !== "ObjectExpression") return node.arguments;
  const properties = first.properties.filter((property) => property.type === "Property");
  return ["cTrigger", "cScript"].map((key) => properties.find((property) => keyOf(property) === key)?.value);
}

function calledName({ callee }: CallExpression): string | undefined {
  return callee.type === "MemberExpression"
    ? keyOf(callee)
    : callee.type === "Identifier"
      ? callee.name
      : undefined;
}

function unchained(node: AnyNode): AnyNode {
  return node.type === "ChainExpression" ? node.expression : node;
}

/** In the order in which they would run. */
export function hoistableCalls(program: Program, scopes = new Scopes(program)): HoistableCall[] {
  const opening = new Opening(program, scopes);
  return opening.statements.flatMap((statement) => {
    const call = statement.type === "ExpressionStatement" ? unchained(statement.expression) : undefined;
    if (call?.type !== "CallExpression") return [];
    const [triggerNode, scriptNode] = setActionArguments(call) ?? [];
    if (!triggerNode || !scriptNode) return [];
    const field = call.callee.type === "MemberExpression" ? opening.fieldName(call.callee.object) : undefined;
    const trigger = opening.text(triggerNode);
    const script = opening.script(scriptNode);
    const hasOwner = field !== undefined || opening.isOnDocument(call);
    return hasOwner && trigger !== undefined && script ? { statement, call, field, trigger, script } : [];
  });
}

/** The statements that are certain to run, up to the first that might leave. */
function straightLine(statements: readonly AnyNode[], into: AnyNode[] = []): AnyNode[] {
  for (const statement of statements) {
    if (statement.type === "BlockStatement") straightLine(statement.body, into);
    else into.push(statement);
    if (findOwn(statement, "ReturnStatement") ?? findOwn(statement, "ThrowStatement")) break;
  }
  return into;
}

/** What is sure to happen when the document opens: the top level, and then `Initialize`. */
class Opening {
  readonly statements: AnyNode[];
  /** The rank of the statement that each plain, unconditional assignment stands in, by the name assigned to. */
  private readonly assignments = new Map<AnyNode, number>();

  constructor(
    program: Program,
    private readonly scopes: Scopes,
  ) {
    this.statements = straightLine(program.body);
    const body = this.initializeBody();
    if (body?.type === "BlockStatement") straightLine(body.body, this.statements);
    this.statements.forEach((statement, rank) => {
      if (statement.type === "VariableDeclaration")
        for (const { id } of statement.declarations) this.assignments.set(id, rank);
      const expression = statement.type === "ExpressionStatement" ? statement.expression : undefined;
      if (expression?.type === "AssignmentExpression" && expression.operator === "=")
        this.assignments.set(expression.left, rank);
    });
  }

  text(given: AnyNode): string | undefined {
    const node = this.resolve(given);
    const joined = (parts: readonly (string | null | undefined)[]): string | undefined =>
      parts.every((part) => typeof part === "string") ? parts.join("") : undefined;
    if (node.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
    if (node.type === "BinaryExpression" && node.operator === "+")
      return joined([this.text(node.left), this.text(node.right)]);
    if (node.type !== "TemplateLiteral") return undefined;
    const values = node.expressions.map((expression) => this.text(expression));
    return joined(node.quasis.flatMap(({ value, tail }, at) => [value.cooked, tail ? "" : values[at]]));
  }

  script(given: AnyNode): HoistableCall["script"] | undefined {
    const node = this.resolve(given);
    const text = this.text(node);
    if (text !== undefined) return { text, node };
    const variable = given.type === "Identifier" ? this.scopes.variableOf(given) : undefined;
    if (variable?.scope === this.scopes.top && (isFunction(node) || isImported(variable))) return given;
    return isFunction(node) ? node : undefined;
  }

  fieldName(given: AnyNode): string | undefined {
    const node = this.resolve(given);
    if (node.type !== "CallExpression" || calledName(node) !== "getField" || !this.isOnDocument(node))
      return undefined;
    return node.arguments[0] && this.text(node.arguments[0]);
  }

  isOnDocument({ callee }: CallExpression): boolean {
    if (callee.type !== "MemberExpression") return this.isGlobal(callee);
    const node = this.resolve(callee.object);
    if (node.type !== "MemberExpression") return node.type === "ThisExpression";
    return keyOf(node) === "doc" && node.object.type === "Identifier" && node.object.name === "DO";
  }

  private isGlobal(node: AnyNode): boolean {
    return node.type === "Identifier" && !this.scopes.variableOf(node);
  }

  /** The expression that a name stands for at that point, or else the node itself. */
  private resolve(given: AnyNode): AnyNode {
    const node = unchained(given);
    const value = node.type === "Identifier" ? this.valueOf(node) : undefined;
    return value ? this.resolve(value) : node;
  }

  private valueOf(name: Identifier): AnyNode | undefined {
    const variable = this.scopes.variableOf(name);
    const uses =
      variable?.references ?? this.scopes.free.filter(({ identifier }) => identifier.name === name.name);
    const writes = uses.filter((use) => use.isWrite());
    if (writes.length === 0) return declaredFunction(variable);
    const now = this.statements.findLastIndex(({ start, end }) => start <= name.start && name.end <= end);
    let latest: { rank: number; value: AnyNode } | undefined;
    for (const { identifier, writeExpr } of writes) {
      const rank = this.assignments.get(asNode(identifier));
      if (rank === undefined || !writeExpr) return undefined;
      const value = asNode(writeExpr);
      const isEarlier = rank < now || (rank === now && value.end <= name.start);
      if (isEarlier && rank >= (latest?.rank ?? 0)) latest = { rank, value };
    }
    return latest?.value;
  }

  private initializeBody(): AnyNode | undefined {
    const variable = this.scopes.top.set.get("Initialize");
    const [write, ...more] = (variable?.references ?? []).filter((use) => use.isWrite());
    const isCertain = write?.init && more.length === 0 && write.from === this.scopes.top;
    const node = write ? isCertain && write.writeExpr && asNode(write.writeExpr) : declaredFunction(variable);
    return node && isFunction(node) ? node.body : undefined;
  }
}

function declaredFunction(variable: Variable | undefined): AnyNode | undefined {
  const definition = variable?.defs.at(-1);
  return definition?.type === "FunctionName" ? asNode(definition.node) : undefined;
}

function isImported({ references }: Variable): boolean {
  return references.some(({ from }) => {
    const block = asNode(from.block);
    return block.type === "FunctionDeclaration" && block.id?.name === SET_IMPORTS;
  });
}
