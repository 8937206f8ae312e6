import { positionIn } from "../../compiler/index.js";
import { type Diagnostic, FillwrightError, type Form, type Script, scriptsOf } from "../../model/index.js";
import type { ScriptLimits } from "../../sandbox/index.js";
import { FormStore } from "../host/form-store.js";
import { NOBODY } from "../host/nobody.js";
import { Session } from "../host/session.js";
import type { Setup, Updates } from "../protocol.js";
import { mayRedefineFormats } from "./built-in-formats.js";
import { faultFindings } from "./findings.js";
import { FormScripts, type Start, type World } from "./form-scripts.js";

const SETUP: Setup = { purpose: "merge", viewer: "acrobat" };
const NO_UPDATES: Updates = { values: [], fields: [], removed: [] };

/** Every document copies the snapshot, so beyond this many fields it is cheaper to fetch those that are used. */
const MOST_PRELOADED_FIELDS = 1000;

export interface PrepareOptions {
  readonly limits?: Partial<ScriptLimits>;
  /** Field scripts that documents will have, beyond those of the form itself. */
  readonly scripts?: readonly Script[];
}

/** A form's own scripts, compiled and held in a snapshot from which each document starts. */
export interface PreparedScripts {
  readonly diagnostics: readonly Diagnostic[];
  open(world: World): Promise<FormScripts>;
}

export async function prepareScripts(form: Form, options: PrepareOptions = {}): Promise<PreparedScripts> {
  const template = new ScriptedTemplate(form, options);
  return {
    diagnostics: await template.check(),
    open: (world) => Promise.resolve(new FormScripts(template, world)),
  };
}

class ScriptedTemplate {
  readonly store: FormStore;
  readonly limits: PrepareOptions["limits"];
  readonly redefinesFormats: boolean;
  private readonly fieldScripts: readonly Script[];
  /** By time zone, since top-level code can make dates. */
  private readonly starts = new Map<string | undefined, Promise<Start>>();

  constructor(form: Form, { limits, scripts = [] }: PrepareOptions) {
    this.store = new FormStore(form);
    this.limits = limits;
    const own = form.fields.flatMap(({ actions }) =>
      [actions.validate, actions.calculate, actions.format].flatMap((list) => scriptsOf(list)),
    );
    this.fieldScripts = [...own, ...scripts];
    this.redefinesFormats = this.fieldScripts.some(mayRedefineFormats);
  }

  async check(): Promise<readonly Diagnostic[]> {
    try {
      return this.fieldScripts.length === 0 ? [] : (await this.startIn(undefined)).diagnostics;
    } catch (error) {
      if (error instanceof FillwrightError) return error.diagnostics;
      throw error;
    }
  }

  startIn(timeZone: string | undefined): Promise<Start> {
    const start = this.starts.get(timeZone) ?? this.prepare(timeZone);
    this.starts.set(timeZone, start);
    return start;
  }

  private async prepare(timeZone: string | undefined): Promise<Start> {
    const store = this.store.fork();
    const { form } = store;
    let worldReads = 0;
    const counted = (read: () => number) => (): number => (worldReads++, read());
    const world = { now: counted(Date.now), random: counted(Math.random), timeZone };
    const session = await Session.open(
      SETUP,
      { store },
      { ...world, limits: this.limits, outside: NOBODY, locate: positionIn },
    );
    try {
      const numbers = (scripts: readonly Script[]): number[] => [
        ...new Set(scripts.map((script) => store.scripts.numberOf(script))),
      ];
      const fields =
        form.fields.length > MOST_PRELOADED_FIELDS ? [] : form.fields.map((field) => store.recordOf(field));
      session.warmUp(
        { ...NO_UPDATES, fields, calculationOrder: form.calculationOrder },
        numbers(this.fieldScripts),
      );
      const unloaded = session.snapshot();
      worldReads = 0;
      const loaded = numbers(form.documentScripts.map(({ script }) => script));
      const { result: readsData, faults } = session.call("loadFunctions", NO_UPDATES, loaded);
      // Top-level code that looks at the data, the clock or the dice has to run for each document.
      const isShared =
        !readsData && worldReads === 0 && store.form.calculationOrder === form.calculationOrder;
      store.replace(form);
      if (!isShared) return { snapshot: unloaded, store, loaded: [], diagnostics: [] };
      return { snapshot: session.snapshot(), store, loaded, diagnostics: faultFindings(faults) };
    } finally {
      session.close();
    }
  }
}
