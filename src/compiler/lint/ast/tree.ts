import type { AnyNode, Comment, Identifier, Program } from "acorn";
import { analyze, type Reference, type Variable } from "eslint-scope";
import { childrenOf, type SyntaxFailure, tryParsing } from "../../syntax.js";

export type Node = AnyNode;
export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;

/** One mention of a variable. */
export interface Use {
  readonly node: Identifier;
  readonly reads: boolean;
  readonly writes: boolean;
  /** Nothing for a name that its own script does not declare. */
  readonly binding: Binding | undefined;
}

export interface Binding {
  readonly name: string;
  readonly isTopLevel: boolean;
  /** The names in its declarations. */
  readonly declarations: Identifier[];
  readonly uses: Use[];
}

// Symbols, because eslint-scope would follow a link to the parent as if it were a child.
const PARENT = Symbol("parent");
const TREE = Symbol("tree");
type Linked = Node & { [PARENT]?: Node; [TREE]: Tree };

export const parentOf = (node: Node): Node | undefined => (node as Linked)[PARENT];
export const treeOf = (node: Node): Tree => (node as Linked)[TREE];
export const textOf = (node: Node): string => treeOf(node).text.slice(node.start, node.end);

const MAX_DEPTH = 1500;

const NOTHING: Program = { type: "Program", body: [], sourceType: "script", start: 0, end: 0 };

/** A parsed script, with its nodes listed by type and its names resolved. One that fails to parse is empty. */
export class Tree {
  readonly program: Program;
  readonly comments: Comment[] = [];
  readonly failure: SyntaxFailure | undefined;
  /** Where a parser for ES5 would stop, if anywhere. */
  readonly endOfEs5: number | undefined;
  /** Whether it is nested more deeply than can be followed, and so is left empty too. */
  readonly isTooDeep: boolean;
  readonly topLevel: Binding[] = [];
  /** The uses of names that the script does not declare. */
  readonly free: Use[] = [];
  private readonly byType = new Map<string, Node[]>();
  private readonly uses = new Map<Node, Use>();
  private readonly bindings = new Map<Node, Binding>();

  /** A source may import and export, which a script inside a PDF cannot. */
  constructor(
    readonly text: string,
    isSource: boolean,
  ) {
    // Nearly every script in a PDF is ES5, so trying that first saves parsing it again to find out.
    const asEs5 = tryParsing(text, { ecmaVersion: 5, onComment: this.comments });
    this.endOfEs5 = "type" in asEs5 ? undefined : asEs5.offset;
    if (this.endOfEs5 !== undefined) this.comments.length = 0;
    const parsed =
      "type" in asEs5
        ? asEs5
        : tryParsing(text, { onComment: this.comments, allowImportExportEverywhere: isSource });
    this.isTooDeep = "type" in parsed ? isTooDeep(parsed) : parsed.message.includes("stack space");
    this.failure = "type" in parsed ? undefined : parsed;
    this.program = "type" in parsed && !this.isTooDeep ? parsed : { ...NOTHING };
    this.link(this.program, undefined);
    this.resolveNames();
  }

  /** In source order, outer before inner. */
  all<Type extends Node["type"]>(type: Type): readonly NodeOf<Type>[] {
    return (this.byType.get(type) ?? []) as NodeOf<Type>[];
  }

  /** Nothing for an identifier that is not a variable, such as a property's name. */
  useAt(node: Node): Use | undefined {
    return this.uses.get(node);
  }

  bindingDeclaredAt(node: Node): Binding | undefined {
    return this.bindings.get(node);
  }

  private link(node: Node, parent: Node | undefined): void {
    (node as Linked)[PARENT] = parent;
    (node as Linked)[TREE] = this;
    const kin = this.byType.get(node.type);
    if (kin) kin.push(node);
    else this.byType.set(node.type, [node]);
    for (const child of childrenOf(node)) this.link(child, node);
  }

  private resolveNames(): void {
    // As a module, so that top-level names resolve like any others.
    const { scopes } = analyze(this.program as Parameters<typeof analyze>[0], {
      ecmaVersion: 2026,
      sourceType: "module",
      optimistic: true,
      ignoreEval: true,
    });
    const bindings = new Map<Variable | undefined, Binding>();
    const hoisted = new Map<string, Variable>();
    for (const variable of scopes.flatMap((scope) => scope.variables)) {
      const declarations = variable.identifiers as Identifier[];
      // In sloppy code, a function that is declared in a block is seen outside the block too.
      const isHoisted = variable.scope.type === "block" && variable.defs[0]?.type === "FunctionName";
      const isTopLevel = (isHoisted ? variable.scope.variableScope : variable.scope).type === "module";
      if (isHoisted) hoisted.set(variable.name, variable);
      const binding = { name: variable.name, isTopLevel, declarations, uses: [] };
      bindings.set(variable, binding);
      if (isTopLevel) this.topLevel.push(binding);
      for (const name of declarations) if (!this.bindings.has(name)) this.bindings.set(name, binding);
    }
    for (const reference of scopes.flatMap((scope): Reference[] => scope.references)) {
      const node = reference.identifier as Identifier;
      const binding = bindings.get(reference.resolved ?? hoisted.get(node.name));
      const use = { node, reads: reference.isRead(), writes: reference.isWrite(), binding };
      this.uses.set(node, use);
      (binding?.uses ?? this.free).push(use);
    }
  }
}

function isTooDeep(program: Program): boolean {
  let level: Node[] = program.end > MAX_DEPTH ? [program] : [];
  for (let depth = 0; depth < MAX_DEPTH && level.length > 0; depth++) level = level.flatMap(childrenOf);
  return level.length > 0;
}
