import { resolve } from "node:path";
import type { Command } from "commander";
import { type JobReport, runScript } from "../../runtime/index.js";
import { withSettings } from "../apply-settings.js";
import { EXIT } from "../exit-codes.js";
import { fixedClock } from "../fixed-clock.js";
import { printFailure } from "../print.js";
import { jobOptionsOf, templateOptionsOf } from "../template-options.js";
import { TextReporter } from "./reporters.js";

export async function runScriptFile(path: string, command: Command): Promise<number> {
  const flags = withSettings(command);
  const out = resolve(flags.out ?? "out");
  const reporter = new TextReporter(out, flags.verbose ?? false);
  const reports: JobReport[] = [];
  try {
    const options = { ...jobOptionsOf(flags), now: fixedClock(flags), out };
    await runScript(path, templateOptionsOf(flags), options, (report) => {
      reports.push(report);
      reporter.report(report);
    });
  } catch (error) {
    // A script that ran and threw has failed, which is not the same as one that could not start.
    if (reports.length === 0) throw error;
    printFailure(error);
  }
  const returned = reports[0]?.returned ?? 0;
  for (const line of reporter.whereabouts()) process.stderr.write(`${line.trim()}\n`);
  if (!reports.every(({ ok }) => ok)) return EXIT.failed;
  // The system keeps one byte of an exit code, which would turn 256 into success.
  return Number.isInteger(returned) && returned >= 0 && returned <= 255 ? returned : EXIT.failed;
}
