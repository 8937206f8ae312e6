import { readFileSync } from "node:fs";
import { Command } from "commander";
import { defineBuild } from "./commands/build.js";
import { defineEcho } from "./commands/echo.js";
import { defineLint } from "./commands/lint.js";
import { defineOutbox } from "./commands/outbox.js";
import { defineTry } from "./commands/try.js";

/** A command's file imports the rest of Fillwright only inside its action, so that `--help` starts at once. */
const COMMANDS = [defineBuild, defineLint, defineTry, defineOutbox, defineEcho];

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
