import { readBytes } from "../../files/index.js";
import {
  type Diagnostic,
  DOCUMENT_EVENTS,
  type FieldValue,
  FillwrightError,
  type Form,
  holdsValue,
  type Json,
  type MergeEvent,
} from "../../model/index.js";
import type { FormScripts } from "../../reader-shim/index.js";
import { type Sandbox, ScriptError } from "../../sandbox/index.js";
import type { DomUpdate, MergeGuest } from "../../stdlib/index.js";
import { TaskDialects } from "../dialects/task-dialects.js";
import type { Draft } from "../document/design.js";
import type { LoadedTemplate } from "../template/loaded-template.js";
import type { Ledger } from "./ledger.js";
import { mayBeData } from "./references.js";
import { scriptHost, type Stage } from "./script-host.js";
import { TaskMail } from "./task-mail.js";
import { TaskOutput } from "./task-output.js";
import type { DocumentTask, Edit, Job, Outcome, Task } from "./task.js";
import { Transaction } from "./transaction.js";

/** What a task needs that cannot travel with it. */
export interface TaskEnvironment {
  readonly ledger: Ledger;
  callGlobal(name: string, args: readonly Json[]): Json | undefined;
}

/** Runs the start of a job, one document, or the job's end. It changes nothing: the outcome says what to do. */
export async function runTask(
  template: LoadedTemplate,
  job: Job,
  task: Task,
  environment: TaskEnvironment,
): Promise<Outcome> {
  const run = new TaskRun(new Transaction(template, job, task, environment.ledger), environment);
  let products: Partial<Outcome> = {};
  try {
    products = await (task.kind === "document"
      ? run.document(task)
      : task.kind === "start"
        ? run.start()
        : run.end(task));
  } catch (error) {
    if (!(error instanceof Reported)) run.transaction.reportFailure(error);
  } finally {
    run.close();
  }
  return run.transaction.finish({ ...products, saw: run.output.saw });
}

/** Ends a task whose errors are already among its diagnostics. */
class Reported extends Error {}

class TaskRun implements Stage {
  readonly draft: Draft;
  readonly output: TaskOutput;
  readonly mail: TaskMail;
  edits: Edit[] | undefined;
  isPrinted = false;
  private readonly template: LoadedTemplate;
  private readonly dialects: TaskDialects;
  private sandbox: Sandbox<MergeGuest> | undefined;
  private formScripts: FormScripts | undefined;
  private form: Form | undefined;
  /** What the guest has yet to hear of. */
  private updates: DomUpdate[] = [];

  constructor(
    readonly transaction: Transaction,
    private readonly environment: TaskEnvironment,
  ) {
    const template = (this.template = transaction.template);
    this.draft = template.design.createDraft({
      valueOptions: transaction.settings.valueOptions,
      report: (diagnostic) => transaction.report(diagnostic),
      automatic: (name, argument) => transaction.automatic(name, argument),
      readFile: (name) => transaction.files.require(name, "recipient"),
      pathOf: (name) => transaction.policy.admitRead(name, "recipient"),
      hasScripts: DOCUMENT_EVENTS.some((event) => template.scripts.handles(event)),
      mayBeData: (markup) => mayBeData(markup, transaction),
      readsData: (name) =>
        template.readsData(name) || (transaction.settings.namePattern?.includes(`${name}]`) ?? false),
    });
    this.output = new TaskOutput(transaction, this.draft);
    this.mail = new TaskMail(transaction, this.draft, this.output);
    this.dialects = new TaskDialects(template.dialectHosts.map((start) => start(this)));
  }

  async start(): Promise<Partial<Outcome>> {
    const edits = (this.edits = []);
    await this.fire("common");
    const returned = await this.fire("startJob");
    const { profile } = this.transaction;
    const start = { snapshot: this.sandbox?.snapshot(), edits, namePattern: this.output.pattern, profile };
    return { start, returned, mail: await this.mail.compose() };
  }

