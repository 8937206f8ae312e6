import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { deserialize, serialize } from "node:v8";
import { messageOf } from "../../model/index.js";
import type { Executor } from "../job/executor.js";
import type { DocumentTask, Job } from "../job/task.js";
import { loadTemplate } from "../template/load-template.js";
import type { LoadedTemplate } from "../template/loaded-template.js";
import type { TemplateOptions } from "../template/options.js";
import { unwrap } from "../template/template.js";
import { threads } from "../threads/threads.js";
import {
  connect,
  EXPIRY_SECONDS,
  outcomeKey,
  packageVersion,
  QUEUE_NAME,
  type Receipt,
  type Ticket,
} from "./connection.js";

export interface ServeOptions {
  readonly url: string;
  /** This machine's copies. With none, a template is loaded from the path that it has on the merging machine. */
  readonly templates: readonly string[];
  readonly templateOptions: TemplateOptions;
  readonly threadCount: number;
  readonly onRefusal: (reason: string) => void;
}

/** A worker that has not renewed its hold on a document for this long is taken for dead, and loses it. */
const LOCK_MS = 4000;

/** A worker that cannot do a document stands back for this long, so that one that can will get it. */
const REFUSAL_PAUSE_MS = 1000;

const MOST_KEPT = 16;

/** Keeps the most recent entries of a cache. A promise that fails is not kept. */
function remembered<Value>(
  cache: Map<string, Promise<Value>>,
  key: string,
  make: () => Promise<Value>,
): Promise<Value> {
  const value = cache.get(key) ?? make();
  cache.delete(key);
  cache.set(key, value);
  value.catch(() => cache.delete(key));
  const [oldest = key] = cache.keys();
  if (cache.size > MOST_KEPT) cache.delete(oldest);
  return value;
}

/** Takes documents from the queue until it is closed. Scripts run on threads, so that this one can keep its holds. */
export async function serveQueue(options: ServeOptions): Promise<{ close(): Promise<void> }> {
  const load = async (path: string): Promise<LoadedTemplate> =>
    unwrap(await loadTemplate(path, options.templateOptions));
  const held = await Promise.all(options.templates.map(load));
  const { bullmq, redis } = await connect(options.url);
  const version = packageVersion();
  const executors = new Map<string, Promise<Required<Executor>>>();
  const jobs = new Map<string, Promise<Job>>();

  async function executorFor({ path, digest }: Ticket["template"]): Promise<Required<Executor>> {
    const template = (held.length > 0 ? held : [await load(path)]).find(
      (candidate) => candidate.digest === digest,
    );
    if (!template) throw new Error(`its template is not the same as ${path} on the merging machine`);
    return threads(template, options.threadCount);
  }

  async function fetched<Value>(key: string): Promise<Value | undefined> {
    const bytes = await redis.getBuffer(key);
    return bytes ? (deserialize(bytes) as Value) : undefined;
  }

  async function work(ticket: Ticket): Promise<void> {
    // A job that has ended leaves tickets with nothing behind them.
    const task = await fetched<DocumentTask>(ticket.taskKey);
    if (!task || !(await redis.exists(ticket.jobKey))) return;
    if (ticket.version !== version)
      throw new Error(`it runs Fillwright ${version}, and the merge ${ticket.version}`);
    const executor = await remembered(executors, ticket.template.digest, () => executorFor(ticket.template));
    const job = await remembered(jobs, ticket.jobKey, () => fetched<Job>(ticket.jobKey) as Promise<Job>);
    await redis.set(outcomeKey(ticket), serialize(await executor.ahead.run(job, task)), "EX", EXPIRY_SECONDS);
  }

  const worker = new bullmq.Worker<Ticket, Receipt>(
    QUEUE_NAME,
    async ({ data }) => {
      try {
        await work(data);
        return {};
      } catch (error) {
        const refusal = `The worker on ${hostname()} cannot take this job: ${messageOf(error).replace(/\.$/, "")}.`;
        options.onRefusal(refusal);
        await sleep(REFUSAL_PAUSE_MS);
        return { refusal };
      }
    },
    {
      connection: redis,
      concurrency: options.threadCount * 2,
      lockDuration: LOCK_MS,
      stalledInterval: LOCK_MS / 2,
      maxStalledCount: 5,
    },
  );
  // It connects again by itself, and the merge reports a worker that stays silent.
  worker.on("error", () => undefined);
  await worker.waitUntilReady();
  return { close: () => worker.close().finally(() => redis.disconnect()) };
}
