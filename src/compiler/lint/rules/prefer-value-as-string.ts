import { builtInFormatOf, type Field } from "../../../model/index.js";
import { CONVERSIONS, isArithmetic } from "../reader/arithmetic.js";
import { isTestedForTruth } from "../ast/control-flow.js";
import {
  calleeName,
  comparedWith,
  consumerOf,
  isWritten,
  keyOf,
  literalOf,
  memberOn,
} from "../ast/shapes.js";
import type { Node } from "../ast/tree.js";
import { STRING_MEMBERS } from "../analysis/language.js";
import { quoted, replacing, type Rule } from "../rule.js";

/** The last words of names for digits that are not quantities. */
const CODE_NAME =
  /\b(zip|zip ?code|post ?code|postal( code)?|plz|ssn|ein|itin|iban|pin|(tele)?phone|mobile|fax|routing|sort code|acct|account|(account|acct|phone|card|routing|policy|security|serial) (number|num|no|nr))$/;

export const preferValueAsString: Rule = {
  name: "prefer-value-as-string",
  severity: "warning",
  summary: "`value` turns digits into a number, which has no leading zeros and no string methods.",

  *checkReader(scripts) {
    for (const member of scripts.all("MemberExpression")) {
      if (!scripts.fieldUses.asValue(member) || isWritten(member)) continue;
      const fields = scripts.fieldsAt(member.object);
      if (fields.some(({ type }) => type !== "text")) continue;
      const uses = scripts.values.usesOf(member);
      const stringMember = uses.map(memberKeyOn).find((key) => STRING_MEMBERS.has(key));
      const names = scripts.fieldUses.namesOf(member.object).map(({ text }) => text);
      const isCode = fields.length > 0 ? fields.every(holdsCode) : names.every(namesCode);
      if (!(stringMember && !fields.some(holdsDate)) && !(isCode && uses.some(needsEveryDigit))) continue;
      yield {
        node: member.property,
        message: stringMember
          ? `When the field holds only digits, its value is a number, which has no ${stringMember}.`
          : `The value of ${quoted(fields[0]?.name ?? names[0] ?? "")} is read as a number, so 02134 becomes 2134.`,
        hint: "Use valueAsString.",
        fix:
          member.computed || uses.some(isUsedAsNumber)
            ? undefined
            : replacing(member.property, "valueAsString"),
      };
    }
  },
};

function memberKeyOn(node: Node): string {
  const member = memberOn(node);
  return (member && keyOf(member)) ?? "";
}

function holdsCode(field: Field): boolean {
  const kind = builtInFormatOf(field)?.kind;
  return kind === undefined ? namesCode(field.name) : kind === "mask";
}

const holdsDate = (field: Field): boolean => /date|time/.test(builtInFormatOf(field)?.kind ?? "");

function namesCode(name: string): boolean {
  const words =
    name
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .toLowerCase()
      .match(/[a-z]+/g) ?? [];
  return CODE_NAME.test(words.join(" "));
}

function isUsedAsNumber(node: Node): boolean {
  const { parent } = consumerOf(node);
  const isConverted = parent?.type === "CallExpression" && CONVERSIONS.test(calleeName(parent) ?? "");
  return isConverted || isArithmetic(parent) || typeof literalOf(comparedWith(node)) === "number";
}

function needsEveryDigit(node: Node): boolean {
  return !isUsedAsNumber(node) && !isTestedForTruth(node) && literalOf(comparedWith(node)) !== "";
}
