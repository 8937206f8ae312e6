import { acrobatObject, type FieldType, type Member, nearestName } from "../../../model/index.js";
import { type AcrobatUse, titleOf } from "../reader/acrobat-uses.js";
import { guardsOf, isCaught, isProbed } from "../ast/control-flow.js";
import { assignmentTo, callOf, isWritten, keyOf } from "../ast/shapes.js";
import { textOf } from "../ast/tree.js";
import { isLanguageGlobal, OBJECT_MEMBERS } from "../analysis/language.js";
import type { ReaderScripts } from "../reader/reader-scripts.js";
import { type Problem, quoted, replacing, type Rule } from "../rule.js";

/** Names from browsers and other form tools, with Acrobat's own. `true` marks those that can simply be swapped. */
const HABITS = new Map<string, readonly [meant: string, isAlike?: true]>([
  ...["log", "info", "warn", "error", "debug"].map((name) => [`console.${name}`, ["println", true]] as const),
  ["app.confirm", ["alert"]],
  ["app.prompt", ["response"]],
  ["event.preventDefault", ["rc"]],
  ["event.newText", ["value"]],
  ["Doc.getElementById", ["getField"]],
  ["Field.checked", ["isBoxChecked"]],
  ["Field.disabled", ["readonly"]],
  ["Field.focus", ["setFocus", true]],
  ["Field.rawValue", ["value", true]],
  ["Field._value", ["value", true]],
  ["Field.text", ["value"]],
  ["Field.visible", ["display"]],
  ["Field.presence", ["display"]],
  ["Field.maxLength", ["charLimit", true]],
  ["Field.backgroundColor", ["fillColor"]],
]);

const SUBJECTS = new Map([
  ["Doc", "The document"],
  ["Field", "A field"],
]);

const TYPES_OF_KIND: Readonly<Record<NonNullable<Member["fieldKind"]>, readonly FieldType[]>> = {
  text: ["text"],
  toggle: ["checkbox", "radiobutton"],
  choice: ["combobox", "listbox"],
  button: ["button"],
  signature: ["signature"],
};

const BOOTSTRAP_MEMBERS = ["doc", "submitForm"];

export const unknownMember: Rule = {
  name: "unknown-member",
  severity: "error",
  summary: "A script uses a member that Acrobat's object lacks.",

  *checkReader(scripts) {
    for (const use of scripts.acrobat.all()) {
      const object = use.member ? undefined : acrobatObject(use.owner);
      if (object && use.owner !== "global") yield* judge(use, [...object.members.keys()], scripts);
      if (use.member?.fieldKind) yield* judgeKind(use, TYPES_OF_KIND[use.member.fieldKind], scripts);
    }
    if (!scripts.hasBootstrap || scripts.globals.defines("DO")) return;
    for (const node of scripts.all("MemberExpression")) {
      const name = keyOf(node);
      if (name === undefined || textOf(node.object) !== "DO" || BOOTSTRAP_MEMBERS.includes(name)) continue;
      yield* judge(
        { node, nameNode: node.property, owner: "DO", name, member: undefined },
        BOOTSTRAP_MEMBERS,
        scripts,
      );
    }
  },
};

function* judge(use: AcrobatUse, members: readonly string[], scripts: ReaderScripts): Iterable<Problem> {
  const { node, nameNode, owner, name } = use;
  if (OBJECT_MEMBERS.has(name) || (owner === "Doc" && isGlobal(name, scripts))) return;
  const respelled = members.find((member) => member.toLowerCase() === name.toLowerCase());
  const isCalled = callOf(node) !== undefined;
  if (owner === "Doc" && !isCalled && !respelled) return;
  const [habit, isAlike] = HABITS.get(titleOf(use)) ?? [];
  const isSlip = (respelled ?? habit) !== undefined;
  const meant = respelled ?? habit ?? (name.length > 3 ? nearestName(name, members) : undefined);

  const mentions = scripts.everywhere("MemberExpression").filter((member) => keyOf(member) === name);
  const onAcrobat = isSlip ? mentions.filter((member) => scripts.acrobat.useAt(member)) : mentions;
  // Scripts keep values of their own on these objects, and on the document above all.
  const isOwn = onAcrobat.some(assignmentTo) && (!meant || !onAcrobat.every(assignmentTo));
  if (isOwn || (isTested(use) && (!isSlip || mentions.some(callOf)))) return;

  const canSwap = respelled !== undefined || (isAlike && takesOneArgument(use));
  yield {
    node: nameNode,
    message: `${SUBJECTS.get(owner) ?? owner} has no member ${name}.`,
    hint: meant ? `Did you mean ${meant}?` : "docs/acrobat-support.md lists what it has.",
    // Adobe's objects have a few undocumented members, so only a call or a slip is sure to be wrong.
    isUncertain: isCaught(node) || !(isCalled || meant) || (isWritten(node) && !isSlip),
    fix: meant && canSwap && nameNode.type === "Identifier" ? replacing(nameNode, meant) : undefined,
  };
}

/** A method that only other types of field have. */
function* judgeKind(
  { node, nameNode, name }: AcrobatUse,
  types: readonly FieldType[],
  scripts: ReaderScripts,
): Iterable<Problem> {
  const fields = node.type === "MemberExpression" && callOf(node) ? scripts.fieldsAt(node.object) : [];
  const [field] = fields;
  if (!field || fields.some(({ type }) => types.includes(type))) return;
  const asksType = scripts.everywhere("MemberExpression").some((member) => keyOf(member) === "type");
  if (asksType && guardsOf(node).length > 0) return;
  yield {
    node: nameNode,
    message: `${name} is for ${types.join(" and ")} fields, but ${quoted(field.name)} is a ${field.type} field.`,
    isUncertain: asksType || isCaught(node),
  };
}

function isGlobal(name: string, { globals, setting }: ReaderScripts): boolean {
  return (
    globals.defines(name) ||
    isLanguageGlobal(name) ||
    name === "DO" ||
    (setting.globals?.includes(name) ?? false)
  );
}

/** Whether the script first asks if the member is there, or what kind of thing its owner is. */
function isTested({ node }: AcrobatUse): boolean {
  const asks = (guard: string): boolean =>
    guard.includes(textOf(node)) || /\b(typeof|instanceof|isArray|in)\b/.test(guard);
  return isProbed(node) || guardsOf(node).map(textOf).some(asks);
}

function takesOneArgument({ node }: AcrobatUse): boolean {
  return (callOf(node)?.arguments.length ?? 0) <= 1;
}
