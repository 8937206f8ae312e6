import { readFileSync, rmSync, statSync, utimes, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { fileError, systemCode } from "../../files/index.js";

const HEARTBEAT_MS = 20_000;
/** For an owner on another machine, whose process we cannot look for. */
const ABANDONED_AFTER_MS = 5 * 60_000;
/** A lock is empty for the moment between being made and being written. */
const UNSIGNED_FOR_MS = 2000;

/** In a container, each run has the same process id as the one that crashed. */
const heldHere = new Set<string>();

/** Takes the lock file at `path`, unless a living sender has it. Gives the function that lets it go. */
export function claim(path: string): (() => void) | undefined {
  if (!create(path)) {
    if (!isAbandoned(path)) return undefined;
    rmSync(path, { force: true });
    if (!create(path)) return undefined;
  }
  heldHere.add(path);
  const heartbeat = setInterval(
    () => utimes(path, new Date(), new Date(), () => undefined),
    HEARTBEAT_MS,
  ).unref();
  return () => {
    clearInterval(heartbeat);
    heldHere.delete(path);
    rmSync(path, { force: true });
  };
}

function create(path: string): boolean {
  try {
    writeFileSync(path, `${process.pid} ${hostname()}`, { flag: "wx" });
    return true;
  } catch (error) {
    if (systemCode(error) === "EEXIST") return false;
    throw fileError(error, "write", path);
  }
}

function isAbandoned(path: string): boolean {
  try {
    const age = Date.now() - statSync(path).mtimeMs;
    const [pid, host] = readFileSync(path, "utf8").split(" ");
    if (age > (host === undefined ? UNSIGNED_FOR_MS : ABANDONED_AFTER_MS)) return true;
    if (host !== hostname()) return false;
    return Number(pid) === process.pid ? !heldHere.has(path) : !isRunning(Number(pid));
  } catch {
    // Its owner has just finished with the message.
    return false;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) === "EPERM";
  }
}
