import { ACROBAT_CONSTANTS, ACROBAT_OBJECT_NAMES, acrobatObject, type Member } from "../../model/index.js";
import type { MemberRule, MemberRules, Setup } from "../protocol.js";

/** Objects that check their own arguments, of which the guest need only hear what is missing or forbidden. */
const SELF_SUFFICIENT = ["globalThis", "util", "color", "event", ...Object.keys(ACROBAT_CONSTANTS)];

const NEEDS_PRIVILEGE = "needs privilege, which a document's own scripts do not have.";

/** The member table, cut down to what the guest enforces when it plays `viewer`. */
export function memberRules(viewer: Setup["viewer"]): MemberRules {
  const rulesFor = (owner: string): Record<string, MemberRule> => {
    const members = [...(acrobatObject(owner)?.members.values() ?? [])];
    const ruled = SELF_SUFFICIENT.includes(owner)
      ? members.filter((member) => !member.modelled || forbidden(member, viewer))
      : members;
    return Object.fromEntries(ruled.map((member) => [member.name, ruleOf(member, viewer)]));
  };
  return Object.fromEntries(ACROBAT_OBJECT_NAMES.map((owner) => [owner, rulesFor(owner)]));
}

function ruleOf(member: Member, viewer: Setup["viewer"]): MemberRule {
  const { kind, parameters } = member;
  if (kind === "property") return { forbidden: forbidden(member, viewer) };
  return {
    parameters: parameters.filter(({ rest }) => !rest).map(({ name }) => name),
    required: parameters.findLastIndex(({ optional }) => !optional) + 1,
    forbidden: forbidden(member, viewer),
  };
}

function forbidden({ privilege, limits }: Member, viewer: Setup["viewer"]): MemberRule["forbidden"] {
  const level = limits[viewer]?.level;
  if (privilege?.when === "always") return { use: "any", why: NEEDS_PRIVILEGE };
  if (level === "missing") return { use: "any", why: "is not available in the free Reader." };
  if (privilege?.when === "write")
    return { use: "write", why: `can be read, but setting it ${NEEDS_PRIVILEGE}` };
  if (level === "readOnly") return { use: "write", why: "cannot be set in the free Reader." };
  const argument = privilege?.argument;
  return argument ? { use: "argument", argument, why: `with ${argument} ${NEEDS_PRIVILEGE}` } : undefined;
}
