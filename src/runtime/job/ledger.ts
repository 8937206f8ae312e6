import type { StoreName } from "../../stdlib/index.js";

export interface WrittenFile {
  readonly bytes: Uint8Array;
  /** False for a file that only the job's own events wrote. */
  readonly byDocument: boolean;
}

/** What a job's earlier steps have left for the next one to read. */
export interface Ledger {
  storeGet(store: StoreName, key: string): string | undefined;
  storeKeys(store: StoreName): string[];
  /** A file that this job's scripts have written. */
  writtenFile(path: string): WrittenFile | undefined;
  /** `path`, or a numbered variant if an earlier document has taken it. */
  freeName(path: string): string;
  lastOutput(): string | undefined;
}

/** A value of `null` removes the entry. */
export type StoreWrite = readonly [store: StoreName, key: string, value: string | null];

export interface FileWrite {
  readonly path: string;
  readonly append: boolean;
  readonly bytes: Uint8Array;
}

/** `_cache` and `_session`. */
export class Stores {
  private readonly entries = { cache: new Map<string, string>(), session: new Map<string, string>() };

  constructor(writes: readonly StoreWrite[] = []) {
    this.apply(writes);
  }

  get(store: StoreName, key: string): string | undefined {
    return this.entries[store].get(key);
  }

  keys(store: StoreName): string[] {
    return [...this.entries[store].keys()];
  }

  /** The writes that would make an equal one. */
  copy(): StoreWrite[] {
    return (["cache", "session"] as const).flatMap((store) =>
      [...this.entries[store]].map(([key, value]): StoreWrite => [store, key, value]),
    );
  }

  apply(writes: readonly StoreWrite[]): void {
    for (const [store, key, value] of writes) {
      if (value === null) this.entries[store].delete(key);
      else this.entries[store].set(key, value);
    }
  }
}

/** A ledger as plain data. */
export interface LedgerCopy {
  readonly stores: readonly StoreWrite[];
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/**
 * The ledger as `startJob` left it, for a document that runs ahead of its turn. That gives the right result as
 * long as no document before it writes anything, which the job checks afterwards.
 */
export function ledgerAfterStart({ stores: storeWrites, files }: LedgerCopy): Ledger {
  const stores = new Stores(storeWrites);
  return {
    storeGet: (store, key) => stores.get(store, key),
    storeKeys: (store) => stores.keys(store),
    writtenFile(path) {
      const bytes = files.get(path);
      return bytes && { bytes, byDocument: false };
    },
    freeName: (path) => path,
    lastOutput: () => undefined,
  };
}
