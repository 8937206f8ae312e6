import { positionIn } from "../../compiler/index.js";
import { type Diagnostic, FillwrightError, type Form } from "../../model/index.js";
import type { SandboxOptions, Snapshot, TimeBudget } from "../../sandbox/index.js";
import type { FormStore } from "../host/form-store.js";
import { NOBODY } from "../host/nobody.js";
import { Session } from "../host/session.js";
import type { SettleRequest } from "../protocol.js";
import { BuiltInFormats } from "./built-in-formats.js";
import { planWork, update } from "./differences.js";
import { faultFindings, settleFindings } from "./findings.js";

export type World = Pick<SandboxOptions, "now" | "random" | "timeZone">;

/** A viewer that holds a template's form. */
export interface Start {
  readonly snapshot: Snapshot;
  readonly store: FormStore;
  /** The document scripts that have run in it. */
  readonly loaded: readonly number[];
  readonly diagnostics: readonly Diagnostic[];
}

interface Template {
  readonly store: FormStore;
  readonly limits: SandboxOptions["limits"];
  readonly redefinesFormats: boolean;
  startIn(timeZone: string | undefined): Promise<Start>;
}

interface Viewer {
  readonly session: Session;
  readonly store: FormStore;
  readonly loaded: Set<number>;
}

export interface SettledForm {
  readonly form: Form;
  readonly diagnostics: readonly Diagnostic[];
}

/** The form's own scripts, for one document. A sandbox is opened only once a script has to run. */
export class FormScripts {
  /** What `settle` last gave. */
  private settled: Form | undefined;
  private budget: TimeBudget | undefined;
  private viewer: Viewer | undefined;

  constructor(
    private readonly template: Template,
    private readonly world: World,
  ) {}

  /** Starts a document, whose scripts draw on `budget`. */
  reset(budget?: TimeBudget): void {
    this.close();
    this.settled = undefined;
    this.budget = budget;
  }

  /**
   * Validates what changed since the last call, repeats the calculations until they rest, and formats the results.
   * `form` is an edited copy of the prepared form, and the result shares all that the scripts left alone.
   */
  async settle(form: Form): Promise<SettledForm> {
    const before = (this.viewer ?? this.template).store.fork();
    before.replace(this.settled ?? this.template.store.form);
    const work = planWork(before, form, this.settled === undefined);
    const shortcut = new BuiltInFormats(form, this.template.redefinesFormats ? [] : work.format);
    const request = { ...work, format: work.format.filter((name) => !shortcut.covers(name)) };
    const hasWork = request.calculate || request.validate.length > 0 || request.format.length > 0;
    try {
      const result = hasWork
        ? run((this.viewer ??= await this.openViewer()), form, request)
        : { form, diagnostics: [] };
      this.settled = shortcut.applyTo(result.form);
      return { form: this.settled, diagnostics: result.diagnostics };
    } catch (error) {
      if (!(error instanceof FillwrightError)) throw error;
      this.close();
      return { form, diagnostics: error.diagnostics };
    }
  }

  close(): void {
    this.viewer?.session.close();
    this.viewer = undefined;
  }

  private async openViewer(): Promise<Viewer> {
    const { template, world } = this;
    const start = await template.startIn(world.timeZone);
    const store = start.store.fork();
    const session = await Session.open(
      start.snapshot,
      { store },
      { ...world, limits: template.limits, outside: NOBODY, locate: positionIn },
    );
    session.budget = this.budget;
    return { session, store, loaded: new Set(start.loaded) };
  }
}

function run({ session, store, loaded }: Viewer, form: Form, request: SettleRequest): SettledForm {
  const scripts = form.documentScripts
    .map(({ script }) => store.scripts.numberOf(script))
    .filter((script) => !loaded.has(script));
  scripts.forEach((script) => loaded.add(script));
  const loading =
    scripts.length > 0 ? session.call("loadFunctions", update(store, form, request), scripts).faults : [];
  // Putting `form` in the store once more undoes whatever top-level code did to it.
  const { result, faults } = session.call("settle", update(store, form, request), request);
  return {
    form: store.form,
    diagnostics: [...faultFindings([...loading, ...faults]), ...settleFindings(result, store)],
  };
}
