// Places where YAML would quietly change what an author wrote.
import { CST, type Document, isPair, isScalar, Lexer, visit } from "yaml";

export interface Trap {
  readonly offset: number;
  readonly message: string;
  readonly hint: string;
}

const TEXT_KEYS = /^(text|value|label|caption|tooltip|choices?)$/;

/** `value: 007` and `text: 1.10` mean those characters, which a number would lose. */
export function keepNumbersAsWritten(document: Document): void {
  visit(document, {
    Scalar(_, scalar, ancestors) {
      if (typeof scalar.value !== "number" || scalar.source === undefined) return;
      const key = ancestors.findLast(isPair)?.key;
      if (isScalar(key) && TEXT_KEYS.test(String(key.value))) scalar.value = scalar.source;
    },
  });
}

/** Tokens of the lexer's own, which stand for no text. */
const MARKERS: readonly string[] = [CST.SCALAR, CST.DOCUMENT, CST.FLOW_END];

/** The first comment that was surely meant as part of a value. */
export function mistakenComment(text: string): Trap | undefined {
  let offset = 0;
  let followsPlainText = false;
  let isScalarNext = false;
  for (const token of new Lexer().lex(text)) {
    if (!isScalarNext && /^##?include\s*["']/.test(token)) {
      const hint = "Put the script in a `|` block, with the #include indented like its other lines.";
      return { offset, message: "YAML takes this #include for a comment.", hint };
    }
    if (followsPlainText && /^#[\d[]/.test(token)) {
      const hint = "Put the whole text in quotes. If it is a comment, put a space after the #.";
      return { offset, message: "YAML takes the text from # on for a comment.", hint };
    }
    if (!/^[ \t]+$/.test(token)) followsPlainText = isScalarNext && !token.includes("\n");
    isScalarNext = token === CST.SCALAR;
    if (!MARKERS.includes(token)) offset += token.length;
  }
  return undefined;
}

/** In double quotes, the `\r` of `{\rtf` is a carriage return, and the text is then no RTF at all. */
export function rtfInDoubleQuotes(document: Document, text: string): Trap | undefined {
  let trap: Trap | undefined;
  visit(document, {
    Scalar(_, { range }) {
      if (!range || !text.startsWith('"{\\rtf', range[0])) return;
      const hint = "Put RTF in single quotes or a `|` block, or double each backslash.";
      trap ??= {
        offset: range[0],
        message: "In double quotes, RTF's backslashes are taken for escapes.",
        hint,
      };
    },
  });
  return trap;
}

/** Outside a `|` block YAML joins lines, so that a `//` comment takes in the code after it. */
export function swallowingComment(script: string, written: string): Trap | undefined {
  const lines = script.split("\n").map((line) => line.trimEnd());
  for (const { 0: line, index } of written.matchAll(/(?<=^|[\s;{}])\/\/.*(?=\r?\n\s*\S)/g)) {
    const comment = line.trimEnd();
    if (!script.includes(`${comment} `) || lines.some((each) => each.endsWith(comment))) continue;
    const message = "YAML joins these lines, so this comment would take in the code after it.";
    return { offset: index, message, hint: "Put the script in a `|` block." };
  }
  return undefined;
}
