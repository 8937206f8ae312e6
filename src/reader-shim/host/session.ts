import { FillwrightError } from "../../model/index.js";
import { Sandbox, type SandboxOptions, ScriptError, type Snapshot, TimeBudget } from "../../sandbox/index.js";
import type { Outside, Report, Setup, TraceEntry, ViewerGuest } from "../protocol.js";
import { diagnoseFault, diagnoseLimit, type Diagnosis, type Locate } from "./diagnose.js";
import { formHost } from "./form-host.js";
import type { FormStore } from "./form-store.js";
import { memberRules } from "./member-rules.js";

export interface SessionOptions extends Omit<SandboxOptions, "host"> {
  readonly outside: Outside;
  readonly locate?: Locate;
}

export interface Outcome<Result> {
  readonly result: Result;
  readonly faults: readonly Diagnosis[];
  readonly trace: readonly TraceEntry[];
}

export type ResultOf<Name extends keyof ViewerGuest> = NonNullable<ReturnType<ViewerGuest[Name]>["result"]>;

const WARM_UP_MS = 60_000;

/** A viewer with no document yet, for each way of setting one up. */
const emptyViewers = new Map<string, Snapshot>();

/** A viewer in its sandbox, kept in step with the host's copy of its form. */
export class Session {
  private constructor(
    private readonly sandbox: Sandbox<ViewerGuest>,
    private readonly owner: { readonly store: FormStore },
    private readonly locate: Locate | undefined,
  ) {}

  /** `owner.store` may be replaced, when a snapshot is restored. */
  static async open(
    start: Setup | Snapshot,
    owner: { readonly store: FormStore },
    { outside, locate, ...options }: SessionOptions,
  ): Promise<Session> {
    const snapshot = "heap" in start ? start : await emptyViewer(start, options.limits?.memoryBytes);
    const host = { ...formHost(owner), ...outside };
    return new Session(await Sandbox.open<ViewerGuest>(snapshot, { ...options, host }), owner, locate);
  }

  /** While this is set, calls draw on it. Otherwise each has the whole time limit. */
  set budget(budget: TimeBudget | undefined) {
    this.sandbox.budget = budget;
  }

  get isReady(): boolean {
    return this.sandbox.isReady;
  }

  /** @throws FillwrightError when a script runs into a limit. Only `restore` or `close` may follow. */
  call<Name extends keyof ViewerGuest>(
    name: Name,
    ...args: Parameters<ViewerGuest[Name]>
  ): Outcome<ResultOf<Name>> {
    const { store } = this.owner;
    try {
      const { result, changes, faults, trace } = this.sandbox.call(name, ...args) as Report<unknown>;
      store.apply(changes);
      return {
        result: result as ResultOf<Name>,
        faults: faults.map((fault) => diagnoseFault(fault, store, this.locate)),
        trace,
      };
    } catch (error) {
      throw error instanceof ScriptError
        ? new FillwrightError([diagnoseLimit(error, store, this.locate)])
        : error;
    }
  }

  /** None of the form's code runs here, so a tight limit for its scripts must not stop it from loading. */
  warmUp(...args: Parameters<ViewerGuest["warmUp"]>): void {
    const { budget } = this.sandbox;
    this.sandbox.budget = new TimeBudget(WARM_UP_MS);
    this.call("warmUp", ...args);
    this.sandbox.budget = budget;
  }

  snapshot(): Snapshot {
    return this.sandbox.snapshot();
  }

  restore(snapshot: Snapshot): void {
    this.sandbox.restore(snapshot);
  }

  close(): void {
    this.sandbox.close();
  }
}

async function emptyViewer(setup: Setup, memoryBytes: number | undefined): Promise<Snapshot> {
  const key = JSON.stringify(setup);
  let snapshot = emptyViewers.get(key);
  if (snapshot) return snapshot;
  const sandbox = await Sandbox.open<ViewerGuest>(["reader"], { limits: { memoryBytes } });
  try {
    sandbox.call("setUp", setup, memberRules(setup.viewer));
    emptyViewers.set(key, (snapshot = sandbox.snapshot()));
    return snapshot;
  } finally {
    sandbox.close();
  }
}
