import { type Command, InvalidArgumentError, Option } from "commander";
import { collect, isoDate, positiveInteger } from "../option-parsers.js";
import { type Step, STEP_OPTIONS, type StepName } from "../try/steps.js";
import type { TryFlags } from "../try/run-try.js";

export function defineTry(program: Command): void {
  // Commander keeps each option's values apart, and here their order among one another is what matters.
  const steps: Step[] = [];
  const command = program
    .command("try")
    .summary("play steps on a form, and see what its scripts do")
    .description(
      "Play steps on a form in the order given, and print its values, alerts, submissions and event trace.",
    )
    .argument("<form>", "a PDF");
  for (const [name, { argument, description }] of Object.entries(STEP_OPTIONS)) {
    command.option(`--${name} <${argument}>`, description, (text: string) => {
      if (argument.includes("=") && text.indexOf("=") < 1)
        throw new InvalidArgumentError(`Write it as ${argument.toUpperCase()}.`);
      steps.push({ name: name as StepName, text });
    });
  }
  command
    .option("--script <file>", "a script of your own to compile and add; may be repeated", collect)
    .addOption(
      new Option("--viewer <name>", "the viewer to play").choices(["acrobat", "reader"]).default("acrobat"),
    )
    .option("--now <iso>", "fix the clock and the random numbers", isoDate)
    .option("--time-zone <name>", "an IANA name such as Europe/Paris")
    .option("--timeout <ms>", "how long the scripts of one step may run", positiveInteger)
    .option("--save <file>", "write a PDF of the final state")
    .option("--json", "print the results as JSON")
    .action(async (path: string, flags: TryFlags) => {
      const { runTry } = await import("../try/run-try.js");
      process.exitCode = await runTry(path, steps, flags);
    });
}
