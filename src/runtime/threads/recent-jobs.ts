import { deserialize } from "node:v8";
import { type Ledger, ledgerAfterStart } from "../job/ledger.js";
import type { Job } from "../job/task.js";

/** A server's threads go back and forth between the jobs of several requests. */
const MOST_KEPT = 16;

const recent = new Map<string, { job: Job; ledger: Ledger }>();

/** The job behind `key`, which is deserialized once rather than for each of its documents. */
export function recentJob({ key, bytes }: { key: string; bytes: Uint8Array }): { job: Job; ledger: Ledger } {
  let entry = recent.get(key);
  if (!entry) {
    const job = deserialize(bytes) as Job;
    entry = { job, ledger: ledgerAfterStart(job.ledger ?? { stores: [], files: new Map() }) };
    const [oldest] = recent.keys();
    if (oldest !== undefined && recent.size >= MOST_KEPT) recent.delete(oldest);
    recent.set(key, entry);
  }
  return entry;
}
