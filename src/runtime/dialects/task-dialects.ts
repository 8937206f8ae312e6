import { CalculationOrder } from "../../compiler/index.js";
import { type Diagnostic, type Field, type Form, scriptsOf } from "../../model/index.js";
import type { DialectTask } from "./dialect-task.js";
import { lintAdded } from "./lint-added.js";

/** The dialects of one task. They stand between the draft and the form's own scripts, unknown to both. */
export class TaskDialects {
  private last: { readonly own: Form; readonly amended: Form } | undefined;
  /** What the form's own scripts made of each field that a dialect added. */
  private readonly settledAs = new WeakMap<Field, Field>();

  constructor(private readonly tasks: readonly DialectTask[]) {}

  get host(): object {
    return Object.assign({}, ...this.tasks.map(({ host }) => host)) as object;
  }

  get isStale(): boolean {
    return this.tasks.some(({ isStale }) => isStale);
  }

  async amend(own: Form): Promise<Form> {
    let amended = own;
    for (const task of this.tasks) amended = (await task.amend?.(amended)) ?? amended;
    this.last = undefined;
    if (amended === own) return own;
    amended = withCalculationOrder(own, amended);
    this.last = { own, amended };
    return { ...amended, fields: amended.fields.map((field) => this.settledAs.get(field) ?? field) };
  }

  /** Checks the Reader code that the last `amend` added. Only the finished form has every field that it may name. */
  lint(template: object): readonly Diagnostic[] {
    return this.last ? lintAdded(template, this.last.own, this.last.amended) : [];
  }

  /** `settled` as the draft should see it: without what the last `amend` added. */
  withdraw(settled: Form): Form {
    if (!this.last) return settled;
    const { own, amended } = this.last;
    const [ownFields, amendedFields] = [byName(own), byName(amended)];
    const fields = settled.fields.flatMap((field) => {
      const [before, given] = [ownFields.get(field.name), amendedFields.get(field.name)];
      if (!given || given === before) return field;
      this.settledAs.set(given, field);
      return before ? { ...before, value: field.value, formatted: field.formatted } : [];
    });
    const amendedKeys = (Object.keys(amended) as (keyof Form)[]).filter((key) => amended[key] !== own[key]);
    return { ...settled, ...Object.fromEntries(amendedKeys.map((key) => [key, own[key]])), fields };
  }
}

/** An added calculation that its dialect gave no place comes after the fields that it reads. */
function withCalculationOrder(own: Form, amended: Form): Form {
  const placed = new Set([...amended.calculationOrder, ...own.fields.map(({ name }) => name)]);
  const unplaced = new Set(
    amended.fields.flatMap(({ name, actions }) => (placed.has(name) ? [] : scriptsOf(actions.calculate))),
  );
  if (unplaced.size === 0) return amended;
  const documentScripts = amended.documentScripts.map(({ script }) => script);
  return new CalculationOrder(documentScripts, (script) => unplaced.has(script)).applyTo(amended);
}

function byName({ fields }: Form): Map<string, Field> {
  return new Map(fields.map((field) => [field.name, field]));
}
