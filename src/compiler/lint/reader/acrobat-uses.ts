import { acrobatGlobal, acrobatMember, type Member, objectOf } from "../../../model/index.js";
import { callOf, closest, keyOf, targetOf } from "../ast/shapes.js";
import { type Node, type NodeOf, parentOf } from "../ast/tree.js";
import { cached } from "../analysis/cached.js";
import type { ScriptSet } from "../analysis/script-set.js";

/** A place where a script names a member of one of Acrobat's objects, or would if that object had it. */
export interface AcrobatUse {
  /** `app.alert`, or a bare global such as `getField`. */
  readonly node: NodeOf<"MemberExpression" | "Identifier">;
  /** `alert` in `app.alert`. */
  readonly nameNode: Node;
  readonly owner: string;
  readonly name: string;
  readonly member: Member | undefined;
}

const MAX_CHAIN = 16;

/** How a message names a member. */
export function titleOf({ owner, name }: Pick<Member, "owner" | "name">): string {
  return owner === "globalThis" ? name : `${owner}.${name}`;
}

/** Works out which of Acrobat's objects an expression stands for. */
export class AcrobatUses {
  private readonly objects = new Map<Node, string | undefined>();
  private listed: AcrobatUse[] | undefined;

  constructor(private readonly scripts: ScriptSet) {}

  /** Every use in the scripts being checked. */
  all(): readonly AcrobatUse[] {
    const globals = (): Node[] => [...this.scripts.trees].flatMap(({ free }) => free.map(({ node }) => node));
    return (this.listed ??= [...globals(), ...this.scripts.all("MemberExpression")].flatMap(
      (node) => this.useAt(node) ?? [],
    ));
  }

  useAt(node: Node, depth = 0): AcrobatUse | undefined {
    if (node.type === "Identifier") {
      const member = this.scripts.globals.isFromHost(node) ? acrobatGlobal(node.name) : undefined;
      return member && { node, nameNode: node, owner: member.owner, name: member.name, member };
    }
    if (node.type !== "MemberExpression") return undefined;
    const name = keyOf(node);
    const owner = name === undefined ? undefined : this.objectAt(node.object, depth + 1);
    if (owner === undefined || name === undefined) return undefined;
    const member =
      owner === "Doc" ? (acrobatMember(owner, name) ?? acrobatGlobal(name)) : acrobatMember(owner, name);
    return { node, nameNode: node.property, owner, name, member };
  }

  /** The name of the object that `node` is sure to be. */
  objectAt(node: Node, depth = 0): string | undefined {
    if (depth > MAX_CHAIN) return undefined;
    return cached(this.objects, node, () => {
      const objects = this.scripts.values
        .originsOf(node)
        .map((origin) => this.objectOfOrigin(origin.node, depth));
      return objects.every((object) => object === objects[0]) ? objects[0] : undefined;
    });
  }

  /** Whether `node` is the member `name` of the global `event`. */
  isEventMember(node: Node, name: string): boolean {
    return node.type === "MemberExpression" && keyOf(node) === name && this.objectAt(node.object) === "event";
  }

  private objectOfOrigin(node: Node, depth: number): string | undefined {
    if (node.type === "ThisExpression") return this.isDocument(node) ? "Doc" : undefined;
    if (node.type === "MemberExpression" && keyOf(node) === "doc" && this.hasDocument(node.object))
      return "Doc";
    if (this.isEventMember(node, "target")) {
      return this.scripts.scriptsAt(node).every(({ site }) => site.field !== undefined) ? "Field" : undefined;
    }
    const isCall = node.type === "CallExpression";
    const member = this.useAt(isCall ? node.callee : node, depth)?.member;
    return member?.kind === (isCall ? "method" : "property") ? objectOf(member)?.name : undefined;
  }

  private hasDocument(node: Node): boolean {
    return (node.type === "Identifier" && node.name === "DO") || this.isEventMember(node, "target");
  }

  /** `this` is the document at the top level, and in a function that is only ever called by its bare name. */
  private isDocument(self: Node): boolean {
    const owner = closest(self, ({ type }) => /^(Function|Class)/.test(type));
    if (this.scripts.scriptsAt(self).some(({ site }) => site.kind === "module")) return false;
    if (!owner) return true;
    if (owner.type.startsWith("Class") || parentOf(owner)?.type === "MethodDefinition") return false;
    const name = owner.type === "FunctionDeclaration" ? owner.id : targetOf(owner);
    const uses = name && this.scripts.globals.bindingOf(name)?.uses;
    const mayConstruct = uses?.length === 0 && name?.type === "Identifier" && /^[A-Z]/.test(name.name);
    return !mayConstruct && (uses?.every(({ node, writes }) => writes || callOf(node)) ?? false);
  }
}
