import type { Parameter, Signature } from "./member.js";

const SIGNATURE = /^(readonly )?(\w+)(?:\((.*)\))?: (.+)$/;
const PARAMETER = /^(\.\.\.)?(\w+)(\?)?: (.+)$/;
const LITERAL = /^(?:-?\d+|"[^"]*")$/;

/** Reads a row of the table. Its types hold no commas or parentheses: one that would has a name instead. */
export function parseSignature(text: string): Signature {
  const [, readOnly, name, parameters, type] = SIGNATURE.exec(text) ?? [];
  if (!name || !type) throw new Error(`The table of Acrobat members has a malformed row: ${text}`);
  return {
    name,
    kind: parameters === undefined ? "property" : "method",
    type,
    readOnly: readOnly !== undefined,
    parameters: parameters ? parameters.split(", ").map(parseParameter) : [],
  };
}

function parseParameter(text: string): Parameter {
  const [, rest, name, optional, type] = PARAMETER.exec(text) ?? [];
  if (!name || !type) throw new Error(`The table of Acrobat members has a malformed parameter: ${text}`);
  const options = type.split(" | ");
  const values = options.every((option) => LITERAL.test(option))
    ? options.map((option) => JSON.parse(option) as string | number)
    : undefined;
  return { name, type, optional: Boolean(optional ?? rest), rest: Boolean(rest), values };
}
