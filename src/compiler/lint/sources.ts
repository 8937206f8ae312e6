import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { expandVariables } from "../../files/index.js";
import {
  type Diagnostic,
  FillwrightError,
  type Position,
  type Script,
  type ScriptSource,
} from "../../model/index.js";
import type { CompileContext } from "../context.js";
import { type ExpandedScript, expandIncludes, readScriptFile } from "../includes.js";
import { positionAtOffset } from "../source-map.js";
import { stripTypes } from "../typescript.js";
import { cached } from "./analysis/cached.js";
import type { Finding } from "./findings.js";
import type { LintScript, Site } from "./script.js";

/** In the order in which the bundler tries them. */
const ENDINGS = ["", ".ts", ".js", "/index.ts", "/index.js"];
const SCRIPT_FILE = /\.[cm]?[jt]s$/i;

/** Reads an author's scripts as the build does, with their includes in place and their types gone. */
export class Sources {
  /** Why some scripts could not be read. */
  readonly failures: Diagnostic[] = [];
  /** The files that scripts have included or imported. */
  readonly files = new Set<string>();
  private readonly modules = new Map<string, LintScript | undefined>();

  constructor(readonly context: CompileContext) {}

  /** Nothing if it cannot be read, which `failures` then explains. */
  read(source: ScriptSource, site: Site, isFixable = true): LintScript | undefined {
    try {
      const expanded = expandIncludes(source, this.context);
      for (const file of expanded.files) this.files.add(file);
      const script = stripTypes(expanded);
      const positionAt = locator(expanded, script);
      return {
        text: script.source,
        site,
        isSource: true,
        isFixable,
        positionAt,
        imports: (specifier, offset) => this.module(specifier, positionAt(offset).file ?? source.file),
      };
    } catch (error) {
      if (!(error instanceof FillwrightError)) throw error;
      this.failures.push(...error.diagnostics);
      return undefined;
    }
  }

  takeFailures(): Finding[] {
    return this.failures.splice(0).map((diagnostic) => ({ diagnostic }));
  }

  /** Packages are their own authors' concern, and what cannot be found is the build's. */
  private module(specifier: string, importer: string): LintScript | undefined {
    if (!/^[.$]/.test(specifier)) return undefined;
    try {
      const path = resolve(dirname(importer), expandVariables(specifier, this.context.variables));
      const found = [...ENDINGS.map((ending) => path + ending), path.replace(/js$/, "ts")].find(
        (file) => SCRIPT_FILE.test(file) && statSync(file, { throwIfNoEntry: false })?.isFile(),
      );
      if (found === undefined || /[\\/]node_modules[\\/]/.test(found)) return undefined;
      const file = this.context.folders.admit(found);
      this.files.add(file);
      return cached(this.modules, file, () =>
        this.read({ text: readScriptFile(file, this.context), file }, { kind: "module" }),
      );
    } catch (error) {
      if (error instanceof FillwrightError || (error as NodeJS.ErrnoException).syscall) return undefined;
      throw error;
    }
  }
}

/** A source map leads to the start of a token, so the rest of the way is counted from there. */
function locator(expanded: ExpandedScript, script: Script): (offset: number) => Position {
  if (script === expanded) return (offset) => expanded.positionAt(offset);
  return (offset) => {
    const position = positionAtOffset(script, offset) ?? expanded.positionAt(0);
    const isInSameToken = (earlier: number): boolean => {
      const other = script.source[earlier] === "\n" ? undefined : positionAtOffset(script, earlier);
      return other !== undefined && other.line === position.line && other.column === position.column;
    };
    let start = offset;
    while (start > 0 && isInSameToken(start - 1)) start--;
    return { ...position, column: (position.column ?? 1) + offset - start };
  };
}
