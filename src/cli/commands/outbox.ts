import type { Command } from "commander";
import type { OutboxOptions } from "./outbox-actions.js";

const actions = (): Promise<typeof import("./outbox-actions.js")> => import("./outbox-actions.js");

export function defineOutbox(program: Command): void {
  const outbox = program
    .command("outbox")
    .description("list, send and release the mail that merges have queued");
  const subcommand = (name: string, description: string): Command =>
    outbox
      .command(name, { isDefault: name === "list" })
      .description(description)
      .argument("<dir>", "a merge's --out folder, or the outbox inside it")
      .option("--json", "print a line of JSON for each message");

  subcommand("list", "show each message and its state")
    .option("--state <state>", "only held, waiting, failed or sent mail")
    .action(async (dir: string, options: OutboxOptions) => (await actions()).list(dir, options));

  subcommand("send", "deliver the mail that is waiting")
    .argument("[names...]", "only these messages")
    .option("--smtp <url>", "the server, as smtp:// or smtps:// (default: $FILLWRIGHT_SMTP_URL)")
    .action(async (dir: string, names: string[], options: OutboxOptions) =>
      (await actions()).send(dir, names, options),
    );

  for (const [name, state] of [
    ["release", "held"],
    ["retry", "failed"],
  ] as const) {
    subcommand(name, `put ${state} mail among the waiting, for the next send`)
      .argument("[names...]", "only these messages")
      .action(async (dir: string, names: string[], options: OutboxOptions) =>
        (await actions()).requeue(dir, names, state, options),
      );
  }
}
