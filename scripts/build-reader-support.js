// Lowers src/compiler/guest/, the code that travels inside PDFs, to the one ES5 script dist/guest/reader-support.js.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "@swc/core";

export async function buildReaderSupport(root) {
  const folder = join(root, "src/compiler/guest");
  const files = readdirSync(folder).sort();
  // The files share one scope in the PDF, where they import only from each other.
  const source = files
    .map((file) => readFileSync(join(folder, file), "utf8"))
    .join("\n")
    .replace(/^import [^;]*;|^export (\{\};)?/gm, "");
  const { code } = await transform(source, {
    swcrc: false,
    isModule: false,
    jsc: {
      parser: { syntax: "typescript" },
      target: "es5",
      assumptions: { noDocumentAll: true },
    },
  });
  mkdirSync(join(root, "dist/guest"), { recursive: true });
  writeFileSync(join(root, "dist/guest/reader-support.js"), code);
}
