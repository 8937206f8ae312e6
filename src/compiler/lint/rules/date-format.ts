import { argumentOf, callOf, stringOf } from "../ast/shapes.js";
import { type Node, textOf } from "../ast/tree.js";
import type { ReaderScripts } from "../reader/reader-scripts.js";
import { type Problem, quoted, replacing, type Rule } from "../rule.js";

/** Habits from other languages' date patterns, and how Acrobat spells the same. */
const SLIPS: readonly (readonly [slip: RegExp, mend: (text: string) => string, fact: string])[] = [
  [/(?<=[Hh][:.]?)m{1,2}(?!m)/g, (text) => text.toUpperCase(), "mm is the month"],
  [/M{3,}|(?<![Hh][:. ]?|M)M{1,2}(?![:.]?s|M)/g, (text) => text.toLowerCase(), "MM is the minute"],
  [/Y{2,}/g, (text) => text.toLowerCase(), "Y is not the year"],
  [/D{2,}|(?<![A-Za-z])D(?![A-Za-z:])/g, (text) => text.toLowerCase(), "D is not the day"],
];

export const dateFormat: Rule = {
  name: "date-format",
  severity: "warning",
  summary: "A date pattern does not mean what it seems to, or a date is parsed without one.",

  *checkReader(scripts) {
    for (const { node, member } of scripts.acrobat.all()) {
      const call =
        member && /^(AF(Date|Time)_|AFParseDateEx|printd|scand)/.test(member.name) ? callOf(node) : undefined;
      if (!call) continue;
      const isXfaPicture = member?.name === "printd" && argumentOf(call, 2, "bXFAPicture") !== undefined;
      const picture = argumentOf(call, member?.name === "AFParseDateEx" ? 1 : 0, "cFormat");
      if (!picture || isXfaPicture) continue;
      for (const origin of scripts.values.originsOf(picture)) yield* judgePicture(origin.node);
    }
    yield* engineParsing(scripts);
  },
};

function* judgePicture(node: Node): Iterable<Problem> {
  const picture = stringOf(node);
  // With an escape or a word in it, a capital may be meant as itself.
  if (picture === undefined || picture.includes("\\") || !/[dDyYHh]/.test(picture)) return;
  let mended = picture;
  const facts: string[] = [];
  for (const [slip, mend, fact] of SLIPS) {
    const next = mended.replace(slip, (text, offset: number) =>
      isInWord(picture, offset) ? text : mend(text),
    );
    if (next !== mended) facts.push(fact);
    mended = next;
  }
  if (facts.length === 0) return;
  yield {
    node,
    message: `In ${quoted(picture)}, ${facts.join(", and ")}.`,
    hint: `Write ${quoted(mended)}.`,
    fix: replacing(
      node,
      textOf(node).replace(picture, () => mended),
    ),
  };
}

function isInWord(picture: string, offset: number): boolean {
  const word = `${/[A-Za-z]*$/.exec(picture.slice(0, offset))?.[0]}${/^[A-Za-z]*/.exec(picture.slice(offset))?.[0]}`;
  return /[^yYmMdDhHstT]/.test(word.replace(/Z$/, ""));
}

function* engineParsing(scripts: ReaderScripts): Iterable<Problem> {
  for (const call of [...scripts.all("NewExpression"), ...scripts.all("CallExpression")]) {
    const [argument, more] = call.arguments;
    if (!argument || more || textOf(call.callee) !== (call.type === "NewExpression" ? "Date" : "Date.parse"))
      continue;
    const origin = scripts.values.soleOrigin(argument);
    const isTyped =
      scripts.acrobat.isEventMember(origin, "value") ||
      (origin.type === "MemberExpression" && scripts.fieldUses.namesOf(origin.object).length > 0);
    if (!isTyped) continue;
    yield {
      node: call,
      message: "Each viewer's engine reads a field's date in its own way.",
      hint: 'Use util.scand with the field\'s pattern, as in util.scand("dd.mm.yyyy", text).',
    };
  }
}
