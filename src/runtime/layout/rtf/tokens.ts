import type { Source } from "./source.js";

export type Token =
  | { readonly type: "open" | "close" }
  /** A control word, or a control symbol such as `\~`. */
  | { readonly type: "word"; readonly name: string; readonly value: number | undefined }
  /** In `bytes`, each character is a byte in the current font's code page. */
  | { readonly type: "text" | "bytes"; readonly text: string };

const CONTROL_WORD = /([a-zA-Z]+)(-?\d+)? ?/y;
const HEX_BYTE = /^[\da-f]{2}$/i;
const TEXT = /[^\\{}\r\n]+/y;
const LARGEST_VALUE = 2 ** 31;

/** Keeps `source.offset` at the start of the token last given. Binary data is left out. */
export function* tokensOf(source: Source): Generator<Token, void> {
  const { text } = source;
  const matchAt = (pattern: RegExp, index: number): RegExpExecArray | null => {
    pattern.lastIndex = index;
    return pattern.exec(text);
  };

  for (let at = text.indexOf("{"); at < text.length;) {
    source.offset = at;
    const first = text.charAt(at++);
    if (first === "{" || first === "}") yield { type: first === "{" ? "open" : "close" };
    else if (first !== "\\") {
      const run = matchAt(TEXT, source.offset)?.[0];
      if (run === undefined) continue;
      at = source.offset + run.length;
      yield { type: source.isBytes ? "bytes" : "text", text: run };
    } else {
      const word = matchAt(CONTROL_WORD, at);
      if (!word) {
        yield symbolAt(source, at);
        at += text[at] === "'" ? 3 : 1;
        continue;
      }
      const [whole, name = "", digits] = word;
      const value = digits ? Math.max(-LARGEST_VALUE, Math.min(Number(digits), LARGEST_VALUE)) : undefined;
      at += whole.length + (name === "bin" ? Math.max(0, value ?? 0) : 0);
      if (at > text.length) {
        source.fail(
          "rtf-malformed",
          "This binary data runs past the end of the RTF.",
          "Save the file again.",
        );
      }
      yield { type: "word", name, value };
    }
  }
}

function symbolAt(source: Source, at: number): Token {
  const symbol = source.text.charAt(at);
  if (symbol === "\\" || symbol === "{" || symbol === "}") return { type: "bytes", text: symbol };
  if (symbol !== "'") return { type: "word", name: /[\r\n]/.test(symbol) ? "par" : symbol, value: undefined };
  const hex = source.text.slice(at + 1, at + 3);
  if (!HEX_BYTE.test(hex)) {
    source.fail(
      "rtf-malformed",
      "\\' must be followed by two hexadecimal digits.",
      "Write a backslash as \\\\.",
    );
  }
  return { type: "bytes", text: String.fromCharCode(parseInt(hex, 16)) };
}
