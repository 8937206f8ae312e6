import type { Engine, Outcome } from "./engine.js";
import type { ScriptLimits, TimeBudget } from "./limits.js";
import type { Reply } from "./protocol.js";
import { ScriptError } from "./script-error.js";
import { CUT_OFF, withWatchdog } from "./watchdog.js";

/** QuickJS gets this long past the deadline to stop by itself, which keeps the script's line. */
const GRACE_MS = 100;

const REGEX_FRAME = /^\s*at (exec|\[Symbol\.\w+\]) \(native\)/;

/** Watches over one call into an engine, and names the limit that ended it. */
export class Supervisor {
  /** The host function that is running, if one is. */
  hostFunction: string | undefined;
  private readonly deadline: number;
  private interrupts = 0;
  private heapFull = false;
  private inPromiseJobs = false;
  private crash: { error: unknown } | undefined;

  constructor(
    private readonly limits: ScriptLimits,
    private readonly budget: TimeBudget,
  ) {
    this.deadline = performance.now() + budget.remainingMs;
  }

  shouldStop(): boolean {
    if (this.heapFull || this.crash) return true;
    if (performance.now() < this.deadline) return false;
    this.interrupts++;
    return true;
  }

  onHeapFull(): void {
    this.heapFull = true;
  }

  onCrash(error: unknown): void {
    this.crash ??= { error };
  }

  /** Gives the guest's reply. When it throws instead, the engine is in no state to go on. */
  run(engine: Engine, enter: () => Outcome): Reply {
    let outcome: Outcome | undefined;
    let cutOff = false;
    try {
      cutOff =
        withWatchdog(this.budget.remainingMs + GRACE_MS, () => {
          outcome = enter();
          if ("reply" in outcome) this.drainPromiseJobs(engine);
        }) === CUT_OFF;
    } catch (error) {
      this.onCrash(error);
    }
    this.budget.remainingMs = this.deadline - performance.now();

    const uncaught = outcome && "uncaught" in outcome ? outcome.uncaught : undefined;
    if (uncaught || !outcome || cutOff || this.interrupts > 0 || this.heapFull || this.crash) {
      throw this.explain(cutOff, uncaught?.stack ?? stackIn(outcome)) ?? this.unexplained(uncaught);
    }
    return JSON.parse((outcome as { reply: string }).reply) as Reply;
  }

  private drainPromiseJobs(engine: Engine): void {
    while (engine.hasPromiseJobs()) {
      this.inPromiseJobs = true;
      if (this.shouldStop()) return;
      engine.runPromiseJob();
    }
  }

  private explain(cutOff: boolean, stack: string): ScriptError | undefined {
    if (this.heapFull) {
      const megabytes = Math.round(this.limits.memoryBytes / 2 ** 20);
      return ScriptError.ofLimit(
        "script-out-of-memory",
        `The script needs more than its ${megabytes} MB.`,
        stack,
      );
    }
    if (this.crash) return isStackOverflow(this.crash.error) ? ScriptError.ofOverflow(stack) : undefined;
    if (!cutOff && this.interrupts === 0) return undefined;

    const late = `ran past the time limit of ${this.budget.totalMs} ms.`;
    if (this.hostFunction !== undefined) {
      return ScriptError.ofLimit("script-timeout", `The script ${late} It was waiting for the host.`);
    }
    // Only a promise can swallow an interrupt, so that the script has to be stopped again.
    if (this.inPromiseJobs || this.interrupts > 1) {
      return ScriptError.ofLimit("promise-timeout", `The script's promises ${late}`, stack);
    }
    if (this.interrupts === 0) return ScriptError.ofLimit("builtin-timeout", `A built-in function ${late}`);
    if (REGEX_FRAME.test(stack))
      return ScriptError.ofLimit("regex-timeout", `A regular expression ${late}`, stack);
    return ScriptError.ofLimit("script-timeout", `The script ${late}`, stack);
  }

  private unexplained(uncaught: Reply["thrown"]): ScriptError {
    if (uncaught && !this.crash) return ScriptError.ofThrown(uncaught);
    return new ScriptError("script-crashed", `The script engine failed: ${String(this.crash?.error)}`, []);
  }
}

/** Running out of memory is an error that the guest can catch, and then its reply has the place. */
function stackIn(outcome: Outcome | undefined): string {
  try {
    return (JSON.parse((outcome as { reply: string }).reply) as Reply).thrown?.stack ?? "";
  } catch {
    return "";
  }
}

function isStackOverflow(error: unknown): boolean {
  return String(error).includes("Maximum call stack size exceeded");
}
