#!/usr/bin/env node
import { CommanderError } from "commander";
import { EXIT } from "./exit-codes.js";
import { createProgram } from "./program.js";

// A reader such as `head` may close the pipe early. Commands that must stop for it listen for this too.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

// DocOrigin's way to name a settings file.
const args = process.argv.slice(2).map((arg) => arg.replace(/^@(?=.+\.prm$)/i, "--settings="));

try {
  await createProgram().parseAsync(args, { from: "user" });
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.couldNotStart;
  } else {
    const { printFailure } = await import("./print.js");
    printFailure(error);
    process.exitCode = EXIT.couldNotStart;
  }
}
