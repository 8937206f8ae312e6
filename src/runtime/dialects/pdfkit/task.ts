import {
  type Action,
  type Actions,
  type Diagnostic,
  fail,
  type Field,
  type Form,
  type Page,
  placed,
  type Rotation,
  type Script,
  scriptAction,
  warningDiagnostic,
  withFields,
} from "../../../model/index.js";
import type { PdfKitCode } from "../../../stdlib/index.js";
import type { Transaction } from "../../job/transaction.js";
import type { DialectTask } from "../dialect-task.js";
import type { FieldCall } from "./field-call.js";
import { type FieldPart, joinParts } from "./join.js";
import { overlap, rectOn, shownArea } from "./placement.js";
import { Recorder } from "./recorder.js";

/** Carries out what a document's scripts asked of `_pdf`. */
export class PdfKitTask implements DialectTask {
  private readonly recorder: Recorder;
  private callsDone = 0;
  /** By name, the fields that were last added and how many calls went into each. */
  private readonly made = new Map<string, { readonly field: Field; readonly calls: number }>();

  constructor(private readonly transaction: Transaction) {
    this.recorder = new Recorder(transaction);
  }

  get host(): object {
    return this.recorder.host;
  }

  get isStale(): boolean {
    return this.callsDone < this.recorder.callCount;
  }

  amend(form: Form): Form {
    this.callsDone = this.recorder.callCount;
    return this.withScripts(withFields(form, this.fieldsFor(form)));
  }

  private fieldsFor({ fields, pages }: Form): Field[] {
    const byName = new Map<string, [FieldCall, ...FieldCall[]]>();
    for (const call of this.recorder.fields) {
      if (!byName.get(call.field.name)?.push(call)) byName.set(call.field.name, [call]);
    }
    const own = new Map(byName.size > 0 ? fields.map((field) => [field.name, field]) : []);
    return Array.from(byName, ([name, [first, ...rest]]) => {
      const partOf = (call: FieldCall): FieldPart => this.at(call, () => this.partOf(call, pages));
      const parts = [partOf(first), ...rest.map(partOf)] as const;
      const earlier = this.made.get(name);
      if (earlier?.calls === parts.length && !own.has(name)) return earlier.field;
      const last = rest.at(-1) ?? first;
      const { valueOptions } = this.transaction.settings;
      const report = (diagnostic: Diagnostic): void => this.report(last, diagnostic);
      const field = this.at(last, () => joinParts(parts, own.get(name), { valueOptions, report }));
      this.made.set(name, { field, calls: parts.length });
      return field;
    });
  }

  private partOf(call: FieldCall, pages: readonly Page[]): FieldPart {
    const { field, widget, box, handlers } = call;
    const page =
      pages[widget.page] ??
      fail(
        "unknown-page",
        `"${field.name}" is on page ${widget.page}, but the last is ${pages.length - 1}.`,
        {
          field: field.name,
          hint: "switchToPage counts from 0.",
        },
      );
    const rect = rectOn(page, box);
    if (widget.display !== "hidden" && !overlap(rect, shownArea(page))) {
      const hint = "x and y are in points from the top left of the page.";
      const message = `The field "${field.name}" lies outside its page.`;
      this.report(call, warningDiagnostic("off-page", message, { field: field.name, hint }));
    }
    const actions = { ...this.compiled(widget.actions, call) };
    for (const [trigger, code] of handlers) actions[trigger] = [scriptAction(this.compile(code, call))];
    const rotation = ((widget.rotation + page.rotation) % 360) as Rotation;
    return {
      ...call,
      field: { ...field, actions: this.compiled(field.actions, call) },
      widget: { ...widget, rect, rotation, actions },
    };
  }

  private withScripts(form: Form): Form {
    const { scripts } = this.recorder;
    if (scripts.length === 0) return form;
    const byName = new Map(form.documentScripts.map((entry) => [entry.name, entry]));
    for (const call of scripts)
      byName.set(call.name, { name: call.name, script: this.compile(call.code, call, "document") });
    const documentScripts = [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
    return { ...form, documentScripts };
  }

  private compiled<Trigger extends string>(actions: Actions<Trigger>, call: Called): Actions<Trigger> {
    const compile = (action: Action): Action =>
      action.type === "javascript" ? scriptAction(this.compile(action.script.source, call)) : action;
    const result: { [T in Trigger]?: readonly Action[] } = {};
    for (const trigger in actions) result[trigger] = actions[trigger]?.map(compile);
    return result;
  }

  private compile(code: PdfKitCode, { stack }: Called, kind: "action" | "document" = "action"): Script {
    const { lateScripts, scripts } = this.transaction.template;
    const position = scripts.positionOf(stack);
    return typeof code === "string"
      ? lateScripts.ofText(code, kind, position)
      : lateScripts.ofFunction(code.function, position);
  }

  /** Places a failure at the line that made `call`. */
  private at<T>({ stack }: Called, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw placed(error, this.transaction.template.scripts.positionOf(stack) ?? {});
    }
  }

  private report({ stack }: Called, diagnostic: Diagnostic): void {
    this.transaction.report({ ...this.transaction.template.scripts.positionOf(stack), ...diagnostic });
  }
}

interface Called {
  readonly stack: string;
}
