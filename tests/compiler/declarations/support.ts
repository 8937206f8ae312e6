import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { tempFolder } from "../../support/folders.js";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** Compiles `files` as a user's project would, with the package installed and `types` naming one of its entries. */
export function typeCheck(entry: "reader" | "merge", files: Record<string, string>) {
  const folder = tempFolder(files);
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/fillwright"), "junction");
  const compilerOptions = {
    ...JSON.parse(documented("json")[0]).compilerOptions,
    skipDefaultLibCheck: true,
    types: [`fillwright/types/${entry}`],
  };
  const { fileNames, options } = ts.parseJsonConfigFileContent(
    { compilerOptions },
    ts.sys,
    folder,
    {},
    join(folder, "tsconfig.json"),
  );
  const program = ts.createProgram(fileNames, options);
  const errors = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
    return `${line?.trim()}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
  return { program, errors };
}

/** The code blocks of docs/editor-types.md in one language. */
export function documented(language: string): string[] {
  const page = readFileSync(join(ROOT, "docs/editor-types.md"), "utf8");
  return [...page.matchAll(/```(\w+)\n(.*?)```/gs)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);
}
