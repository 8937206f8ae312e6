import { existsSync } from "node:fs";
import { failOnErrors } from "../../model/index.js";
import type { RecordData } from "../data/index.js";
import { CombinedFile } from "../output/combined-file.js";
import type { DoneEntry } from "../output/journal.js";
import { outboxIn, OutputFolder } from "../output/output-folder.js";
import type { LoadedTemplate } from "../template/loaded-template.js";
import { combinedPath } from "./combined-name.js";
import { Committer, failed } from "./committer.js";
import { Delivery } from "./delivery.js";
import { DocumentRunner } from "./document-runner.js";
import { type Executor, executorFor } from "./executor.js";
import { inOrder } from "./in-order.js";
import { type MergeOptions, settingsOf } from "./options.js";
import { type DocumentResult, emptyReport, type JobReport } from "./results.js";
import type { RecordSource } from "./record-source.js";
import { History, journalStart } from "./resume.js";
import { leftOver } from "./task-files.js";
import type { DocumentTask, Job, JobSettings, Outcome } from "./task.js";

/** A document that an earlier run finished. */
export const SKIPPED = "skipped";

export type JobEvent = DocumentResult | JobReport | typeof SKIPPED;

/** One merge job from start to end. Its reports come in the order in which things happened. */
export async function* runJob(
  template: LoadedTemplate,
  records: RecordSource,
  options: MergeOptions,
): AsyncGenerator<JobEvent> {
  const run = await JobRun.open(template, options, records.file);
  try {
    const withWarnings = (report: JobReport): JobReport => ({
      ...report,
      diagnostics: [...records.warnings.splice(0), ...report.diagnostics],
    });
    const started = withWarnings(await run.start());
    yield started;
    if (!started.ok) return;
    yield* run.documents(records);
    yield withWarnings(await run.end());
    if (run.delivery) yield await run.delivery.finish();
  } finally {
    await run.close();
  }
}

class JobRun {
  private job: Job;
  private readonly committer: Committer;
  private combined: CombinedFile | undefined;
  private combinedPath: string | undefined;
  private count = 0;

  private constructor(
    private readonly template: LoadedTemplate,
    private readonly options: MergeOptions,
    settings: JobSettings,
    private readonly folder: OutputFolder | undefined,
    readonly delivery: Delivery | undefined,
    private readonly history: History,
    private readonly executor: Executor,
  ) {
    this.job = { settings };
    this.committer = new Committer(settings, template.name, folder);
    this.committer.ledger.stores.apply(
      Object.entries(options.cache ?? {}).map(([key, value]) => ["cache", key, String(value)]),
    );
  }

  static async open(
    template: LoadedTemplate,
    options: MergeOptions,
    dataFile: string | undefined,
  ): Promise<JobRun> {
    let settings = settingsOf(template, options, dataFile);
    const start = settings.out === undefined ? undefined : await journalStart(template, settings, options);
    const earlier = start && "header" in start ? start : undefined;
    if (earlier)
      settings = {
        ...settings,
        id: earlier.header.id,
        overwrite: settings.overwrite || earlier.header.overwrite,
      };
    const { out } = settings;
    const delivery =
      out !== undefined && options.smtp !== undefined
        ? new Delivery(outboxIn(out), options.smtp, options.signal)
        : undefined;
    const executor = await executorFor(template, options);
    try {
      const folder =
        start && out !== undefined ? new OutputFolder(out, start, (name) => delivery?.post(name)) : undefined;
      return new JobRun(template, options, settings, folder, delivery, new History(earlier), executor);
    } catch (error) {
      await executor.close();
      throw error;
    }
  }

  async start(): Promise<JobReport> {
    const { committer, template } = this;
    const { settings } = this.job;
    // A resumed job runs `startJob` again for its variables alone, over the files that it made the first time.
    const done = this.history.of("start");
    const rerun = done ? { settings: { ...settings, overwrite: true } } : this.job;
    const outcome = await this.executor.run(rerun, { kind: "start" }, committer.ledger);
    this.job = { settings, start: outcome.start };
    if (outcome.ok && this.options.combine) this.openCombined();

    if (done) committer.recall(done);
    const report = done && outcome.ok ? emptyReport() : committer.jobStep("start", outcome);
    if (this.executor.ahead) this.job = { ...this.job, ledger: committer.ledger.copy() };
    return {
      ...report,
      returned: outcome.returned,
      diagnostics: [...template.diagnostics, ...report.diagnostics],
    };
  }

  async *documents(records: AsyncIterator<RecordData>): AsyncGenerator<JobEvent> {
    const runner = new DocumentRunner(this.executor, this.job, this.committer.ledger);
    const begin = async (
      record: RecordData,
    ): Promise<{ task: DocumentTask; done?: DoneEntry; early?: Outcome }> => {
      const task = { kind: "document", number: ++this.count, record } as const;
      const done = this.history.recall(task.number, record);
      return { task, done, early: this.needsRunning(done) ? await runner.runAhead(task) : undefined };
    };
    for await (const { task, done, early } of inOrder(records, () => runner.window, begin)) {
      this.options.signal?.throwIfAborted();
      const outcome = this.needsRunning(done) ? await runner.inTurn(task, early) : undefined;
      this.options.signal?.throwIfAborted();
      if (done) {
        if (done.stores ?? done.files) runner.requireOrder();
        yield await this.recall(task, done, outcome);
      } else if (outcome) {
        const result = this.committer.document(task, outcome);
        if (result.ok) await this.combined?.add(result.pdf);
        yield result;
      }
    }
    this.history.recall(this.count + 1, undefined);
  }

  async end(): Promise<JobReport> {
    this.options.signal?.throwIfAborted();
    if (this.history.of("end")) return emptyReport();
    const path = this.combined?.isEmpty ? undefined : this.combinedPath;
    const pdf = path === undefined ? undefined : this.combined?.finish();
    const task = { kind: "end", combined: path === undefined ? undefined : { path, bytes: pdf } } as const;
    const report = this.committer.jobStep(
      "end",
      await this.executor.run(this.job, task, this.committer.ledger),
    );

    if (path !== undefined && this.folder) report.files.unshift(path);
    report.diagnostics.unshift(...(this.combined?.diagnostics ?? []));
    return { ...report, pdf };
  }

  async close(): Promise<void> {
    this.combined?.close();
    this.folder?.close();
    await Promise.all([this.executor.close(), this.delivery?.close()]);
  }

  private openCombined(): void {
    const { committer, folder, options } = this;
    const { path, namesDocuments } = combinedPath(this.template, this.job);
    this.combinedPath = path;
    committer.writesPdfs = namesDocuments || (options.separate ?? false);
    committer.ledger.takeName(path);
    if (this.history.of("combine")) return;
    if (folder && !this.job.settings.overwrite && existsSync(path)) failOnErrors([leftOver(path)]);
    this.combined = new CombinedFile(path, folder);
  }

  /** A combined PDF that was never finished needs the bytes of the finished documents too. */
  private needsRunning(done: DoneEntry | undefined): boolean {
    return !done || (this.combined !== undefined && !done.errors);
  }

  private async recall(
    { number }: DocumentTask,
    done: DoneEntry,
    again: Outcome | undefined,
  ): Promise<JobEvent> {
    failOnErrors(again?.diagnostics ?? []);
    if (again?.document) await this.combined?.add(again.document.pdf);
    this.committer.recall(done);
    return done.errors ? failed(number, done.errors) : SKIPPED;
  }
}
