import { setImmediate } from "node:timers/promises";
import { fail, failOnErrors } from "../../model/index.js";
import { type Template, unwrap } from "../template/template.js";
import { runJob, SKIPPED } from "./job-run.js";
import { checkOptions, type MergeOptions } from "./options.js";
import { type Records, RecordSource } from "./record-source.js";
import { Tally } from "./tally.js";
import type { DocumentResult, JobReport, JobSummary } from "./results.js";

/** A running merge. It does its work as it is iterated, so a slow consumer slows the reading of records. */
export interface MergeJob extends AsyncIterable<DocumentResult> {
  /** Settles when the job is over. Awaited without iterating, it runs the whole job. */
  readonly summary: Promise<JobSummary>;
}

/**
 * Merges each record into `template`. A document that fails is a result with `ok: false`, and the job goes on.
 * What stops the whole job, such as a failed `startJob` or a full disk, is thrown from the iteration.
 *
 * @example
 * for await (const result of merge(template, records)) {
 *   if (result.ok) respond(result.pdf);
 * }
 */
export function merge(template: Template, records: Records, options: MergeOptions = {}): MergeJob {
  return mergeWithReports(template, records, options, () => undefined);
}

/** As `merge`, for a caller that wants to hear of the job's own events as they happen. */
export function mergeWithReports(
  template: Template,
  records: Records,
  options: MergeOptions,
  onReport: (report: JobReport) => void,
): MergeJob {
  const loaded = unwrap(template);
  checkOptions(options);
  const source = new RecordSource(records, loaded, options.signal);

  let settle!: { resolve(summary: JobSummary): void; reject(error: unknown): void };
  const summary = new Promise<JobSummary>((resolve, reject) => (settle = { resolve, reject }));
  // Whoever iterates gets the same error, and need not await the summary.
  summary.catch(() => undefined);

  async function* results(): AsyncGenerator<DocumentResult> {
    const tally = new Tally();
    try {
      await source.open();
      for await (const event of runJob(loaded, source, options)) {
        tally.add(event);
        if (event === SKIPPED) continue;
        if (event.document !== null) yield event;
        else if (event.ok || tally.hasStarted) onReport(event);
        else {
          onReport({
            ...event,
            diagnostics: event.diagnostics.filter(({ severity }) => severity !== "error"),
          });
          failOnErrors(event.diagnostics);
        }
      }
      tally.isComplete = true;
    } catch (error) {
      settle.reject(error);
      throw error;
    } finally {
      source.close();
      settle.resolve(tally.summary);
    }
  }

  let isTaken = false;
  const job: MergeJob = {
    [Symbol.asyncIterator]() {
      if (isTaken)
        fail("job-consumed", "This job has already been run.", {
          hint: "Call merge again, and await `summary` after iterating.",
        });
      isTaken = true;
      return results();
    },
    get summary() {
      void setImmediate().then(() => (isTaken ? undefined : drain(job)));
      return summary;
    },
  };
  return job;
}

async function drain(job: MergeJob): Promise<void> {
  const results = job[Symbol.asyncIterator]();
  try {
    while (!(await results.next()).done);
  } catch {
    // The summary carries the error.
  }
}
