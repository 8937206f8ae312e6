import type { Command } from "commander";

export function defineBuild(program: Command): void {
  program.command("build", { hidden: true }).action(() => program.error("build is not supported yet."));
}
