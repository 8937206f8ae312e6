import { positionIn } from "../../compiler/index.js";
import { type Diagnostic, FillwrightError, type Form } from "../../model/index.js";
import type { SandboxOptions, Snapshot, TimeBudget } from "../../sandbox/index.js";
import type { Diagnosis } from "../host/diagnose.js";
import type { FormStore } from "../host/form-store.js";
import { NOBODY } from "../host/nobody.js";
import { Session } from "../host/session.js";
import type { Updates } from "../protocol.js";
import { applyBuiltInFormats } from "./built-in-formats.js";
import { planWork, update, type Work } from "./differences.js";
import { faultFindings, overruledFindings, settleFindings } from "./findings.js";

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

interface Findings {
  readonly faults: Diagnosis[];
  readonly others: Diagnostic[];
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
    const findings: Findings = { faults: [], others: [] };
    try {
      const calculated = await this.calculate(form, work, findings);
      before.replace(form);
      const due = new Set([...work.format, ...planWork(before, calculated, false).format]);
      this.settled = await this.format(calculated, due, findings);
      return { form: this.settled, diagnostics: [...faultFindings(findings.faults), ...findings.others] };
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

  private async calculate(
    form: Form,
    { validate, calculate, preset }: Work,
    findings: Findings,
  ): Promise<Form> {
    if (!calculate && validate.length === 0) return form;
    const viewer = (this.viewer ??= await this.openViewer());
    const updates = catchUp(viewer, form, validate, findings);
    const { result, faults } = viewer.session.call("settle", updates, { validate, calculate });
    findings.faults.push(...faults);
    findings.others.push(...settleFindings(result, viewer.store), ...overruledFindings(preset, viewer.store));
    return viewer.store.form;
  }

  private async format(form: Form, due: ReadonlySet<string>, findings: Findings): Promise<Form> {
    const { redefinesFormats } = this.template;
    const { form: formatted, left } = applyBuiltInFormats(form, due, redefinesFormats);
    if (left.length === 0) return formatted;
    const viewer = (this.viewer ??= await this.openViewer());
    findings.faults.push(
      ...viewer.session.call("format", catchUp(viewer, form, left, findings), left).faults,
    );
    // A Format script may have changed any field, so the built-in formats come after it.
    return applyBuiltInFormats(viewer.store.form, due, redefinesFormats).form;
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

/** Runs the document scripts that are new to the viewer, and gives what it must hear before it uses the fields `needed`. */
function catchUp(
  { session, store, loaded }: Viewer,
  form: Form,
  needed: readonly string[],
  findings: Findings,
): Updates {
  const scripts = form.documentScripts
    .map(({ script }) => store.scripts.numberOf(script))
    .filter((script) => !loaded.has(script));
  scripts.forEach((script) => loaded.add(script));
  if (scripts.length > 0)
    findings.faults.push(...session.call("loadFunctions", update(store, form, needed), scripts).faults);
  // Putting `form` in the store once more undoes whatever top-level code did to it.
  return update(store, form, needed);
}
