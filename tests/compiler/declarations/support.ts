import { mkdirSync, symlinkSync } from "node:fs";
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
    strict: true,
    noEmit: true,
    skipDefaultLibCheck: true,
    module: "preserve",
    lib: ["es2020"],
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
