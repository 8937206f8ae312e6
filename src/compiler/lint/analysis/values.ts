import { reachingWrite } from "../ast/control-flow.js";
import {
  assignedValue,
  type Call,
  calleeName,
  callOf,
  descendants,
  enclosingFunction,
  type FunctionNode,
  isFunction,
  isWritten,
  keyOf,
  literalOf,
  type Member,
  memberOn,
  propertyOf,
  targetOf,
} from "../ast/shapes.js";
import { type Binding, type Node, type NodeOf, parentOf, treeOf, type Use } from "../ast/tree.js";
import { cached } from "./cached.js";
import type { Globals } from "./globals.js";

/** The calls through which a script got to a piece of code, innermost first. */
export interface Frame {
  readonly callee: FunctionNode;
  readonly call: Call;
  readonly outer: Frame | undefined;
}

/** An expression that a value comes from, and that cannot be followed further. */
export interface Origin {
  readonly node: Node;
  readonly frame: Frame | undefined;
}

export interface Modules {
  /** What the name that `specifier` imports stands for. */
  exportFor(specifier: Node): Node | undefined;
  /** The names under which other scripts import what `declaration` names. */
  importsOf(declaration: Node): Node[];
}

/** Bounds the work for one question. What lies beyond is unknown, which no rule reports. */
const MAX_STEPS = 2000;
const MAX_DEPTH = 24;

const GROWERS = new Set(["push", "unshift", "splice"]);
const ITERATORS = new Set(["forEach", "map", "filter", "some", "every", "find"]);

/** Follows values back through variables, parameters, array and object literals, and calls. */
export class Values {
  private readonly writes = new Map<Binding, readonly Use[]>();
  private readonly returns = new Map<FunctionNode, Node[]>();
  private readonly changed = new Map<Binding, boolean>();
  private readonly definitions = new Map<Node, Node | undefined>();
  private steps = 0;
  private depth = 0;

  constructor(
    private readonly globals: Globals,
    private readonly modules: Modules,
  ) {}

  /** To be called when a script is added, since it may write to the same variables. */
  forget(): void {
    this.writes.clear();
    this.changed.clear();
    this.definitions.clear();
  }

  /** Where the value of `node` may come from. With no frame, a parameter may have any caller's argument. */
  originsOf(node: Node, frame?: Frame): Origin[] {
    if (this.depth === 0) this.steps = 0;
    if (this.depth >= MAX_DEPTH || ++this.steps > MAX_STEPS) return [{ node, frame }];
    this.depth++;
    try {
      const earlier = this.stepBack(node, frame);
      return earlier?.length ? earlier.flatMap((at) => this.originsOf(at.node, at.frame)) : [{ node, frame }];
    } finally {
      this.depth--;
    }
  }

  /** The expression that `node` always stands for, which may be itself. */
  soleOrigin(node: Node, frame?: Frame): Node {
    const [first, second] = this.originsOf(node, frame);
    return first && !second ? first.node : node;
  }

  constantOf(node: Node | undefined): ReturnType<typeof literalOf> {
    return node && literalOf(this.soleOrigin(node));
  }

  functionOf(node: Node, frame?: Frame): FunctionNode | undefined {
    const origin = this.soleOrigin(node, frame);
    return isFunction(origin) ? origin : undefined;
  }

  /** Where the value of `node` is used: in place, or wherever the variable that it is put in is read. */
  usesOf(node: Node): Node[] {
    const variable = targetOf(node);
    const uses = variable && this.globals.bindingOf(variable)?.uses;
    if (!uses) return [node];
    const nearby = treeOf(node).useAt(variable)?.binding?.uses ?? uses;
    return nearby.filter((use) => use.reads && this.soleOrigin(use.node) === node).map((use) => use.node);
  }

  /** The items of an array literal or of `new Array(a, b)`. */
  itemsOf(node: Node): Node[] | undefined {
    if (node.type === "ArrayExpression") return node.elements.filter((item) => item !== null);
    const isArray = "callee" in node && node.callee.type === "Identifier" && node.callee.name === "Array";
    return isArray && typeof literalOf(node.arguments[0]) !== "number" ? node.arguments : undefined;
  }

  /** The expression last assigned to the variable `node`, if that is certain. */
  private definitionOf(node: Node): Node | undefined {
    return cached(this.definitions, node, () => this.findDefinition(node));
  }

  private findDefinition(node: Node): Node | undefined {
    const binding = this.globals.bindingOf(node);
    if (!binding) return undefined;
    const writes = this.writesTo(binding);
    const isConstant =
      writes.length === 1 &&
      binding.declarations.every((name) => parentOf(name)?.type === "VariableDeclarator");
    const own = treeOf(node).useAt(node)?.binding;
    if (isConstant) return writes[0] && assignedValue(writes[0].node);
    const write = reachingWrite(
      node,
      own ? this.writesTo(own) : writes.filter((use) => treeOf(use.node) === treeOf(node)),
    );
    const value = write && assignedValue(write.node);
    // A literal is most often a first value, which some function that was called since has changed.
    const home = enclosingFunction(node);
    const isSetElsewhere = ({ node: other }: Use): boolean =>
      ![undefined, home].includes(enclosingFunction(other));
    return literalOf(value) !== undefined && writes.some(isSetElsewhere) ? undefined : value;
  }

