import type { MessagePort } from "node:worker_threads";
import type { Diagnostic } from "../../model/index.js";
import type { Outcome, Task } from "../job/task.js";
import type { TemplateOptions } from "../template/options.js";

/** How a thread gets its own copy of the template. */
export interface WorkerSetup {
  readonly path: string;
  readonly digest: string;
  /** Without the host's functions, which stay on the main thread and are called through `Line`. */
  readonly options: TemplateOptions;
  readonly hostFunctions: readonly string[];
}

/** A thread's way to ask the main thread something and wait for the answer. */
export interface Line {
  readonly port: MessagePort;
  readonly answered: Int32Array;
}

export interface WorkOrder {
  /** A `Job`, serialized once and shared with every thread. */
  readonly job: { readonly key: string; readonly bytes: Uint8Array };
  readonly task: Task;
  /** Whether the ledger is the main thread's live one, to be reached through `line`. */
  readonly isInTurn: boolean;
  readonly line?: Line;
}

export type WorkResult = { readonly outcome: Outcome } | { readonly errors: readonly Diagnostic[] };
