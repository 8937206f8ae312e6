import type { Thrown } from "./protocol.js";

/** The file name under which our own bundles run. Their frames are of no use to an author. */
export const LIBRARY_FILE = "fillwright:library";

export interface Frame {
  /** The name that the script was run under. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const LIMITS = {
  "script-timeout": "Look for a loop that never ends, or raise the limit with --timeout (limits.timeoutMs).",
  "promise-timeout": "Look for promises that keep making more promises, or a loop inside one.",
  "regex-timeout": "A pattern with nested repetition, such as (a+)+, can take for ever. Simplify it.",
  "builtin-timeout": "Look for a built-in called on something huge, such as an array with a vast length.",
  "script-out-of-memory": "Look for an array or string that keeps growing, or raise limits.memoryBytes.",
  "script-stack-overflow": "Look for a function that calls itself without end, or data nested very deeply.",
} as const;

export type LimitCode = keyof typeof LIMITS;

/** A script threw, or ran into a limit. */
export class ScriptError extends Error {
  override readonly name = "ScriptError";

  constructor(
    readonly code: string,
    message: string,
    /** The scripts' own frames, innermost first. */
    readonly frames: readonly Frame[],
    readonly hint?: string,
  ) {
    super(message);
  }

  /** True when a limit ended the script. */
  get isLimit(): boolean {
    return Object.hasOwn(LIMITS, this.code);
  }

  static ofLimit(code: LimitCode, message: string, stack = ""): ScriptError {
    return new ScriptError(code, message, parseFrames(stack), LIMITS[code]);
  }

  static ofThrown({ name, message, stack, code, hint }: Thrown): ScriptError {
    if (message === "stack overflow" && /^(Internal|Syntax)Error$/.test(name))
      return ScriptError.ofOverflow(stack);
    const text = code !== undefined || name === "" ? message : `${name}: ${message}`;
    return new ScriptError(code ?? "script-error", text, parseFrames(stack), hint);
  }

  static ofOverflow(stack?: string): ScriptError {
    return ScriptError.ofLimit("script-stack-overflow", "The script's calls are nested too deeply.", stack);
  }
}

/** Reads lines such as `at f (file:2:6)`, and `at file:1:11` for a syntax error. */
function parseFrames(stack: string): Frame[] {
  return stack.split("\n", 50).flatMap((entry) => {
    const match = /^\s*at [^(]* \((.*):(\d+):(\d+)\)$/.exec(entry) ?? /^\s*at (.*):(\d+):(\d+)$/.exec(entry);
    const [, file, line, column] = match ?? [];
    return file === undefined || file === LIBRARY_FILE
      ? []
      : { file, line: Number(line), column: Number(column) };
  });
}
