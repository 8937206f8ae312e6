import { setImmediate } from "node:timers/promises";
import type { LoadedTemplate } from "../template/loaded-template.js";
import type { Ledger } from "./ledger.js";
import type { MergeOptions } from "./options.js";
import { runTask } from "./run-task.js";
import type { DocumentTask, Job, Outcome, Task } from "./task.js";

/** Where a job's tasks run. */
export interface Executor {
  /** Runs a task in its turn, against the job's present ledger. */
  run(job: Job, task: Task, ledger: Ledger): Promise<Outcome>;
  /** Present where several documents can run at once. */
  readonly ahead?: {
    /** How many documents to keep under way. */
    readonly window: number;
    /** Runs a document ahead of its turn, against `ledgerAfterStart`. */
    run(job: Job, task: DocumentTask): Promise<Outcome>;
  };
  close(): Promise<void>;
}

function thisThread(template: LoadedTemplate): Executor {
  return {
    async run(job, task, ledger) {
      // A long job would otherwise never let the event loop turn.
      await setImmediate();
      return runTask(template, job, task, {
        ledger,
        callGlobal: (name, args) => template.callGlobal(name, args),
      });
    },
    close: () => Promise.resolve(),
  };
}

/** Threads and queues load only for a job that asks for them. */
export async function executorFor(
  template: LoadedTemplate,
  { jobs, queue, signal }: MergeOptions,
): Promise<Executor> {
  const local =
    jobs === undefined
      ? thisThread(template)
      : (await import("../threads/threads.js")).threads(template, jobs, signal);
  return queue === undefined
    ? local
    : (await import("../queue/dispatch.js")).queued(template, queue, local, signal);
}
