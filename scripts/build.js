// Builds dist/ but for its type declarations, which tsc adds. Fast enough to run before every test run.
import { chmodSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildReaderSupport } from "./build-reader-support.js";
import { buildEngine } from "./engine/build.js";
import { withFastSpreads } from "./fast-spread.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const BUNDLE_SUFFIX = ".bundle.ts";

/** What users and threads start, and the parts that bench/ and scripts/ use. */
const ENTRY_POINT =
  /^src\/(entries\/\w+|cli\/main|runtime\/threads\/worker|(compiler|pdf|sandbox|model)\/index|runtime\/template\/schema)\.ts$/;

export default async function buildPackage() {
  const sources = readdirSync(join(root, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".d.ts"))
    .map((file) => join("src", file));
  const shared = { absWorkingDir: root, logLevel: "warning" };

  await Promise.all([
    buildReaderSupport(root),
    buildEngine(root),
    // Node takes a millisecond over each module, so the hundreds of source files become a few chunks.
    build({
      ...shared,
      entryPoints: sources.filter((file) => ENTRY_POINT.test(file.replaceAll(sep, "/"))),
      bundle: true,
      splitting: true,
      packages: "external",
      platform: "node",
      chunkNames: "chunks/[name]-[hash]",
      outbase: "src",
      outdir: "dist",
      format: "esm",
      target: "node20.19",
      write: false,
    }).then(({ outputFiles }) => {
      for (const { path, text } of outputFiles) {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, withFastSpreads(text));
      }
    }),
    // Each `guest/NAME.bundle.ts` becomes the one script `dist/guest/NAME.js`.
    build({
      ...shared,
      entryPoints: sources
        .filter((file) => file.endsWith(BUNDLE_SUFFIX))
        .map((file) => ({ in: file, out: basename(file, BUNDLE_SUFFIX) })),
      outdir: "dist/guest",
      bundle: true,
      format: "iife",
      platform: "neutral",
      mainFields: ["module", "main"],
      target: "es2022",
      minifyWhitespace: true,
      minifySyntax: true,
    }),
  ]);

  const command = join(root, "dist/cli/main.js");
  if (existsSync(command)) chmodSync(command, 0o755);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (process.argv.includes("--clean")) rmSync(join(root, "dist"), { recursive: true, force: true });
  await buildPackage();
}
