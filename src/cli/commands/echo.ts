import { type Command, InvalidArgumentError } from "commander";
import { positiveInteger } from "../option-parsers.js";
import type { EchoOptions } from "./echo-server.js";

export function defineEcho(program: Command): void {
  program
    .command("echo")
    .summary("show what a form submits")
    .description("Listen on this machine alone, and show each submission that a form sends.")
    .option("--port <number>", "the port to listen on; 0 takes any free one", portNumber, 8080)
    .option("--save <dir>", "also save each submission there, as XML that `merge` reads")
    .option("--max-size <bytes>", "refuse a larger submission", positiveInteger, 1024 * 1024)
    .option("--json", "print each submission as a line of JSON")
    .action(async (options: EchoOptions) => (await import("./echo-server.js")).serveEcho(options));
}

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError("It must be from 0 to 65535.");
  return Number(text);
}