  private stepBack(node: Node, frame: Frame | undefined): Origin[] | undefined {
    const here = (...nodes: Node[]): Origin[] => nodes.map((earlier) => ({ node: earlier, frame }));
    switch (node.type) {
      case "ChainExpression":
        return here(node.expression);
      case "AssignmentExpression":
        return node.operator === "=" ? here(node.right) : undefined;
      case "ConditionalExpression":
        return here(node.consequent, node.alternate);
      case "Identifier":
        return this.ofVariable(node, frame);
      case "MemberExpression":
        return this.ofMember(node, frame);
      case "CallExpression":
        return this.ofCall(node, frame);
      default:
        return undefined;
    }
  }

  private ofVariable(node: NodeOf<"Identifier">, frame: Frame | undefined): Origin[] | undefined {
    const binding = this.globals.bindingOf(node);
    if (!binding) return undefined;
    const definition = this.definitionOf(node);
    if (definition) return [{ node: definition, frame }];

    const name = (treeOf(node).useAt(node)?.binding ?? binding).declarations.at(-1);
    const holder = name && parentOf(name);
    const writes = this.writesTo(binding).length;
    if (!holder) return undefined;
    const loop = holder.type === "VariableDeclarator" ? parentOf(parentOf(holder) ?? holder) : undefined;
    if (loop?.type === "ForOfStatement" && writes === 1) return this.itemsIn(loop.right, frame);
    if (writes > 0) return undefined;
    if (isFunction(holder)) {
      return holder.id === name ? [{ node: holder, frame }] : this.argumentsFor(holder, name, frame);
    }
    const exported = holder.type.startsWith("Import") ? this.modules.exportFor(holder) : undefined;
    return exported && [{ node: exported, frame: undefined }];
  }

  private argumentsFor(
    callee: FunctionNode,
    parameter: Node,
    frame: Frame | undefined,
  ): Origin[] | undefined {
    const index = callee.params.findIndex((candidate) => candidate === parameter);
    let running = frame;
    while (running && running.callee !== callee) running = running.outer;
    if (running) {
      const argument = running.call.arguments[index];
      return argument && [{ node: argument, frame: running.outer }];
    }
    const taker = parentOf(callee);
    if (taker?.type === "CallExpression" && taker.callee.type === "MemberExpression") {
      const iterates = index === 0 && ITERATORS.has(calleeName(taker) ?? "");
      return iterates ? this.itemsIn(taker.callee.object, frame) : undefined;
    }
    return this.callsOf(callee).flatMap((call) => {
      const argument = call.arguments[index];
      return argument ? { node: argument, frame: undefined } : [];
    });
  }

  private callsOf(callee: FunctionNode): Call[] {
    const name =
      callee.type === "FunctionDeclaration" ? callee.id : (targetOf(callee) ?? this.parameterFor(callee));
    const usesOf = (each: Node): Node[] => this.globals.bindingOf(each)?.uses.map((use) => use.node) ?? [];
    const mentions = name ? [name, ...this.modules.importsOf(name)].flatMap(usesOf) : [callee];
    return mentions.flatMap((mention) => callOf(mention) ?? []);
  }

  /** The parameter that receives `argument`, when it is passed to a function of the scripts. */
  parameterFor(argument: Node): Node | undefined {
    const call = parentOf(argument);
    if (call?.type !== "CallExpression" || call.callee === argument) return undefined;
    return this.functionOf(call.callee)?.params[call.arguments.findIndex((item) => item === argument)];
  }

  private ofMember(member: Member, frame: Frame | undefined): Origin[] | undefined {
    const key = keyOf(member);
    if (member.computed && key === undefined) return this.itemsIn(member.object, frame);
    if (key === undefined || member.object.type !== "Identifier" || this.globals.assignsMember(key))
      return undefined;
    const object = this.soleOrigin(member.object, frame);
    const value = object.type === "ObjectExpression" ? propertyOf(object, key) : this.itemsOf(object)?.[+key];
    return value && !this.isChanged(member.object) ? [{ node: value, frame }] : undefined;
  }

  private itemsIn(list: Node, frame: Frame | undefined): Origin[] | undefined {
    if (this.isChanged(list)) return undefined;
    const items: Origin[] = [];
    for (const origin of this.originsOf(list, frame)) {
      const nodes = this.itemsOf(origin.node);
      if (!nodes) return undefined;
      for (const node of nodes) items.push({ node, frame: origin.frame });
    }
    return items;
  }

  /** Whether the array or object in that variable may come to hold more than its literal shows. */
  private isChanged(variable: Node): boolean {
    const binding = this.globals.bindingOf(variable);
    if (!binding) return false;
    const changes = ({ node }: Use): boolean => {
      const member = memberOn(node);
      return member !== undefined && (isWritten(member) || GROWERS.has(keyOf(member) ?? ""));
    };
    return cached(this.changed, binding, () => binding.uses.some(changes));
  }

  private ofCall(call: Call, outer: Frame | undefined): Origin[] | undefined {
    // The build puts this around what a lowered loop reads.
    if (calleeName(call) === "__items") return call.arguments.map((node) => ({ node, frame: outer }));
    const callee = this.functionOf(call.callee, outer);
    return callee && this.returnedBy(callee).map((node) => ({ node, frame: { callee, call, outer } }));
  }

  private returnedBy(callee: FunctionNode): Node[] {
    if (callee.body.type !== "BlockStatement") return [callee.body];
    return cached(this.returns, callee, () =>
      descendants(callee.body, isFunction).flatMap((node) =>
        node.type === "ReturnStatement" ? (node.argument ?? node) : [],
      ),
    );
  }

  private writesTo(binding: Binding): readonly Use[] {
    return cached(this.writes, binding, () => binding.uses.filter((use) => use.writes));
  }
}
