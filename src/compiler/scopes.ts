import type { AnyNode, Identifier, Program } from "acorn";
import { analyze, type Reference, type Scope, type ScopeManager, type Variable } from "eslint-scope";
import { fail } from "../model/index.js";

/** Which variable each name in a script means. */
export class Scopes {
  /** Holds the script's top-level declarations. */
  readonly top: Scope;
  private readonly manager: ScopeManager;
  private readonly references = new Map<unknown, Reference>();

  constructor(program: Program) {
    this.manager = analyzeScopes(program);
    this.top = this.manager.scopes[1] as Scope;
    for (const scope of this.manager.scopes)
      for (const reference of scope.references) this.references.set(reference.identifier, reference);
  }

  get all(): readonly Scope[] {
    return this.manager.scopes;
  }

  /** The names that the script declares at its top level. */
  get declared(): Variable[] {
    return this.top.variables.filter(({ defs }) => defs.length > 0);
  }

  /** The uses of names that the script does not declare. */
  get free(): readonly Reference[] {
    return this.top.through;
  }

  /** Nothing for a name that the script does not declare. */
  variableOf(name: Identifier): Variable | undefined {
    return this.references.get(name)?.resolved ?? undefined;
  }

  declaredBy(node: AnyNode): Variable[] {
    return this.manager.getDeclaredVariables(node as never);
  }
}

function analyzeScopes(program: Program): ScopeManager {
  try {
    // As the body of a function, because a global's references are left unresolved.
    return analyze(program as never, {
      ecmaVersion: 2026,
      nodejsScope: true,
      ignoreEval: true,
      optimistic: true,
    });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return fail("syntax-error", "The script has an expression that is too long to be analysed.", {
      hint: "Break any chain of thousands of calls into several statements.",
    });
  }
}

/** The library's types describe the same trees as acorn's, under other names. */
export function asNode(node: object): AnyNode {
  return node as AnyNode;
}
