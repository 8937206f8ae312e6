import type { Command } from "commander";

export function defineInit(program: Command): void {
  program
    .command("init")
    .summary("start a project")
    .description("Start a project: a template, its scripts and some data, ready to merge.")
    .argument("[dir]", "the folder to make it in", ".")
    .option("--pdf <form>", "start from this form of your own, instead of the sample")
    .action(async (folder: string, { pdf }: { pdf?: string }) => {
      const { runInit } = await import("../init/run-init.js");
      await runInit(folder, pdf);
    });
}