  async document({ record }: DocumentTask): Promise<Partial<Outcome>> {
    const { draft, transaction, template } = this;
    if (record.fault) throw new FillwrightError([record.fault]);
    this.repeatJobEdits();
    await this.fire("startDocument");
    this.updates.push(draft.bind(record));
    this.stopOnErrors();

    let form!: Form;
    for (const event of ["dataMerged", "paginated", "readyToPrint", "startPrinter"] as const) {
      await this.fire(event);
      form = await this.settle();
    }
    for (const finding of this.dialects.lint(template)) transaction.report(finding);
    this.stopOnErrors();
    this.output.settle();
    const pdf = template.design.pdf.write(form, {
      assets: template.assets,
      flatten: transaction.settings.flatten,
      now: new Date(transaction.time),
      onWarning: (warning) => transaction.report(warning),
    });
    this.isPrinted = true;

    await this.fire("endDocument");
    this.mail.sendFromTemplate();
    this.stopOnErrors();
    const document = { path: this.output.path, pdf, values: valuesOf(form) };
    return { document, mail: await this.mail.compose(() => pdf) };
  }

  async end({ combined }: Extract<Task, { kind: "end" }>): Promise<Partial<Outcome>> {
    this.repeatJobEdits();
    await this.fire("endJob");
    return { mail: await this.mail.compose(combined && (() => combined.bytes ?? readBytes(combined.path))) };
  }

  // V8 puts a function that is assigned to a property in old space, where it would keep the whole document alive.
  callGlobal(name: string, args: readonly Json[]): Json | undefined {
    return this.environment.callGlobal(name, args);
  }

  close(): void {
    this.sandbox?.close();
    this.formScripts?.close();
  }

  private repeatJobEdits(): void {
    for (const [id, property, value] of this.transaction.job.start?.edits ?? [])
      this.draft.setProperty(id, property, value);
  }

  private async fire(event: MergeEvent): Promise<number | undefined> {
    const { scripts } = this.template;
    if (!scripts.handles(event)) return undefined;
    const { job, world, budget } = this.transaction;
    this.sandbox ??= await scripts.open(job.start?.snapshot, {
      ...world,
      host: { ...scriptHost(this), ...this.dialects.host },
    });
    this.sandbox.budget = budget;
    try {
      const { returned, floating } = this.sandbox.call("fire", event, this.updates.splice(0));
      if (floating) this.sandbox.call("checkPromises");
      return returned;
    } catch (error) {
      throw error instanceof ScriptError ? new FillwrightError([scripts.diagnose(error, event)]) : error;
    }
  }

  /** Brings the form up to date with the draft, and runs the form's own scripts on what changed. */
  private async settle(): Promise<Form> {
    // A label that shows a calculated value is laid out again, which changes no value and so ends at once.
    for (let pass = 0; !this.form || ((this.draft.isStale || this.dialects.isStale) && pass < 2); pass++)
      this.form = await this.settleOnce();
    return this.form;
  }

  private async settleOnce(): Promise<Form> {
    const { draft, dialects, transaction } = this;
    if (!this.formScripts) {
      this.formScripts = await this.template.formScripts.open(transaction.world);
      this.formScripts.reset(transaction.budget);
    }
    const { form, diagnostics } = await this.formScripts.settle(await dialects.amend(draft.toForm()));
    for (const diagnostic of diagnostics)
      transaction.report(transaction.settings.strict ? strictly(diagnostic) : diagnostic);
    this.stopOnErrors();
    this.updates.push(draft.absorb(dialects.withdraw(form)));
    return form;
  }

  private stopOnErrors(): void {
    if (this.transaction.hasFailed) throw new Reported();
  }
}

function strictly(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, severity: "error" };
}

function valuesOf({ fields }: Form): Record<string, FieldValue> {
  // Several times faster than `Object.fromEntries`. While it has no prototype, `__proto__` is a name like any other.
  const values = Object.create(null) as Record<string, FieldValue>;
  for (const field of fields) if (holdsValue(field)) values[field.name] = field.value;
  return Object.setPrototypeOf(values, Object.prototype) as typeof values;
}
