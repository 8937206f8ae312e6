import { LOCAL_NAME } from "../dom/names.js";
import { XPathFault } from "./syntax.js";

const NAME = `${LOCAL_NAME}(?::${LOCAL_NAME})?`;

/** Tried in this order. Whether `*` or `div` is an operator depends on where it stands, so the parser decides. */
const PATTERNS = {
  number: String.raw`\d+(?:\.\d*)?|\.\d+`,
  string: `"[^"]*"|'[^']*'`,
  variable: `\\$${NAME}`,
  stream: `${NAME}#`,
  name: `${LOCAL_NAME}:\\*|${NAME}|\\*`,
  symbol: String.raw`::|//|\.\.|[!<>]=|[()[\].@,/|+=<>-]`,
  end: "$",
} as const;

export interface Token {
  readonly kind: keyof typeof PATTERNS;
  readonly text: string;
  readonly offset: number;
}

const KINDS = Object.keys(PATTERNS) as Token["kind"][];
const TOKEN = new RegExp(`\\s*(?:(${Object.values(PATTERNS).join(")|(")}))`, "y");

/** The last token is always the `end`. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; tokens.at(-1)?.kind !== "end"; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(source);
    const kind = match && KINDS.find((_, index) => match[index + 1] !== undefined);
    if (!kind) throw unreadable(source.slice(at).trimStart(), source);
    const text = match[0].trimStart();
    tokens.push({ kind, text, offset: TOKEN.lastIndex - text.length });
  }
  return tokens;
}

function unreadable(rest: string, source: string): XPathFault {
  const where = `at character ${source.length - rest.length + 1}`;
  if (/^["']/.test(rest)) return new XPathFault(`the string ${where} is not closed.`);
  const hint = rest.startsWith("&") ? 'XPath writes "and", "or" and "not(...)".' : undefined;
  return new XPathFault(`"${rest.charAt(0)}" ${where} has no meaning.`, hint);
}
