import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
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
import { jobOptionsOf, type ScriptFlags, templateOptionsOf } from "../template-options.js";
import { interruption } from "./interruption.js";
import { JsonReporter, outputDrained, type Reporter, TextReporter } from "./reporters.js";

type PassedOn =
  | "name"
  | "combine"
  | "separate"
  | "flatten"
  | "resume"
  | "strict"
  | "decimalMark"
  | "dateOrder"
  | "jobs"
  | "queue";

interface MergeFlags
  extends
    ScriptFlags,
    Pick<MergeOptions, PassedOn>,
    Pick<DataOptions, "format" | "encoding" | "delimiter" | "documentTag"> {
  json?: boolean;
}

export async function runMerge(templatePath: string, dataPath: string, command: Command): Promise<number> {
  const flags = withSettings<MergeFlags>(command);
  if (flags.out === undefined)
    fail("bad-option", "merge needs to know where to write.", { hint: "Add --out DIR." });
  const reporter: Reporter = flags.json
    ? new JsonReporter()
    : new TextReporter(resolve(flags.out), flags.verbose ?? false);
  const dataFile = dataPath === "-" ? undefined : resolve(dataPath);
  let hasBegun = false;
  try {
    const variables = { ...(dataFile && { $$D: dirname(dataFile) }), ...flags.define };
    const template = await loadTemplate(templatePath, { ...templateOptionsOf(flags), variables });

    const {
      name,
      combine,
      separate,
      flatten,
      resume,
      strict,
      decimalMark,
      dateOrder,
      jobs,
      queue,
      format,
      encoding,
      delimiter,
      documentTag,
    } = flags;
    const size = dataFile === undefined ? 0 : (statSync(dataFile, { throwIfNoEntry: false })?.size ?? 0);
    const records = readData(dataFile ?? process.stdin, {
      format,
      encoding,
      delimiter,
      documentTag,
      onProgress: (bytes) => size > 0 && reporter.progress && (reporter.progress.fraction = bytes / size),
    });
    const options = {
      ...jobOptionsOf(flags),
      name,
      combine,
      separate,
      flatten,
      resume,
      strict,
      decimalMark,
      dateOrder,
      jobs,
      queue,
    };
    const job = mergeWithReports(template, records, { ...options, signal: interruption() }, (report) =>
      reporter.report(report),
    );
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
