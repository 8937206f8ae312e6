import { statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { Command } from "commander";
import { fail, FillwrightError } from "../../model/index.js";
import {
  type DataOptions,
  loadTemplate,
  type MergeOptions,
  mergeWithReports,
  readData,
} from "../../runtime/index.js";
import { withSettings } from "../apply-settings.js";
import { EXIT } from "../exit-codes.js";
import { fixedClock } from "../fixed-clock.js";
import { jobOptionsOf, type ScriptFlags, templateOptionsOf } from "../template-options.js";
import { interruption } from "./interruption.js";
import { JsonReporter, outputDrained, type Reporter, TextReporter } from "./reporters.js";

/** The flags that are options of the same name. */
const JOB_FLAGS = [
  "name",
  "combine",
  "separate",
  "flatten",
  "resume",
  "strict",
  "decimalMark",
  "dateOrder",
  "jobs",
  "queue",
] as const;
const DATA_FLAGS = ["format", "encoding", "delimiter", "documentTag"] as const;

interface MergeFlags
  extends
    ScriptFlags,
    Pick<MergeOptions, (typeof JOB_FLAGS)[number]>,
    Pick<DataOptions, (typeof DATA_FLAGS)[number]> {
  json?: boolean;
}

function pick<Key extends keyof MergeFlags>(flags: MergeFlags, keys: readonly Key[]): Pick<MergeFlags, Key> {
  return Object.fromEntries(keys.map((key) => [key, flags[key]])) as Pick<MergeFlags, Key>;
}

export async function runMerge(templatePath: string, dataPath: string, command: Command): Promise<number> {
  const flags = withSettings<MergeFlags>(command);
  if (flags.out === undefined)
    fail("bad-option", "merge needs to know where to write.", { hint: "Add --out DIR." });
  if (/\.pdf$/i.test(flags.out) && !statSync(flags.out, { throwIfNoEntry: false })?.isDirectory()) {
    fail("bad-option", `--out takes a folder, but "${flags.out}" is the name of a PDF.`, {
      hint: `Write --out ${dirname(flags.out)} --name ${basename(flags.out)}. --combine puts all the documents in it.`,
    });
  }
  const reporter: Reporter = flags.json
    ? new JsonReporter()
    : new TextReporter(resolve(flags.out), flags.verbose ?? false);
  const dataFile = dataPath === "-" ? undefined : resolve(dataPath);
  let hasBegun = false;
  try {
    const variables = { ...(dataFile && { $$D: dirname(dataFile) }), ...flags.define };
    const template = await loadTemplate(templatePath, { ...templateOptionsOf(flags), variables });

    const size = dataFile === undefined ? 0 : (statSync(dataFile, { throwIfNoEntry: false })?.size ?? 0);
    const records = readData(dataFile ?? process.stdin, {
      ...pick(flags, DATA_FLAGS),
      onProgress: (bytes) => size > 0 && reporter.progress && (reporter.progress.fraction = bytes / size),
    });
    const options = {
      ...jobOptionsOf(flags),
      ...pick(flags, JOB_FLAGS),
      now: fixedClock(flags),
      signal: interruption(),
    };
    const job = mergeWithReports(template, records, options, (report) => reporter.report(report));
    for await (const result of job) {
      hasBegun = true;
      reporter.report(result);
      await outputDrained();
    }
    const summary = await job.summary;
    reporter.finish(summary);
    return summary.ok ? EXIT.ok : EXIT.failed;
  } catch (error) {
    reporter.progress?.clear();
    if (!(error instanceof FillwrightError)) throw error;
    reporter.stop(error.diagnostics);
    return hasBegun ? EXIT.failed : EXIT.couldNotStart;
  } finally {
    // A job that stops early must not wait for whoever is still writing to it.
    if (!dataFile) process.stdin.destroy();
  }
}
