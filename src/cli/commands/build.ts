import type { Command } from "commander";
import type { BuildFlags } from "../build/build-once.js";
import { withCompileOptions } from "../template-options.js";

export function defineBuild(program: Command): void {
  const command = program
    .command("build")
    .summary("compile a Reader script to ES5, or into a form")
    .description("Compile a Reader script to the ES5 that Acrobat runs, or into a copy of a form.")
    .argument("<script>", "a JavaScript or TypeScript file")
    .requiredOption("-o, --out <file>", "the script to write, with its source map; or with --into, the PDF")
    .option("--into <form>", "the PDF that is to carry the script")
    .option("--watch", "build again whenever a file changes, until Ctrl+C");
  withCompileOptions(command).action(async (script: string, flags: BuildFlags) => {
    const { runBuild } = await import("../build/run-build.js");
    process.exitCode = await runBuild(script, flags);
  });
}
