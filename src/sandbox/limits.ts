export interface ScriptLimits {
  /** How long scripts may run, in milliseconds. */
  readonly timeoutMs: number;
  /** How much memory a sandbox has for its library, its data and its scripts, in bytes. */
  readonly memoryBytes: number;
}

export const DEFAULT_SCRIPT_LIMITS: ScriptLimits = { timeoutMs: 10_000, memoryBytes: 128 * 2 ** 20 };

/** Script time that several calls share, even across sandboxes: one document's, for example. */
export class TimeBudget {
  remainingMs: number;

  constructor(readonly totalMs: number) {
    this.remainingMs = totalMs;
  }
}
