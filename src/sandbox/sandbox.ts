import { readFileSync } from "node:fs";
import { packagePath } from "../files/index.js";
import { FillwrightError, messageOf } from "../model/index.js";
import { borrowEngine, returnEngine } from "./engine-pool.js";
import type { Engine, Outcome } from "./engine.js";
import { DEFAULT_SCRIPT_LIMITS, type ScriptLimits, TimeBudget } from "./limits.js";
import { type Functions, type Reply, type Thrown, withoutTrailingUndefined } from "./protocol.js";
import { LIBRARY_FILE, ScriptError } from "./script-error.js";
import type { Snapshot } from "./snapshot.js";
import { Supervisor } from "./supervisor.js";
import { zoneOffset } from "./time-zone.js";

export interface SandboxOptions {
  /** What the guest can call, synchronously. Arguments and results cross as JSON. */
  readonly host?: object;
  /** Whether one of those functions may never return. Otherwise the time is checked after each. */
  readonly hostMayStall?: boolean;
  readonly limits?: Partial<ScriptLimits>;
  /** The guest's clock, in milliseconds since 1970. */
  readonly now?: () => number;
  /** An IANA name; by default the machine's. */
  readonly timeZone?: string;
  /** The guest's `Math.random`. It lives on the host, so that a snapshot does not replay its numbers. */
  readonly random?: () => number;
}

/** Our own bundles must load whatever limit the scripts have. */
const LIBRARY_LOAD_MS = 60_000;

/** Each set of bundles is evaluated once in a process; after that it is a copy of memory. */
const libraries = new Map<string, Snapshot>();

/** A QuickJS sandbox whose guest library exposes the functions of `Guest`. */
export class Sandbox<Guest extends Functions<Guest>> {
  readonly limits: ScriptLimits;
  /** While this is set, calls draw on it. Otherwise each call has the whole time limit to itself. */
  budget: TimeBudget | undefined;
  private supervisor: Supervisor | undefined;
  private state: "ready" | "broken" | "closed" = "ready";

  private constructor(
    private readonly engine: Engine,
    limits: ScriptLimits,
    private readonly options: SandboxOptions,
  ) {
    this.limits = limits;
    engine.admit({
      now: options.now ?? Date.now,
      zoneOffset: zoneOffset(options.timeZone),
      random: options.random ?? Math.random,
      answer: (request) => this.answer(request),
      shouldStop: () => this.supervisor?.shouldStop() ?? false,
      onHeapFull: () => this.supervisor?.onHeapFull(),
      onFuelSpent: () => this.supervisor?.cutOffIfOverdue(),
    });
  }

  /**
   * Opens a sandbox on a snapshot, or on a library: the names of guest bundles, in loading order.
   * A bundle must not call the host while it loads, since every later sandbox shares the result.
   */
  static async open<Guest extends Functions<Guest>>(
    start: readonly string[] | Snapshot,
    options: SandboxOptions = {},
  ): Promise<Sandbox<Guest>> {
    const limits = {
      timeoutMs: options.limits?.timeoutMs ?? DEFAULT_SCRIPT_LIMITS.timeoutMs,
      memoryBytes: options.limits?.memoryBytes ?? DEFAULT_SCRIPT_LIMITS.memoryBytes,
    };
    const sandbox = new Sandbox<Guest>(await borrowEngine(limits.memoryBytes), limits, options);
    sandbox.restore("heap" in start ? start : sandbox.library(["bridge", ...start]));
    return sandbox;
  }

  /**
   * Calls a function that the guest exposes, and then any promise jobs that it left.
   * @throws ScriptError. If a limit was the cause, restore a snapshot before the next call.
   */
  call<Name extends keyof Guest & string>(
    name: Name,
    ...args: Parameters<Guest[Name]>
  ): ReturnType<Guest[Name]> {
    const request = JSON.stringify([name, ...withoutTrailingUndefined(args)]);
    const budget = this.budget ?? new TimeBudget(this.limits.timeoutMs);
    return this.enter(budget, () => this.engine.dispatch(request)) as ReturnType<Guest[Name]>;
  }

  /** Adds a guest bundle to the present state. */
  load(bundle: string): void {
    const source = readFileSync(packagePath(`dist/guest/${bundle}.js`), "utf8");
    this.enter(new TimeBudget(LIBRARY_LOAD_MS), () => this.engine.install(source, LIBRARY_FILE));
  }

  /** False after a limit has cut a call short, until a snapshot is restored. */
  get isReady(): boolean {
    return this.state === "ready";
  }

  snapshot(): Snapshot {
    this.requireReady();
    return this.engine.snapshot();
  }

  restore(snapshot: Snapshot): void {
    if (this.state === "closed" || this.supervisor) this.requireReady();
    this.engine.restore(snapshot);
    this.state = "ready";
  }

  close(): void {
    if (this.state === "closed") return;
    this.state = "closed";
    returnEngine(this.engine, this.limits.memoryBytes);
  }

  private library(bundles: readonly string[]): Snapshot {
    let snapshot = libraries.get(bundles.join());
    if (!snapshot) {
      this.restore(this.engine.blank);
      for (const bundle of bundles) this.load(bundle);
      libraries.set(bundles.join(), (snapshot = this.snapshot()));
    }
    return snapshot;
  }

  private enter(budget: TimeBudget, entry: () => Outcome): unknown {
    this.requireReady();
    this.state = "broken";
    this.supervisor = new Supervisor(this.limits, budget);
    let reply: Reply;
    try {
      reply = this.supervisor.run(this.engine, entry, this.options.hostMayStall ?? false);
    } finally {
      this.supervisor = undefined;
    }
    this.state = "ready";
    if (reply.thrown) throw ScriptError.ofThrown(reply.thrown);
    return reply.value;
  }

  private answer(request: string): string {
    const [name, ...args] = JSON.parse(request) as [string, ...unknown[]];
    const ask = (): string => replyOf(this.options.host, name, args);
    return this.supervisor ? this.supervisor.waitForHost(ask) : ask();
  }

  private requireReady(): void {
    if (this.supervisor) throw new Error("A host function cannot call back into its own sandbox.");
    if (this.state === "closed") throw new Error("The sandbox is closed.");
    if (this.state === "broken")
      throw new Error("A limit cut the last call short. Restore a snapshot first.");
  }
}

function replyOf(host: object | undefined, name: string, args: readonly unknown[]): string {
  const functions = host as Record<string, (...args: unknown[]) => unknown> | undefined;
  try {
    if (typeof functions?.[name] !== "function" || name in Object.prototype)
      throw new Error(`The host has no function named ${name}.`);
    return JSON.stringify({ value: functions[name](...args) } satisfies Reply);
  } catch (error) {
    return JSON.stringify({ thrown: describeHostError(error) } satisfies Reply);
  }
}

/** The host's stack stays behind: it would show the host's paths to a script. */
function describeHostError(error: unknown): Thrown {
  if (!(error instanceof FillwrightError)) return { name: "Error", message: messageOf(error), stack: "" };
  const [{ code, message, hint }] = error.diagnostics;
  return { name: "Error", message, stack: "", code, hint };
}
