import { basename, dirname, relative, resolve, sep } from "node:path";
import { readText, realPath, writeWhole } from "../../files/index.js";
import { type Diagnostic, fail } from "../../model/index.js";
import { compileNoting, type CompileResult } from "../../runtime/index.js";
import type { TemplateFlags } from "../template-options.js";

export interface BuildFlags extends Pick<TemplateFlags, "allowRead" | "define" | "limit"> {
  out: string;
  into?: string;
  watch?: boolean;
}

/** Compiles and writes the output, and gives the warnings. A build that fails leaves the last output as it was. */
export async function buildOnce(
  script: string,
  { out, into, allowRead, define, limit }: BuildFlags,
  note: (file: string) => void = () => undefined,
): Promise<readonly Diagnostic[]> {
  const result = await compileNoting(script, { into, allowRead, variables: define, limits: limit }, note);
  const path = resolve(out);
  if (result.files.some((file) => realPath(file) === realPath(path)))
    fail("bad-option", `--out would replace ${out}, which is part of the script.`, {
      hint: "Name another file.",
    });
  if (result.pdf) writeWhole(path, result.pdf);
  else writeScript(path, result);
  return result.diagnostics;
}

function writeScript(path: string, { code, map }: CompileResult): void {
  const asUrl = (name: string): string => name.split(sep).map(encodeURIComponent).join("/");
  const portable = {
    ...map,
    file: basename(path),
    sources: map.sources.map((file) => asUrl(relative(dirname(path), file))),
    sourcesContent: map.sources.map(readText),
  };
  writeWhole(`${path}.map`, `${JSON.stringify(portable)}\n`);
  writeWhole(path, `${code}//# sourceMappingURL=${asUrl(basename(path))}.map\n`);
}
