const REDRAW_MS = 100;
const BAR_WIDTH = 30;

/** One line on a terminal that follows the job. Anywhere else it draws nothing. */
export class ProgressBar {
  /** How much of the data has been read, from 0 to 1, where its size is known. */
  fraction: number | undefined;
  private readonly startedAt = performance.now();
  private drawnAt = -Infinity;
  private isShown = false;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  update(documents: number, failures: number): void {
    const now = performance.now();
    if (!this.stream.isTTY || (this.isShown && now - this.drawnAt < REDRAW_MS)) return;
    const filled = Math.round((this.fraction ?? 0) * BAR_WIDTH);
    const parts = [
      this.fraction !== undefined &&
        `${"█".repeat(filled)}${"░".repeat(BAR_WIDTH - filled)} ${Math.floor(this.fraction * 100)}%`,
      `${documents.toLocaleString("en-US")} merged`,
      failures > 0 && `${failures.toLocaleString("en-US")} failed`,
      `${Math.round(((documents + failures) * 1000) / (now - this.startedAt))}/s`,
    ];
    this.stream.write(
      `\r${parts
        .filter(Boolean)
        .join("  ")
        .slice(0, (this.stream.columns || 80) - 1)}\x1b[K`,
    );
    [this.drawnAt, this.isShown] = [now, true];
  }

  clear(): void {
    if (this.isShown) this.stream.write("\r\x1b[K");
    this.isShown = false;
  }
}
