import type { Command } from "commander";

export function defineEcho(program: Command): void {
  program.command("echo", { hidden: true }).action(() => program.error("echo is not supported yet."));
}
