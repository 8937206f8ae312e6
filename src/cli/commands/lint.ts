import type { Command } from "commander";

export function defineLint(program: Command): void {
  program.command("lint", { hidden: true }).action(() => program.error("lint is not supported yet."));
}
