import { type Command, InvalidArgumentError, Option } from "commander";
import type { LintFlags } from "../lint/run-lint.js";
import { collect, collectPairs } from "../option-parsers.js";

function collectList(list: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...list.split(",").map((item) => item.trim())];
}

function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

export function defineLint(program: Command): void {
  program
    .command("lint")
    .summary("find what would break for a recipient")
    .description(
      "Check scripts, templates and finished PDFs for what would break. docs/rules.md lists the rules.",
    )
    .argument("<file...>", "scripts, templates or PDFs")
    .option("--form <file>", "the PDF or template that script files are for")
    .option("--viewer <list>", "of acrobat, reader, chrome, firefox (default: acrobat,reader)", collectList)
    .addOption(
      new Option("--format <name>", "how to report").choices(["text", "json", "sarif"]).default("text"),
    )
    .option("--fix", "mend in place what has only one right answer")
    .option("--rule <name=level>", "set a rule to error, warning or off", collectPairs)
    .option("--max-warnings <n>", "fail if there are more warnings than this", count)
    .option("--global <names>", "names that are defined elsewhere, such as the host's", collectList)
    .option("--allow-read <dir>", "let scripts include from this folder too", collect)
    .option("--define <X=value>", "define the variable $X", collectPairs)
    .action(async (files: string[], flags: LintFlags) => {
      const { runLint } = await import("../lint/run-lint.js");
      await runLint(files, flags);
    });
}
