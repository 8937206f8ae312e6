import { isUtf8 } from "node:buffer";
import { decodeText } from "../../../files/index.js";
import { type Diagnostic, fail, type Position, warningDiagnostic } from "../../../model/index.js";

/** INI files write each backslash twice. */
const SIGNATURE = /^\s*\{\s*\\(\\?)rtf/;

export function isRtf(text: string): boolean {
  return SIGNATURE.test(text);
}

/** RTF's own bytes are in the code pages that it names. An editor may have saved the file as Unicode since. */
function wasSavedAsUnicode(bytes: Buffer): boolean {
  const isWide = bytes.subarray(0, 4).includes(0);
  return isWide || (isUtf8(bytes) && !/\\bin\d/.test(bytes.toString("latin1")));
}

/** The text being read, the place reached in it, and what was found wrong. */
export class Source {
  readonly text: string;
  /** Whether each character of `text` stands for a byte that has yet to be decoded. */
  readonly isBytes: boolean = false;
  /** Where the current token starts. */
  offset = 0;
  private readonly warnings = new Map<string, Diagnostic>();

  constructor(
    input: string | Uint8Array,
    private readonly file: string | undefined,
  ) {
    if (typeof input !== "string") {
      const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
      this.isBytes = !wasSavedAsUnicode(bytes);
      input = this.isBytes
        ? bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "")
        : decodeText(bytes, { file });
    }
    this.text = SIGNATURE.exec(input)?.[1] ? input.replaceAll("\\\\", "\\") : input;
  }

  get diagnostics(): Diagnostic[] {
    return [...this.warnings.values()];
  }

  /** Only the first of each kind is kept. */
  warn(code: string, message: string, hint: string, offset = this.offset): void {
    if (this.warnings.has(code)) return;
    this.warnings.set(code, warningDiagnostic(code, message, { ...this.positionOf(offset), hint }));
  }

  fail(code: string, message: string, hint: string, offset = this.offset): never {
    fail(code, message, { ...this.positionOf(offset), hint });
  }

  private positionOf(offset: number): Position {
    const lines = this.text.slice(0, offset).split(/\r\n?|\n/);
    return { file: this.file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  }
}
