import { keyOf, propertyOf, stringOf } from "../ast/shapes.js";
import { type Node, type NodeOf, parentOf, Tree, treeOf } from "../ast/tree.js";
import type { LintScript } from "../script.js";
import { cached } from "./cached.js";
import { Globals } from "./globals.js";
import { type Modules, Values } from "./values.js";

/** Scripts that run in one global scope. Rules ask it for nodes, and for what those nodes mean. */
export class ScriptSet implements Modules {
  readonly globals = new Globals();
  readonly values = new Values(this.globals, this);
  /** A form repeats a few scripts many times over, so each distinct text is parsed and checked once. */
  private readonly byText = new Map<string, Tree>();
  private readonly scripts = new Map<Tree, LintScript[]>();
  private readonly checked = new Set<Tree>();
  private readonly modules = new Map<LintScript, Tree>();
  private readonly imports = new Map<Node, Tree>();
  private readonly lists = new Map<string, Node[]>();
  private keys: Set<string | undefined> | undefined;
  private getters: Set<string | undefined> | undefined;

  /** The trees whose faults are to be reported. */
  get trees(): ReadonlySet<Tree> {
    return this.checked;
  }

  /** Every node of that type in the scripts being checked. */
  all<Type extends Node["type"]>(type: Type): readonly NodeOf<Type>[] {
    return this.list(type, type, this.checked);
  }

  /** The same, in the scripts that are only context too. */
  everywhere<Type extends Node["type"]>(type: Type): readonly NodeOf<Type>[] {
    return this.list(`${type} everywhere`, type, this.allTrees());
  }

  allTrees(): Iterable<Tree> {
    return this.scripts.keys();
  }

  /** The scripts whose text holds `node`. */
  scriptsAt(node: Node): readonly LintScript[] {
    return this.scripts.get(treeOf(node)) ?? [];
  }

  /** Whether some script gives an object or a class a member of that name. */
  definesMethod(name: string): boolean {
    this.keys ??= new Set(
      [...this.everywhere("Property"), ...this.everywhere("MethodDefinition")].flatMap((node) => [
        keyOf(node),
        // A class that has been lowered to ES5 lists its methods as `{ key: "name", value: function }`.
        stringOf(node.value),
      ]),
    );
    return this.keys.has(name) || this.globals.assignsMember(name);
  }

  /** Whether reading a member of that name may run a getter of the scripts' own. */
  definesGetter(name: string): boolean {
    this.getters ??= new Set([
      ...[...this.everywhere("Property"), ...this.everywhere("MethodDefinition")].flatMap((node) =>
        node.kind === "get" ? keyOf(node) : [],
      ),
      ...this.everywhere("ObjectExpression").flatMap((node) =>
        propertyOf(node, "get") ? stringOf(propertyOf(node, "key")) : [],
      ),
    ]);
    return this.getters.has(name);
  }

  /** `isPrivate` keeps its top-level names out of the shared scope. */
  add(script: LintScript, isPrivate = script.site.kind === "module"): Tree {
    const { text, isSource = false } = script;
    const parse = (): Tree => {
      const parsed = new Tree(text, isSource);
      this.globals.add(parsed, isPrivate);
      this.values.forget();
      if (parsed.all("Property").length > 0 || parsed.all("ClassBody").length > 0) this.keys = undefined;
      return parsed;
    };
    const tree = isSource ? parse() : cached(this.byText, text, parse);
    cached(this.scripts, tree, () => []).push(script);
    this.lists.clear();
    if (!script.isContext) this.checked.add(tree);
    if (script.site.kind === "module") this.modules.set(script, tree);
    if (script.imports) this.addImports(tree, script.imports);
    return tree;
  }

  private list<Type extends Node["type"]>(
    key: string,
    type: Type,
    trees: Iterable<Tree>,
  ): readonly NodeOf<Type>[] {
    return cached(this.lists, key, () =>
      [...trees].flatMap((tree): readonly Node[] => tree.all(type)),
    ) as NodeOf<Type>[];
  }

  private addImports(tree: Tree, find: NonNullable<LintScript["imports"]>): void {
    const statements = [
      ...tree.all("ImportDeclaration"),
      ...tree.all("ExportNamedDeclaration"),
      ...tree.all("ExportAllDeclaration"),
    ];
    for (const statement of statements) {
      const specifier = stringOf(statement.source);
      const module = specifier === undefined ? undefined : find(specifier, statement.start);
      if (module) this.imports.set(statement, this.modules.get(module) ?? this.add(module));
    }
  }

  importsOf(declaration: Node): Node[] {
    const specifiers = this.imports.size === 0 ? [] : this.everywhere("ImportSpecifier");
    return specifiers
      .filter((specifier) => this.exportFor(specifier) === declaration)
      .map(({ local }) => local);
  }

  exportFor(specifier: Node): Node | undefined {
    const module = this.imports.get(parentOf(specifier) ?? specifier);
    if (specifier.type === "ImportDefaultSpecifier")
      return module?.all("ExportDefaultDeclaration")[0]?.declaration;
    if (specifier.type !== "ImportSpecifier" || specifier.imported.type !== "Identifier") return undefined;
    const { name } = specifier.imported;
    return module?.topLevel.find((binding) => binding.name === name)?.declarations[0];
  }
}
