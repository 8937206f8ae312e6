import { type Diagnostic, warningDiagnostic } from "../../model/index.js";
import type { Executor } from "./executor.js";
import type { JobLedger } from "./job-ledger.js";
import type { DocumentTask, Job, Outcome } from "./task.js";

/**
 * Decides which documents may run side by side. A task changes nothing until it is committed, so documents
 * run ahead on the guess that none depends on another. One for which the guess was wrong runs again in its turn.
 */
export class DocumentRunner {
  /** The first document runs alone, since it usually shows whether the template needs order. */
  private mode: "probing" | "parallel" | "ordered";

  constructor(
    private readonly executor: Executor,
    private readonly job: Job,
    private readonly ledger: JobLedger,
  ) {
    this.mode = executor.ahead ? "probing" : "ordered";
  }

  get window(): number {
    return this.mode === "parallel" ? (this.executor.ahead?.window ?? 1) : 1;
  }

  /** Starts a document before its turn, if that may be done. */
  async runAhead(task: DocumentTask): Promise<Outcome | undefined> {
    return this.mode === "parallel" ? this.executor.ahead?.run(this.job, task) : undefined;
  }

  /** The document's true outcome, once all before it are committed. */
  async inTurn(task: DocumentTask, early: Outcome | undefined): Promise<Outcome> {
    const outcome =
      early && this.stillHolds(early) ? early : await this.executor.run(this.job, task, this.ledger);
    if (this.mode === "ordered") return outcome;
    const reason = reasonForOrder(outcome);
    this.mode = reason === undefined ? "parallel" : "ordered";
    return reason === undefined
      ? outcome
      : { ...outcome, diagnostics: [...outcome.diagnostics, ordered(task, reason)] };
  }

  /** Goes on in order without a word: a resumed job whose earlier documents wrote something. */
  requireOrder(): void {
    this.mode = "ordered";
  }

  private stillHolds({ saw, document }: Outcome): boolean {
    if (this.mode === "ordered" || saw === "lastName") return false;
    return saw !== "ownName" || !document || this.ledger.freeName(document.path) === document.path;
  }
}

function reasonForOrder({ storeWrites: [store], fileWrites, saw }: Outcome): string | undefined {
  if (store) return `writes _${store[0]}`;
  if (fileWrites.length > 0) return "writes a file with _file";
  return saw === "lastName" ? "is named after the one before it" : undefined;
}

function ordered({ number }: DocumentTask, reason: string): Diagnostic {
  return warningDiagnostic(
    "runs-in-order",
    `This document ${reason}, so the job runs in order, on one thread.`,
    {
      document: number,
      hint: "To run in parallel, leave such writes to startJob and endJob.",
    },
  );
}
