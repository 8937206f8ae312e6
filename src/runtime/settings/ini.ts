import { fail, type Position } from "../../model/index.js";
import type { IniSections } from "../../stdlib/index.js";

export interface IniFile {
  readonly path: string;
  readonly text: string;
}

/** Reads the file that `#include` names from within `from`. Gives nothing when there is none. */
export type IniIncluder = (name: string, from: string) => IniFile | undefined;

const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  "\\": "\\",
  '"': '"',
  "'": "'",
};

/** A file that includes others twice over, level upon level, must not go on for ever. */
const MOST_INCLUDES = 1000;

class IniReader {
  readonly sections = new Map<string, Map<string, string>>();
  private section = "";
  private includes = 0;

  constructor(private readonly include: IniIncluder) {}

  read({ path, text }: IniFile, including: readonly string[]): void {
    const lines = text.split("\n");
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index]?.trim() ?? "";
      const at = { file: path, line: index + 1 };
      const [, hashes, included] = /^(##?)include\s+"?([^"]+)"?$/.exec(line) ?? [];
      if (included !== undefined) this.follow(included, hashes === "##", [...including, path], at);
      else if (/^\[.*\]$/.test(line)) this.section = line.slice(1, -1).trim();
      else if (!/^($|[;#*]|\/\/)/.test(line)) index += this.readEntry(line, lines, index + 1, at);
    }
  }

  /** Gives the number of further lines that the entry took. */
  private readEntry(line: string, lines: readonly string[], next: number, at: Position): number {
    const equals = line.indexOf("=");
    if (equals < 1)
      fail("ini-syntax", "This line is neither key=value nor [section].", {
        ...at,
        hint: "Start a comment with ;.",
      });
    const [key, value] = [line.slice(0, equals).trim(), line.slice(equals + 1).trim()];
    const marker = /^<<\s*(\w+)$/.exec(value)?.[1];
    if (marker === undefined) {
      const unquoted = /^(["'])(.*)\1$/s.exec(value)?.[2] ?? value;
      this.set(
        key,
        unquoted.replace(/\\(.)/g, (escape, letter: string) => ESCAPES[letter] ?? escape),
      );
      return 0;
    }
    const length = lines.slice(next).findIndex((candidate) => candidate.trim() === marker);
    if (length < 0) fail("ini-syntax", `No later line closes this text with ${marker}.`, at);
    this.set(key, lines.slice(next, next + length).join("\n"));
    return length + 1;
  }

  private follow(
    name: string,
    optional: boolean,
    including: readonly string[],
    at: Required<Omit<Position, "column">>,
  ): void {
    const file = this.include(name, at.file);
    if (!file)
      return optional
        ? undefined
        : fail("file-not-found", `Cannot include ${name}: there is no such file.`, at);
    if (including.includes(file.path)) fail("include-cycle", `${name} includes itself.`, at);
    if (++this.includes > MOST_INCLUDES)
      fail("include-limit", `More than ${MOST_INCLUDES} files are included.`, at);
    this.read(file, including);
  }

  private set(key: string, value: string): void {
    const entries = this.sections.get(this.section) ?? new Map<string, string>();
    this.sections.set(this.section, entries.set(key, value));
  }
}

/** DocOrigin's INI files: quoted values, backslash escapes, `key=<<END` texts and `#include`. */
export function parseIni(file: IniFile, include: IniIncluder): IniSections {
  const reader = new IniReader(include);
  reader.read(file, []);
  return Object.fromEntries(
    [...reader.sections].map(([name, entries]) => [name, Object.fromEntries(entries)]),
  );
}

/** The value of `key`, `section.key` or `section key`, without regard to case. A bare key may be in any one section. */
export function iniValue(sections: IniSections, reference: string): string | undefined {
  const wanted = reference.toLowerCase();
  const inSections: string[] = [];
  for (const [section, entries] of Object.entries(sections)) {
    for (const [key, value] of Object.entries(entries)) {
      const names = section === "" ? [key] : [`${section}.${key}`, `${section} ${key}`];
      if (names.some((name) => name.toLowerCase() === wanted)) return value;
      if (key.toLowerCase() === wanted) inSections.push(value);
    }
  }
  return inSections.length === 1 ? inSections[0] : undefined;
}
