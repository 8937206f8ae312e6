import type { Command } from "commander";

export function defineOutbox(program: Command): void {
  program.command("outbox", { hidden: true }).action(() => program.error("outbox is not supported yet."));
}
