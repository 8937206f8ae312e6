import type { Engine, Outcome } from "./engine.js";
import type { ScriptLimits, TimeBudget } from "./limits.js";
import type { Reply } from "./protocol.js";
import { ScriptError } from "./script-error.js";
import { CutOff, withWatchdog } from "./watchdog.js";

/** QuickJS gets this long past the deadline to stop by itself, which keeps the script's line. */
const GRACE_MS = 100;

const REGEX_FRAME = /^\s*at (exec|\[Symbol\.\w+\]) \(native\)/;

/** Watches over one call into an engine, and names the limit that ended it. */
export class Supervisor {
  private readonly deadline: number;
  private interrupts = 0;
  private heapFull = false;
  private inPromiseJobs = false;
  private inHost = false;
  /** What was thrown through the engine, such as a stack overflow of the host's. */
  private unwound: { error: unknown } | undefined;

  constructor(
    private readonly limits: ScriptLimits,
    private readonly budget: TimeBudget,
  ) {
    this.deadline = performance.now() + budget.remainingMs;
  }

  shouldStop(): boolean {
    if (this.heapFull) return true;
    if (performance.now() < this.deadline) return false;
    this.interrupts++;
    return true;
  }

  onHeapFull(): void {
    this.heapFull = true;
  }

  /** Unwinds the engine from wherever it is, once it has had its chance to stop by itself. */
  cutOffIfOverdue(): void {
    if (performance.now() > this.deadline + GRACE_MS) throw new CutOff();
  }

  /** The host's work burns no fuel, so the clock is read after it. */
  waitForHost(ask: () => string): string {
    this.inHost = true;
    const answer = ask();
    this.cutOffIfOverdue();
    this.inHost = false;
    return answer;
  }

  /**
   * Gives the guest's reply. When it throws instead, the engine is in no state to go on.
   * @param watchesHost Whether to cut a host function off too, which costs a thread for each call.
   */
  run(engine: Engine, enter: () => Outcome, watchesHost: boolean): Reply {
    let outcome: Outcome | undefined;
    const task = (): void => {
      outcome = enter();
      if ("reply" in outcome) this.drainPromiseJobs(engine);
    };
    try {
      if (watchesHost) withWatchdog(this.budget.remainingMs + GRACE_MS, task);
      else task();
    } catch (error) {
      this.unwound = { error };
    }
    this.budget.remainingMs = this.deadline - performance.now();

    const uncaught = outcome && "uncaught" in outcome ? outcome.uncaught : undefined;
    if (uncaught || this.unwound || this.interrupts > 0 || this.heapFull) {
      throw this.explain(uncaught?.stack ?? stackIn(outcome)) ?? this.unexplained(uncaught);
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

  private explain(stack: string): ScriptError | undefined {
    if (this.heapFull) {
      const megabytes = Math.round(this.limits.memoryBytes / 2 ** 20);
      return ScriptError.ofLimit(
        "script-out-of-memory",
        `The script needs more than its ${megabytes} MB.`,
        stack,
      );
    }
    const { unwound } = this;
    if (unwound && !(unwound.error instanceof CutOff))
      return isStackOverflow(unwound.error) ? ScriptError.ofOverflow(stack) : undefined;
    if (!unwound && this.interrupts === 0) return undefined;

    const late = `ran past the time limit of ${this.budget.totalMs} ms.`;
    if (this.inHost) {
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
    if (uncaught && !this.unwound) return ScriptError.ofThrown(uncaught);
    return new ScriptError("script-crashed", `The script engine failed: ${String(this.unwound?.error)}`, []);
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
