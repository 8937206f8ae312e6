import { createContext, Script } from "node:vm";

/** Unwinds a call that has run too long. */
export class CutOff extends Error {}

const slot: { task?: () => void } = {};
let runner: { script: Script; context: object } | undefined;

/**
 * Runs `task`, or has V8 end it after `timeoutMs`. No `finally` block inside `task` runs when it does.
 * @throws CutOff
 */
export function withWatchdog(timeoutMs: number, task: () => void): void {
  runner ??= { script: new Script("task()"), context: createContext(slot) };
  slot.task = task;
  try {
    const timeout = Math.min(Math.max(1, Math.ceil(timeoutMs)), 2 ** 31 - 1);
    runner.script.runInContext(runner.context, { timeout, displayErrors: false });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? new CutOff() : error;
  } finally {
    slot.task = undefined;
  }
}
