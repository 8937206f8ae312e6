import { statSync } from "node:fs";

/**
 * Files as they were just before a build read them, so that a change made during the build is not missed.
 * Polling also sees a file that is missing as yet, that an editor replaces, or that lies on a shared drive.
 */
export class WatchedFiles {
  private readonly stamps = new Map<string, string>();

  get count(): number {
    return this.stamps.size;
  }

  add(file: string): void {
    if (!this.stamps.has(file)) this.stamps.set(file, stampOf(file));
  }

  /** Takes the file as it is now for unchanged. */
  accept(file: string): void {
    if (this.stamps.delete(file)) this.add(file);
  }

  haveChanged(): boolean {
    return [...this.stamps].some(([file, stamp]) => stampOf(file) !== stamp);
  }
}

function stampOf(file: string): string {
  try {
    const { ino, size, ctimeMs, mtimeMs } = statSync(file);
    return [ino, size, ctimeMs, mtimeMs].join();
  } catch {
    return "missing";
  }
}
