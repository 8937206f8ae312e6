export type Severity = "error" | "warning";

/** A place in an author's own file. Lines and columns count from 1. */
export interface Position {
  file?: string;
  line?: number;
  column?: number;
}

/** One finding, whether it comes from compiling, linting or running. */
export interface Diagnostic extends Position {
  /** A stable kebab-case name for the kind of finding, such as `unknown-field`. */
  code: string;
  severity: Severity;
  message: string;
  /** The full name of the field concerned. */
  field?: string;
  /** The number of the document in its job, from 1. */
  document?: number;
  /** What to do about it. */
  hint?: string;
}

export type DiagnosticDetails = Omit<Diagnostic, "code" | "severity" | "message">;

export function errorDiagnostic(code: string, message: string, details?: DiagnosticDetails): Diagnostic {
  return { code, severity: "error", message, ...details };
}

export function warningDiagnostic(code: string, message: string, details?: DiagnosticDetails): Diagnostic {
  return { code, severity: "warning", message, ...details };
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}

/** `file:line:column`, as far as it is known. */
export function formatPosition({ file, line, column }: Position): string {
  return file === undefined ? "" : [file, line, line && column].filter(Boolean).join(":");
}

/** A failure that the user can mend. Any other error that escapes is a fault in Fillwright. */
export class FillwrightError extends Error {
  override readonly name: string = "FillwrightError";
  /** The code of the first diagnostic. */
  readonly code: string;
  readonly diagnostics: readonly [Diagnostic, ...Diagnostic[]];

  constructor(diagnostics: readonly [Diagnostic, ...Diagnostic[]], options?: { cause?: unknown }) {
    super(diagnostics.map(summarize).join("\n"), options);
    this.code = diagnostics[0].code;
    this.diagnostics = diagnostics;
  }
}

function summarize(diagnostic: Diagnostic): string {
  const position = formatPosition(diagnostic);
  return [position && `${position}:`, diagnostic.message, diagnostic.hint].filter(Boolean).join(" ");
}

export function fail(code: string, message: string, details?: DiagnosticDetails): never {
  throw new FillwrightError([errorDiagnostic(code, message, details)]);
}

/** Throws the errors among `diagnostics`, if there are any. */
export function failOnErrors(diagnostics: readonly Diagnostic[]): void {
  const [first, ...rest] = diagnostics.filter(isError);
  if (first) throw new FillwrightError([first, ...rest]);
}

/** `thrown` with `position` added, if it is one of ours and does not yet say where it arose. */
export function placed(thrown: unknown, position: Position): unknown {
  if (!(thrown instanceof FillwrightError)) return thrown;
  const [first, ...rest] = thrown.diagnostics;
  return first.file === undefined ? new FillwrightError([{ ...first, ...position }, ...rest]) : thrown;
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
