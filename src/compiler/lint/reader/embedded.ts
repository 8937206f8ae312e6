import type { Node } from "../ast/tree.js";
import { argumentOf, type Call, calleeName, stringOf } from "../ast/shapes.js";
import { textOf } from "../ast/tree.js";
import { operandsOfSum } from "../analysis/texts.js";
import type { Values } from "../analysis/values.js";

/** The methods that take a script, and where it stands among their arguments. */
const SCRIPT_ARGUMENTS = new Map<string, readonly [index: number, name: string]>([
  ["setAction", [1, "cScript"]],
  ["setPageAction", [2, "cScript"]],
  ["addScript", [1, "cScript"]],
  ["setTimeOut", [0, "cExpr"]],
  ["setInterval", [0, "cExpr"]],
]);

export function scriptArgumentOf(call: Call): Node | undefined {
  const place = SCRIPT_ARGUMENTS.get(calleeName(call) ?? "");
  return place && argumentOf(call, ...place);
}

/** A script that is written as a string inside another. */
export interface EmbeddedText {
  readonly text: string;
  /** The literal that spells the character at `offset`, and that character's offset in the literal's script. */
  placeOf(offset: number): { literal: Node; offset: number };
}

/** Nothing unless the whole text is known: a literal, or literals joined by `+`. */
export function embeddedText(argument: Node, values: Values): EmbeddedText | undefined {
  const literals = operandsOfSum(values.soleOrigin(argument)).map((operand) => values.soleOrigin(operand));
  const pieces = literals.map(stringOf);
  if (pieces.includes(undefined)) return undefined;
  return {
    text: pieces.join(""),
    placeOf(offset) {
      let [index, rest] = [0, offset];
      for (let size; index < pieces.length - 1 && rest >= (size = pieces[index]?.length ?? 0); index++)
        rest -= size;
      const literal = literals[index] ?? argument;
      return { literal, offset: literal.start + spelledOffset(textOf(literal), rest) };
    },
  };
}

const SPELLED_CHARACTER = /(\\(?:\r\n|[\r\n]))|\\(?:u\{\w+\}|u\w{4}|x\w\w|[0-7]{1,3}|.)|\r\n|./gs;

/** Where the character at `index` of a string's value is in `raw`, its spelling with quotes and escapes. */
function spelledOffset(raw: string, index: number): number {
  let seen = 0;
  for (const match of raw.slice(1).matchAll(SPELLED_CHARACTER)) {
    const isContinuation = match[1] !== undefined;
    if (!isContinuation && seen++ === index) return match.index + 1;
  }
  return raw.length - 1;
}
