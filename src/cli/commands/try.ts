import type { Command } from "commander";

export function defineTry(program: Command): void {
  program.command("try", { hidden: true }).action(() => program.error("try is not supported yet."));
}
