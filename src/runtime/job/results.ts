import type { Diagnostic, FieldValue } from "../../model/index.js";
import type { LogLevel } from "../../stdlib/index.js";
import type { Mail } from "../mail/index.js";

export interface LogEntry {
  level: LogLevel;
  message: string;
}

interface Report {
  /** The paths of the files written, the PDF first. Empty without the `out` option. */
  files: string[];
  /** With the `out` option, each has the `file` that it was queued as. */
  mail: (Mail & { file?: string })[];
  /** What scripts logged with `_logf` and its kin. */
  log: LogEntry[];
  diagnostics: Diagnostic[];
}

export interface MergedDocument extends Report {
  /** Its number in the job, from 1. */
  document: number;
  ok: true;
  pdf: Uint8Array;
  /** The PDF's name, from the output folder down, whether or not it was written. */
  name: string;
  /** Each field's stored value by its full name, after the form's own calculations. */
  values: Record<string, FieldValue>;
}

/** Nothing of a failed document is kept but its log and its diagnostics. */
export interface FailedDocument extends Report {
  document: number;
  ok: false;
  pdf?: undefined;
  name?: undefined;
  values?: undefined;
}

export type DocumentResult = MergedDocument | FailedDocument;

/** What the job's own events, or the delivery of its mail, did. */
export interface JobReport extends Report {
  document: null;
  ok: boolean;
  /** The combined PDF, when it was not written to disk. */
  pdf?: Uint8Array;
  /** How many mails a server has accepted. */
  delivered?: number;
  /** What a stand-alone script returned. */
  returned?: number;
}

export function emptyReport(): JobReport {
  return { document: null, ok: true, files: [], mail: [], log: [], diagnostics: [] };
}

/** The counts of a job, with the files, mail, log and diagnostics of `startJob` and `endJob`. */
export interface JobSummary extends Report {
  /** False if a document or `endJob` failed, if mail could not be delivered, or if the job was left early. */
  ok: boolean;
  /** How many records there were: those that succeeded, failed or were skipped. */
  documents: number;
  succeeded: number;
  failed: number;
  /** Those that an earlier run had finished, under `resume`. */
  skipped: number;
  /** The combined PDF, under `combine` with no `out`. With `out`, its path is among `files`. */
  pdf?: Uint8Array;
}
