import { appendFileSync, closeSync, existsSync, openSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { readBytes, writeWhole, writing } from "../../files/index.js";
import { type Diagnostic, fail } from "../../model/index.js";
import type { StoreWrite } from "../job/ledger.js";

/** The version of the journal's format, which docs/servers.md describes. */
const JOURNAL_VERSION = 1;

const JOURNAL_FILE = ".fillwright-journal";

export interface JournalHeader {
  readonly id: string;
  /** Digests of what the job was made from. A stream has none for its data; each record has its own. */
  readonly template: string;
  readonly data?: string;
  readonly options: string;
  readonly overwrite: boolean;
}

/** A document's number, or one of the job's own steps. */
export type Step = number | "start" | "combine" | "end";

/** Paths are relative to the output folder, so that it can be moved. */
export interface JournaledFile {
  readonly path: string;
  /** Where an append starts. Without it, the file is replaced. */
  readonly offset?: number;
  readonly base64: string;
}

export interface DoneEntry {
  readonly done: Step;
  readonly record?: string;
  readonly pdf?: string;
  readonly stores?: readonly StoreWrite[];
  readonly files?: readonly JournaledFile[];
  /** Why the step failed, if it did. */
  readonly errors?: readonly Diagnostic[];
}

export type JournalEntry = { readonly begin: Step; readonly pdf: string } | DoneEntry;

export interface JournalContents {
  readonly header: JournalHeader;
  readonly entries: readonly JournalEntry[];
  /** A kill can leave part of a line after this many bytes. */
  readonly soundBytes: number;
}

export function readJournal(folder: string): JournalContents | undefined {
  const file = join(folder, JOURNAL_FILE);
  if (!existsSync(file)) return undefined;
  const bytes = readBytes(file);
  const soundBytes = bytes.lastIndexOf("\n") + 1;
  const hint = "Run the job again from the start, with --overwrite.";
  const [first, ...entries] = bytes
    .toString("utf8", 0, soundBytes - 1)
    .split("\n")
    .map((line, index): unknown => {
      try {
        return JSON.parse(line);
      } catch {
        return fail("journal-unusable", "This line of the journal is damaged.", {
          file,
          line: index + 1,
          hint,
        });
      }
    });
  const header = first as (JournalHeader & { version?: unknown }) | null;
  if (header?.version !== JOURNAL_VERSION) {
    fail(
      "journal-unusable",
      `This Fillwright reads journals of version ${JOURNAL_VERSION}, and this one is not.`,
      {
        file,
        hint: "Resume with the Fillwright that began the job.",
      },
    );
  }
  return { header, entries: entries as JournalEntry[], soundBytes };
}

/** A line of JSON for each thing that a job has done, from which a killed job can go on. */
export class Journal {
  private readonly file: string;
  private descriptor: number | undefined;

  constructor(folder: string, start: JournalHeader | JournalContents) {
    const file = (this.file = join(folder, JOURNAL_FILE));
    if ("header" in start) writing(file, () => truncateSync(file, start.soundBytes));
    else writeWhole(file, `${JSON.stringify({ version: JOURNAL_VERSION, ...start })}\n`, `${file}.tmp`);
    this.descriptor = writing(file, () => openSync(file, "a"));
  }

  append(entry: JournalEntry): void {
    writing(this.file, () => appendFileSync(this.descriptor ?? this.file, `${JSON.stringify(entry)}\n`));
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}
