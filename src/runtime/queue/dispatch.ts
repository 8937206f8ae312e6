import { randomUUID } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import type { Queue, QueueEvents } from "bullmq";
import type { Redis } from "ioredis";
import { errorDiagnostic, FillwrightError } from "../../model/index.js";
import type { Executor } from "../job/executor.js";
import type { DocumentTask, Job, Outcome } from "../job/task.js";
import type { LoadedTemplate } from "../template/loaded-template.js";
import {
  connect,
  EXPIRY_SECONDS,
  outcomeKey,
  packageVersion,
  QUEUE_NAME,
  type Receipt,
  type Ticket,
} from "./connection.js";

const WINDOW = 64;
const WATCH_EVERY_MS = 1000;

/** How long the job waits, beyond one document's time limit, while no worker finishes anything. */
const PATIENCE_MS = 60_000;
/** The same, once a worker has refused the template: most likely they all will. */
const PATIENCE_AFTER_REFUSAL_MS = 15_000;

interface Waiter {
  resolve(receipt: Receipt): void;
  reject(error: unknown): void;
}

/** Sends documents to the workers of a queue. What must run in its turn stays with `local`. */
export async function queued(
  template: LoadedTemplate,
  url: string,
  local: Executor,
  signal?: AbortSignal,
): Promise<Executor> {
  const { bullmq, redis } = await connect(url);
  const queue = new bullmq.Queue<Ticket, Receipt>(QUEUE_NAME, { connection: redis });
  const events = new bullmq.QueueEvents(QUEUE_NAME, { connection: redis });
  await events.waitUntilReady();
  const dispatcher = new Dispatcher(template, redis, queue, events, signal);
  return {
    run: (job, task, ledger) => local.run(job, task, ledger),
    ahead: { window: WINDOW, run: (job, task) => dispatcher.run(job, task) },
    close: () => dispatcher.close().finally(() => local.close()),
  };
}

class Dispatcher {
  private readonly version = packageVersion();
  private readonly jobKey = `${QUEUE_NAME}:${randomUUID()}`;
  private readonly waiters = new Map<string, Waiter>();
  private readonly watch = setInterval(() => this.checkProgress(), WATCH_EVERY_MS);
  private published: Promise<unknown> | undefined;
  private lastProgress = performance.now();
  private refusal: string | undefined;
  private sent = 0;

  constructor(
    private readonly template: LoadedTemplate,
    private readonly redis: Redis,
    private readonly queue: Queue<Ticket, Receipt>,
    private readonly events: QueueEvents,
    private readonly signal: AbortSignal | undefined,
  ) {
    // The watch reports a lost connection, as a lack of progress.
    queue.on("error", () => undefined);
    events.on("error", () => undefined);
    events.on("completed", ({ jobId, returnvalue }) =>
      this.waiters.get(jobId)?.resolve(returnvalue as Receipt),
    );
    events.on("failed", ({ jobId, failedReason }) =>
      this.waiters.get(jobId)?.resolve({ refusal: failedReason }),
    );
  }

  async run(job: Job, task: DocumentTask): Promise<Outcome> {
    const { path, digest } = this.template;
    const ticket = {
      template: { path, digest },
      version: this.version,
      jobKey: this.jobKey,
      taskKey: `${this.jobKey}:${task.number}`,
    };
    for (;;) {
      const { refusal, outcome } = await this.attempt(ticket, job, task);
      if (outcome) {
        [this.lastProgress, this.refusal] = [performance.now(), undefined];
        return outcome;
      }
      this.refusal = refusal;
    }
  }

  async close(): Promise<void> {
    clearInterval(this.watch);
    if (this.redis.status === "ready") {
      await Promise.allSettled([
        this.redis.del(this.jobKey),
        ...[...this.waiters.keys()].map((id) => this.queue.remove(id)),
      ]);
      await Promise.allSettled([this.events.close(), this.queue.close()]);
    } else {
      void this.events.disconnect().catch(() => undefined);
    }
    this.redis.disconnect();
  }

  /** Every step waits on Redis, so all of them are under the watch. */
  private async attempt(
    ticket: Ticket,
    job: Job,
    task: DocumentTask,
  ): Promise<Receipt & { outcome?: Outcome }> {
    const jobId = `${this.jobKey.slice(-36)}-${++this.sent}`;
    if (this.waiters.size === 0 && this.refusal === undefined) this.lastProgress = performance.now();
    try {
      return await new Promise((resolve, reject) => {
        const collect = async (receipt: Receipt): Promise<void> => {
          const bytes = receipt.refusal === undefined ? await this.redis.getBuffer(outcomeKey(ticket)) : null;
          if (bytes) await this.redis.del(ticket.taskKey, outcomeKey(ticket));
          resolve({ ...receipt, outcome: bytes ? (deserialize(bytes) as Outcome) : undefined });
        };
        this.waiters.set(jobId, { resolve: (receipt) => void collect(receipt).catch(reject), reject });
        this.send(jobId, ticket, job, task).catch(reject);
      });
    } finally {
      this.waiters.delete(jobId);
    }
  }

  private async send(jobId: string, ticket: Ticket, job: Job, task: DocumentTask): Promise<void> {
    await (this.published ??= this.redis.set(this.jobKey, serialize(job), "EX", EXPIRY_SECONDS));
    await this.redis.set(ticket.taskKey, serialize(task), "EX", EXPIRY_SECONDS);
    await this.queue.add("document", ticket, { jobId, removeOnComplete: true, removeOnFail: true });
  }

  private checkProgress(): void {
    if (this.redis.status === "ready") this.redis.expire(this.jobKey, EXPIRY_SECONDS).catch(() => undefined);
    const patience =
      this.refusal === undefined ? PATIENCE_MS + this.template.limits.timeoutMs : PATIENCE_AFTER_REFUSAL_MS;
    const isStuck = performance.now() - this.lastProgress > patience;
    if (!isStuck && !this.signal?.aborted) return;
    const error: unknown = this.signal?.aborted ? this.signal.reason : this.stuck(patience);
    for (const waiter of this.waiters.values()) waiter.reject(error);
  }

  private stuck(patience: number): FillwrightError {
    const message =
      this.refusal ?? `No worker has finished a document for ${Math.round(patience / 1000)} seconds.`;
    const hint =
      "Start `fillwright worker --queue URL` with this template and this release, then add --resume.";
    return new FillwrightError([
      errorDiagnostic(this.refusal === undefined ? "no-workers" : "worker-refused", message, { hint }),
    ]);
  }
}
