import type { Command } from "commander";
import { withScriptOptions } from "../template-options.js";

export function defineRun(program: Command): void {
  const command = program
    .command("run")
    .summary("run a merge script with no document")
    .description("Run a merge script with no document. A number that it returns is the exit code.")
    .argument("<script>", "a JavaScript or TypeScript file")
    .option("-o, --out <dir>", "the folder for its files and the outbox (default: out)")
    .option("--overwrite", "replace files that an earlier run left");
  withScriptOptions(command).action(async (script: string) => {
    const { runScriptFile } = await import("../merge/run-script.js");
    process.exitCode = await runScriptFile(script, command);
  });
}
