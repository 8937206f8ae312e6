import { assignmentTo, keyOf } from "../ast/shapes.js";
import { type Binding, type Node, type Tree, treeOf, type Use } from "../ast/tree.js";
import { cached } from "./cached.js";

/** The names that a set of scripts share. */
export class Globals {
  /** Every variable of the shared scope, whether it is declared or only assigned. */
  private readonly variables = new Map<string, Binding>();
  /** The names of the members that some script assigns, on whatever object. */
  private readonly members = new Set<string>();
  private readonly modules = new Set<Tree>();

  add(tree: Tree, isModule: boolean): void {
    if (isModule) this.modules.add(tree);
    else {
      for (const { name, declarations, uses } of tree.topLevel) {
        const variable = this.variable(name);
        variable.declarations.push(...declarations);
        for (const use of uses) variable.uses.push(use);
      }
    }
    for (const use of tree.free) this.variable(use.node.name).uses.push(use);
    for (const member of tree.all("MemberExpression")) {
      const key = assignmentTo(member) && keyOf(member);
      if (key !== undefined) this.members.add(key);
    }
  }

  named(name: string): Binding | undefined {
    return this.variables.get(name);
  }

  /** The variable that an identifier uses or declares, with its uses in every script. */
  bindingOf(node: Node): Binding | undefined {
    if (node.type !== "Identifier") return undefined;
    const tree = treeOf(node);
    const use = tree.useAt(node);
    const own = use ? use.binding : tree.bindingDeclaredAt(node);
    const isShared = own ? own.isTopLevel && !this.modules.has(tree) : use !== undefined;
    return isShared ? this.variables.get(node.name) : own;
  }

  /** Whether a script declares or assigns `name` in the shared scope. */
  defines(name: string): boolean {
    const variable = this.variables.get(name);
    return variable !== undefined && (variable.declarations.length > 0 || variable.uses.some(isPlainWrite));
  }

  /** Whether `node` is a name that no script defines, and so can only be the host's. */
  isFromHost(node: Node): boolean {
    if (node.type !== "Identifier") return false;
    const use = treeOf(node).useAt(node);
    return use !== undefined && !use.binding && !this.defines(node.name);
  }

  assignsMember(name: string): boolean {
    return this.members.has(name);
  }

  names(): string[] {
    return [...this.variables.keys()].filter((name) => this.defines(name));
  }

  private variable(name: string): Binding {
    return cached(this.variables, name, () => ({ name, isTopLevel: true, declarations: [], uses: [] }));
  }
}

/** `x += 1` and `x++` fail on a name that is not there yet. */
const isPlainWrite = ({ reads, writes }: Use): boolean => writes && !reads;
