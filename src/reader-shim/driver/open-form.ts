import { inspect } from "node:util";
import { type Diagnostic, didYouMean, fail, type FieldValue, holdsValue } from "../../model/index.js";
import type { Alert, Encoded, TraceEntry } from "../protocol.js";
import type { Submission } from "../submission/submission.js";
import { type Answer, ANSWER_KINDS, type DialogKind } from "./answers.js";
import { FormField } from "./form-field.js";
import type { OutsideCall } from "./history.js";
import { type FormSource, loadForm } from "./load.js";
import { checkChoice, checkOptions, type OpenFormOptions } from "./options.js";
import { Viewer } from "./viewer.js";

/**
 * Opens a form in a viewer that has no screen, and runs its scripts as Acrobat's reference says they run.
 * Nothing that they do leaves the process.
 *
 * @example
 * const form = await openForm("order.pdf");
 * form.field("qty").type("3");
 * form.field("total").text; // "$59.97"
 */
export async function openForm(source: FormSource, options: OpenFormOptions = {}): Promise<OpenForm> {
  return new OpenForm(await openViewer(source, options));
}

/** @internal */
export async function openViewer(source: FormSource, options: OpenFormOptions): Promise<Viewer> {
  checkOptions(options);
  return Viewer.open(await loadForm(source, options), options);
}

/** A form under test. Every step is synchronous, and throws the error of any script that it ran. */
export class OpenForm {
  readonly #viewer: Viewer;

  /** @internal */
  constructor(viewer: Viewer) {
    this.#viewer = viewer;
  }

  /** @internal Its members are all getters, of which `console.log` would show none. */
  [inspect.custom](): object {
    const { values, alerts, submissions, calls, console, errors } = this;
    return { values, alerts, submissions, calls, console, errors };
  }

  /** The field with this full name. */
  field(name: string): FormField {
    const { store } = this.#viewer;
    if (store.field(name)) return new FormField(this.#viewer, name);
    const [child] = name ? store.fieldsAt(name) : [];
    const hint = child
      ? `It is the parent of fields such as "${child.name}".`
      : (didYouMean(String(name), store.index.names) ??
        "`form.fields` and `fillwright inspect` list the fields.");
    return fail("unknown-field", `The form has no field "${name}".`, { hint });
  }

  get fields(): readonly FormField[] {
    return this.#viewer.store.index.names.map((name) => new FormField(this.#viewer, name));
  }

  /** The stored value of every field that can have one, by full name. */
  get values(): Record<string, FieldValue> {
    return Object.fromEntries(
      this.#viewer.store.form.fields.filter(holdsValue).map(({ name, value }) => [name, value]),
    );
  }

  get alerts(): readonly Alert[] {
    return [...this.#viewer.history.alerts];
  }

  get submissions(): readonly Submission[] {
    return [...this.#viewer.history.submissions];
  }

  /** Printing, mail, URLs and whatever else would have left the viewer. */
  get calls(): readonly OutsideCall[] {
    return [...this.#viewer.history.calls];
  }

  /** The lines of `console.println`. */
  get console(): readonly string[] {
    return [...this.#viewer.history.console];
  }

  /** What scripts have thrown, under `onError: "collect"`. */
  get errors(): readonly Diagnostic[] {
    return [...this.#viewer.history.errors];
  }

  /** Every event that ran an action, and what the action did, from the opening on. */
  get trace(): readonly TraceEntry[] {
    return [...this.#viewer.history.trace];
  }

  /** The page in view, from 0. */
  get page(): number {
    return this.#viewer.history.view.page;
  }

  /** Whether each layer shows, by name. */
  get layers(): Record<string, boolean> {
    return Object.fromEntries(this.#viewer.store.form.layers.map(({ name, visible }) => [name, visible]));
  }

  /** Runs code among the form's scripts, and gives a copy of its last statement's value. */
  evaluate(code: string): unknown {
    const script = this.#viewer.store.scripts.numberOf({ source: String(code) });
    return decode(this.#viewer.step("evaluate", script).value);
  }

  /** Gives the next dialogs of this kind their answers, ahead of the standing ones in the option `answers`. */
  answer<Kind extends DialogKind>(kind: Kind, ...answers: Answer<Kind>[]): this {
    checkChoice(kind, ANSWER_KINDS, "The kind of dialog");
    this.#viewer.history.queues[kind].push(...answers);
    return this;
  }

  /** Moves the clock on, and runs each timer at its own moment. */
  advanceTime(ms: number): void {
    if (!(Number.isFinite(ms) && ms >= 0))
      fail("bad-option", `advanceTime needs a number of milliseconds, not ${ms}.`);
    this.#viewer.advanceTime(ms);
  }

  /** Turns to a page, counted from 0. */
  goToPage(page: number): void {
    this.#viewer.step("goToPage", this.#checked("page", page, this.#viewer.store.form.pages.length));
  }

  /** Clicks a link of the page in view, counted from 0 in the PDF's order. */
  clickLink(link: number): void {
    const { form, scripts } = this.#viewer.store;
    const links = form.pages[this.page]?.links ?? [];
    const { click = [] } = scripts.toRecords({
      click: links[this.#checked("link", link, links.length)]?.actions,
    });
    this.#viewer.step("clickLink", click);
  }

  /** Runs the WillPrint and DidPrint scripts. */
  print(): void {
    this.#viewer.step("command", "print");
  }

  /** A PDF of the present state, written between the WillSave and DidSave scripts. */
  save(): Uint8Array {
    this.#viewer.step("command", "willSave");
    const bytes = this.#viewer.write();
    this.#viewer.step("command", "didSave");
    return bytes;
  }

  /** Goes back to the moment after opening: fields, variables, clock and records. */
  reopen(): void {
    this.#viewer.reopen();
  }

  /** Runs the closing scripts and frees the sandbox. What was recorded can still be read. */
  close(): void {
    this.#viewer.close();
  }

  #checked(noun: string, number: number, count: number): number {
    if (Number.isInteger(number) && number >= 0 && number < count) return number;
    return fail("impossible-step", `There is no ${noun} ${number}.`, {
      hint: `There are ${count}, counted from 0.`,
    });
  }
}

function decode(encoded: Encoded): unknown {
  if (typeof encoded !== "object" || encoded === null) return encoded;
  if (Array.isArray(encoded)) return encoded.map(decode);
  const [kind, content] = (encoded as { $: [string, Encoded] }).$;
  if (kind === "object")
    return Object.fromEntries((content as [string, Encoded][]).map(([key, item]) => [key, decode(item)]));
  return kind === "date" ? new Date(Number(content)) : kind === "number" ? Number(content) : undefined;
}
