import type { Command } from "commander";
import { positiveInteger } from "../option-parsers.js";
import { type TemplateFlags, templateOptionsOf, withTemplateOptions } from "../template-options.js";

interface WorkerFlags extends TemplateFlags {
  queue?: string;
  jobs: number;
}

export function defineWorker(program: Command): void {
  const command = program
    .command("worker")
    .summary("merge documents from a queue")
    .description("Merge the documents that `fillwright merge --queue` sends, until stopped.")
    .argument("[templates...]", "this machine's copies (default: the path that the merging machine has)")
    .option("--queue <url>", "the Redis server (or set FILLWRIGHT_QUEUE_URL)")
    .option("--jobs <n>", "the number of threads", positiveInteger, 1);
  withTemplateOptions(command).action(async (templates: string[], flags: WorkerFlags) => {
    const url =
      flags.queue ?? process.env.FILLWRIGHT_QUEUE_URL ?? command.error("error: a worker needs --queue <url>");
    const [{ serveQueue }, { printable }] = await Promise.all([
      import("../../runtime/index.js"),
      import("../print.js"),
    ]);
    let lastRefusal: string | undefined;
    const onRefusal = (reason: string): void => {
      if (reason !== lastRefusal) process.stderr.write(`error: ${printable(reason)}\n`);
      lastRefusal = reason;
    };
    const worker = await serveQueue({
      url,
      templates,
      templateOptions: templateOptionsOf(flags),
      threadCount: flags.jobs,
      onRefusal,
    });
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void worker.close());
    process.stdout.write(`Ready: waiting for documents from ${new URL(url).host}.\n`);
  });
}
