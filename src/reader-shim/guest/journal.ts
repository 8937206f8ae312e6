import type { Fault, Report, TraceEntry } from "../protocol.js";
import { takeChanges } from "./field-state.js";
import { setup } from "./host.js";

/** A timer or a loop can fire events without end, and the latest are the ones that explain a failure. */
const MOST_ENTRIES = 20_000;

const faults: Fault[] = [];
const trace: TraceEntry[] = [];

export const isTracing = (): boolean => setup.purpose === "test";

export function noteFault(fault: Fault): void {
  if (faults.length < MOST_ENTRIES) faults.push(fault);
}

export function noteInTrace(entry: TraceEntry): void {
  if (trace.push(entry) > 2 * MOST_ENTRIES) trace.splice(0, MOST_ENTRIES);
}

/** Ends a call from the host. */
export function report<Result = undefined>(result?: Result): Report<Result> {
  return { result, changes: takeChanges(), faults: faults.splice(0), trace: trace.splice(0) };
}
