import { type Command, Option } from "commander";
import type { InspectFlags } from "../inspect/run-inspect.js";

export function defineInspect(program: Command): void {
  program
    .command("inspect")
    .summary("list a PDF's fields, values and scripts")
    .description("List a PDF's fields, values and scripts.")
    .argument("<form>", "a PDF")
    .option("--json", "print them as JSON")
    .addOption(new Option("--types", "print a .d.ts that narrows getField to this form").conflicts("json"))
    .option("--map <file>", "write a copy of the PDF with each field's name on its box")
    .action(async (path: string, flags: InspectFlags) => {
      const { runInspect } = await import("../inspect/run-inspect.js");
      await runInspect(path, flags);
    });
}
