import { existsSync, statSync } from "node:fs";
import { dirname, relative } from "node:path";
import { inAnyCase, readText, realPath, resolveName } from "../files/index.js";
import { fail, placed, type Position, type Script, type ScriptSource } from "../model/index.js";
import type { CompileContext } from "./context.js";
import { lineAndColumnAt, MapBuilder, type Origin, TOKEN } from "./source-map.js";

/** A script with its includes in place, and "\n" at the end of each line. */
export interface ExpandedScript extends Script {
  /** The included files. */
  readonly files: readonly string[];
  /** Whether any part of it comes from a TypeScript file. */
  readonly isTypeScript: boolean;
  /** Where the author wrote the character at `offset` of `source`. */
  positionAt(offset: number): Position;
}

const DIRECTIVE = /^(##?)include(?![\w$])/;
const FILE_NAME = /^##?include\s*(?:"([^"]+)"|'([^']+)')\s*;?\s*(?:\/\/.*|\/\*.*\*\/\s*)?$/;
const TYPESCRIPT_FILE = /\.[cm]?ts$/i;

/** UTF-32 is the most wasteful encoding that a script may have. */
const MAX_BYTES_PER_CHARACTER = 4;

/** Replaces each `#include "file"` line with that file's text. `##include` lets the file be missing. */
export function expandIncludes(source: ScriptSource, context: CompileContext): ExpandedScript {
  const expansion = new Expansion(context);
  expansion.add(source, [realPath(source.file)]);
  const { lines, starts, files } = expansion;
  const text = lines.join("\n");
  return {
    source: text,
    map: expansion.map.finish(),
    files: [...files.keys()],
    isTypeScript: [source.file, ...files.keys()].some((file) => TYPESCRIPT_FILE.test(file)),
    positionAt(offset) {
      const { line, column } = lineAndColumnAt(text, Math.min(offset, text.length));
      return positionOf(starts[line - 1] ?? startOf(source, 0), column - 1);
    },
  };
}

/** The text of a script file that has been admitted. A pipe, a device or a huge file is refused unread. */
export function readScriptFile(file: string, { limits }: Pick<CompileContext, "limits">): string {
  const stats = existsSync(file) ? statSync(file) : undefined;
  if (stats && !stats.isFile() && !stats.isDirectory())
    fail("file-unusable", `Cannot read ${file}: it is not an ordinary file.`);
  if (stats && stats.size > limits.scriptCharacters * MAX_BYTES_PER_CHARACTER) refuseSize(limits);
  return readText(file);
}

export function refuseSize({ scriptCharacters }: CompileContext["limits"], position?: Position): never {
  return fail("script-too-large", `The script grows past ${scriptCharacters} characters.`, {
    ...position,
    hint: "Check that it takes in the right files, or raise limits.scriptCharacters.",
  });
}

function startOf(
  { file, line = 1, column = 1, indent = 0, lineStarts }: ScriptSource,
  index: number,
): Origin {
  const start = lineStarts?.[index];
  if (start) return [file, start.line - 1, start.column - 1];
  return [file, line - 1 + index, index === 0 ? column - 1 : indent];
}

function positionOf([file, line, column]: Origin, columnsOn = 0): Position {
  return { file, line: line + 1, column: column + columnsOn + 1 };
}

class Expansion {
  readonly lines: string[] = [];
  /** Where each of `lines` begins in its own file. */
  readonly starts: Origin[] = [];
  readonly map = new MapBuilder();
  /** The text of each included file. */
  readonly files = new Map<string, string>();
  private includes = 0;
  private characters = 0;

  constructor(private readonly context: CompileContext) {}

  /** `chain` holds the files that are being included, outermost first. */
  add(source: ScriptSource, chain: readonly string[]): void {
    for (const [index, line] of source.text.split(/\r\n?|\n/).entries()) {
      const start = startOf(source, index);
      this.characters += line.length + 1;
      if (this.characters > this.context.limits.scriptCharacters)
        refuseSize(this.context.limits, positionOf(start));
      try {
        if (DIRECTIVE.test(line)) this.include(line, dirname(source.file), chain);
        else this.keep(index === 0 && line.startsWith("#!") ? "" : line, start);
      } catch (error) {
        throw placed(error, positionOf(start));
      }
    }
  }

  private keep(text: string, start: Origin): void {
    const [file, line, column] = start;
    this.map.add(this.lines.length, 0, start);
    for (const { index } of text.matchAll(TOKEN))
      this.map.add(this.lines.length, index, [file, line, column + index]);
    this.lines.push(text);
    this.starts.push(start);
  }

  private include(directive: string, folder: string, chain: readonly string[]): void {
    const [, double, single] = FILE_NAME.exec(directive) ?? [];
    const name =
      double ??
      single ??
      fail("include-syntax", "This #include does not name one file in quotes.", {
        hint: 'Write #include "file.js" on a line of its own.',
      });
    const file = this.context.folders.admit(inAnyCase(resolveName(name, folder, this.context.variables)));
    if (directive.startsWith("##") && !existsSync(file)) return;
    this.checkNesting(file, chain);
    const text = this.files.get(file) ?? readScriptFile(file, this.context);
    this.files.set(file, text);
    this.add({ text, file }, [...chain, file]);
  }

  private checkNesting(file: string, chain: readonly string[]): void {
    const { includeDepth, includes } = this.context.limits;
    if (chain.includes(file)) {
      const cycle = [...chain.slice(chain.indexOf(file)), file].map((link) => relative(dirname(file), link));
      fail("include-cycle", `These files include each other without end: ${cycle.join(" -> ")}.`, {
        hint: "Move what they share into a file that includes none of them.",
      });
    }
    if (chain.length > includeDepth) {
      fail("include-limit", `Includes are nested more than ${includeDepth} deep.`, {
        hint: "Nest them less, or raise limits.includeDepth.",
      });
    }
    if (++this.includes > includes) {
      fail("include-limit", `The script includes files more than ${includes} times.`, {
        hint: "Include a shared file once, at the top, or raise limits.includes.",
      });
    }
  }
}
