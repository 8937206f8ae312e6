import { existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { decodeText, readBytes } from "../../files/index.js";
import { type Diagnostic, errorDiagnostic, fail, failOnErrors } from "../../model/index.js";
import type { IniSections } from "../../stdlib/index.js";
import type { Limits } from "../limits.js";
import type { Audience, FilePolicy } from "../output/file-policy.js";
import { type IniFile, parseIni } from "../settings/ini.js";
import type { FileWrite, Ledger } from "./ledger.js";
import type { JobSettings } from "./task.js";

export interface FoundFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** The files that one task reads and writes. Its writes wait here until the task has succeeded. */
export class TaskFiles {
  private readonly pending = new Map<string, { append: boolean; chunks: Uint8Array[] }>();
  private readonly admitted = new Map<string, string>();
  private bytesWritten = 0;

  constructor(
    private readonly policy: FilePolicy,
    private readonly settings: JobSettings,
    private readonly limits: Limits,
    private readonly ledger: Ledger,
    private readonly isDocument: boolean,
  ) {}

  get writes(): FileWrite[] {
    return [...this.pending].map(([path, { append, chunks }]) => ({
      path,
      append,
      bytes: Buffer.concat(chunks),
    }));
  }

  /** What this job has written under that name comes first. Gives nothing when there is no such file. */
  find(name: string, audience: Audience, from?: string): FoundFile | undefined {
    const own = this.policy.outputPathOf(name);
    const written = this.written(own, audience);
    if (written) return { path: own, bytes: written };
    const path = this.policy.admitRead(name, audience, from);
    return existsSync(path) ? { path, bytes: this.readWithinLimit(path) } : undefined;
  }

  require(name: string, audience: Audience): FoundFile {
    return (
      this.find(name, audience) ?? { path: name, bytes: readBytes(this.policy.admitRead(name, audience)) }
    );
  }

  readIni(name: string): IniSections | undefined {
    const open = (included: string, from?: string): IniFile | undefined => {
      const file = this.find(included, "script", from && dirname(from));
      return file && { path: file.path, text: decodeText(file.bytes, { file: file.path }) };
    };
    const file = open(name);
    return file && parseIni(file, open);
  }

  write(name: string, append: boolean, bytes: Uint8Array): void {
    const path = this.admitted.get(name) ?? this.policy.admitWrite(name);
    this.admitted.set(name, path);
    this.bytesWritten += bytes.length;
    if (this.bytesWritten > this.limits.fileBytes) this.refuseSize(path);
    const earlier = this.pending.get(path);
    if (append && earlier) return void earlier.chunks.push(bytes);

    const isLeftOver = this.settings.out && !earlier && existsSync(path) && !this.ledger.writtenFile(path);
    if (isLeftOver && !append && !this.settings.overwrite) failOnErrors([leftOver(path)]);
    this.pending.set(path, { append, chunks: [bytes] });
  }

  private written(path: string, audience: Audience): Uint8Array | undefined {
    const pending = this.pending.get(path);
    if (pending && !pending.append) return Buffer.concat(pending.chunks);
    const earlier = this.ledger.writtenFile(path);
    if (earlier?.byDocument && audience === "recipient" && this.isDocument) {
      fail("file-forbidden", `Mail and [@file] cannot reach ${path}: it holds what other documents wrote.`, {
        hint: "Attach it in endJob, or write a file for this document alone.",
      });
    }
    if (!pending) return earlier?.bytes;
    const start =
      earlier?.bytes ?? (this.settings.out && existsSync(path) ? this.readWithinLimit(path) : undefined);
    return Buffer.concat(start ? [start, ...pending.chunks] : pending.chunks);
  }

  private readWithinLimit(path: string): Uint8Array {
    if (statSync(path).size > this.limits.fileBytes) this.refuseSize(path);
    return readBytes(path);
  }

  private refuseSize(path: string): never {
    return fail(
      "file-limit",
      `${path} is over the limit of ${this.limits.fileBytes} bytes for a script's files.`,
      {
        hint: "Raise it with --limit fileBytes=N (limits.fileBytes).",
      },
    );
  }
}

export function leftOver(path: string): Diagnostic {
  return errorDiagnostic("output-exists", `${path} already exists.`, {
    hint: "Use --overwrite to replace an earlier run's files, --resume to finish that run, or another --out folder.",
  });
}
