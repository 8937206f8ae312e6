import { readFileSync } from "node:fs";
import { Command } from "commander";
import { defineBuild } from "./commands/build.js";
import { defineEcho } from "./commands/echo.js";
import { defineInit } from "./commands/init.js";
import { defineInspect } from "./commands/inspect.js";
import { defineLint } from "./commands/lint.js";
import { defineMerge } from "./commands/merge.js";
import { defineOutbox } from "./commands/outbox.js";
import { defineRun } from "./commands/run.js";
import { defineTry } from "./commands/try.js";
import { defineWorker } from "./commands/worker.js";

/** A command's file imports the rest of Fillwright only inside its action, so that `--help` starts at once. */
const COMMANDS = [
  defineInit,
  defineMerge,
  defineInspect,
  defineBuild,
  defineLint,
  defineTry,
  defineRun,
  defineOutbox,
  defineEcho,
  defineWorker,
];

export function createProgram(): Command {
  const manifest = readFileSync(new URL("../../package.json", import.meta.url), "utf8");
  const { version, description } = JSON.parse(manifest) as { version: string; description: string };
  const program = new Command("fillwright")
    .description(description)
    .version(version)
    .showHelpAfterError("Add --help to see the options.")
    .exitOverride();
  for (const define of COMMANDS) define(program);
  return program;
}
