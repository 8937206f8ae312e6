import {
  type Diagnostic,
  errorDiagnostic,
  fail,
  FillwrightError,
  isError,
  seededRandom,
} from "../../model/index.js";
import { TimeBudget } from "../../sandbox/index.js";
import type { IniSections, LogLevel, StoreName } from "../../stdlib/index.js";
import type { RecordContent } from "../data/index.js";
import { FilePolicy } from "../output/file-policy.js";
import { type AutomaticSources, automaticValue } from "../references/automatic.js";
import { wallClock } from "../references/date-picture.js";
import type { LoadedTemplate } from "../template/loaded-template.js";
import type { Ledger, StoreWrite } from "./ledger.js";
import type { LogEntry } from "./results.js";
import { TaskFiles } from "./task-files.js";
import type { Job, JobSettings, Outcome, Task } from "./task.js";

const policies = new WeakMap<JobSettings, FilePolicy>();

/** The state of one task. What it writes is held here, so that a document is all or nothing. */
export class Transaction {
  readonly settings: JobSettings;
  readonly number: number | undefined;
  readonly record: RecordContent | undefined;
  readonly policy: FilePolicy;
  readonly files: TaskFiles;
  readonly budget: TimeBudget;
  readonly time: number;
  /** The clock and dice of the task's sandboxes. A fixed clock fixes the dice too, so that output repeats. */
  readonly world: { now: () => number; random: () => number; timeZone: string | undefined };
  profile: IniSections;
  private readonly log: LogEntry[] = [];
  private readonly diagnostics: Diagnostic[] = [];
  private readonly storeWrites = {
    cache: new Map<string, string | null>(),
    session: new Map<string, string | null>(),
  };
  private storedCharacters = 0;

  constructor(
    readonly template: LoadedTemplate,
    readonly job: Job,
    readonly task: Task,
    readonly ledger: Ledger,
  ) {
    const settings = (this.settings = job.settings);
    if (task.kind === "document")
      [this.number, this.record] = [task.number, task.record.fault ? undefined : task.record];
    this.policy = policies.get(settings) ?? new FilePolicy(template, settings);
    policies.set(settings, this.policy);
    this.files = new TaskFiles(this.policy, settings, template.limits, ledger, task.kind === "document");
    this.budget = new TimeBudget(template.limits.timeoutMs);
    this.profile = job.start?.profile ?? template.profile;

    const { now, timeZone } = settings;
    this.time = now ?? Date.now();
    const seed = Math.imul(this.number ?? (task.kind === "start" ? 0 : -1), 0x85ebca6b);
    this.world =
      now === undefined
        ? { now: Date.now, random: Math.random, timeZone }
        : { now: () => now, random: seededRandom(seed ^ now), timeZone };
  }

  get clock(): Date {
    return wallClock(this.time, this.settings.timeZone);
  }

  get hasFailed(): boolean {
    return this.diagnostics.some(isError);
  }

  report(diagnostic: Diagnostic): void {
    const { code, message, line } = diagnostic;
    const isRepeat = this.diagnostics.some(
      (d) => d.code === code && d.message === message && d.line === line,
    );
    const isFull =
      this.diagnostics.length >= this.template.limits.logLines && (this.hasFailed || !isError(diagnostic));
    if (!isRepeat && !isFull) this.diagnostics.push({ ...diagnostic, document: this.number });
  }

  /** One document's fault, even one of our own, must not end a job of a hundred thousand. */
  reportFailure(error: unknown): void {
    if (error instanceof FillwrightError)
      return error.diagnostics.forEach((diagnostic) => this.report(diagnostic));
    const detail = process.env.FILLWRIGHT_DEBUG && error instanceof Error ? error.stack : String(error);
    const hint = "Please report this. FILLWRIGHT_DEBUG=1 adds the stack trace.";
    this.report(errorDiagnostic("internal-error", `Fillwright failed unexpectedly. ${detail}`, { hint }));
  }

  writeLog(level: LogLevel, message: string): void {
    const { logLines } = this.template.limits;
    if (this.log.length < logLines)
      return void this.log.push({ level, message: message.slice(0, LONGEST_LOG_LINE) });
    fail("log-limit", `Scripts logged more than ${logLines} lines for one document.`, {
      hint: "Log less, or raise the limit with --limit logLines=N (limits.logLines).",
    });
  }

  storeGet(store: StoreName, key: string): string | undefined {
    const written = this.storeWrites[store].get(key);
    return written === undefined ? this.ledger.storeGet(store, key) : (written ?? undefined);
  }

  storeSet(store: StoreName, key: string, value: string | null): void {
    const earlier = this.storeWrites[store].get(key);
    this.storedCharacters +=
      (value?.length ?? 0) + (earlier === undefined ? key.length : -(earlier?.length ?? 0));
    if (this.storedCharacters > this.template.limits.memoryBytes) {
      fail("script-out-of-memory", `Scripts put more in _${store} than their memory limit allows.`, {
        hint: "Store less, or raise the limit with --limit memoryBytes=N (limits.memoryBytes).",
      });
    }
    this.storeWrites[store].set(key, value);
  }

  storeKeys(store: StoreName): string[] {
    const written = this.storeWrites[store];
    return [...new Set([...this.ledger.storeKeys(store), ...written.keys()])].filter(
      (key) => written.get(key) !== null,
    );
  }

  automatic(name: string, argument?: string): string | undefined {
    const sources: AutomaticSources = {
      clock: this.clock,
      document: this.number,
      formFile: this.template.path,
      dataFile: this.settings.dataFile,
      cached: (key) => this.storeGet("cache", key),
      profile: () => this.profile,
    };
    return automaticValue(sources, name, argument);
  }

  /** `products` and the writes count only if nothing has failed. */
  finish(products: Partial<Outcome>): Outcome {
    const words = { log: this.log, diagnostics: this.diagnostics, saw: products.saw };
    if (this.hasFailed) return { ok: false, mail: [], storeWrites: [], fileWrites: [], ...words };
    const storeWrites = (["cache", "session"] as const).flatMap((store) =>
      [...this.storeWrites[store]].map(([key, value]): StoreWrite => [store, key, value]),
    );
    return { ok: true, mail: [], storeWrites, fileWrites: this.files.writes, ...products, ...words };
  }
}

const LONGEST_LOG_LINE = 10_000;
