import { type Extras, fail, failOnErrors, seededRandom } from "../../model/index.js";
import { DEFAULT_SCRIPT_LIMITS, type Snapshot, TimeBudget } from "../../sandbox/index.js";
import { FormStore } from "../host/form-store.js";
import { type ResultOf, Session } from "../host/session.js";
import type { PersonGuest, Setup, ViewerGuest } from "../protocol.js";
import { advance } from "./clock.js";
import { copyHistory, type History, newHistory } from "./history.js";
import type { LoadedForm } from "./load.js";
import type { OpenFormOptions } from "./options.js";
import { recorder, type Recording } from "./recorder.js";
import { warmUpFor } from "./warm-up.js";

/** A form as it is when just opened. */
export interface Opened {
  readonly loaded: LoadedForm;
  readonly options: OpenFormOptions;
  readonly snapshot: Snapshot;
  readonly store: FormStore;
  readonly history: History;
}

const MOST_TRACE_ENTRIES = 50_000;

/** One open form: its sandbox, its history, and the rule for when a script's error is thrown. */
export class Viewer implements Recording {
  readonly fileName: string;
  readonly fileSize: number;
  opened!: Opened;
  isClosed = false;
  private session!: Session;

  private constructor(
    private readonly loaded: LoadedForm,
    readonly options: OpenFormOptions,
    public store: FormStore,
    public history: History,
  ) {
    this.fileName = loaded.fileName;
    this.fileSize = loaded.fileSize;
  }

  static async open(loaded: LoadedForm, options: OpenFormOptions): Promise<Viewer> {
    const { form } = loaded;
    const store = new FormStore(form);
    const viewer = new Viewer(loaded, options, store, newHistory(options.answers ?? {}));
    await viewer.start({ purpose: "test", viewer: options.viewer ?? "acrobat" });
    try {
      viewer.session.warmUp(...warmUpFor(store));
      const scripts = form.documentScripts.map(
        ({ name, script }) => [name, store.scripts.numberOf(script)] as const,
      );
      viewer.step(
        "open",
        scripts,
        form.fields.filter(({ actions }) => actions.format).map(({ name }) => name),
      );
    } catch (error) {
      viewer.discard();
      throw error;
    }
    viewer.opened = { loaded, options, snapshot: viewer.session.snapshot(), store, history: viewer.history };
    viewer.rewind();
    return viewer;
  }

  /** Another form, just opened, that shares nothing with the first. */
  static async copy(opened: Opened): Promise<Viewer> {
    const viewer = new Viewer(
      opened.loaded,
      opened.options,
      opened.store.fork(),
      copyHistory(opened.history),
    );
    viewer.opened = opened;
    await viewer.start(opened.snapshot);
    return viewer;
  }

  get extras(): Extras {
    return this.loaded.pdf.readExtras();
  }

  step<Name extends keyof PersonGuest>(name: Name, ...args: Parameters<ViewerGuest[Name]>): ResultOf<Name> {
    this.requireOpen();
    if (!this.session.isReady)
      fail("form-stopped", "A script ran into a limit, so the form cannot go on.", {
        hint: "Call form.reopen().",
      });
    const { history } = this;
    const { result, faults, trace } = this.session.call(name, ...args);
    history.view = result;
    for (const entry of trace) history.trace.push(entry);
    history.trace.splice(0, history.trace.length - MOST_TRACE_ENTRIES);

    const errors = faults.map(({ diagnostic }) => diagnostic);
    // A mistake in the test itself is never the form's to carry on from.
    const isCollecting = this.options.onError === "collect";
    if (isCollecting) for (const error of errors) if (error.code !== "bad-answer") history.errors.push(error);
    const thrown = isCollecting ? errors.filter(({ code }) => code === "bad-answer") : errors;
    failOnErrors([...new Map(thrown.map((error) => [error.message, error])).values()]);
    return result;
  }

  /** All the timers share one time limit, or an interval could run for ever a little at a time. */
  advanceTime(ms: number): void {
    this.requireOpen();
    const budget = (this.session.budget = new TimeBudget(
      this.options.limits?.timeoutMs ?? DEFAULT_SCRIPT_LIMITS.timeoutMs,
    ));
    try {
      for (const script of advance(this.history.clock, ms)) {
        if (budget.remainingMs <= 0) {
          fail("script-timeout", `Timers ran past the time limit of ${budget.totalMs} ms.`, {
            hint: "Advance the clock by less, or raise limits.timeoutMs.",
          });
        }
        this.step("runTimer", script);
      }
    } finally {
      this.session.budget = undefined;
    }
  }

  /** Adobe's reference says that a password is never saved. */
  write(): Uint8Array {
    const { form } = this.store;
    const fields = form.fields.map((field) =>
      field.password && field.value !== "" ? { ...field, value: "", formatted: undefined } : field,
    );
    return this.loaded.pdf.write({ ...form, fields }, { now: new Date(this.now()) });
  }

  reopen(): void {
    this.requireOpen();
    this.session.restore(this.opened.snapshot);
    this.rewind();
  }

  close(): void {
    try {
      if (!this.isClosed && this.session.isReady) this.step("command", "close");
    } finally {
      this.discard();
    }
  }

  /** Frees the sandbox without running any script. */
  discard(): void {
    this.isClosed = true;
    this.session.close();
  }

  private rewind(): void {
    this.store = this.opened.store.fork();
    this.history = copyHistory(this.opened.history);
  }

  private async start(start: Setup | Snapshot): Promise<void> {
    const { limits, now, timeZone = now === undefined ? undefined : "UTC" } = this.options;
    const world = { now: () => this.now(), random: () => this.random(), timeZone };
    this.session = await Session.open(start, this, {
      ...world,
      limits,
      locate: this.loaded.locate,
      outside: recorder(this),
    });
  }

  private now(): number {
    return new Date(this.options.now ?? Date.now()).getTime() + this.history.clock.elapsed;
  }

  /** Each number follows from the seed and how many came before, so that `reopen` replays them. */
  private random(): number {
    const { now, random = now === undefined ? Math.random : new Date(now).getTime() } = this.options;
    if (typeof random === "function") return random();
    return seededRandom(random + Math.imul(this.history.randomsDrawn++, 0x9e3779b9))();
  }

  private requireOpen(): void {
    if (this.isClosed) fail("form-closed", "The form is closed.", { hint: "Open it again with openForm." });
  }
}
