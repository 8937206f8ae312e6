import { createContext, Script } from "node:vm";

export const CUT_OFF = Symbol("cut off");

const slot: { task?: () => unknown } = {};
let runner: { script: Script; context: object } | undefined;

/**
 * Runs `task`, or gives up on it after `timeoutMs`. V8 enforces this on WebAssembly too, so it ends what
 * QuickJS's own interrupt handler misses. No `finally` block inside `task` runs when it does.
 */
export function withWatchdog<T>(timeoutMs: number, task: () => T): T | typeof CUT_OFF {
  runner ??= { script: new Script("task()"), context: createContext(slot) };
  slot.task = task;
  try {
    const timeout = Math.min(Math.max(1, Math.ceil(timeoutMs)), 2 ** 31 - 1);
    return runner.script.runInContext(runner.context, { timeout, displayErrors: false }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return CUT_OFF;
    throw error;
  } finally {
    slot.task = undefined;
  }
}
