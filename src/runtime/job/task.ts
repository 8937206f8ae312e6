// Everything here is plain data, so that a task can run in another thread or on another machine.
import type { Diagnostic, FieldValue, Json, JsonObject } from "../../model/index.js";
import type { Snapshot } from "../../sandbox/index.js";
import type { IniSections } from "../../stdlib/index.js";
import type { RecordData, ValueOptions } from "../data/index.js";
import type { Mail } from "../mail/index.js";
import type { FileWrite, LedgerCopy, StoreWrite } from "./ledger.js";
import type { LogEntry } from "./results.js";

export interface JobSettings {
  /** Makes the job's Message-IDs and outbox names its own. A resumed job keeps it. */
  readonly id: string;
  /** Absolute. A job with none keeps its output in memory. */
  readonly out: string | undefined;
  readonly namePattern: string | undefined;
  readonly flatten: boolean;
  readonly strict: boolean;
  readonly overwrite: boolean;
  readonly allowWrite: readonly string[];
  /** A fixed clock, in milliseconds since 1970. */
  readonly now: number | undefined;
  readonly timeZone: string | undefined;
  readonly dataFile: string | undefined;
  readonly command: Readonly<Record<string, string>>;
  readonly mailDefaults: JsonObject;
  readonly valueOptions: ValueOptions;
}

/** A script's write to the Document DOM. */
export type Edit = readonly [id: number, property: string, value: Json];

/** The state that `startJob` left, from which every document starts. */
export interface JobStart {
  readonly snapshot: Snapshot | undefined;
  readonly edits: readonly Edit[];
  readonly namePattern: NamePattern | undefined;
  readonly profile: IniSections;
}

export interface NamePattern {
  readonly text: string;
  /** Values of the record that a script has joined into the text. They stay data. */
  readonly data?: readonly string[];
}

export interface DocumentTask {
  readonly kind: "document";
  readonly number: number;
  readonly record: RecordData;
}

export type Task =
  | { readonly kind: "start" }
  | DocumentTask
  /** `bytes` is there when the combined PDF is not on disk. */
  | { readonly kind: "end"; readonly combined?: { readonly path: string; readonly bytes?: Uint8Array } };

export interface Job {
  readonly settings: JobSettings;
  /** Not yet there for the start task, which makes it. */
  readonly start?: JobStart;
  /** The ledger after the start task, for documents that run ahead of their turn. */
  readonly ledger?: LedgerCopy;
}

/** All that a task did. Nothing of it has touched the world yet, and of a failed one only the words are left. */
export interface Outcome {
  readonly ok: boolean;
  readonly log: readonly LogEntry[];
  readonly diagnostics: readonly Diagnostic[];
  readonly mail: readonly Mail[];
  readonly storeWrites: readonly StoreWrite[];
  readonly fileWrites: readonly FileWrite[];
  /** Whether it read something that depends on the documents before it: its final name, or the last one's. */
  readonly saw?: "ownName" | "lastName";
  readonly document?: {
    /** The name that it asks for, which another may have taken. */
    readonly path: string;
    readonly pdf: Uint8Array;
    readonly values: Record<string, FieldValue>;
  };
  readonly start?: JobStart;
  /** What a stand-alone script returned. */
  readonly returned?: number;
}
