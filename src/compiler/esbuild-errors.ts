import type { BuildFailure, Message } from "esbuild";
import {
  type Diagnostic,
  errorDiagnostic,
  failOnErrors,
  FillwrightError,
  type Position,
  placed,
  type Script,
} from "../model/index.js";
import { positionIn } from "./source-map.js";

/** Throws esbuild's failure in our terms. `inputOf` gives the script that esbuild knows by a file name. */
export function restateFailure(thrown: unknown, inputOf: (file: string) => Script | undefined): never {
  const { errors = [] } = thrown as Partial<BuildFailure>;
  failOnErrors(errors.flatMap((message) => diagnosticsOf(message, positionOf(message, inputOf))));
  throw thrown;
}

function diagnosticsOf({ text, detail }: Message, position: Position): readonly Diagnostic[] {
  if (detail instanceof FillwrightError) return (placed(detail, position) as FillwrightError).diagnostics;
  const code = text.startsWith("No matching export") ? "import-not-found" : "syntax-error";
  return [errorDiagnostic(code, `${text}.`, position)];
}

function positionOf({ location }: Message, inputOf: (file: string) => Script | undefined): Position {
  const input = location && inputOf(location.file);
  if (!location || !input) return {};
  // esbuild counts columns in bytes.
  const column = Buffer.from(location.lineText).subarray(0, location.column).toString().length + 1;
  return positionIn(input, { line: location.line, column }) ?? {};
}
