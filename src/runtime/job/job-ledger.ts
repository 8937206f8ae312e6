import { readBytes } from "../../files/index.js";
import type { StoreName } from "../../stdlib/index.js";
import { type FileWrite, type Ledger, type LedgerCopy, Stores, type WrittenFile } from "./ledger.js";

/** The running job's own ledger, kept up to date as each step is committed. */
export class JobLedger implements Ledger {
  readonly stores = new Stores();
  /** With no output folder, a file's content is kept here. */
  private readonly files = new Map<string, { byDocument: boolean; chunks?: Uint8Array[] }>();
  /** For each name in use, the number to try first when it is asked for again. */
  private readonly names = new Map<string, number>();
  private last: string | undefined;

  constructor(
    private readonly out: string,
    private readonly onDisk: boolean,
  ) {}

  storeGet(store: StoreName, key: string): string | undefined {
    return this.stores.get(store, key);
  }

  storeKeys(store: StoreName): string[] {
    return this.stores.keys(store);
  }

  writtenFile(path: string): WrittenFile | undefined {
    const file = this.files.get(path);
    return (
      file && {
        byDocument: file.byDocument,
        bytes: file.chunks ? Buffer.concat(file.chunks) : readBytes(path),
      }
    );
  }

  freeName(path: string): string {
    const key = this.keyOf(path);
    let number = this.names.get(key);
    if (number === undefined) return path;
    const numbered = (suffix: number): string => path.replace(/\.pdf$/i, `_${suffix}$&`);
    while (this.names.has(this.keyOf(numbered(number)))) number++;
    this.names.set(key, number);
    return numbered(number);
  }

  lastOutput(): string | undefined {
    return this.last;
  }

  copy(): LedgerCopy {
    const files = [...this.files.keys()].map(
      (path) => [path, this.writtenFile(path)?.bytes ?? new Uint8Array()] as const,
    );
    return { stores: this.stores.copy(), files: new Map(files) };
  }

  takeName(path: string): void {
    this.names.set(this.keyOf(path), 2);
    this.last = path;
  }

  noteFile({ path, append, bytes }: FileWrite, byDocument: boolean): void {
    const chunks = this.onDisk ? undefined : ((append ? this.files.get(path)?.chunks : undefined) ?? []);
    chunks?.push(bytes);
    this.files.set(path, { byDocument, chunks });
  }

  /** Windows and macOS take names that differ only in case, or in how an accent is composed, for one file. */
  private keyOf(path: string): string {
    // The copy lets go of the long path, which a slice would keep alive for the whole job.
    return Buffer.from(path.slice(this.out.length).normalize().toLowerCase()).toString();
  }
}
