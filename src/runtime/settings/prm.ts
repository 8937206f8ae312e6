import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { expandVariables, inAnyCase, readText, resolveName } from "../../files/index.js";
import { fail, placed, type Position } from "../../model/index.js";

export interface Setting extends Position {
  /** In lower case, without the dash. */
  readonly name: string;
  readonly value: string;
}

export interface SettingsFiles {
  readonly settings: readonly Setting[];
  /** By their whole names, such as `$X`. */
  readonly variables: Readonly<Record<string, string>>;
}

const LINE = /^(-{1,2}[\w.-]+|\$[A-Z])(?:\s*=\s*|\s+|$)(.*)$/s;

/** Reads DocOrigin's `.prm` files: `-name value`, `$X = value`, `@other.prm` and `* comments`, one to a line. */
export function readSettings(paths: readonly string[]): SettingsFiles {
  const settings: Setting[] = [];
  const variables: Record<string, string> = {};

  function readLine(
    line: string,
    at: Required<Omit<Position, "column">>,
    including: readonly string[],
  ): void {
    const [, marks, included] = /^(@@?)\s*"?([^"]+)"?$/.exec(line) ?? [];
    if (included !== undefined) {
      const path = inAnyCase(resolveName(included, dirname(at.file), variables));
      if (including.includes(path)) fail("include-cycle", `${included} includes itself.`);
      if (marks === "@" || existsSync(path)) readFile(path, including);
      return;
    }
    const [, name, given = ""] = LINE.exec(line) ?? [];
    if (name === undefined)
      fail("settings-syntax", "This line is not a setting.", {
        hint: "Write -name value, or start a comment with *.",
      });
    const value = /^"(.*)"$/s.exec(given)?.[1] ?? given;
    if (name.startsWith("$"))
      variables[name] = value.replace(/(?<!\$)\$[A-Z](?!\w)/g, (other) => expandVariables(other, variables));
    else settings.push({ name: name.replace(/^-+/, "").toLowerCase(), value, ...at });
  }

  function readFile(file: string, including: readonly string[]): void {
    for (const [index, text] of readText(file).split("\n").entries()) {
      const at = { file, line: index + 1 };
      try {
        if (!/^\s*($|\*)/.test(text)) readLine(text.trim(), at, [...including, file]);
      } catch (error) {
        throw placed(error, at);
      }
    }
  }

  for (const path of paths) readFile(resolve(path), []);
  return { settings, variables };
}
