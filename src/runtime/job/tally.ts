import { type JobEvent, SKIPPED } from "./job-run.js";
import type { JobReport, JobSummary } from "./results.js";

/** Adds a job's events up to its summary. */
export class Tally {
  hasStarted = false;
  isComplete = false;
  private readonly counts = { succeeded: 0, failed: 0, skipped: 0 };
  private readonly reports: JobReport[] = [];

  add(event: JobEvent): void {
    if (event === SKIPPED) this.counts.skipped++;
    else if (event.document !== null) this.counts[event.ok ? "succeeded" : "failed"]++;
    else this.reports.push(event);
    this.hasStarted = this.reports[0]?.ok ?? false;
  }

  get summary(): JobSummary {
    const { counts, reports } = this;
    return {
      ok: this.isComplete && counts.failed === 0 && reports.every(({ ok }) => ok),
      documents: counts.succeeded + counts.failed + counts.skipped,
      ...counts,
      files: [...new Set(reports.flatMap(({ files }) => files))],
      mail: reports.flatMap(({ mail }) => mail),
      log: reports.flatMap(({ log }) => log),
      diagnostics: reports.flatMap(({ diagnostics }) => diagnostics),
      pdf: reports.find(({ pdf }) => pdf)?.pdf,
    };
  }
}
