import { isAbsolute, relative, resolve } from "node:path";
import { styleText } from "node:util";
import { isInside, readText } from "../files/index.js";
import { type Diagnostic, FillwrightError, formatPosition } from "../model/index.js";

type Stream = NodeJS.WriteStream;
type Style = Parameters<typeof styleText>[0];

/** How much of a long line a code frame shows. */
const FRAME_WIDTH = 100;

export function paint(style: Style, text: string, stream: Stream = process.stdout): string {
  return stream.isTTY && stream.hasColors() ? styleText(style, text) : text;
}

/** Keeps text from a form or a data file from steering the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** Relative to the working folder when it lies below it. */
export function shortPath(path: string): string {
  return isAbsolute(path) && isInside(path, resolve()) ? relative(resolve(), path) || "." : path;
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** `source` is the text that the position points into, when that is not the file itself. */
export function formatDiagnostic(diagnostic: Diagnostic, stream: Stream, source?: string): string {
  const { code, severity, message, file, field, document, hint } = diagnostic;
  const place = [
    document !== undefined && `document ${document}`,
    formatPosition({ ...diagnostic, file: file && shortPath(file) }),
    field !== undefined && !message.includes(field) && `field "${field}"`,
  ].filter(Boolean);
  const label = paint(severity === "error" ? "red" : "yellow", `${severity}:`, stream);
  return [
    `${printable(place.map((part) => `${part}: `).join(""))}${label} ${printable(message)} ${paint("dim", `[${code}]`, stream)}`,
    ...codeFrame(diagnostic, source).map((line) => paint("dim", line, stream)),
    ...(hint ? [`  ${printable(hint)}`] : []),
  ].join("\n");
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], stream: Stream = process.stderr): void {
  for (const diagnostic of diagnostics) stream.write(`${formatDiagnostic(diagnostic, stream)}\n`);
}

export function printFailure(error: unknown): void {
  if (error instanceof FillwrightError) return printDiagnostics(error.diagnostics);
  const detail = error instanceof Error && process.env.FILLWRIGHT_DEBUG ? error.stack : String(error);
  process.stderr.write(
    `error: Fillwright failed unexpectedly. ${detail}\n  Please report this. FILLWRIGHT_DEBUG=1 adds the stack trace.\n`,
  );
}

/** Data files can be vast, and a PDF's scripts are not lines of the file. */
const FRAMED_FILES = /(?<!\.(pdf|csv|tsv|xml|jsonl|ndjson|json))$/i;

function codeFrame({ file, line, column }: Diagnostic, source?: string): string[] {
  if (line === undefined) return [];
  const text = (source ?? textOf(file))?.split(/\r\n?|\n/)[line - 1]?.replaceAll("\t", " ");
  if (!text?.trim()) return [];
  const start = Math.max(0, (column ?? 1) - FRAME_WIDTH + 20);
  const gutter = " ".repeat(String(line).length);
  const shown = `  ${line} | ${printable(text.slice(start, start + FRAME_WIDTH))}`;
  return column === undefined ? [shown] : [shown, `  ${gutter} | ${" ".repeat(column - 1 - start)}^`];
}

function textOf(file: string | undefined): string | undefined {
  try {
    return file !== undefined && FRAMED_FILES.test(file) ? readText(file) : undefined;
  } catch {
    return undefined;
  }
}
