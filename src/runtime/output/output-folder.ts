import { createHash } from "node:crypto";
import { appendFileSync, existsSync, rmSync, statSync, truncateSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { writeWhole, writing } from "../../files/index.js";
import type { Diagnostic } from "../../model/index.js";
import type { FileWrite } from "../job/ledger.js";
import type { Outcome } from "../job/task.js";
import { Outbox } from "../mail/index.js";
import { OUTBOX_FOLDER } from "./file-policy.js";
import {
  Journal,
  type JournalContents,
  type JournaledFile,
  type JournalHeader,
  type Step,
} from "./journal.js";

export const outboxIn = (folder: string): Outbox => new Outbox(join(folder, OUTBOX_FOLDER));

export interface Commit {
  readonly step: Step;
  readonly outcome: Outcome;
  /** What the step's PDF and mail are named after. */
  readonly path: string;
  readonly writesPdf: boolean;
  readonly recordDigest?: string;
}

/**
 * The output folder. A step's PDF and mail are written first, and writing them again does no harm. Its journal
 * line then makes it final, and carries its scripts' file writes, so that those can be finished after a kill.
 */
export class OutputFolder {
  private readonly outbox: Outbox;
  private readonly journal: Journal;
  private readonly header: JournalHeader;
  /** Mail that earlier runs left unsent, by the name of its document. */
  private readonly staleMail = new Map<string, string[]>();

  constructor(
    readonly path: string,
    start: JournalHeader | JournalContents,
    private readonly onQueued: (name: string) => void,
  ) {
    this.header = "header" in start ? start.header : start;
    this.outbox = outboxIn(path);
    this.journal = new Journal(path, start);
    if ("header" in start) this.mendAfterKill(start);
    if (this.header.overwrite) this.listStaleMail();
  }

  /** Gives the paths of the step's mail. */
  commit({ step, outcome, path, writesPdf, recordDigest }: Commit): string[] {
    const pdf = outcome.document && relative(this.path, path);
    if (outcome.document && writesPdf) {
      this.begin(step, path);
      writeWhole(path, outcome.document.pdf, this.scratchBeside(path));
    }
    const mailFiles = this.queueMail(outcome, path);
    const files = outcome.fileWrites.map((write) => this.journaled(write));
    this.journal.append({
      done: step,
      record: recordDigest,
      pdf,
      stores: outcome.storeWrites.length > 0 ? outcome.storeWrites : undefined,
      files: files.length > 0 ? files : undefined,
    });
    files.forEach((file) => this.apply(file));
    return mailFiles;
  }

  recordFailure(step: Step, errors: readonly Diagnostic[], recordDigest?: string): void {
    this.journal.append({ done: step, record: recordDigest, errors });
  }

  /** Notes that the PDF at `path` is this job's, so that a resumed job may replace it. */
  begin(step: Step, path: string): void {
    this.journal.append({ begin: step, pdf: relative(this.path, path) });
  }

  finish(step: Step, path: string): void {
    this.journal.append({ done: step, pdf: relative(this.path, path) });
  }

  scratchBeside(path: string, purpose = "file"): string {
    return join(dirname(path), `.fillwright-${this.header.id}-${purpose}.tmp`);
  }

  close(): void {
    this.journal.close();
  }

  private queueMail({ mail }: Outcome, path: string): string[] {
    if (mail.length === 0 && this.staleMail.size === 0) return [];
    const stem = mailStem(relative(this.path, path));
    // The PDF that they carried has just been replaced.
    for (const name of this.staleMail.get(stem) ?? []) this.outbox.withdraw(name);
    return mail.map((message, index) => {
      const name = `${stem}.${this.header.id}.${index + 1}`;
      const state = this.outbox.add(name, message);
      this.onQueued(name);
      return this.outbox.pathOf(name, state);
    });
  }

  private listStaleMail(): void {
    for (const name of [...this.outbox.names("waiting"), ...this.outbox.names("held")]) {
      const [, stem, id] = /^(.*)\.(\w+)\.\d+$/.exec(name) ?? [];
      if (stem !== undefined && id !== this.header.id)
        this.staleMail.set(stem, [...(this.staleMail.get(stem) ?? []), name]);
    }
  }

  private journaled({ path, append, bytes }: FileWrite): JournaledFile {
    const offset = append ? statSync(path, { throwIfNoEntry: false })?.size : undefined;
    return { path: relative(this.path, path), offset, base64: Buffer.from(bytes).toString("base64") };
  }

  private apply({ path: name, offset, base64 }: JournaledFile): void {
    const [path, bytes] = [resolve(this.path, name), Buffer.from(base64, "base64")];
    if (offset === undefined) return writeWhole(path, bytes, this.scratchBeside(path));
    writing(path, () => {
      truncateSync(path, offset);
      appendFileSync(path, bytes);
    });
  }

  /** Each line is written only once the one before it has been carried out, so only the last is in doubt. */
  private mendAfterKill({ entries }: JournalContents): void {
    const last = entries.at(-1);
    if (!last) return;
    if ("done" in last) return last.files?.forEach((file) => this.apply(file));
    const path = resolve(this.path, last.pdf);
    for (const leftOver of [path, this.scratchBeside(path)]) if (existsSync(leftOver)) rmSync(leftOver);
  }
}

/** A name for a document's mail: flat, visible, short, and as distinct as the document's own path. */
function mailStem(pdfPath: string): string {
  const stem = pdfPath
    .replace(/\.pdf$/i, "")
    .replace(/[/\\]/g, "+")
    .replace(/^\./, "=");
  if (Buffer.byteLength(stem) <= 200) return stem;
  return `${[...stem].slice(0, 40).join("")}+${createHash("sha256").update(stem).digest("hex").slice(0, 16)}`;
}
