import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { type Diagnostic, isError, warningDiagnostic } from "../../model/index.js";
import { UNBOUND_DATA } from "../document/unbound-data.js";
import { MEMORY_FOLDER } from "../output/file-policy.js";
import type { DoneEntry } from "../output/journal.js";
import type { OutputFolder } from "../output/output-folder.js";
import { JobLedger } from "./job-ledger.js";
import type { DocumentResult, FailedDocument, JobReport } from "./results.js";
import { recordDigest } from "./resume.js";
import { leftOver } from "./task-files.js";
import type { DocumentTask, JobSettings, Outcome } from "./task.js";

/** These warnings are about the data as a whole, so each is given once, however many records earn it. */
const ONCE_IN_A_JOB = [UNBOUND_DATA, "ambiguous-value"];

/** Data whose names are themselves data must not fill the memory, or the log. */
const MOST_SUCH_WARNINGS = 10_000;

/** Makes outcomes real, one after another: in the ledger, and in the output folder if there is one. */
export class Committer {
  readonly ledger: JobLedger;
  readonly out: string;
  /** False when the documents go only into a combined PDF. */
  writesPdfs = true;
  private readonly reported = new Set<string>();

  constructor(
    private readonly settings: JobSettings,
    private readonly formName: string,
    private readonly folder: OutputFolder | undefined,
  ) {
    this.out = settings.out ?? MEMORY_FOLDER;
    this.ledger = new JobLedger(this.out, folder !== undefined);
  }

  document({ number, record }: DocumentTask, outcome: Outcome): DocumentResult {
    const { folder, ledger, writesPdfs } = this;
    const diagnostics = outcome.diagnostics.filter((diagnostic) => this.isNews(diagnostic));
    const digest = folder && recordDigest(record);
    const path = outcome.document && ledger.freeName(outcome.document.path);
    const isBlocked = path && folder && writesPdfs && !this.settings.overwrite && existsSync(path);
    if (!outcome.document || path === undefined || isBlocked) {
      if (isBlocked) diagnostics.push({ ...leftOver(path), document: number });
      folder?.recordFailure(number, diagnostics.filter(isError), digest);
      return failed(number, diagnostics, outcome);
    }

    const name = relative(this.out, path);
    if (path !== outcome.document.path && writesPdfs)
      diagnostics.push(renamed(number, relative(this.out, outcome.document.path), name));
    const mailFiles = folder?.commit({
      step: number,
      outcome,
      path,
      writesPdf: writesPdfs,
      recordDigest: digest,
    });
    ledger.takeName(path);
    const report = this.note(outcome, true, mailFiles);
    if (folder && writesPdfs) report.files.unshift(path);
    return {
      document: number,
      ok: true,
      name,
      pdf: outcome.document.pdf,
      values: outcome.document.values,
      ...report,
      diagnostics,
    };
  }

  jobStep(step: "start" | "end", outcome: Outcome): JobReport {
    const path = join(this.out, `${this.formName.replace(/[^\p{L}\p{N}]+/gu, "_")}-${step}Job`);
    // A job whose own event failed is not done with it, and may be resumed once the cause is gone.
    const mailFiles = outcome.ok ? this.folder?.commit({ step, outcome, path, writesPdf: false }) : undefined;
    return {
      document: null,
      ok: outcome.ok,
      ...this.note(outcome, false, mailFiles),
      diagnostics: [...outcome.diagnostics],
    };
  }

  /** Brings the ledger past a step that an earlier run finished. */
  recall({ done, pdf, stores = [], files = [] }: DoneEntry): void {
    this.ledger.stores.apply(stores);
    if (pdf !== undefined) this.ledger.takeName(resolve(this.out, pdf));
    for (const { path } of files) {
      this.ledger.noteFile(
        { path: resolve(this.out, path), append: false, bytes: new Uint8Array() },
        typeof done === "number",
      );
    }
  }

  private note(
    outcome: Outcome,
    byDocument: boolean,
    mailFiles: readonly string[] = [],
  ): Pick<JobReport, "files" | "mail" | "log"> {
    this.ledger.stores.apply(outcome.storeWrites);
    for (const write of outcome.fileWrites) this.ledger.noteFile(write, byDocument);
    return {
      files: this.folder ? outcome.fileWrites.map(({ path }) => path) : [],
      mail: outcome.mail.map((mail, index) => (this.folder ? { ...mail, file: mailFiles[index] } : mail)),
      log: [...outcome.log],
    };
  }

  private isNews({ code, severity, message }: Diagnostic): boolean {
    if (severity === "error" || !ONCE_IN_A_JOB.includes(code)) return true;
    const { size } = this.reported;
    return size < MOST_SUCH_WARNINGS && this.reported.add(message).size > size;
  }
}

export function failed(
  document: number,
  diagnostics: readonly Diagnostic[],
  outcome?: Outcome,
): FailedDocument {
  return {
    document,
    ok: false,
    files: [],
    mail: [],
    log: [...(outcome?.log ?? [])],
    diagnostics: [...diagnostics],
  };
}

function renamed(document: number, wanted: string, name: string): Diagnostic {
  return warningDiagnostic(
    "output-renamed",
    `An earlier document is named ${wanted}, so this one is ${name}.`,
    {
      document,
      hint: "Put something unique, such as [!DocNum], in the name pattern.",
    },
  );
}
