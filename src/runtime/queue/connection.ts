import { readFileSync } from "node:fs";
import type { Redis } from "ioredis";
import { packagePath } from "../../files/index.js";
import { fail, messageOf } from "../../model/index.js";

export const QUEUE_NAME = "fillwright";

/** Whatever a killed job leaves in Redis goes after this long. */
export const EXPIRY_SECONDS = 3600;

/** What a queued job says. The record and the outcome, which may be large, travel under keys of their own. */
export interface Ticket {
  readonly template: { readonly path: string; readonly digest: string };
  /** Memory snapshots and tasks are private formats, so both ends must be the same release. */
  readonly version: string;
  readonly jobKey: string;
  readonly taskKey: string;
}

/** What a worker returns. Without a refusal, the outcome is under `outcomeKey(ticket)`. */
export interface Receipt {
  readonly refusal?: string;
}

export const outcomeKey = ({ taskKey }: Ticket): string => `${taskKey}:outcome`;

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as { version: string }).version;
}

export interface Connection {
  readonly bullmq: typeof import("bullmq");
  readonly redis: Redis;
}

/** Fails at once if Redis cannot be reached. Once it has been, the connection is made again whenever it drops. */
export async function connect(url: string): Promise<Connection> {
  const address = URL.canParse(url) ? new URL(url) : undefined;
  if (!address || !/^rediss?:$/.test(address.protocol))
    fail("bad-option", "The queue is not a Redis URL.", { hint: "Write it as redis://host:6379." });
  const [bullmq, { Redis }] = await Promise.all([import("bullmq"), import("ioredis")]).catch(() =>
    fail("missing-dependency", "A queue needs two packages that Fillwright does not install by itself.", {
      hint: "Run: npm install bullmq ioredis",
    }),
  );

  let lastError: unknown;
  const redis = new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null });
  redis.on("error", (error) => (lastError = error));
  try {
    await redis.connect();
  } catch (error) {
    redis.disconnect();
    fail("queue-unreachable", `Cannot use Redis at ${address.host}: ${messageOf(lastError ?? error)}.`, {
      hint: "Check that it is running, and the password.",
    });
  }
  return { bullmq, redis };
}
