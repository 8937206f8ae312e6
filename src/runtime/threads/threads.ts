import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import { serialize } from "node:v8";
import { Piscina } from "piscina";
import { packagePath } from "../../files/index.js";
import { failOnErrors, type Json } from "../../model/index.js";
import type { Executor } from "../job/executor.js";
import type { Ledger } from "../job/ledger.js";
import type { Job, Outcome, Task } from "../job/task.js";
import type { LoadedTemplate } from "../template/loaded-template.js";
import { openLine } from "./line.js";
import type { WorkerSetup, WorkOrder, WorkResult } from "./protocol.js";

type Pool = Piscina<WorkOrder | undefined, WorkResult | undefined>;

/** Threads outlast a job by this long, so that a server does not load the template again for each request. */
const IDLE_MS = 60_000;

/** Enough that a thread has its next document at hand while the main one writes the last. */
const DOCUMENTS_PER_THREAD = 4;

const pools = new WeakMap<LoadedTemplate, Map<number, Pool>>();
const sharedJobs = new WeakMap<Job, WorkOrder["job"]>();

function setupOf({ path, digest, options }: LoadedTemplate): WorkerSetup {
  const { globals = {} } = options;
  const hostFunctions = Object.keys(globals).filter((name) => typeof globals[name] === "function");
  return { path, digest, hostFunctions, options: JSON.parse(JSON.stringify(options)) as typeof options };
}

function poolFor(template: LoadedTemplate, count: number): Pool {
  const bySize = pools.get(template) ?? new Map<number, Pool>();
  pools.set(template, bySize);
  const pool =
    bySize.get(count) ??
    new Piscina<WorkOrder | undefined, WorkResult | undefined>({
      filename: packagePath("dist/runtime/threads/worker.js"),
      workerData: setupOf(template),
      minThreads: 0,
      maxThreads: count,
      idleTimeout: IDLE_MS,
      // Flags such as --input-type apply to the main script, and would stop a thread from starting.
      execArgv: [],
      recordTiming: false,
    });
  bySize.set(count, pool);
  // The threads load side by side, rather than one after the first document has shown that they are needed.
  for (let idle = pool.threads.length; idle < count; idle++) pool.run(undefined).catch(() => undefined);
  return pool;
}

function shared(job: Job): WorkOrder["job"] {
  let entry = sharedJobs.get(job);
  if (!entry) {
    const serialized = serialize(job);
    const bytes = new Uint8Array(new SharedArrayBuffer(serialized.length));
    bytes.set(serialized);
    sharedJobs.set(job, (entry = { key: randomUUID(), bytes }));
  }
  return entry;
}

/** Runs tasks on `count` worker threads. Aborting `signal` ends a running script too, with its thread. */
export function threads(template: LoadedTemplate, count: number, signal?: AbortSignal): Required<Executor> {
  const pool = poolFor(template, count);
  const hasHostFunctions = Object.values(template.options.globals ?? {}).some(
    (value) => typeof value === "function",
  );
  const cancel = signal && AbortSignal.any([signal]);
  if (cancel) setMaxListeners(0, cancel);

  function respond(ledger: Ledger | undefined, name: string, args: unknown[]): unknown {
    if (name !== "callGlobal")
      return (ledger?.[name as keyof Ledger] as (...args: unknown[]) => unknown).apply(ledger, args);
    const text = JSON.stringify(template.callGlobal(args[0] as string, args[1] as Json[])) as
      string | undefined;
    return text && JSON.parse(text);
  }

  async function run(job: Job, task: Task, ledger?: Ledger): Promise<Outcome> {
    const opened =
      ledger || hasHostFunctions ? openLine((name, args) => respond(ledger, name, args)) : undefined;
    try {
      const order = { job: shared(job), task, isInTurn: ledger !== undefined, line: opened?.line };
      const result = await pool.run(order, {
        transferList: (opened ? [opened.line.port] : []) as never,
        signal: cancel,
      });
      if (result && "errors" in result) failOnErrors(result.errors);
      return (result as { outcome: Outcome }).outcome;
    } catch (error) {
      signal?.throwIfAborted();
      throw error;
    } finally {
      opened?.close();
    }
  }

  return { run, ahead: { window: count * DOCUMENTS_PER_THREAD, run }, close: () => Promise.resolve() };
}
