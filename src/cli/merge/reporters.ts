import { once } from "node:events";
import { dirname } from "node:path";
import type { Diagnostic } from "../../model/index.js";
import type { DocumentResult, JobReport, JobSummary } from "../../runtime/index.js";
import { paint, plural, printable, printDiagnostics, shortPath } from "../print.js";
import { ProgressBar } from "./progress-bar.js";

type Report = DocumentResult | JobReport;

export interface Reporter {
  readonly progress?: ProgressBar;
  report(report: Report): void;
  /** The job could not start, or could not go on. */
  stop(diagnostics: readonly Diagnostic[]): void;
  finish(summary: JobSummary): void;
}

/** Lets a slow reader of our output slow the job, instead of filling the memory. */
export async function outputDrained(): Promise<void> {
  if (process.stdout.writableNeedDrain) await once(process.stdout, "drain").catch(() => undefined);
}

export class JsonReporter implements Reporter {
  report({ document, ok, files, mail, log, diagnostics }: Report): void {
    if (document === null && [files, mail, log, diagnostics].every(({ length }) => length === 0)) return;
    const messages = mail.map(({ file, from, to, cc, bcc, subject, messageId, hold }) => ({
      file,
      from,
      to,
      cc,
      bcc,
      subject,
      messageId,
      hold,
    }));
    process.stdout.write(`${JSON.stringify({ document, ok, files, mail: messages, log, diagnostics })}\n`);
  }

  stop(diagnostics: readonly Diagnostic[]): void {
    this.report({ document: null, ok: false, files: [], mail: [], log: [], diagnostics: [...diagnostics] });
    printDiagnostics(diagnostics);
  }

  finish(): void {
    // Every line has been printed.
  }
}

/** After this many of one kind, messages are counted instead of printed. */
const MOST_ALIKE = 20;

export class TextReporter implements Reporter {
  readonly progress = new ProgressBar(process.stderr);
  private readonly startedAt = performance.now();
  private readonly counts = { merged: 0, failed: 0, pdfs: 0, mail: 0, held: 0 };
  private readonly byCode = new Map<string, number>();
  private outbox: string | undefined;
  private delivered: number | undefined;

  constructor(
    private readonly out: string,
    private readonly verbose: boolean,
  ) {}

  report(report: Report): void {
    const { counts } = this;
    const log = report.log.filter(({ level }) => this.verbose || level !== "debug");
    const diagnostics = report.diagnostics.filter((diagnostic) => this.isWorthPrinting(diagnostic));
    if (log.length + diagnostics.length > 0) this.progress.clear();
    for (const { level, message } of log) {
      const prefix = [
        report.document !== null && `document ${report.document}`,
        level !== "info" && level,
      ].filter(Boolean);
      process.stdout.write(
        `${prefix.map((part) => paint("dim", `${part}: `)).join("")}${printable(message)}\n`,
      );
    }
    printDiagnostics(diagnostics);

    counts.pdfs += /\.pdf$/i.test(report.files[0] ?? "") ? 1 : 0;
    for (const { file, hold } of report.mail) {
      counts[hold ? "held" : "mail"]++;
      this.outbox ??= file && (hold ? dirname(dirname(file)) : dirname(file));
    }
    if (report.document === null) return void (this.delivered ??= report.delivered);
    counts[report.ok ? "merged" : "failed"]++;
    this.progress.update(counts.merged, counts.failed);
  }

  stop(diagnostics: readonly Diagnostic[]): void {
    this.progress.clear();
    printDiagnostics(diagnostics);
    const { merged } = this.counts;
    if (merged > 0)
      process.stderr.write(
        `The job stopped after ${plural(merged, "document")}. They are in ${shortPath(this.out)}.\n`,
      );
  }

  finish({ documents, succeeded, failed, skipped }: JobSummary): void {
    this.progress.clear();
    for (const [code, count] of this.byCode) {
      if (count > MOST_ALIKE && !this.verbose)
        process.stderr.write(
          `...and ${count - MOST_ALIKE} more of [${code}]. --verbose or --json shows all.\n`,
        );
    }
    const seconds = ((performance.now() - this.startedAt) / 1000).toFixed(1);
    const notes = [
      failed > 0 && paint("red", `${failed.toLocaleString("en-US")} failed`),
      skipped > 0 && `${skipped.toLocaleString("en-US")} done earlier`,
    ].filter(Boolean);
    const merged =
      succeeded === documents
        ? plural(documents, "document")
        : `${succeeded.toLocaleString("en-US")} of ${plural(documents, "document")}`;
    const lines = [
      `Merged ${merged} in ${seconds} s${notes.map((note) => `; ${note}`).join("")}.`,
      ...this.whereabouts(),
    ];
    process.stdout.write(`${lines.join("\n")}\n`);
  }

  whereabouts(): string[] {
    const { pdfs, mail, held } = this.counts;
    const outbox = shortPath(this.outbox ?? this.out);
    return [
      pdfs > 0 && `  ${plural(pdfs, "PDF")} in ${shortPath(this.out)}`,
      this.delivered === undefined
        ? mail > 0 && `  ${plural(mail, "mail")} waiting in ${outbox}`
        : `  ${plural(this.delivered, "mail")} delivered`,
      held > 0 && `  ${plural(held, "mail")} held in ${outbox}/held`,
    ].filter((line) => line !== false);
  }

  private isWorthPrinting({ code }: Diagnostic): boolean {
    const count = (this.byCode.get(code) ?? 0) + 1;
    this.byCode.set(code, count);
    return this.verbose || count <= MOST_ALIKE;
  }
}
