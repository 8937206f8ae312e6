import { ParseOption, XmlDocument, XmlParseError } from "libxml2-wasm";
import type { Dtd } from "./dtd.js";
import { type Entities, PREDEFINED } from "./entities.js";
import { Malformed } from "./fault.js";

const OPTIONS =
  ParseOption.XML_PARSE_DTDVALID |
  ParseOption.XML_PARSE_NOENT |
  ParseOption.XML_PARSE_NO_XXE |
  ParseOption.XML_PARSE_NONET |
  ParseOption.XML_PARSE_BIG_LINES |
  // Our own limits have already been met.
  ParseOption.XML_PARSE_HUGE;

/** libxml2's level for what is more than a warning. */
const ERROR_LEVEL = 2;

/** libxml2 is given the DTD and every entity inline, on one line, so that it has no file to open. */
export function validate(body: string, dtd: Dtd, entities: Entities): Malformed | undefined {
  const subset = [...entityDeclarations(entities), ...dtd.declarations].join("").replaceAll("\n", " ");
  try {
    XmlDocument.fromString(`<!DOCTYPE ${dtd.name} [${subset}]>\n${body}`, { option: OPTIONS }).dispose();
    return undefined;
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error;
    const first = error.details.find(({ level }) => level >= ERROR_LEVEL);
    const { message, line, col } = first ?? { message: error.message, line: 0, col: 0 };
    return new Malformed(message.trim().replace(/\.?$/, "."), offsetIn(body, line - 1, col));
  }
}

function entityDeclarations({ declared, loaded }: Entities): string[] {
  return [...declared].flatMap(([reference, { name, text, notation }]) => {
    if (reference.startsWith("%") || PREDEFINED.has(name)) return [];
    if (notation !== undefined) return `<!ENTITY ${name} SYSTEM "unparsed" NDATA ${notation}>`;
    const content = text ?? loaded.get(reference)?.text ?? "";
    return `<!ENTITY ${name} "${content.replace(/[&%"\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)}">`;
  });
}

function offsetIn(text: string, line: number, column: number): number {
  if (line < 1) return 0;
  const lines = text.split("\n", line);
  const last = lines.pop() ?? "";
  return lines.reduce((sum, { length }) => sum + length + 1, Math.min(Math.max(column - 1, 0), last.length));
}
